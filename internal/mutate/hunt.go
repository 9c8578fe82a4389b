package mutate

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

// verify runs a scenario with some faults on.
type verify func(ctx context.Context, s scenario.Scenario, on []int) *report.Run

// groupSize is how many faults are on at once. Most runs with a fault that has
// lived so far pass, and a group that passes spares a run for each of its faults.
const groupSize = 32

// hunt runs scenarios against faults.
type hunt struct {
	verify verify
	cores  chan struct{}

	mutex    sync.Mutex
	faults   []Fault
	killers  []string // of each fault; empty while it lives
	progress func(phase string, done float64)
}

func newHunt(faults []Fault, v verify, progress func(string, float64)) *hunt {
	return &hunt{verify: v, cores: make(chan struct{}, runtime.GOMAXPROCS(0)), faults: faults, killers: make([]string, len(faults)), progress: progress}
}

// trial is a scenario that passes with no fault on, and its length.
type trial struct {
	scenario.Scenario
	cycles int64
}

// run tries each scenario, the shortest first, on the faults that are left.
func (h *hunt) run(ctx context.Context, scenarios []scenario.Scenario) error {
	trials, err := h.unmutated(ctx, scenarios)
	if err != nil {
		return err
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(a.cycles, b.cycles) })
	for i, t := range trials {
		h.progress("killing mutants", float64(i)/float64(len(trials)))
		var groups sync.WaitGroup
		for group := range slices.Chunk(h.alive(), groupSize) {
			groups.Go(func() { h.try(ctx, t.Scenario, group) })
		}
		if groups.Wait(); ctx.Err() != nil {
			return context.Cause(ctx)
		}
	}
	return nil
}

// unmutated holds the netlist to every scenario. Were one to fail there, it would seem to kill every mutant.
func (h *hunt) unmutated(ctx context.Context, scenarios []scenario.Scenario) ([]trial, error) {
	h.progress("building", 0)
	trials, done := make([]trial, len(scenarios)), 0
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(cap(h.cores))
	for i, s := range scenarios {
		group.Go(func() error {
			if running.Err() != nil {
				return context.Cause(running)
			}
			switch run := h.verify(running, s, nil); run.Status {
			case report.Pass:
				trials[i] = trial{s, run.Cycles}
			case report.Fail:
				return fmt.Errorf("the netlist fails %s with no fault on, so a kill would mean nothing: %s", run.Label(), run.Mismatch)
			default:
				return fmt.Errorf("cannot run %s on the netlist: %s", run.Label(), run.Error)
			}
			h.mutex.Lock()
			defer h.mutex.Unlock()
			done++
			h.progress("running with no fault", float64(done)/float64(len(scenarios)))
			return nil
		})
	}
	err := group.Wait()
	return trials, cmp.Or(context.Cause(ctx), err)
}

// try halves a group until its parts pass. A fault is killed only by a run that fails with it alone.
func (h *hunt) try(ctx context.Context, s scenario.Scenario, group []int) {
	if ctx.Err() != nil {
		return
	}
	h.cores <- struct{}{}
	run := h.verify(ctx, s, group)
	<-h.cores
	switch {
	case run.Status == report.Pass:
	case len(group) > 1:
		var other sync.WaitGroup
		other.Go(func() { h.try(ctx, s, group[len(group)/2:]) })
		h.try(ctx, s, group[:len(group)/2])
		other.Wait()
	case run.Status == report.Fail:
		h.killers[group[0]] = run.Label()
	default:
		h.faults[group[0]].Error = run.Label() + ": " + run.Error
	}
}

func (h *hunt) alive() (indices []int) {
	for i, killer := range h.killers {
		if killer == "" {
			indices = append(indices, i)
		}
	}
	return indices
}

func (h *hunt) kills() map[string]int {
	counts := map[string]int{}
	for _, killer := range h.killers {
		counts[killer]++
	}
	delete(counts, "")
	return counts
}
