package variants_test

import (
	"context"
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/regress"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// timingScenarios names the built-in scenarios in which the time of an input matters most.
var timingScenarios = map[string]string{
	"hb7122b":    "latch single-shot sleep naps registers counters gated-hsync dividers blanking unlike-settings",
	"hv7141d":    "latch single-shot sleep naps registers counters",
	"h1a424m167": "latch suspend dividers no-sensor parallel-registers relay-serial relay-parallel reset-level-steps",
	"hi708":      "syncs itu656 sleep soft-resets unlike-frame-1 unlike-updates-1",
	"hv7151sp":   "syncs sleep strobe modes loops unlike-stages partial-sleep",
}

// failures returns the text of each run that did not pass.
func failures(runs []*report.Run) (texts []string) {
	for _, run := range runs {
		if run.Status != report.Pass {
			run.Unchecked = nil
			texts = append(texts, run.String()+strings.Join(run.Warnings, "\n"))
		}
	}
	return texts
}

func passes(ctx context.Context, d *dut.Design) {
	list, seeds := bench.Must(cosim.ScenariosFor(ctx, d)), int64(100)
	if names := strings.Fields(timingScenarios[d.Target]); !*all {
		list, seeds = slices.DeleteFunc(list, func(s scenario.Scenario) bool { return !slices.Contains(names, s.Name) }), 6
		Expect(len(list)).To(BeNumerically(">=", len(names)))
	}
	subject := regress.Subject{Sensor: &d.Sensor, Freedom: rig.FreedomOf(d), TakesSensor: d.Target == "h1a424m167"}
	for seed := range seeds {
		list = append(list, bench.Must(regress.Draw(d.Target, subject, seed+1)))
	}
	failed := failures(verifyAll(d, list))
	Expect(len(failed)).To(BeZero(), strings.Join(failed, "\n")) //nolint:ginkgolinter // Gomega would cut a long list short
}

var _ = DescribeTableSubtree("a right design with its own timing", func(target string) {
	It("passes if it is early", func(ctx context.Context) { passes(ctx, early(target)) })
	It("passes if it is late", func(ctx context.Context) { passes(ctx, late(target)) })
},
	Entry(nil, "hb7122b"), Entry(nil, "hv7141d"), Entry(nil, "h1a424m167"), Entry(nil, "hv7151sp"), Entry(nil, "hi708"))
