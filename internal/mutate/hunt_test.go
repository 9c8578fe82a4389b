package mutate

import (
	"context"
	"slices"
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

func TestOnlyAFailureAloneKills(t *testing.T) {
	g := NewWithT(t)
	pretend := func(_ context.Context, s scenario.Scenario, on []int) *report.Run {
		run := &report.Run{Name: s.Name, Status: report.Pass, Cycles: s.Seed}
		has := func(fault int) bool { return slices.Contains(on, fault) }
		switch {
		case has(0):
			run.Status, run.Error = report.Error, "no memory"
		case has(1), has(2) && has(3), has(9) && s.Name == "long":
			run.Status = report.Fail
		}
		return run
	}
	h := newHunt(make([]Fault, 10), pretend, func(string, float64) {})
	g.Expect(h.run(t.Context(), []scenario.Scenario{{Name: "long", Seed: 900}, {Name: "short", Seed: 5}})).To(Succeed())
	g.Expect(h.killers).To(Equal([]string{"", "short", "", "", "", "", "", "", "", "long"}))
	g.Expect(h.faults[0].Error).To(ContainSubstring("no memory"))
}

func TestABuildErrorMeasuresNothing(t *testing.T) {
	h := newHunt(make([]Fault, 1), func(context.Context, scenario.Scenario, []int) *report.Run {
		return &report.Run{Status: report.Error, Error: "g++ failed"}
	}, func(string, float64) {})
	NewWithT(t).Expect(h.run(t.Context(), make([]scenario.Scenario, 3))).To(MatchError(ContainSubstring("g++ failed")))
}
