package hi708

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hi708"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// lineCycles is the shortest line.
const lineCycles = 1504

// begin starts a scenario in which CHIP_ENB alone starts and ends the frames.
func begin(name, scene string) *tour.Tour {
	t := tour.New(name, scene, model.Registers())
	t.Pin("CHIP_ENB", 1)
	t.Set("PWRCTL=0x50")
	return t
}

// restart begins a frame at once, in place of the rest of the last one.
func restart(t *tour.Tour) {
	t.Pin("CHIP_ENB", 1)
	t.Wait(300)
	t.Pin("CHIP_ENB", 0)
}

// conclude ends a scenario with the shortest frame, as a run waits for the end of its last.
func conclude(t *tour.Tour) scenario.Scenario {
	t.Set(quick + "SYNCCTL=0")
	restart(t)
	t.Frame()
	return t.Scenario
}

// expose sets the exposure and the gain, and the light that makes them some percent of full scale.
func expose(t *tour.Tour, time, gain, percent int) {
	t.Triples("EXPTIMEH", time)
	t.Set("AG=%d", gain)
	t.Light(1 + 6_800_000*percent/(max(time, 1)*(gain+16)))
}

// brief adds the only counted frame of a scenario, which the harness starts, and ends it after its first rows.
func brief(t *tour.Tour) {
	t.Frame(scenario.Step{Pin: "CHIP_ENB=1"}.During(0, 28*lineCycles))
}

func registers() scenario.Scenario {
	t := tour.New("registers", "noise", model.Registers())
	t.Set(quick)
	brief(t)
	readAll := t.Walk("PWRCTL", "PAGEMODE")
	t.Set("PWRCTL=0xAE PWRCTL=0x50")
	readAll()
	return t.Scenario
}

// strays makes the transfers that must change nothing.
func strays() scenario.Scenario {
	t := tour.New("stray-transfers", "noise", model.Registers())
	t.Set(quick)
	brief(t)
	for _, page := range []uint8{0x00, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x20, 0x22} {
		t.Gaps(page, 0x10)
	}
	for bit := range 8 { // pages that are one bit from another
		t.Set("PAGEMODE=%d", 0x10^1<<bit)
		t.Read("PAGEMODE", 18)
	}
	t.Upsets(model.Device, "UCON")
	t.Set("PWRCTL=0xAD")
	t.Read("PWRCTL", 4)
	return t.Scenario
}

// picture is one short frame, with unlike settings in every stage.
func picture(name string) scenario.Scenario {
	t := tour.New(name, "noise", model.Registers())
	t.Analog = flawed
	t.Set(manual)
	stageSettings(t, 0)
	brief(t)
	return t.Scenario
}

// pictures changes every stage between frames of a few rows.
func pictures(name, scene string) scenario.Scenario {
	t := begin(name, scene)
	t.Analog = flawed
	t.Set(manual)
	for i := range 24 {
		stageSettings(t, i)
		restart(t)
		t.Frame()
	}
	return conclude(t)
}

var flawed = analog.Conditions{Noise: new(500), BadPixels: new(9000)}

func stageSettings(t *tour.Tour, i int) {
	frameSettings(t, i)
	step, sixteenths, gain := t.Bits(8, 16), t.Bits(2, 12), t.Bits(4, 8)
	time := min(max(sixteenths*step/16+t.Below(step/16), 600), 1<<22)
	expose(t, time, gain, t.Pick(15, 40, 70, 110))
	t.Words("EXP100H", step, step)
	t.Triples("EXPFIXH", time+t.Between(-time/4, time))
	t.Set("AECTL1=%d AWBCTL2=%d", t.Below(128), t.Below(256))
	thresholds(t, min(16*time/step, 4095), gain)
	bayerSettings(t)
	colourSettings(t)
	filterSettings(t)
	effectSettings(t, i)
}

func frameSettings(t *tour.Tour, i int) {
	blank, vsync, divider, rows := t.Pick(0, 96, 97, t.Bits(7, 8)), t.Below(8), 0, t.Below(18)
	switch i % 16 {
	case 5:
		blank = t.Bits(9, 12)
	case 9:
		vsync = t.Bits(4, 6)
	case 13:
		divider = t.Between(1, 2)
	}
	t.Burst("VDOCTL1", t.Below(8)<<1|t.Pick(0, 0, 0, 1, 0x10, 0x20, 0x31), 0x80|t.Below(16), t.Below(64)<<2|divider)
	t.Words("WINROWH", t.Below(512), t.Pick(t.Below(512), t.Below(64)), rows, t.Pick(t.Bits(4, 8), t.Between(256, 700)))
	t.Burst("HBLANKH", blank>>8, blank, 0, vsync, t.Below(vsync+2), 0, t.Below(5), t.Between(9, 20))
}

// thresholds puts most of those on the exposure and the gain right beside them.
func thresholds(t *tour.Tour, sixteenths, gain int) {
	by := func(value int) int {
		return t.Pick(t.Near(value), t.Near(value), t.Below(min(value+1, 256)), t.Below(256))
	}
	periods, nibble := sixteenths>>4, func() int { return min(by(sixteenths), 15) }
	t.Burst("BLCTIMETHON", by(periods), by(periods), by(gain), by(gain))
	t.Burst("EXPOUT1", nibble()<<4|nibble(), nibble()<<4|nibble())
	t.Burst("AGDPCON", by(gain), by(gain))
	t.Burst("LAGOFF", by(gain), by(gain))
	t.Burst("EDGETIMETH", by(periods), by(gain))
	t.Burst("ZLPFCTL3", t.Below(256), max(gain-t.Bits(1, 7), 0), 0, max(periods-t.Bits(1, 6), 0))
	t.Set("AGBRT=%d AGSAT=%d", by(gain), max(gain+2-t.Bits(1, 6), 0)&0xFF)
}

func bayerSettings(t *tour.Tour) {
	red := t.Between(8, 100)
	t.Burst("RGAIN", red, t.Between(8, 100), t.Between(8, 100))
	t.Burst("MRGAIN", red+t.Below(2), t.Between(8, 100))
	t.Burst("CMCOFSGH", t.Pick(t.Near(red), t.Below(256)), 0, t.Pick(t.Near(red), t.Below(256)), t.Below(256))
	t.Set("BLCCTL=%d DOFSB=%d LENSCTL=%d", t.Ones(2), t.Below(256), t.Pick(0, 1, 3, 5, 7, 7))
	t.Fill("XCEN", 5, 0, 255)
	t.Burst("BLPFCTL", t.Below(256)|t.Below(2), 0, 0, 0, t.Below(256), t.Below(256))
	t.Set("DPCCTL=%d", t.Below(256)|t.Below(2))
}

func colourSettings(t *tour.Tour) {
	var weights, curve []int
	for i := range 9 {
		if weights = append(weights, t.Bits(3, 7)); i%4 == 0 {
			weights[i] = t.Between(40, 200)
		}
	}
	t.Set("CMCCTL=%d GMACTL=%d", t.Pick(0, 1, 1, 3, 5, 9, 15), t.Pick(0, 1, 1, 1))
	t.Burst("CMC11", weights...)
	t.Fill("CMCOFS11", 9, 0, 255)
	for i := range 15 {
		curve = append(curve, t.Pick(t.Below(256), 15*i+t.Below(46), 15*i+t.Below(46)))
	}
	t.Burst("GMA0", curve...)
}

func filterSettings(t *tour.Tour) {
	mostlyOn := func() int { return t.Below(256) | t.Below(2) }
	t.Set("ZLPFCTL1=%d YCLPFCTL1=%d YCLPFTH=%d EDGECTL1=%d EDGECTL2=%d", mostlyOn()&^t.Pick(0, 2), mostlyOn(), t.Below(256), mostlyOn(), t.Below(256))
	t.Fill("ZLPFTH1", 5, 0, 255)
	t.Burst("EDGEGAIN", t.Bits(2, 6), t.Bits(2, 6), 0, t.Bits(4, 8), t.Below(256))
	t.Burst("EDGE2DCTL1", mostlyOn(), t.Below(256))
	t.Burst("EDGE2DNGAIN", t.Bits(2, 6), t.Bits(2, 6), 0, t.Bits(4, 8), t.Below(256))
}

// effectSettings seldom turns on those that hide the stages before them.
func effectSettings(t *tour.Tour, i int) {
	hiding := []int{0, 0x20, 0, 0, 0, 0x10, 0, 0x08, 0, 0, 0, 0, 0, 0, 0, 0}[i%16]
	format := []int{0, 0, 4, 0, 0, 0, 7, 0, 6, 0, 4}[i%11]
	t.Burst("ISPCTL1", format<<4|t.Below(16), t.Below(256)&0xC4|hiding|t.Pick(3, 3, 3, 3, 3, 1, 2), t.Below(64)<<2|t.Pick(0, 0, 0, 0, 1, 2), 0, t.Below(256), t.Below(256))
	offset := func() int { return t.Below(2)<<7 | t.Bits(3, 7) }
	t.Burst("YOFS", offset(), t.Below(256), offset(), offset(), t.Below(256), t.Below(256), 0, t.Between(64, 192), t.Between(60, 200))
	t.Burst("SATCTL", t.Below(256), 0, t.Between(50, 255), t.Between(50, 255))
}
