package cosim

import (
	"cmp"
	"context"
	"errors"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/verilator"
)

// The cycles of a waveform before and after a mismatch.
const traceBefore, traceAfter = 4000, 500

var errTraced = errors.New("the trace is complete")

// writeTrace makes a run again on a library that can be traced. After a
// mismatch, the file has only the cycles around it.
func writeTrace(traced built, options verilator.Options, run *report.Run, o Options, replay func(sim *verilator.Sim, last int64) error) error {
	if traced.err != nil {
		return traced.err
	}
	file, err := atomicfile.Create(o.Trace)
	if err != nil {
		return err
	}
	defer file.Discard()

	last := run.Cycles
	if bad := run.Mismatch; bad != nil && !o.TraceAll {
		options.TraceFrom, last = bad.Cycle-traceBefore, bad.Cycle+traceAfter
	}
	if bad := run.Mismatch; bad != nil && bad.Channel == string(verilator.Hang) {
		last = bad.Cycle - 1
	}
	options.TraceFile = file.Name()
	sim, err := traced.start(options, o)
	if err != nil {
		return err
	}
	err = replay(sim, last)
	if _, byRTL := errors.AsType[*verilator.Error](err); byRTL || errors.Is(err, errTraced) {
		err = nil
	}
	if err = cmp.Or(err, sim.Close()); err != nil {
		return err
	}
	return file.Commit()
}

// replay plays a script's stimulus up to a cycle, and checks nothing.
func replay(ctx context.Context, script *rig.Script, sim *verilator.Sim, last int64) error {
	var batch verilator.Batch
	return script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		left := last - sim.Cycle()
		for i := range c.Holds {
			c.Holds[i].Cycles = min(c.Holds[i].Cycles, left)
			left -= c.Holds[i].Cycles
		}
		batch = verilator.Batch{Changes: batch.Changes[:0]}
		if err := cmp.Or(play(sim, c, &batch), context.Cause(ctx)); err != nil || left > 0 {
			return c, err
		}
		return nil, errTraced
	})
}
