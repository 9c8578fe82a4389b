package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
)

// own is the lowest address that is the ISP's, not its sensor's.
const own = 0x80

func draw(d *draft.Draft) {
	d.Bus = draft.Of(d, scenario.Serial, scenario.Parallel)
	d.Source = scenario.Source{
		Width: 4 + d.Below(d.Pick(70, 70, 70, 660)), Height: 5 + d.Below(26), HBlank: d.Pick(1, 2, 3, 1+d.Below(40), 1+d.Below(200)),
		VSync: d.Pick(0, 2, 3, 2+d.Below(200)), Porch: new(d.Pick(0, 1, d.Below(50))), SyncLines: d.OneIn(2),
	}
	d.Each(2+d.Below(4), func() {
		if d.Frame > 0 && d.OneIn(8) {
			d.Add(scenario.Step{Reset: true})
		}
		d.Scramble(own)
		d.Set("OP_MODE", d.Below(256)&d.Pick(0x07, 0x57, 0xFF)|d.Pick(0, 0, 4))
		d.Upset("OFSG")
		if d.OneIn(3) {
			d.At(2000)
			d.Pin("SUSPEND", 1)
			d.At(500)
			d.Pin("SUSPEND", 0)
		}
		for range d.Below(3) {
			if d.At(2000); d.OneIn(2) {
				d.Set(draft.Of(d, "OP_MODE", "OUT_FORM", "AUTO_ENB"), d.Below(256))
			} else {
				d.Poke(own)
			}
		}
	})
	d.Peek(own)
}

// drawCamera gives the sensor a small window. The HV7141D's frames are long even so, and it gets few.
// For a design whose I2C master has its own timing, the sensor takes single shots.
func drawCamera(d *draft.Draft) {
	const lux = 30_000
	d.Bus, d.Analog = draft.Of(d, scenario.Serial, scenario.Parallel), d.Light(lux)
	frames, blank := 3+d.Below(8), d.Pick(0, 30, 90, 160)
	if d.Sensor != "hb7122b" {
		frames, blank = 2, 0
	}
	if d.OwnTiming { // the clocks change only while the sensor sleeps
		d.Set("AUTO_ENB", 0)
	}
	d.Add(scenario.Writes(0, "TMCD=0 TITU=0,0x10,0 OP_MODE=0x04 EXP_LMT_UPPER=0 EXP_LMT_MIDDLE=0x40 AUTO_ENB=0 MODE_C=0")...)
	d.Wide(9+d.Below(14), "FWHU", "FWHL")
	d.Wide(12+d.Below(40), "FWWU", "FWWL")
	if d.OwnTiming {
		blank = 0
		d.Set("MODE_B", shotInPixels)
	}
	d.Wide(blank<<8|9, "TVBU", "TVBL")
	functions := 0
	some := func(value func() int, names ...string) {
		for _, name := range names {
			if d.Frame == 0 || d.OneIn(12) {
				d.Set(name, value())
			}
		}
	}
	some(d.Byte, "ARLV", "ARCG", "AGCG", "ABCG")
	d.Each(frames, func() {
		if d.OwnTiming {
			d.Set("AUTO_ENB", functions)
		}
		some(d.Byte, "BASE_ENB", "GAIN_TOP", "GAIN_BOTTOM", "AWB_CONTROL", "AWB_LOCK", "AE_CONTROL", "AE_LOCK", "Y_TARGET", "RESET_LEVEL",
			"EXP_LMT_LOWER", "AF_UT_LOWER", "HISTO_MODE", "FIXED_FACTOR", "OUT_FORM")
		some(func() int { return d.Below(3) }, "WIN_H_START", "WIN_V_START")
		some(func() int { return d.Pick(0, 1, 3, d.Below(20), 255) }, "WIN_H_SIDE", "WIN_H_CENTER", "WIN_V_SIDE", "WIN_V_CENTER")
		some(func() int { return d.Pick(128, 110+d.Below(40), d.Byte()) }, "AWB_CR_TARGET", "AWB_CB_TARGET")
		some(func() int { return d.Pick(0, d.Below(8), d.Below(64)) }, "EXP_LMT_MIDDLE", "AF_UT_MIDDLE")
		some(func() int { return d.Pick(4, 4, 4, 3, 2, 0x44) }, "OP_MODE")
		some(func() int {
			if functions = d.Below(128) | d.Pick(0, 0x0B, 0x23); d.OwnTiming {
				return functions
			}
			return functions | sensorEnb
		}, "AUTO_ENB")
		if d.Relight(lux); d.OwnTiming {
			d.Set("AUTO_ENB", functions|sensorEnb)
		}
		d.At(60)
		d.Add(scenario.Read("STATUS_FLAGS"))
		switch d.At(30_000); d.Below(8) {
		case 0:
			d.Add(scenario.Read("LOREFNOL"))
		case 1:
			d.Set("ARCG", d.Byte())
		case 2:
			d.Pin("SUSPEND", 1)
			d.At(300)
			d.Pin("SUSPEND", 0)
		}
	})
	d.Wait(60_000)
	d.Add(scenario.Step{Reset: true}, scenario.Read("MODE_C"))
}
