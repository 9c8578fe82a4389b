package cosim

import (
	"cmp"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// recorder passes a run's frames and progress on to the result and the caller. It implements [score.Observer].
type recorder struct {
	run     *report.Run
	options Options
	frames  int // how many the run is to have
	witness witness
	err     error // the first from the output, or why the run ends early
}

func newRecorder(run *report.Run, o Options, frames int) *recorder {
	return &recorder{run: run, options: o, frames: frames}
}

func (r *recorder) Settings(registers []report.Setting) {
	if r.options.Evidence {
		r.witness.settings = append(r.witness.settings, registers)
	}
}

func (r *recorder) Frame(want score.Expected, picture *frame.Frame, hash frame.Hash, t timing.Frame) {
	if r.options.Evidence {
		r.witness.see(want, picture)
	}
	if picture == nil {
		return
	}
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

// begin takes what a chunk tells of the run, before it is checked.
func (r *recorder) begin(c *rig.Chunk) {
	for _, transfer := range c.SensorBus {
		r.run.SensorBus = append(r.run.SensorBus, transfer.Access)
	}
	for _, registers := range c.Settings {
		r.Settings(registers)
	}
}

// end notes that a chunk is done.
func (r *recorder) end(c *rig.Chunk) {
	if m, ok := r.options.RTL.(rig.Mutants); ok && m.Until > 0 && c.End > m.Until {
		r.err = cmp.Or(r.err, rig.ErrStopped)
	}
	if r.run.Cycles = c.End; r.options.Progress != nil {
		r.options.Progress(min(c.Progress/float64(r.frames), 1))
	}
}

func (r *recorder) finish() {
	if r.options.Evidence {
		r.run.Evidence = r.witness.evidence(r.run.Mismatch)
	}
}
