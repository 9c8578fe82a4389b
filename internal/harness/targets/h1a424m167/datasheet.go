package h1a424m167

import (
	"maps"

	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	sensors "github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/hv7141d"
)

// The values of OP_MODE's mode that scale up what they have subsampled (§7.4).
const qcifMode, cifMode = 1, 3

// sampling420 is the value of OUT_FORM's sampling for 4:2:0.
const sampling420 = 3

// sheet returns what the datasheet fixes.
func sheet() *datasheet.Sheet {
	return &datasheet.Sheet{
		Bits: map[string]uint8{
			"STATUS_FLAGS": 0,    // it has no reset value
			"GAIN_TOP":     0x3F, // drawn with eight bits, but the range is 0 to 63
			"GAIN_BOTTOM":  0x3F,
		},
		Claim: func(s datasheet.Settings) datasheet.Claim {
			c := claim(s)
			c.Once = true // the source sends one frame
			return c
		},
		Waves: []string{"PCLK", "ENB"},
		Open:  []string{"the times of VSISP and of the rows, the loops, SUSPEND and the 8-bit bus are open"},
	}
}

// cameraSheet returns what the datasheets of the ISP and the HV7141D fix of the two together.
func cameraSheet() *datasheet.Sheet {
	both, sensor := sheet(), sensors.Sheet(hv7141d.Part())
	maps.Copy(both.Bits, sensor.Bits)
	for _, name := range []string{"OFSR", "OFSG", "OFSB"} {
		both.Bits["SENSOR_"+name] = sensor.Bits[name]
		delete(both.Bits, name) // those names are the ISP's
	}
	both.Conflicts, both.OpenControls = sensor.Conflicts, sensor.OpenControls
	both.Open = append(both.Open, "the sensor's timing is open, and its bus counts only by its effects")
	both.Asleep = func(s datasheet.Settings) bool { return !s.Is("AUTO_ENB.sensor_enb") }
	both.Claim = func(s datasheet.Settings) datasheet.Claim {
		c := claim(s)
		c.Longest = sensor.Claim(s).Longest * clockCycles(s, "OP_MODE.pclk_div")
		return c
	}
	return both
}

// clockCycles returns the period of the clock that a divider sets (§8.2.1).
func clockCycles(s datasheet.Settings, divider string) int64 { return 3 << s.Get(divider) }

func claim(s datasheet.Settings) (c datasheet.Claim) {
	c.Tolerance, c.Kernel = 1, 2
	if s.Is("BASE_ENB.matrix") || s.Is("HISTO_MODE.manual") {
		c.Tolerance = 2 // two stages round
	}

	// A pixel takes one period of PCLK in VGA mode, and two in the others (§7.3).
	mode, pixel := s.Get("OP_MODE.mode"), clockCycles(s, "OP_MODE.pclk_div")
	columns := s.Get("SCALE_UPPER", "SCALE_LOWER")
	switch mode {
	case qcifMode, cifMode:
		c.Widths, c.Heights, c.AnyPixels = []int{int(columns)}, []int{120}, true
		if mode == cifMode {
			c.Heights = []int{240}
		}
		c.Open = append(c.Open, "CIF and QCIF may have their named size or the subsampled one, and any pixels")
	case vgaMode:
		c.Active = datasheet.Times(pixel, 640)
	default:
		c.Active = datasheet.Times(2*pixel, columns)
	}

	// The pulses in VSISP may be the picture's first rows, or come before them (§8.4.1).
	pulses := s.Get("HSYNC_COUNT")
	c.UnderSync = datasheet.Exactly(pulses)
	if pulses > 0 && mode == vgaMode {
		c.Heights = []int{480 + int(pulses)}
		c.Open = append(c.Open, "the HSISP pulses within VSISP may be rows of the picture, or extra ones")
	}
	if s.Get("OUT_FORM.sampling") == sampling420 {
		c.Shift = 1
		c.Open = append(c.Open, "in 4:2:0, the rows with chroma may be counted from 0 or from 1")
	}
	return c
}
