package h1a424m167

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// plain is VGA in JFIF 4:2:2 with Cb first. It leaves no reset value in force whose meaning is open.
const plain = "OP_MODE.mode=4 EDGE_CONTROL=0 HSYNC_COUNT=0 OUT_FORM.jfif=1 OUT_FORM.sampling=2 OUT_FORM.cb_first=1 "

// In these colours, the CCIR-601 and JFIF equations differ by more than rounding, and stay within their ranges.
const brown, blue, red = "flat:a15a2c", "flat:1414ee", "flat:ee1414"

// stated has a frame of the datasheet's input size after each list of writes.
func stated(name, scene string, lists ...string) scenario.Scenario {
	s := scenario.Scenario{Name: "datasheet-" + name, Datasheet: true, Scene: scene}
	return s.With(scenario.Writes(0, plain)...).Series(lists...)
}

func datasheetScenarios() []scenario.Scenario {
	return []scenario.Scenario{
		datasheetRegisters("registers", scenario.Serial), datasheetRegisters("parallel-registers", scenario.Parallel),
		datasheetSizes(), datasheetFormats(), datasheetRedDifference(), datasheetMatrix(), datasheetTones(), datasheetClocks(),
	}
}

// datasheetRegisters holds the read-back and the reset values (§8.1) on one bus (§7.1), and that no other
// device is answered.
func datasheetRegisters(name, bus string) scenario.Scenario {
	const otherDevice = 0x44
	walk := datasheet.Walk{
		Sheet: sheet(), Registers: model.Registers(), AckLast: bus == scenario.Serial,
		Unwritten: []string{"OP_MODE", "AUTO_ENB"},
	}
	s := stated(name, brown, "")
	s.Bus = bus
	return rig.After(s, slices.Concat(walk.ReadBack(), walk.Stranger(otherDevice, "Y_TARGET"), walk.ResetValues())...)
}

// datasheetSizes holds each mode's size (§7.4), the scale width, X-flip and each way to interpolate
// (§8.2.1), on flat patches.
func datasheetSizes() scenario.Scenario {
	scaleWidth := func(columns int) string {
		return fmt.Sprintf("SCALE_UPPER=%d SCALE_LOWER=%d ", columns>>8, columns&0xFF)
	}
	return stated("sizes", "chart",
		"BASE_ENB.x_flip=1 BASE_ENB.rb_average=1 BASE_ENB.g_median=1",
		"OP_MODE.mode=2", // SIF, flipped
		"OP_MODE.mode=3 BASE_ENB.x_flip=0",
		"OP_MODE.mode=1 "+scaleWidth(160),
		"OP_MODE.mode=0",
		"OP_MODE.mode=2 "+scaleWidth(100))
}

// datasheetFormats holds both sets of equations, the order of Cb and Cr, 4:2:0 and the HSISP pulses within VSISP (§8.4.1).
func datasheetFormats() scenario.Scenario {
	return stated("formats", blue,
		"OUT_FORM.jfif=0 OUT_FORM.cb_first=0",
		"OUT_FORM.jfif=1 HSYNC_COUNT=19",
		"OUT_FORM.sampling=3 OUT_FORM.cb_first=1 HSYNC_COUNT=0")
}

// datasheetRedDifference holds the CCIR-601 equation for Cr, which a blue scene does not tell from JFIF's (§8.4.1).
func datasheetRedDifference() scenario.Scenario { return stated("ccir-601", red, "OUT_FORM.jfif=0") }

// datasheetMatrix holds the place, sign and scale of each coefficient and offset (§8.2.2). No colour clips.
func datasheetMatrix() scenario.Scenario {
	return stated("matrix", brown, "BASE_ENB.matrix=1 "+
		"CMA11=21 CMA12=-30 CMA13=100 OFSR=25 CMA21=-16 CMA22=90 CMA23=40 OFSG=-20 CMA31=70 CMA32=24 CMA33=-50 OFSB=12")
}

// datasheetTones holds the contrast stretch to FIXED_FACTOR / 32 (§8.4.2), and gamma to its start values (§8.4.3).
// The curve is level, since the datasheet's text does not say where its segments begin.
func datasheetTones() scenario.Scenario {
	const segments, level = 9, 77
	var curve strings.Builder
	for i := range segments {
		fmt.Fprintf(&curve, "GMA_START%d=%d GMA_SLOPE%[1]d=0 ", i, level)
	}
	return stated("tones", brown, "HISTO_MODE.manual=1 FIXED_FACTOR=44", "HISTO_MODE.manual=0 BASE_ENB.gamma=1 "+curve.String())
}

// datasheetClocks holds the video to a divided clock, PCLK to each divider (§8.2.1), and ENB to its bit (§8.3.1).
func datasheetClocks() scenario.Scenario {
	settle := scenario.Step{Wait: 6000}
	return rig.After(stated("clocks", brown, "OP_MODE.pclk_div=1 OP_MODE.isp_div=1"),
		scenario.Set("OP_MODE.pclk_div", 2), settle, scenario.Set("OP_MODE.pclk_div", 3), settle,
		scenario.Set("AUTO_ENB.sensor_enb", 0), settle, scenario.Step{Read: "OP_MODE", AckLast: true})
}

// datasheetGrey holds a camera to a grey VGA picture with its loops off, and to passing the host's writes and
// reads on to the sensor (§7.1.1).
func datasheetGrey() scenario.Scenario {
	const loopsOff = "AUTO_ENB=0x80 " // only sensor_enb
	s := scenario.Scenario{Name: "datasheet-grey", Datasheet: true, Scene: "flat:909090"}
	s.Analog = analog.Conditions{Noise: new(0)}
	s = s.Series(loopsOff + "BASE_ENB.gamma=0 EDGE_CONTROL=0 HSYNC_COUNT=0 ARLV=43")
	return rig.After(s, scenario.Read("FWWL").Expecting(0x82), scenario.Read("ARLV"))
}
