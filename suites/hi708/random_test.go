package hi708_test

import (
	"fmt"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// bounded are the registers that would make a frame long or empty.
var bounded = []string{"PWRCTL", "PAGEMODE", "HBLANKH", "VSYNCH", "VSYNCL", "EXPTIMEH", "EXPMAXH", "EXPFIXH", "EXPMINH", "SYNCCTL", "WINHGTH", "VSCTL1", "VSCTL2"}

func draw(seed uint64) scenario.Scenario {
	r := bench.NewDice(seed)
	const count = 3
	s := scenario.Scenario{
		Target: target, Scene: []string{"noise", "zoneplate", "chart"}[r.IntN(3)], Seed: int64(seed), Frames: new(count), BitCycles: int64(10 + r.IntN(9)),
		Analog: analog.Conditions{Lux: new(r.Pick(200, 800, 3000)), Flicker: new(r.Pick(0, 50, 60)), BadPixels: new(r.Pick(0, 9000)), Noise: new(r.Pick(100, 900))},
	}
	for frame := range count {
		if frame > 0 && r.IntN(2) == 0 {
			continue
		}
		if frame > 0 {
			s = s.With(scenario.Step{Frame: frame, Wait: int64(1 + r.IntN(9000))},
				[]scenario.Step{{Wait: 1}, {Write: "PWRCTL=0x53"}, {Write: "PWRCTL=0x51"}, {Reset: true}}[r.IntN(4)].Before(frame), scenario.Set("PWRCTL", 0x51).Before(frame))
		}
		share := r.Pick(1, 3, 8)
		for _, register := range bench.Must(cosim.Lookup(target)).Registers.Registers {
			if register.Access == regmap.ReadWrite && !slices.Contains(bounded, register.Name) && r.IntN(share) == 0 {
				s = s.With(scenario.Set(register.Name, r.Byte()).Before(frame))
			}
		}
		s = s.With(scenario.Writes(frame, fmt.Sprintf(
			"HBLANKH=0 VSYNCL=%d SYNCCTL=%d WINHGTH=0 VSCTL1=0,%d VDOCTL2=%d EXPTIMEH=0 EXPMAXH=0 EXPFIXH=0 AECTL1=%d AWBCTL1=%d PWRCTL=0x50",
			r.IntN(9), r.IntN(64)&^3|r.Pick(0, 0, 0, 1), r.IntN(4), 0x80|r.IntN(32), r.IntN(256)|r.Pick(0, 0x80), r.IntN(256)|r.Pick(0, 0x80)))...)
	}
	return s.With(scenario.Step{Frame: count, Read: "YAVG"}, scenario.Step{Frame: count, Read: "UAVG", Count: 2}, scenario.Step{Frame: count, Read: "RGAIN", Count: 3})
}

var _ = It("follows the model through random registers, sleep and resets", func() {
	var list []scenario.Scenario
	for seed := range uint64(24) {
		list = append(list, draw(seed))
		list[seed].Name = fmt.Sprint("seed ", seed)
	}
	Expect(bench.VerifyAll(list)).To(HaveEach(MatchModel()))
})
