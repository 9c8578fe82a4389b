package camera_test

import (
	"fmt"

	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func draw(seed uint64) scenario.Scenario {
	r := bench.NewDice(seed)
	const frames = 12
	s := small(0, fmt.Sprintf("MODE_C=0 ARLV=%d,%d,%d,%d TVBU=%d,9 FWHL=%d", r.Byte(), r.Byte(), r.Byte(), r.Byte(), r.Pick(0, 30, 90), 9+r.IntN(12)))
	s.Frames, s.Seed, s.Bus = new(frames), int64(seed), []string{scenario.Serial, scenario.Parallel}[r.IntN(2)]
	s.Scene, s.Analog.Lux = []string{"noise", "flat:909090"}[r.IntN(2)], new(r.Pick(3000, 30_000, 150_000))

	writes := func(frame int, names []string, value func() int) {
		for _, name := range names {
			if frame == 0 || r.IntN(12) == 0 {
				s = s.With(scenario.Set(name, value()).Before(frame))
			}
		}
	}
	for frame := range frames {
		writes(frame, []string{
			"BASE_ENB", "GAIN_TOP", "GAIN_BOTTOM", "AWB_CONTROL", "AWB_LOCK", "AE_CONTROL", "AE_LOCK", "Y_TARGET", "RESET_LEVEL",
			"EXP_LMT_LOWER", "AF_UT_LOWER", "HISTO_MODE", "FIXED_FACTOR", "OUT_FORM",
		}, r.Byte)
		writes(frame, []string{"WIN_H_START", "WIN_V_START"}, func() int { return r.IntN(3) })
		writes(frame, []string{"WIN_H_SIDE", "WIN_H_CENTER", "WIN_V_SIDE", "WIN_V_CENTER"}, func() int { return r.Pick(0, 1, 3, r.IntN(20), 255) })
		writes(frame, []string{"AWB_CR_TARGET", "AWB_CB_TARGET"}, func() int { return r.Pick(128, 110+r.IntN(40), r.Byte()) })
		writes(frame, []string{"EXP_LMT_MIDDLE", "AF_UT_MIDDLE"}, func() int { return r.Pick(0, r.IntN(8), r.IntN(64)) })
		writes(frame, []string{"OP_MODE"}, func() int { return r.Pick(4, 4, 3, 2, 0x44) })
		writes(frame, []string{"AUTO_ENB"}, func() int { return 0x80 | r.IntN(128) | r.Pick(0, 0x0B, 0x23) })
		if frame == 0 {
			s = s.With(scenario.Set("OP_MODE", 4))
		}
		if r.IntN(5) == 0 {
			s = s.With(scenario.Step{Frame: frame, Analog: &analog.Conditions{Lux: new(r.Pick(3000, 30_000))}})
		}
		cycle := int64(r.IntN(60))
		s = s.With(scenario.Read("STATUS_FLAGS").During(frame, cycle))
		switch cycle += int64(r.IntN(30_000)); r.IntN(8) {
		case 0:
			s = s.With(scenario.Read("LOREFNOL").During(frame, cycle))
		case 1:
			s = s.With(scenario.Set("ARCG", r.Byte()).During(frame, cycle))
		case 2:
			s = s.With(scenario.Step{Pin: "SUSPEND=1"}.During(frame, cycle), scenario.Step{Pin: "SUSPEND=0"}.During(frame, cycle+int64(r.IntN(300))))
		}
	}
	return s.With(scenario.Step{Wait: int64(1 + r.IntN(60_000))}.Before(frames), scenario.Step{Reset: true}.Before(frames),
		scenario.Read("MODE_C").Expecting(8).Before(frames))
}

var _ = Describe("random control registers, with the host cutting in", func() {
	for seed := range uint64(24) {
		It(fmt.Sprint("seed ", seed), func() { bench.PassWith(draw(seed), cosim.Options{}) })
	}
})
