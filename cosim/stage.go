package cosim

import (
	"cmp"
	"context"
	"errors"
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
	d := o.DUT
	run := &report.Run{Name: cmp.Or(s.Name, d.Stage), Target: s.Target, Status: report.Error}
	s.Frames = cmp.Or(s.Frames, new(stageFrames))
	return conclude(run, *s.Frames, func() error {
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
		plain := buildUsers(ctx, d, bench.Board(), bench.Design, verilator.NoTrace)
		if err = cmp.Or(err, plain.err); err != nil {
			return err
		}
		bench.Leeway, bench.Wiring = leeway(d), plain.wiring
		run.Relaxed = relaxed(bench.Leeway, bench.Unchecked())

		start, options := time.Now(), simOptions(s.Seed, d)
		options.AssertFrom = stage.ResetCycles
		sim, err := plain.start(options)
		if err != nil {
			return err
		}
		record := newRecorder(run, o, *s.Frames)
		run.Mismatch, err = bench.Run(ctx, sim, record, -1)
		run.Cycles, run.Seconds = sim.Cycle(), time.Since(start).Seconds()
		err = cmp.Or(err, sim.Close())
		if stopped, byRTL := errors.AsType[*verilator.Error](err); byRTL {
			run.Mismatch, err = stoppedBy(stopped), nil
		}
		if record.finish(); err != nil || o.Trace == "" {
			return cmp.Or(err, record.err)
		}
		return writeTrace(buildUsers(ctx, d, bench.Board(), bench.Design, format), options, run, o, func(sim *verilator.Sim, last int64) error {
			_, err := bench.Run(ctx, sim, newRecorder(&report.Run{}, Options{}, *s.Frames), last)
			return err
		})
	}())
}
