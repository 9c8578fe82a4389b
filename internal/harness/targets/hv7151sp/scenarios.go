package hv7151sp

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

const (
	// manual turns the loops off, so that nothing depends on their arithmetic.
	manual = "AEMODE1.mode=0 AWBMODE1.enable=0 "
	// quick is a 72x36 window in the shortest frame. The PLL is off, so that its short time collects more light.
	quick = manual + "RSAU=3,40,2,10,0,36,0,72 VBLL=2 INTH=0,0x38,0 AMPGAIN=0x18 PCTRA=1 "
)

// small has a small frame after each list of writes.
func small(name, scene string, lists ...string) scenario.Scenario {
	s := scenario.Scenario{Name: name, Scene: scene, BitCycles: 16, Analog: analog.Conditions{Lux: new(24_000)}}
	return s.With(scenario.Writes(0, quick)...).Series(lists...)
}

func scenarios() []scenario.Scenario {
	results := []scenario.Step{{Read: "AESTAT", Count: 5}, {Read: "INTH", Count: 3}, {Read: "RGAIN", Count: 4}}
	pin := func(level string) scenario.Step { return scenario.Step{Pin: "ENB=" + level} }
	flaws := analog.Conditions{Illuminant: "tungsten", Noise: new(400), BadPixels: new(900)}
	formats := []string{"OUTFMT=0x31", "OUTFMT=0x11", "OUTFMT=0x21", "OUTFMT=0x01", "OUTFMT=0x20", "OUTFMT=0x00", "OUTFMT=0x28", "OUTFMT=0x08",
		"OUTFMT=0x24", "OUTFMT=0x04", "OUTFMT=0x23", "OUTFMT=0x03", "OUTFMT=0x22", "OUTFMT=0x02 CSCMODE=4"}
	return append([]scenario.Scenario{
		rig.After(scenario.Scenario{Name: "mega", Frames: new(2)}, results...),
		scenario.Scenario{Name: "vga", Scene: "zoneplate", Analog: flaws}.Series("SCTRA=0x1C DPCMODE=2 CSCMODE=4 CHSUPFNC=0x88 CONTY=0x90 BRIGHTY=-9"),
		small("modes", "noise", rig.Sweep("SCTRA=%d", 8)...),
		small("flips", "noise", "SCTRA=0x13", "SCTRA=0x0A CSAL=11", "SCTRA=0x18 RSAL=41", "SCTRA=0x1B RSAU=3,0x60,4,0x60"),
		small("formats", "noise", formats...),
		small("bayer", "noise", "SCTRA=0", "OUTFMT=0", "OUTFMT=0x40", "OUTFMT=0x80"),
		small("stages", "extremes", "ISPFUN=0", "ISPFUN=0x03", "ISPFUN=0x0F", "ISPFUN=0x77 OUTFMT=4", "ISPFUN=0x7F OUTFMT=0x28 SATCR=0xF0,0x30 CHSUPFNC=0x05"),
		small("syncs", "noise", "OUTINV=7", "OUTINV=8 SCTRA=4", "OUTINV=0x0B SCTRB=1", "OUTINV=0 SCTRB=0 SCTRC=0x13", "SCTRC=0x09 VBLL=50 HBLU=1,3"),
		small("strobe", "noise", "SCTRB.strobe=1", "INTH=0,0x60,0"),
		rig.After(small("loops", "flat:909080", "AEMODE1=0x3D AWBMODE1=0x4D AEINTH=0,0x50,0", "", "", "", "", "AEMODE1=0xBD AESTEPH=0,0x10,0", "", "", ""), results...),
		rig.After(small("sleep", "noise", "SCTRB=0x80", "SCTRB=0x20 PFDDIVL=5 PCTRA=0", "SCTRB=0x40", "SCTRB=0x10 SCTRB=0"),
			pin("0"), scenario.Step{Wait: 500}, pin("1"), scenario.Step{Wait: 9000}),
		registers(), pictures("unlike-frame", "noise", 1), pictures("unlike-stages", "noise", 8), pictures("unlike-modes", "noise", 24),
		pictures("unlike-edges", "zoneplate", 24), statistics(), longCounts(),
		decisions("unlike-decisions-1"), decisions("unlike-decisions-2"), decisions("unlike-decisions-3"), timeMoves(), gainMoves(), steps(), histories(), slumbers(),
		flickerByPeriod(), flickerByBands("flicker-by-bands", 24, 56), flickerByBands("flicker-in-tall-frames", 330, 16), flickerByStep(),
	}, datasheetScenarios()...)
}
