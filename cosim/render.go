package cosim

import (
	"cmp"
	"context"
	"time"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// Render runs a scenario on the model alone, and needs no simulator. It
// ignores the options Trace, Evidence, DUT and RTL.
func Render(ctx context.Context, s scenario.Scenario, o Options) *report.Run {
	script, run := compile(s)
	run.ModelOnly = true
	if script == nil {
		return run
	}
	record, start := newRecorder(run, o, s.FrameCount()), time.Now()
	var replies bus.Replies
	err := script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		for _, f := range c.Frames {
			if f.Counted {
				record.Frame(f, f.Picture, f.Picture.Hash(), f.AsSeen().Timing)
			}
		}
		record.begin(c)
		record.end(c)
		if run.Mismatch = replies.Take(c.Rules); run.Mismatch != nil {
			return nil, errMismatch
		}
		return c, cmp.Or(record.err, context.Cause(ctx))
	})
	run.Accesses, run.Seconds = replies.Accesses, time.Since(start).Seconds()
	return conclude(run, s.FrameCount(), err)
}
