package sensors_test

import (
	"fmt"

	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func draw(target string, seed uint64) scenario.Scenario {
	r := bench.NewDice(seed)
	const count = 3
	s := scenario.Scenario{
		Target: target, Scene: "noise", Seed: int64(seed), Frames: new(count), BitCycles: int64(10 + r.IntN(20)),
		Analog: analog.Conditions{Lux: new(r.Pick(800, 9000, 90_000)), Flicker: new(r.Pick(0, 50, 60)), BadPixels: new(r.Pick(0, 9000))},
	}
	for frame := range count {
		add := func(steps ...scenario.Step) {
			for _, step := range steps {
				s = s.With(step.Before(frame))
			}
		}
		if frame > 0 && r.IntN(3) == 0 { // in the middle of whatever the sensor is doing
			add(scenario.Step{Wait: int64(1 + r.IntN(9000))}, scenario.Step{Reset: true})
		}
		window := bench.Word("FRSU", r.Pick(r.IntN(300), 310, 608, 1023)) + bench.Word("FCSU", r.Pick(0, r.IntN(400), 410, 800)) +
			bench.Word("FWHU", r.Pick(0, 1, r.IntN(20))) + bench.Word("FWWU", r.Pick(0, 1, r.IntN(60), 1023))
		if frame == 0 {
			window = "FWHU=0,3 "
		}
		add(scenario.Writes(0, window+bench.Word("THBU", r.Pick(0, 1, r.IntN(40)))+bench.Word("TVBU", r.Pick(0, 1, r.IntN(9)))+fmt.Sprintf(
			"TITU=0,0,%d TMCD=%d ARLV=%d,%d,%d,%d,%d OFSR=%d,%d,%d MODE_B=%d MODE_C=%d", r.Pick(0, 1, r.IntN(40)), r.Pick(0, 0, 0, 1),
			r.Byte(), r.Byte(), r.Byte(), r.Byte(), r.Byte(), r.Pick(0, r.Byte()), r.Pick(0, r.Byte()), r.Pick(0, r.Byte()),
			r.IntN(256)&^2|r.Pick(4, 4, 4, 4, 4, 0), r.IntN(4)))...)
		for range r.IntN(3) {
			add(scenario.Step{Wait: int64(1 + r.IntN(3000))}, enb("0"), scenario.Step{Wait: int64(r.Pick(1, 2, 1+r.IntN(900)))}, enb("1"))
		}
		if r.IntN(3) == 0 {
			add(scenario.Writes(0, []string{"MODE_C=0x0C MODE_C=0x04 MODE_C=0", "MODE_B.shot=1"}[r.IntN(2)])...)
			add(scenario.Step{Wait: int64(1 + r.IntN(20_000))}, scenario.Set("MODE_B.shot", 0))
		}
		s = s.With(scenario.Step{Read: "LOREFNOH", Count: 4}.During(frame, int64(-r.IntN(700))))
	}
	return s.With(scenario.Step{Wait: int64(1 + r.IntN(5000))}.Before(count))
}

var _ = both("random registers, sleep and resets", func(target string) {
	for seed := range map[string]uint64{hv: 12, hb: 100}[target] {
		It(fmt.Sprint("seed ", seed), func() { bench.PassWith(draw(target, seed), cosim.Options{}) })
	}
})
