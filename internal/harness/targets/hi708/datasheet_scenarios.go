package hi708

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hi708"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

const (
	// bare turns off the stages that the datasheet gives no arithmetic for, and makes gamma a straight line.
	bare = "BLCCTL.enable=0 DPCCTL.enable=0 GMA0=0,4,8,16,32,48,64,80,96,112,128,160,192,224,255 "
	// neutral has the gains at which all three colours give one code for grey, so that the Bayer phase does not matter.
	neutral = "RGAIN=0x39,0x20,0x3E "
	// shortest is the least blanking that §5.3 allows.
	shortest = "HBLANKH=0,200 VSYNCH=0,5 "
	// preview halves the frame's time and size.
	preview = "VDOCTL1.preview=1 "
	// tinted makes orange of grey, with a matrix whose rows sum to 1.25, 0.75 and 0.375. Only the last is doubled,
	// since §5.12 names two bits for that row and both are then set.
	tinted = "CMCOFS11=0,0,0,0,0,0,0,0,0 CMC11=200,72,32,40,160,24,16,20,60 " +
		"CMCCTL.double1=0 CMCCTL.double2=0 CMCCTL.enable=1 " +
		"CMCSIGN.minus13=0 CMCSIGN.minus12=1 CMCSIGN.minus21=1 CMCSIGN.minus23=1 CMCSIGN.minus31=1 CMCSIGN.minus32=1 "
	// firstPage lets the host reach PWRCTL, which need not answer on the other pages.
	firstPage = "PAGEMODE=0 "
)

func window(top, left, height, width int) string {
	return datasheet.Number("WINROWH", 2, top) + datasheet.Number("WINCOLH", 2, left) +
		datasheet.Number("WINHGTH", 2, height) + datasheet.Number("WINWIDH", 2, width)
}

// recommended is the window of §4.10. middle is small, and lies where the lens shades no colour more than another.
func recommended() string { return window(2, 2, 480, 640) }
func middle() string      { return window(214, 276, 64, 96) }

// still starts from the reset values, on a scene with no noise. It has a frame after each list of writes.
func still(name, scene, setUp string, lists ...string) scenario.Scenario {
	const exposure = 20_000 // less than the shortest scan
	s := scenario.Scenario{Name: "datasheet-" + name, Scene: scene, Datasheet: true, Analog: analog.Conditions{Noise: new(0)}}
	s = s.With(scenario.Step{Reset: true})
	s = s.With(scenario.Writes(0, bare+neutral+shortest+datasheet.Number("EXPTIMEH", 3, exposure)+setUp)...)
	lists[0] += " " + firstPage
	return s.Series(lists...)
}

// grey is a small frame of mid grey.
func grey(name, setUp string, lists ...string) scenario.Scenario {
	return still(name, "flat:c0c0c0", middle()+preview+setUp, lists...)
}

// white is a frame of the recommended window with every pixel at full scale, so that the lens does not show.
func white(name, setUp string, lists ...string) scenario.Scenario {
	s := still(name, "flat:ffffff", recommended()+setUp, lists...)
	s.Analog.Lux = new(8000)
	return s
}

func datasheetScenarios() []scenario.Scenario {
	return []scenario.Scenario{
		datasheetRegisters(), datasheetSizes(), datasheetWindow(), datasheetBayer(), datasheetFormats(), datasheetCodes(),
		datasheetEffects(), datasheetSyncs(), datasheetFrameRate(), datasheetSleep(),
	}
}

// datasheetRegisters holds the pages, the read-back and the reset values (§5), the device address and the
// auto-increment (§3.2), and the soft reset (§5.1).
func datasheetRegisters() scenario.Scenario {
	const otherDevice = 0x62
	walk := datasheet.Walk{Sheet: sheet(), Registers: model.Registers(), Bursts: true, Unwritten: []string{
		"PWRCTL", "PAGEMODE", "PADCTL",
		"EDGEHCLIPTH", "EDGELCLIPTH", "EDGETIMETH", "EDGEAGTH", "EDGE2DHCLIPTH", "EDGE2DLCLIPTH", // no stated access
	}}
	softReset := scenario.Writes(0, firstPage+"PWRCTL.soft_reset=1 PWRCTL.soft_reset=0")
	for _, name := range []string{"WINWIDL", "UCON", "GMA7", "YLVL", "RMAX"} {
		softReset = append(softReset, scenario.Read(name))
	}
	s := grey("registers", "", "PAGEMODE=0 PWRCTL.sleep=0")
	s.Steps = slices.Concat(walk.ResetValues(), walk.ReadBack(), walk.Stranger(otherDevice, "YLVL"), softReset, s.Steps)
	return s
}

// datasheetSizes holds the five sizes of §4.10 to the times of §4.12, and white to the limited range of §5.5.
// VGA is what comes with the window off (§5.3).
func datasheetSizes() scenario.Scenario {
	return white("sizes", "",
		middle()+"VDOCTL2.window=0 ISPCTL4.limited=1",
		recommended()+"VDOCTL2.window=1 ISPCTL4.limited=0 VDOCTL1.subsample=1",
		"VDOCTL1.subsample=2",
		"VDOCTL1.preview=1",
		"VDOCTL1.subsample=0")
}

// datasheetWindow holds the window's place and size (§4.10) and both flips (§5.3). A window in the middle of the
// array is the same whether a flip mirrors it or the array.
func datasheetWindow() scenario.Scenario {
	s := still("window", "", "",
		window(200, 260, 100, 120),
		middle()+preview+"VDOCTL2.x_flip=1",
		"VDOCTL2.x_flip=0 VDOCTL2.y_flip=1")
	s.Picture = datasheet.Quadrants{Width: 648, Height: 492}
	return s
}

// datasheetBayer holds 8-bit Bayer to the array's codes, and to its size and times (§4.9, §4.12).
func datasheetBayer() scenario.Scenario {
	return still("bayer", "zoneplate", window(6, 4, 480, 640), fmt.Sprint("ISPCTL1.format=", bayer))
}

// datasheetFormats holds the four orders of YUV, RGB565 and RGB444 (§4.9), the colour matrix (§4.4) and the
// conversion both ways (§4.6).
func datasheetFormats() scenario.Scenario {
	const yuv422 = 0
	var lists []string
	for _, format := range []int{yuv422, rgb565, rgb444} {
		for phases := range 4 {
			order := fmt.Sprintf("ISPCTL1.y_phase=%d ISPCTL1.u_phase=%d", phases/2, phases%2)
			lists = append(lists, fmt.Sprintf("ISPCTL1.format=%d %s", format, order))
		}
	}
	return grey("formats", tinted, lists...)
}

// datasheetCodes holds the framing codes and both kinds of blanking (§4.9). It sets ISPCTL4's bit 0, which is a
// second enable in §5.5.
func datasheetCodes() scenario.Scenario {
	return grey("codes", tinted, "ISPCTL1.itu656=1 ISPCTL4.frame_codes=1", "ISPCTL4.zero_blank=1")
}

// datasheetEffects holds the offsets, the inversion and the constants (§5.5), and gamma near one of its points (§4.3).
// UOFS and VOFS are always alike, as §5.5 gives each the other's address too.
func datasheetEffects() scenario.Scenario {
	const minus = 0x80
	offsets := func(luma, chroma int) string { return fmt.Sprintf("YOFS=%d UOFS=%d VOFS=%[2]d ", luma, chroma) }
	return grey("effects", tinted,
		offsets(30, minus|20)+"ISPCTL3.y_offset=1 ISPCTL3.u_offset=1",
		offsets(minus|25, 15)+"ISPCTL3.u_offset=0 ISPCTL3.v_offset=1",
		"ISPCTL3=0 ISPCTL3.inversion=1",
		"ISPCTL3=0 CMCCTL.enable=0 GMA7=150,160,170,180,190 UCON=90 VCON=170 ISPCTL3.u_constant=1 ISPCTL3.v_constant=1")
}

// datasheetSyncs holds the polarities, the clock divider, the clipped VSYNC and the VSYNC of type 2 (§5.3, §4.12).
// The type is VDOCTL1's bit 3 in one of those sections and bit 2 in the other, so both are set.
func datasheetSyncs() scenario.Scenario {
	const type2 = "VDOCTL1.vsync_type2=1 VDOCTL1.pclk_off_vblank=1 VSCTL1.stop=0 VSCTL2=4 VSCTL3=230 "
	return white("syncs", preview,
		"SYNCCTL.vsync_low=1 SYNCCTL.pclk_falling=0",
		"SYNCCTL.vsync_low=0 SYNCCTL.pclk_falling=1 SYNCCTL.hsync_low=1 VSYNCL=12 VSCLIP=3 SYNCCTL.vsync_clip=1",
		"SYNCCTL.hsync_low=0 SYNCCTL.vsync_clip=0 "+type2,
		"VDOCTL1=0 "+preview+"SYNCCTL.divider=1")
}

// datasheetFrameRate holds the frame's time with more blanking, with a long exposure (§4.12) and at a fixed
// rate (§5.15). It also holds the gain that reaches the analog part.
func datasheetFrameRate() scenario.Scenario {
	// wholeLines is 324 lines of 856 clocks and 321 of 864, in units of 8 clocks.
	const wholeLines, shortExposure = 34_668, 10_000
	return white("frame-rate", preview,
		datasheet.Number("HBLANKH", 2, 276)+"AG=0x45",
		shortest+datasheet.Number("EXPTIMEH", 3, wholeLines),
		datasheet.Number("EXPTIMEH", 3, shortExposure)+datasheet.Number("EXPMAXH", 3, 2*shortExposure)+
			datasheet.Number("EXPFIXH", 3, wholeLines)+"VDOCTL2.fixed1=1")
}

// datasheetSleep holds that sleep stops the video, leaves the pads as PADCTL says and keeps the registers (§5.1, §5.5),
// and that stand-by releases the pads (§4.14).
func datasheetSleep() scenario.Scenario {
	nap := func(writes string) []scenario.Step { return append(scenario.Writes(0, writes), datasheet.Nap()) }
	pads := func(level int) string { return fmt.Sprintf("PADCTL.level=%d %s", level, firstPage) }
	s := rig.After(grey("sleep", "", ""), slices.Concat(
		nap(pads(padsHigh)+"PWRCTL.sleep=1"), nap(pads(padsLow)), scenario.Writes(0, pads(padsReleased)+"PWRCTL.sleep=0"))...)
	s.Frames = new(2)
	return rig.After(s, scenario.Set("PWRCTL.sleep", 1), scenario.Step{Pin: "CHIP_ENB=1"}, datasheet.Nap())
}
