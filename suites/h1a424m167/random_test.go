package h1a424m167_test

import (
	"fmt"

	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func draw(seed uint64) scenario.Scenario {
	r := bench.NewDice(seed)
	const frames = 5
	s := scenario.Scenario{
		Target: target, Seed: int64(seed), Frames: new(frames), BitCycles: int64(10 + r.IntN(6)),
		Scene: []string{"noise", "noise", "extremes", "ramps"}[r.IntN(4)], Bus: []string{scenario.Serial, scenario.Parallel}[r.IntN(2)],
		Source: scenario.Source{
			Width: 4 + r.IntN(70), Height: 5 + r.IntN(26), HBlank: r.Pick(1, 2, 3, 1+r.IntN(40)),
			VSync: r.Pick(0, 2, 3, 2+r.IntN(200)), Porch: new(r.Pick(0, 1, r.IntN(50))), SyncLines: r.IntN(2) == 0,
		},
	}
	registers := bench.Must(cosim.Lookup(target)).Registers.Registers
	for frame := range frames {
		for _, reg := range registers {
			if len(reg.Fields) > 1 || r.IntN(3) == 0 {
				s = s.With(scenario.Set(reg.Name, r.Byte()).Before(frame))
			}
		}
		s = s.With(scenario.Set("OP_MODE", r.IntN(256)&r.Pick(0x07, 0x57, 0xFF)).Before(frame))
		if frame == 0 {
			s = s.With(scenario.Set("OP_MODE.mode", 4))
		}
		cycle, pause := int64(1+r.IntN(300)), r.IntN(3) == 0
		if pause {
			s = s.With(scenario.Step{Pin: "SUSPEND=1"}.During(frame, cycle))
		}
		for range r.IntN(3) {
			cycle += int64(r.IntN(2000))
			s = s.With(scenario.Set([]string{"OP_MODE", "OUT_FORM", "AUTO_ENB"}[r.IntN(3)], r.IntN(256)).During(frame, cycle))
		}
		if pause {
			s = s.With(scenario.Step{Pin: "SUSPEND=0"}.During(frame, cycle+int64(r.IntN(100))))
		}
	}
	return s
}

var _ = Describe("random registers, geometry and writes in mid-frame", func() {
	for seed := range uint64(60) {
		It(fmt.Sprint("seed ", seed), func() { bench.PassWith(draw(seed), cosim.Options{}) })
	}
})
