package cosim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/verilator"
)

// Verify runs a scenario on the RTL and on the model, and stops at the first
// difference. A run that cannot be made has the status [report.Error]. Any
// number of runs may go on at once.
func Verify(ctx context.Context, s scenario.Scenario, o Options) *report.Run {
	if o.DUT != nil && o.DUT.Stage != "" {
		return verifyStage(ctx, s, o)
	}
	if o.DUT != nil {
		s.Sensor = cmp.Or(s.Sensor, o.DUT.Sensor)
	}
	script, run := compile(s)
	if script == nil {
		return run
	}
	return conclude(run, s.FrameCount(), verify(ctx, script, run, o))
}

func verify(ctx context.Context, script *rig.Script, run *report.Run, o Options) error {
	format, err := traceFormat(o.Trace)
	if err != nil {
		return err
	}
	if script.Target, err = boardFor(o.DUT, script.Target, script.Scenario.Sensor); err != nil {
		return err
	}
	plain := build(ctx, script.Target, o, verilator.NoTrace)
	if plain.err != nil {
		return plain.err
	}
	run.Warnings, run.Unchecked = append(run.Warnings, plain.warnings...), append(run.Unchecked, plain.unchecked...)
	l, open := leeway(o.DUT), plain.wiring.Open
	if missing := missingSensorPins(script.Target, open); script.Target.Parts != "" && missing != "" {
		return rig.Locate(o.DUT.Origin, fmt.Errorf("this scenario puts a sensor behind the design, which needs %s connected", missing))
	}
	script.Freedom, script.Settings = rig.FreedomOf(o.DUT), o.Evidence
	run.Relaxed = append(relaxed(l, open), slowBus(script)...)
	if o.DUT != nil {
		run.Unchecked = append(run.Unchecked, unchecked(script, l, open)...)
	}

	start, options := time.Now(), simOptions(script.Scenario, o.DUT)
	if o.Coverage != "" {
		options.Seed = 0 // random values would toggle as they are flushed out
	}
	counted := options
	counted.CoverageFile = o.Coverage
	sim, err := plain.start(counted, o)
	if stopped, byRTL := errors.AsType[*verilator.Error](err); byRTL {
		run.Mismatch = stoppedBy(stopped)
	}
	if err != nil {
		return err
	}
	record := newRecorder(run, o, script.Scenario.FrameCount())
	check := newChecker(script, l, open, record)
	check.holdToDatasheet(script, open)
	err = cosimulate(ctx, script, sim, record, check)
	if run.Unchecked = append(run.Unchecked, check.board.Unchecked...); run.Mismatch != nil && check.race != "" {
		run.Warnings = append(run.Warnings, "a right design with its own timing could fail this scenario too: "+check.race)
	}
	closed := sim.Close()
	if stopped, byRTL := errors.AsType[*verilator.Error](closed); byRTL && err == nil {
		run.Mismatch = cmp.Or(run.Mismatch, stoppedBy(stopped))
	}
	run.Seconds = time.Since(start).Seconds()
	record.finish()

	if o.Trace != "" && (err == nil || run.Mismatch != nil) {
		closed = writeTrace(build(ctx, script.Target, o, format), options, run, o, func(sim *verilator.Sim, last int64) error {
			return replay(ctx, script, sim, last)
		})
	}
	if lost := cmp.Or(closed, record.err); lost != nil && run.Mismatch != nil {
		run.Warnings = append(run.Warnings, lost.Error())
	}
	return cmp.Or(err, closed)
}

// play plays a chunk.
func play(sim *verilator.Sim, c *rig.Chunk, batch *verilator.Batch) (err error) {
	if c.Plane != nil {
		err = sim.Load(*c.Plane)
	}
	if c.Plane, batch.Holds = nil, c.Holds; err == nil {
		_, err = sim.Play(batch)
	}
	return err
}

func stoppedBy(e *verilator.Error) *report.Mismatch {
	return &report.Mismatch{Kind: report.KindRTL, Channel: string(e.Kind), Cycle: e.Cycle, Message: "the design stopped", Detail: e.Error()}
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
func cosimulate(ctx context.Context, script *rig.Script, sim *verilator.Sim, record *recorder, check *checker) error {
	group, ctx := errgroup.WithContext(ctx)
	planned, results := make(chan *rig.Chunk, queueDepth), make(chan played, queueDepth)
	spareChunks, spareChanges := make(pool[*rig.Chunk], 3*queueDepth), make(pool[[]verilator.Change], 2*queueDepth)
	// The simulator is the slowest stage, so the others leave it a core.
	cores := make(chan struct{}, max(runtime.GOMAXPROCS(0)-1, 1))
	work, rest := func() { cores <- struct{}{} }, func() { <-cores }

	// A stage closes its channel only when it has done all its work, so the
	// next never takes a cut-off run for a whole one.
	group.Go(func() error {
		work()
		defer rest()
		err := script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
			rest()
			defer work()
			return cmp.Or(spareChunks.get(), &rig.Chunk{}), send(ctx, planned, c)
		})
		if err == nil {
			close(planned)
		}
		return err
	})
	group.Go(func() error {
		err := each(ctx, planned, func(c *rig.Chunk) error {
			batch := verilator.Batch{Changes: spareChanges.get()}
			err := play(sim, c, &batch)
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
		run := record.run
		err := each(ctx, results, func(p played) error {
			work()
			defer rest()
			record.begin(p.chunk)
			if run.Mismatch = p.judge(check); run.Mismatch != nil {
				run.Cycles = p.chunk.End
				return errMismatch
			}
			record.end(p.chunk)
			p.chunk.Frames = nil // so that a spare chunk holds no picture
			spareChunks.put(p.chunk)
			spareChanges.put(p.changes[:0])
			return record.err
		})
		if run.Accesses = check.bus.Accesses; err == nil {
			if run.Mismatch = check.finish(run.Cycles); check.board.Compared == 0 {
				err = score.ErrNothingCompared
			}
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
	if p.stopped.Kind == verilator.Hang { // it has given up none of this chunk's changes
		return stoppedBy(p.stopped)
	}
	for len(p.changes) > 0 && p.changes[len(p.changes)-1].Half > 2*(p.stopped.Cycle-1) {
		p.changes = p.changes[:len(p.changes)-1]
	}
	return cmp.Or(check.check(p.chunk, p.changes, p.levels, p.stopped.Cycle-1), stoppedBy(p.stopped))
}
