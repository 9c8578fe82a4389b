package cosim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/stage"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/verilator"
)

// stageFrames is enough for each field to meet its corners.
const stageFrames = 48

// verifyStage is Verify for a design that implements one stage.
func verifyStage(ctx context.Context, s scenario.Scenario, o Options) *report.Run {
	run := &report.Run{Name: cmp.Or(s.Name, o.DUT.Stage), Target: s.Target, Status: report.Error}
	s.Frames = cmp.Or(s.Frames, new(stageFrames))
	return conclude(run, *s.Frames, runStage(ctx, s, run, o))
}

func runStage(ctx context.Context, s scenario.Scenario, run *report.Run, o Options) error {
	d := o.DUT
	t, err := targets.Find(s.Target)
	if err == nil {
		err = fits(d, t, d.Sensor)
	}
	if err != nil {
		return err
	}
	bench, err := stage.New(t, d, s)
	if err != nil {
		return rig.Locate(d.Origin, err)
	}
	format, err := traceFormat(o.Trace)
	plain := buildUsers(ctx, d, withMutantSelect(bench.Board(), o), bench.Design, verilator.NoTrace)
	if err = cmp.Or(err, plain.err); err != nil {
		return err
	}
	bench.Leeway, bench.Wiring = leeway(d), plain.wiring
	run.Relaxed = relaxed(bench.Leeway, bench.Open())
	run.Warnings, run.Unchecked = slices.Clone(plain.warnings), slices.Concat(plain.unchecked, bench.Unchecked())

	r := stageRun{bench: bench, design: plain, frames: *s.Frames}
	start, options := time.Now(), simOptions(s, d)
	options.AssertFrom = stage.ResetCycles
	options, err = r.playEveryStart(ctx, options, run, o)
	if run.Seconds = time.Since(start).Seconds(); err != nil || o.Trace == "" {
		return err
	}
	traced := buildUsers(ctx, d, withMutantSelect(bench.Board(), o), bench.Design, format)
	return writeTrace(traced, options, run, o, func(sim *verilator.Sim, last int64) error {
		_, err := bench.Run(ctx, sim, newRecorder(&report.Run{}, Options{}, r.frames), last)
		return err
	})
}

// stageRun is a design on its bench.
type stageRun struct {
	bench  *stage.Bench
	design built
	frames int
}

// playEveryStart plays the frames with each X, and each flop that has no reset, at random. A random bit is right half
// the time, so it then plays them with all of those at 0, and at 1. It returns the options that repeat its result.
func (r stageRun) playEveryStart(
	ctx context.Context, random verilator.Options, run *report.Run, o Options,
) (verilator.Options, error) {
	if err := r.play(ctx, random, run, o); err != nil || run.Mismatch != nil {
		return random, err
	}
	for level := range 2 {
		fixed, again := random, &report.Run{}
		fixed.Seed, fixed.Ones, fixed.Quiet = 0, level == 1, true
		if err := r.play(ctx, fixed, again, Options{Keep: o.Keep, Evidence: o.Evidence, RTL: o.RTL}); err != nil {
			return fixed, err
		}
		// A design's own checks may object to such a state before the reset has cleared it.
		if bad := again.Mismatch; bad != nil && bad.Cycle >= stage.ResetCycles {
			bad.Cause = fmt.Sprintf("an X, an undriven net or a flop with no reset: it shows when each of those is %d", level)
			run.Mismatch, run.Frames, run.Cycles, run.Evidence = bad, again.Frames, again.Cycles, again.Evidence
			return fixed, nil
		}
	}
	return random, nil
}

// play makes one simulation, and puts its frames and mismatch in a result.
func (r stageRun) play(ctx context.Context, options verilator.Options, run *report.Run, o Options) error {
	record := newRecorder(run, o, r.frames)
	sim, err := r.design.start(options, o)
	if err == nil {
		run.Mismatch, err = r.bench.Run(ctx, sim, record, -1)
		run.Cycles = sim.Cycle()
		err = cmp.Or(err, sim.Close())
	}
	if stopped, byRTL := errors.AsType[*verilator.Error](err); byRTL {
		run.Mismatch, err = cmp.Or(run.Mismatch, stoppedBy(stopped)), nil
	}
	record.finish()
	return cmp.Or(err, record.err)
}
