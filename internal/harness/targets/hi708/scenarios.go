package hi708

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

const (
	// manual turns the loops off, so that nothing depends on their arithmetic.
	manual = "AECTL1.enable=0 AWBCTL1.enable=0 "
	// quick is a 48x32 window in the shortest frame.
	quick = manual + "VDOCTL1=0x01 VDOCTL2=0x80 WINROWH=0,200,1,40,0,32,0,48 HBLANKH=0,96,0,4 EXPTIMEH=0,0x40,0 AG=0x30 "
	// filters turns on every stage that bring-up leaves off.
	filters = "ZLPFCTL1=1 YCLPFCTL1=3 BLPFCTL.enable=1 EDGE2DCTL1.enable=1 SATCTL=1 SATB=0xA0 ISPCTL2.contrast=1 CONTRAST=0x90 "
)

// small has a small frame after each list of writes.
func small(name, scene string, lists ...string) scenario.Scenario {
	return scenario.Scenario{Name: name, Scene: scene, BitCycles: 16}.With(scenario.Writes(0, quick)...).Series(lists...)
}

func scenarios() []scenario.Scenario {
	results := []scenario.Step{{Read: "EXPINTH", Count: 3}, scenario.Read("YAVG"), scenario.Read("AG"), {Read: "RGAIN", Count: 3}, {Read: "UAVG", Count: 2}}
	pin := func(level string) scenario.Step { return scenario.Step{Pin: "CHIP_ENB=" + level} }
	flaws := analog.Conditions{Illuminant: "tungsten", Noise: new(400), BadPixels: new(500), Lux: new(300)}
	return append([]scenario.Scenario{
		rig.After(scenario.Scenario{Name: "vga", Frames: new(3)}, results...),
		scenario.Scenario{Name: "all-stages", Scene: "zoneplate", Analog: flaws}.Series(filters + "VDOCTL2=0x93 ISPCTL4.limited=1"),
		scenario.Scenario{Name: "sizes", Scene: "ramps"}.Series(manual+"VDOCTL2.skip=0 VDOCTL1=0x10", "VDOCTL1=0x21"),
		small("yuv", "noise", rig.Sweep("ISPCTL1=0x0%X", 4)...),
		small("rgb", "noise", append(rig.Sweep("ISPCTL1=0x4%X", 4), rig.Sweep("ISPCTL1=0x7%X", 4)...)...),
		small("reserved-formats", "noise", "ISPCTL4.limited=1 ISPCTL1=0x13", "ISPCTL1=0x23", "ISPCTL1=0x33", "ISPCTL1=0x53", "ISPCTL1=0x83", "ISPCTL1=0x43", "ISPCTL1=0x73"),
		small("bayer", "noise", "ISPCTL1=0x68", "ISPCTL2.byte_swap=1 VDOCTL2=0x83"),
		small("itu656", "extremes", "ISPCTL1=0x07", "ISPCTL4=0x11", "ISPCTL1=0x44"),
		small("syncs", "noise", "SYNCCTL=0x30", "SYNCCTL=0x0C VSCLIP=2", "VDOCTL1=0x09 VSCTL1=0,5,12", "VDOCTL1=0x03", "VDOCTL1=0x05 SYNCCTL=0x01"),
		small("frame-rate", "noise", "EXPTIMEH=0,0x70,0", "EXPFIXH=0,0x68,0 VDOCTL2=0x84", "VDOCTL2=0x8C"),
		small("frame-skip", "noise", "VDOCTL2.skip=2", "WINWIDL=20"),
		small("effects", "noise", "ISPCTL2=0x23", "ISPCTL2=0x13", "ISPCTL2=0x0B", "ISPCTL2=0x03 ISPCTL3=0xDC YOFS=0x88,0,9,0x87",
			"ISPCTL2=0x04 ISPCTL3=0x0B UCON=0x60,0xA0"),
		rig.After(small("loops", "flat:909090", filters+"WHTPIXLTH=0 EXPMAXH=0,0x50,0 AECTL1=0xDC AWBCTL1=0xFB AWBCTL2=0x06", "", "", "", "", ""), results...),
		rig.After(small("sleep", "noise", "PADCTL=0x04", "PWRCTL=0x51 PADCTL=0x08 PWRCTL=0x50"),
			pin("1"), scenario.Step{Wait: 500}, pin("0"), scenario.Step{Wait: 30_000}, scenario.Set("PWRCTL", 0x53), scenario.Read("WINWIDL").Expecting(0x80)),
		registers(), strays(), picture("unlike-frame-1"), picture("unlike-frame-2"), picture("unlike-frame-3"),
		pictures("unlike-stages", "noise"), pictures("unlike-filters", "zoneplate"), pictures("unlike-clamps", "extremes"),
		updates(0), updates(1), updates(2), updates(3), settling("settling-50hz", 50), settling("settling-60hz", 60),
		conditions(), freeUpdates(0), freeUpdates(1), freeUpdates(2), shapes(), closeCalls(),
		limits(0), limits(1), boundaries(0), boundaries(1), memories(), levels(), fineFilters(), softResets(), clips(), slowWords(),
	}, datasheetScenarios()...)
}
