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
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// verify runs a scenario with some faults on. If until is not 0, it may stop after that cycle, with the error [rig.ErrStopped].
type verify func(ctx context.Context, s scenario.Scenario, on []int, until int64) *report.Run

// groupSize is how many faults are on at once. Most runs with a fault that has
// lived so far pass, and a group that passes spares a run for each of its faults.
const groupSize = 64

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
	// preview means that the scenario goes on after those cycles.
	preview bool
}

// previewCycles is how much of each long scenario is run ahead of the others. Many faults die in that
// part of the scenario that is meant for them, and would die only at the end of some shorter one.
const previewCycles = 800_000

func withPreviews(trials []trial) []trial {
	for _, t := range trials {
		if t.cycles > 3*previewCycles {
			trials = append(trials, trial{t.Scenario, previewCycles, true})
		}
	}
	return trials
}

// run tries each scenario, the shortest first, on the faults that are left.
func (h *hunt) run(ctx context.Context, scenarios []scenario.Scenario) error {
	trials, err := h.unmutated(ctx, scenarios)
	if err != nil {
		return err
	}
	trials = withPreviews(trials)
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(a.cycles, b.cycles) })
	for i, t := range trials {
		h.progress("killing mutants", float64(i)/float64(len(trials)))
		for left := h.alive(); len(left) > 0 && ctx.Err() == nil; {
			left = h.round(ctx, t, left)
		}
		if ctx.Err() != nil {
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
			switch run := h.verify(running, s, nil, 0); run.Status {
			case report.Pass:
				trials[i] = trial{Scenario: s, cycles: run.Cycles}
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

// round runs a scenario on groups of faults, and returns the faults that have neither died nor passed it.
//
// A group that fails is searched only as far as about its failure. Most faults that a scenario kills die
// early in it, and those that live on then share one run to its end.
func (h *hunt) round(ctx context.Context, t trial, faults []int) (left []int) {
	s, end := t.Scenario, int64(0)
	if t.preview {
		end = t.cycles
	}
	var groups sync.WaitGroup
	for group := range slices.Chunk(faults, groupSize) {
		groups.Go(func() {
			run := h.runOnCore(ctx, s, group, end)
			if run.Status == report.Pass || run.Error == rig.ErrStopped.Error() {
				return
			}
			until := run.Cycles + run.Cycles/4 + 1
			if run.Status == report.Error {
				until = 0
			}
			undecided := h.narrow(ctx, s, group, run, until)
			if len(undecided) == len(group) { // they fail only together, so they must be kept apart
				h.narrow(ctx, s, group, run, 0)
				return
			}
			h.mutex.Lock()
			defer h.mutex.Unlock()
			left = append(left, undecided...)
		})
	}
	groups.Wait()
	slices.Sort(left)
	return left
}

func (h *hunt) runOnCore(ctx context.Context, s scenario.Scenario, on []int, until int64) *report.Run {
	if ctx.Err() != nil {
		return &report.Run{Status: report.Error, Error: rig.ErrStopped.Error()}
	}
	h.cores <- struct{}{}
	defer func() { <-h.cores }()
	return h.verify(ctx, s, on, until)
}

// narrow takes a group's run, and halves the group until its parts pass up to a cycle. It returns the faults
// that were not run to the end. A fault is killed only by a run that fails with it alone.
func (h *hunt) narrow(ctx context.Context, s scenario.Scenario, group []int, run *report.Run, until int64) (undecided []int) {
	switch {
	case run.Status == report.Pass:
	case run.Error == rig.ErrStopped.Error():
		return group
	case len(group) > 1:
		var halves [2][]int
		var both sync.WaitGroup
		for i, half := range [][]int{group[:len(group)/2], group[len(group)/2:]} {
			both.Go(func() { halves[i] = h.narrow(ctx, s, half, h.runOnCore(ctx, s, half, until), until) })
		}
		both.Wait()
		return slices.Concat(halves[0], halves[1])
	case run.Status == report.Fail:
		h.killers[group[0]] = run.Label()
	default:
		h.faults[group[0]].Error = run.Label() + ": " + run.Error
	}
	return nil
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
