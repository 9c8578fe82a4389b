package cosim

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/verilator"
)

// Verify runs a scenario on the RTL and on the model, and stops at the first
// difference. A run that cannot be made has the status [report.Error]. Any
// number of runs may go on at once.
func Verify(ctx context.Context, s scenario.Scenario, o Options) *report.Run {
	script, run := compile(s)
	if script == nil {
		return run
	}
	return conclude(run, script, verify(ctx, script, run, o))
}

func verify(ctx context.Context, script *rig.Script, run *report.Run, o Options) (err error) {
	// The flops start at random, so that a missing reset shows. Verilator takes seeds from 1.
	options := verilator.Options{Seed: 1 + int(uint64(script.Scenario.Seed)%(math.MaxInt32-1))}
	var trace *atomicfile.File
	if o.Trace != "" {
		if trace, err = atomicfile.Create(o.Trace); err != nil {
			return err
		}
		defer trace.Discard()
		options.TraceFile = trace.Name()
	}
	library, err := build(ctx, script.Target, o)
	if err != nil {
		return err
	}

	start := time.Now()
	sim, err := library.New(options)
	if err != nil {
		return err
	}
	record := &recorder{run: run, options: o, frames: script.Scenario.FrameCount()}
	err = cosimulate(ctx, script, sim, record)
	saved := sim.Close()
	run.Seconds = time.Since(start).Seconds()
	if trace != nil && saved == nil && (err == nil || run.Mismatch != nil) {
		saved = trace.Commit()
	}
	if lost := cmp.Or(saved, record.err); lost != nil && run.Mismatch != nil {
		run.Warnings = append(run.Warnings, lost.Error())
	}
	return cmp.Or(err, saved)
}

// queueDepth is how many chunks may wait between two stages. It lets the
// simulator run on while the model works out a frame, or the board hashes one.
const queueDepth = 16

// played is a chunk with what the design did during it.
type played struct {
	chunk           *rig.Chunk
	changes, levels []verilator.Change
	stopped         *verilator.Error
}

// cosimulate runs the model, the simulator and the checker side by side.
func cosimulate(ctx context.Context, script *rig.Script, sim *verilator.Sim, record *recorder) error {
	group, ctx := errgroup.WithContext(ctx)
	planned, results := make(chan *rig.Chunk, queueDepth), make(chan played, queueDepth)
	spareChunks, spareChanges := make(pool[*rig.Chunk], 3*queueDepth), make(pool[[]verilator.Change], 2*queueDepth)

	// A stage closes its channel only when it has done all its work, so the
	// next never takes a cut-off run for a whole one.
	group.Go(func() error {
		err := script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
			return cmp.Or(spareChunks.get(), &rig.Chunk{}), send(ctx, planned, c)
		})
		if err == nil {
			close(planned)
		}
		return err
	})
	group.Go(func() error {
		err := each(ctx, planned, func(c *rig.Chunk) error {
			batch := verilator.Batch{Holds: c.Holds, Changes: spareChanges.get()}
			var err error
			if c.Plane != nil {
				err = sim.Load(*c.Plane)
			}
			if c.Plane = nil; err == nil {
				_, err = sim.Play(&batch)
			}
			stopped, byRTL := errors.AsType[*verilator.Error](err)
			if err != nil && !byRTL {
				return err
			}
			return send(ctx, results, played{c, batch.Changes, batch.Levels, stopped})
		})
		if err == nil {
			close(results)
		}
		return err
	})
	group.Go(func() error {
		run, check := record.run, newChecker(script.Target, record)
		err := each(ctx, results, func(p played) error {
			if run.Mismatch = p.judge(check); run.Mismatch != nil {
				run.Cycles = p.chunk.End
				return errMismatch
			}
			record.chunk(p.chunk)
			p.chunk.Frames = nil // so that a spare chunk holds no picture
			spareChunks.put(p.chunk)
			spareChanges.put(p.changes[:0])
			return record.err
		})
		if run.Accesses = check.bus.Accesses; err == nil {
			run.Mismatch = check.finish(run.Cycles)
		}
		return err
	})
	return group.Wait()
}

// judge checks a chunk as far as the design got.
func (p played) judge(check *checker) *report.Mismatch {
	if p.stopped == nil {
		return check.check(p.chunk, p.changes, p.levels, p.chunk.End)
	}
	p.chunk.End = p.stopped.Cycle
	for len(p.changes) > 0 && p.changes[len(p.changes)-1].Half > 2*(p.stopped.Cycle-1) {
		p.changes = p.changes[:len(p.changes)-1]
	}
	return cmp.Or(
		check.check(p.chunk, p.changes, p.levels, p.stopped.Cycle-1),
		&report.Mismatch{Kind: report.KindRTL, Cycle: p.stopped.Cycle, Message: "the design stopped", Detail: p.stopped.Error()})
}
