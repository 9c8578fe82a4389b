package directed

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func h1a424m167(m *regmap.Map) []scenario.Scenario {
	fed := func(width, height int, s scenario.Scenario) scenario.Scenario {
		s.Source = scenario.Source{Width: width, Height: height, HBlank: 21}
		return s
	}
	var formats []string
	for mode := range 5 {
		for format := range 8 {
			formats = append(formats, fmt.Sprintf("OP_MODE=%d OUT_FORM=%d", mode, format&1<<2|format>>1&1*0x18|format>>2<<5))
		}
	}
	parallel := fed(40, 12, script("parallel", "noise", "OP_MODE=0x34 frame cut:2:OFSG=1 read:OFSG 0x31=0xAA read:0x7F 0x4E=0x55 read:0xFF reset"))
	parallel.Bus = scenario.Parallel
	const windows = "OP_MODE=4 AUTO_ENB=0x83 AE_CONTROL=0x20 AWB_CONTROL=0xFC WIN_H_START=0 WIN_H_SIDE=255 WIN_H_CENTER=255 WIN_V_START=0 WIN_V_SIDE=255 WIN_V_CENTER=255"
	return []scenario.Scenario{
		fed(40, 12, script("fields", "noise", sweep(m, "OP_MODE.pclk_div=0 OP_MODE.isp_div=0 wait:9000 frame"), cutWrites("OFSG"), "OFSG=1,2 0xFF=1 read:0xFF 0x31=1 read:0x31 reset")),
		fed(40, 16, script("formats", "noise", each("frame", formats...))),
		fed(90, 44, script("clamps", "extremes", "OP_MODE=4 BASE_ENB=0x13 HISTO_MODE=0x09 FIXED_FACTOR=255",
			"CMA11=127 CMA12=-128 CMA22=127 CMA23=-128 CMA33=127 CMA31=-128 frame")),
		fed(1030, 1030, script("largest", "flat:F0F0F0", windows, "frame SCALE_UPPER=1 SCALE_LOWER=255 OP_MODE=3 frame")),
		parallel,
	}
}

// camera has an HB7122B with a small window. A flat gamma curve makes Y 100 and Cb and Cr 128, so that the targets set the errors.
func camera() []scenario.Scenario {
	const begin = `TMCD=0 OP_MODE=4 AUTO_ENB=0 FWHU=0,10,0,64 TVBU=0x30,0 TITU=0,8,0 EXP_LMT_UPPER=0 EXP_LMT_MIDDLE=0x10 AF_UT_MIDDLE=1 AE_CONTROL=0xC0
		WIN_H_START=0 WIN_V_START=0 AWB_CONTROL=0xFC AE_LOCK=0xB9 AWB_LOCK=0xB9 `
	flat := ""
	for i := range 9 {
		flat += fmt.Sprintf("GMA_START%d=100 GMA_SLOPE%[1]d=0 ", i)
	}
	// Each case lasts long enough for a turn and its jobs.
	turns := func(name string, frames int, cases ...string) scenario.Scenario {
		s := script(name, "flat:808080", begin, flat, each(strings.Repeat(" frame", frames)+" read:STATUS_FLAGS", cases...))
		s.Sensor = "hb7122b"
		return s
	}
	return []scenario.Scenario{
		turns("exposure", 4, "AUTO_ENB=0xA1 Y_TARGET=100", "Y_TARGET=106", "Y_TARGET=255", "", "AE_CONTROL=0xC3", "AE_CONTROL=0xC0 Y_TARGET=100",
			"Y_TARGET=255", "Y_TARGET=0 AF_UT_MIDDLE=0x0F", "Y_TARGET=255 EXP_LMT_MIDDLE=1", "AUTO_ENB=0xC0 Y_TARGET=100", "AUTO_ENB=0x80",
			"AUTO_ENB=0xC0 Y_TARGET=0 AF_UT_MIDDLE=0 AF_UT_LOWER=0", "BASE_ENB=1 Y_TARGET=255 EXP_LMT_MIDDLE=0x30 AF_UT_LOWER=77", "WIN_H_START=99"),
		turns("balance", 4, "AUTO_ENB=0x8A", "AWB_CR_TARGET=134", "AWB_CR_TARGET=140", "AWB_CR_TARGET=255 AWB_CB_TARGET=255 GAIN_BOTTOM=31 GAIN_TOP=33",
			"AWB_CB_TARGET=0", "AWB_CR_TARGET=0 GAIN_BOTTOM=0 GAIN_TOP=3", "AWB_CR_TARGET=128 AWB_CB_TARGET=128", "AUTO_ENB=0x80",
			"AUTO_ENB=0x82 BASE_ENB=1 AWB_CR_TARGET=99 GAIN_TOP=63", "WIN_H_START=99"),
		turns("reset-level", 4, "AUTO_ENB=0x90 RESET_LEVEL=0 ARLV=48", "ARLV=0", "ARLV=63 APBV=0", "FWWL=16 ARLV=63", "ARLV=0", "ARLV=63 APBV=15"),
	}
}
