package cosim

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// recorder passes a run's frames and progress on to the result and the caller.
type recorder struct {
	run     *report.Run
	options Options
	frames  int   // how many the run is to have
	err     error // the first from the output
}

func (r *recorder) frame(picture *frame.Frame, hash frame.Hash, t timing.Frame) {
	f := report.Frame{
		Index: len(r.run.Frames), Width: picture.Width, Height: picture.Height,
		Format: picture.Format.String(), Hash: hash, PeriodCycles: t.End - t.Begin,
	}
	if r.options.Keep {
		t.Lines = slices.Clone(t.Lines)
		f.Picture, f.Timing = picture, &t
	}
	r.run.Frames = append(r.run.Frames, f)
	if r.options.Output != nil && r.err == nil {
		r.err = r.options.Output.Add(picture, f.PeriodCycles)
	}
}

// chunk notes that a chunk is done.
func (r *recorder) chunk(c *rig.Chunk) {
	r.run.Cycles, r.run.SensorBus = c.End, append(r.run.SensorBus, c.SensorBus...)
	if r.options.Progress != nil {
		r.options.Progress(min(c.Progress/float64(r.frames), 1))
	}
}
