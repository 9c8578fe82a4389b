package variants_test

import (
	"context"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// filtered returns an HB7122B on whose bus a level counts after some equal samples.
func filtered(samples string) *dut.Design {
	return restyled("hb7122b", map[string]string{"EARLY": "0", "SYNC": "2", "FILTER": samples, "SDA_HOLD": "0"})
}

var _ = Describe("the host's I2C timing", func() {
	registers := builtIn("hb7122b", "registers") // it asks for 16 cycles a bit

	It("is the datasheet's, unless the design asks for more", func() {
		d := filtered("8")
		run := verify(d, registers)
		Expect(run).To(MatchModel())
		Expect(run.Unchecked).To(ContainElement("I2C faster than 41 cycles a bit"))
		d.BitCycles = 16
		Expect(verify(d, registers)).To(FailWith(report.KindBus))
	})

	It("has the datasheet's shortest high time, of 15 cycles", func() {
		d := filtered("16")
		Expect(verify(d, registers)).To(FailWith(report.KindBus))
		d.BitCycles = 82
		run := verify(d, registers)
		Expect(run).To(MatchModel())
		Expect(run.Relaxed).To(ConsistOf("I2C at 82 cycles a bit, where the datasheet allows 41"))
	})
})

var _ = Describe("a write that is timed beside the latch", func() {
	DescribeTable("reaches the frame or not, as the scenario says, however the design takes it", func(cycle, width int) {
		s := scenario.Scenario{Target: "hb7122b"}.Series("FWHU=0,9,0,40 TITM=0,9", "", "").With(
			scenario.Set("FWWL", 20).During(2, int64(cycle)))
		for _, d := range []*dut.Design{early("hb7122b"), late("hb7122b")} {
			run := verify(d, s)
			Expect(run).To(MatchModel())
			Expect(run.Frames[2].Width).To(Equal(width))
		}
	}, Entry(nil, 0, 20), Entry(nil, 1, 40))
})

// race returns why a scenario could fail a right design with its own timing, if it could.
func race(s scenario.Scenario) (why string) {
	script := bench.Must(rig.Compile(bench.Must(targets.Find(s.Target)), s))
	script.Freedom = rig.FreedomOf(&dut.Design{})
	Expect(script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		if why == "" {
			why = c.Race
		}
		return c, nil
	})).To(Succeed())
	return why
}

var _ = Describe("a race with the design's own timing", func() {
	for _, target := range cosim.Targets() {
		It("is in no built-in scenario of "+target.Name+" that the default mode runs", func() {
			leftOut := bench.Must(targets.Find(target.Name)).NeedOurTiming
			for _, s := range target.Scenarios {
				if slices.Contains(leftOut, s.Name) {
					Expect(race(s)).NotTo(BeEmpty(), s.Name)
				} else {
					Expect(race(s)).To(BeEmpty(), s.Name)
				}
			}
		})
	}

	It("does not make the host wait for ever, if the loops leave a slow master no rest", func() {
		s := scenario.Scenario{Target: "camera", Sensor: "hb7122b", Frames: new(12)}.With(
			scenario.Writes(0, "AUTO_ENB=0 FWHU=0,8,0,16 TITU=0,4,0 EXP_LMT_UPPER=0 EXP_LMT_MIDDLE=8 AUTO_ENB=0x91")...)
		for frame := range 12 {
			s = s.With(scenario.Read("STATUS_FLAGS").Before(frame+1), scenario.Read("ARLV").Before(frame+1))
		}
		run := verify(exported("h1a424m167"), s)
		Expect(run).To(MatchModel())
		Expect(run.Cycles).To(BeNumerically("<", 20_000_000))
	})

	It("is named beside a failure that it could have caused", func() {
		run := verify(late("h1a424m167"), builtIn("camera", "unlike-turns-1"))
		Expect(run.Status).To(Equal(report.Fail))
		Expect(run.Warnings).To(ConsistOf(ContainSubstring("could fail this scenario too")))
	})
})

var _ = Describe("a user's ISP", func() {
	names := func(ctx context.Context, d *dut.Design) (list []string) {
		for _, s := range bench.Must(cosim.ScenariosFor(ctx, d)) {
			list = append(list, s.Target+"/"+s.Name)
		}
		return list
	}

	It("gets the scenarios with a sensor that fit it", func(ctx context.Context) {
		d := late("h1a424m167")
		Expect(names(ctx, d)).To(And(ContainElements("h1a424m167/vga", "camera/vga", "camera/ae-steps"), Not(ContainElement("camera/serial-turns"))))
		d.Exact = true
		Expect(names(ctx, d)).To(ContainElement("camera/serial-turns"))
	})

	It("is not held to our statistics if its pixels may differ, and the result says so", func(ctx context.Context) {
		d := late("h1a424m167")
		d.Tolerance = 1
		Expect(names(ctx, d)).To(And(ContainElement("camera/relay-serial"), Not(ContainElement("camera/ae-steps"))))
		Expect(verify(d, builtIn("h1a424m167", "latch")).Unchecked).To(ContainElement(HavePrefix("the statistics, AE and AWB")))
	})
})
