package hi708

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
)

// bounded are the registers that would make a frame long, or stop them.
var bounded = []string{"PWRCTL", "PAGEMODE", "HBLANKH", "VSYNCH", "VSYNCL", "EXPTIMEH", "EXPMAXH", "EXPFIXH", "SYNCCTL", "WINHGTH", "VSCTL1"}

// A frame takes at least 258 lines to reach its update, so a run has few, and may end in one's rows.
func draw(d *draft.Draft) {
	const lux, line = 800, 1504
	d.Analog = d.Light(lux)
	d.Each(d.Pick(1, 1, 2, 2, 3, 4), func() {
		if d.Frame > 0 && d.OneIn(2) {
			d.Relight(lux)
			if d.OneIn(2) {
				d.At(258 * line)
				d.Poke(0, bounded...)
			}
			return
		}
		if d.Frame > 0 {
			d.Wait(30 * line)
			d.Add(draft.Of(d, scenario.Step{Pin: "CHIP_ENB=1"}, scenario.Set("PWRCTL", 0x53), scenario.Set("PWRCTL", 0x51), scenario.Step{Reset: true}))
			d.Wait(300)
			d.Set("PWRCTL", 0x51)
			d.Pin("CHIP_ENB", 0)
		}
		d.Scramble(0, bounded...)
		drawFrame(d)
		drawLoops(d)
		d.Upset("UCON")
		d.Set("PWRCTL", d.Below(64)<<2)
	})
	d.Add(scenario.Read("YAVG"), scenario.Read("AG"), scenario.Step{Read: "UAVG", Count: 2}, scenario.Step{Read: "RGAIN", Count: 3}, scenario.Step{Read: "EXPINTH", Count: 3})
	d.Peek(0)
}

func drawFrame(d *draft.Draft) {
	d.Set("HBLANKH", d.Pick(0, 0, 0, 0, 1))
	d.Set("VSYNCL", d.Below(9))
	d.Set("SYNCCTL", d.Below(64)&^3|d.Pick(0, 0, 0, 0, 0, 0, 0, 1))
	d.Wide(d.Pick(0, d.Below(40), d.Below(40), d.Below(256), d.Below(1024)), "WINHGTH", "WINHGTL")
	d.Wide(d.Pick(0, d.Below(80), d.Below(80), d.Below(1024)), "WINWIDH", "WINWIDL")
	d.Set("VSCTL1", d.Pick(0, 1, 1, 3))
	d.Set("VSCTL2", d.Pick(0, d.Below(9), d.Byte()))
	d.Set("VDOCTL1", d.Below(64)|d.Pick(0, 1, 1))
	d.Set("VDOCTL2", d.Below(32)|d.Pick(0x80, 0x80, 0x80, 0x80, 0x80, 0xA0, 0))
	d.Set("ISPCTL1", d.Below(16)|d.Pick(0, 0, 0x40, 0x60, 0x70, d.Below(16)<<4))
	if !d.OneIn(4) { // most effects would hide the stages before them
		d.Set("ISPCTL2", d.Below(256)&0xC4|d.Pick(3, 3, 3, d.Below(4)))
		d.Set("ISPCTL3", d.Below(256)&0xFC)
	}
}

func drawLoops(d *draft.Draft) {
	d.Wide(d.Pick(0, d.Below(0x400), d.Below(0x6000), d.Below(0x9000)), "EXPTIMEH", "EXPTIMEM", "EXPTIMEL")
	d.Wide(d.Pick(d.Below(0x400), d.Below(0x9000), 0x6000), "EXPMAXH", "EXPMAXM", "EXPMAXL")
	d.Wide(d.Pick(d.Below(0x400), d.Below(0x9000), 0x6000), "EXPFIXH", "EXPFIXM", "EXPFIXL")
	d.Set("EXPMINH", d.Pick(0, 0, d.Below(0x60)))
	d.Set("AECTL1", d.Below(256)|d.Pick(0, 0x80, 0x80))
	d.Set("AWBCTL1", d.Below(256)|d.Pick(0, 0x80, 0x80))
	if d.OneIn(2) { // short steps, and a wide idea of white
		d.Wide(d.Below(0x1000), "EXP100H", "EXP100L")
		d.Wide(d.Below(0x1000), "EXP120H", "EXP120L")
		d.Add(scenario.Writes(0, "WHTPIXLTH=0 YRANGE=0xF0,0xFF,0xFF UVTH2.color=15 AWBCTL2.manual=0")...)
	}
}
