package hv7151sp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hv7151sp"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

const (
	// bare turns off the loops, and the stages that the datasheet gives no arithmetic for.
	bare = "AEMODE1=0 AWBMODE1.enable=0 SCTRC.compensate=0 OREDI=0,0,0 DPCMODE=0 ISPFUN.edge=0 ISPFUN.suppress=0 AMPGAIN=8 "
	// linear sends the codes as RGB565 with no gamma and no matrix.
	linear = "ISPFUN.gamma=0 ISPFUN.matrix=0 OUTFMT.rgb565=1 "
	// tinted makes orange of grey, with a matrix whose rows sum to 1.5, 0.875 and 0.375.
	tinted = "CRCM11=100,-20,16,-12,76,-8,10,-30,44 "
)

// levelGamma makes every code one grey, wherever the curve's segments begin.
func levelGamma() string {
	const segments, grey = 10, "120"
	return "GMAP0=" + grey + strings.Repeat(","+grey, segments-1) + " GMAS0=0" + strings.Repeat(",0", segments-1) + " "
}

func window(top, left, height, width int) string {
	return datasheet.Number("RSAU", 2, top) + datasheet.Number("CSAU", 2, left) +
		datasheet.Number("WIHU", 2, height) + datasheet.Number("WIWU", 2, width)
}

// strip is a few rows of the full width, for which Frame Timing's formulas hold.
func strip() string { return window(2, 2, 24, fullWidth) + "VBLL=2 " }

// still has a frame after each list of writes, of a scene with no noise. It is dim enough for a code to fit in 10 bits.
func still(name, scene, setUp string, lists ...string) scenario.Scenario {
	const exposure = 14_000 // less than the shortest scan
	conditions := analog.Conditions{Noise: new(0), Lux: new(36_000)}
	s := scenario.Scenario{Name: "datasheet-" + name, Scene: scene, Datasheet: true, Analog: conditions}
	return s.With(scenario.Writes(0, bare+datasheet.Number("INTH", 3, exposure)+setUp)...).Series(lists...)
}

// orange is a strip of one colour that does not depend on the light.
func orange(name string, lists ...string) scenario.Scenario {
	return still(name, "flat:808080", strip()+levelGamma()+tinted, lists...)
}

func datasheetScenarios() []scenario.Scenario {
	return []scenario.Scenario{
		datasheetRegisters(), datasheetSizes(), datasheetWindow(), datasheetBayer(), datasheetColours(), datasheetFormats(),
		datasheetAdjustments(), datasheetSyncs(), datasheetFrameTime(), datasheetControls(), datasheetSleep(),
	}
}

// datasheetRegisters holds the reset values and the read-back (Register Description), and the device address and
// the auto-increment (I2C Chip Interface).
func datasheetRegisters() scenario.Scenario {
	const otherDevice = 0x26
	walk := datasheet.Walk{
		Sheet: sheet(), Registers: model.Registers(), Bursts: true, Unwritten: []string{"SCTRB", "AEMODE1", "PCTRA"},
	}
	noAntiBanding := []scenario.Step{scenario.Set("AEMODE1", 0)} // which would load the integration time
	s := orange("registers", "")
	s.Steps = slices.Concat(noAntiBanding, walk.ReadBack(), walk.Stranger(otherDevice, "AETRGT"), walk.ResetValues(), s.Steps)
	return s
}

// datasheetSizes holds each mode's size (Features) and its time (Frame Timing), with the window at its reset values.
func datasheetSizes() scenario.Scenario {
	const vga, qvga, cif, qcif = 4, 5, 6, 7
	var lists []string
	for _, mode := range []int{sixteenthMode, quarterMode, fullMode, vga, qvga, cif, qcif} {
		lists = append(lists, fmt.Sprint("SCTRA.mode=", mode))
	}
	return still("sizes", "flat:808080", levelGamma()+tinted, lists...)
}

// datasheetWindow holds the window's place and size, and both flips (Sensor Control A). A window in the middle of
// the array is the same whether a flip mirrors it or the array.
func datasheetWindow() scenario.Scenario {
	s := still("window", "", linear+"VBLL=2", window(420, 540, 40, 72), window(422, 548, 42, 74)+"SCTRA.x_flip=1",
		"SCTRA.x_flip=0 SCTRA.y_flip=1")
	s.Picture = datasheet.Quadrants{Width: 1170, Height: 886}
	return s
}

// datasheetBayer holds 8-bit Bayer to the codes at the window's addresses (Bayer Data Format), and then to gamma
// (Output Format). Both bits that ask for gamma are set alike.
func datasheetBayer() scenario.Scenario {
	return still("bayer", "zoneplate", strip()+"SCTRA.mode=0 OUTFMT.bayer8=1",
		"ISPFUN.gamma=0", levelGamma()+"ISPFUN.gamma=1 OUTFMT.gamma_bayer=1")
}

// datasheetColours holds that blue comes first (Bayer Data Format), and which colour each column of the matrix
// takes (Color Correction).
func datasheetColours() scenario.Scenario {
	const rotate = "ISPFUN.matrix=1 CRCM11=0,64,0,0,0,64,64,0,0"
	return still("colours", "flat:ffa020", strip()+linear, "", rotate)
}

// datasheetFormats holds the orders of YCbCr 4:2:2 on both buses and of RGB565 on 8 bits (Output Format), and the
// equations of both modes (Color Space Conversion).
func datasheetFormats() scenario.Scenario {
	return orange("formats",
		"OUTFMT.y_first=1 OUTFMT.cb_first=1", "OUTFMT.cb_first=0", "OUTFMT.y_first=0", "OUTFMT.cb_first=1",
		"OUTFMT.bus8=0", "OUTFMT.cb_first=0 CSCMODE.limited=1",
		"OUTFMT.bus8=1 OUTFMT.rgb565=1 CSCMODE.limited=0", "OUTFMT.cb_first=1")
}

// datasheetAdjustments holds brightness, contrast and saturation, one at a time since their order is open
// (Luminance Processing, Chrominance Processing).
func datasheetAdjustments() scenario.Scenario {
	return orange("adjustments", "BRIGHTY=37", "BRIGHTY=-50", "BRIGHTY=0 CONTY=170", "ISPFUN.contrast=0 SATCB=80 SATCR=150")
}

// datasheetSyncs holds each inversion and the clocked HSYNC (Output Signal Inversion), and the extra lines and the
// unit of VBLANK (Sensor Control C).
func datasheetSyncs() scenario.Scenario {
	return orange("syncs",
		"OUTINV.vsync_low=1", "OUTINV=0 OUTINV.hsync_low=1", "OUTINV=0 OUTINV.vclk_low=1", "OUTINV=0 OUTINV.clocked_hsync=1",
		"OUTINV=0 SCTRC.black_data=1", "SCTRC.black_data=0 SCTRC.hsync_in_vblank=1",
		"SCTRC.hsync_in_vblank=0 SCTRC.pixel_unit=1 "+datasheet.Number("VBLU", 2, 700))
}

// datasheetFrameTime holds the frame's time with more blanking and with a long integration (Frame Timing), and the
// clock's division (Sensor Control B).
func datasheetFrameTime() scenario.Scenario {
	return orange("frame-time",
		datasheet.Number("HBLU", 2, 301)+"VBLL=5",
		datasheet.Number("HBLU", 2, defaultHBlank)+datasheet.Number("INTH", 3, 70_001),
		datasheet.Number("INTH", 3, 14_000)+"SCTRB.divider=1", "SCTRB.divider=2", "SCTRB.divider=4")
}

// datasheetControls holds what reaches the analog part: the gains, alone and unified (Sensor Control C), and the
// PLL's settings (PLL Control Mode A).
func datasheetControls() scenario.Scenario {
	return orange("controls",
		"RGAIN=13,22,19 AMPGAIN=69 "+datasheet.Number("PFDDIVH", 2, 1),
		"SCTRC.unified_gain=1 PCTRA.bypass=1")
}

// datasheetSleep holds that the sleep bit (Sensor Control B) and ENB (Pin Diagram) stop the frames and start them again.
func datasheetSleep() scenario.Scenario {
	s := rig.After(orange("sleep", ""), scenario.Set("SCTRB.sleep", 1), datasheet.Nap(), scenario.Set("SCTRB.sleep", 0))
	s.Frames = new(2)
	s = rig.After(s, scenario.Step{Pin: "ENB=0"}, datasheet.Nap(), scenario.Step{Pin: "ENB=1"})
	s.Frames = new(3)
	return s
}
