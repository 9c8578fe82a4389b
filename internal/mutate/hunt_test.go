package mutate

import (
	"context"
	"slices"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	_ "github.com/pixelproof/pixelproof/internal/seeded"
)

func TestOnlyAFailureAloneKills(t *testing.T) {
	g := NewWithT(t)
	pretend := func(_ context.Context, s scenario.Scenario, on []int, _ int64) *report.Run {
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
	h := newHunt(make([]Fault, 1), func(context.Context, scenario.Scenario, []int, int64) *report.Run {
		return &report.Run{Status: report.Error, Error: "g++ failed"}
	}, func(string, float64) {})
	NewWithT(t).Expect(h.run(t.Context(), make([]scenario.Scenario, 3))).To(MatchError(ContainSubstring("g++ failed")))
}

func TestEachFaultDiesWhereverInTheRunItShows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const length = 1000
		shows := rapid.SliceOfN(rapid.Int64Range(1, 2*length), 1, 3*groupSize).Draw(t, "cycles") // past the end, it survives
		pretend := func(_ context.Context, s scenario.Scenario, on []int, until int64) *report.Run {
			run := &report.Run{Name: s.Name, Status: report.Pass, Cycles: length}
			for _, fault := range on {
				if shows[fault] <= run.Cycles {
					run.Status, run.Cycles = report.Fail, shows[fault]
				}
			}
			if until > 0 && until < run.Cycles {
				run.Status, run.Error = report.Error, rig.ErrStopped.Error()
			}
			return run
		}
		h := newHunt(make([]Fault, len(shows)), pretend, func(string, float64) {})
		if err := h.run(context.Background(), []scenario.Scenario{{Name: "only"}}); err != nil {
			t.Fatal(err)
		}
		for i, cycle := range shows {
			if killed := h.killers[i] != ""; killed != (cycle <= length) || h.faults[i].Error != "" {
				t.Fatalf("the fault at cycle %d: killed is %t, with error %q", cycle, killed, h.faults[i].Error)
			}
		}
	})
}
