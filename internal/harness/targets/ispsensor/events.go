package ispsensor

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/verilator"
)

// Event is a cycle at which a frame begins, the chip rests, or only its analog controls change.
type Event struct {
	Cycle    int64
	Controls uint64
	Frame    *score.Expected
	Asleep   bool

	// Plane is a frame's codes. A Skipped frame is checked, but is not one of the run's.
	Plane   verilator.Plane
	Skipped bool
	// Update is where the frame's control loops act.
	Update int64
	// Style and Waves, which are in the order of time, replace what was to come. In sleep, their times are filled in.
	Style video.Style
	Waves []wave.Wave
}

// Advance implements [rig.Rig].
func (b *Board) Advance(cycle int64) error {
	for _, e := range b.Events(cycle) {
		b.closeBy(e.Cycle - 1)
		b.Timeline.Level(e.Cycle, e.Controls)
		if e.Frame != nil {
			b.begin(e)
		} else if e.Asleep {
			b.rest(e)
		}
	}
	b.closeBy(cycle)
	return nil
}

func (b *Board) restyle(from int64, e Event) {
	e.Style.From = from
	b.Timeline.Style(e.Style)
	b.waves = append(slices.DeleteFunc(b.waves, func(w wave.Wave) bool { return w.From >= from }), e.Waves...)
}

func (b *Board) begin(e Event) {
	// The frame before has read its last pixel lines ago, and a design that is early may need this one's.
	b.Timeline.Load(e.Cycle-b.Timeline.Drift(), e.Plane)
	f := *e.Frame
	e.Style.Begin, e.Style.Lines = f.Timing.Begin, len(f.Timing.Lines)
	b.restyle(2*e.Cycle, e)
	b.decisions = decisions{change: e.Cycle, update: e.Update}
	f.Counted = !e.Skipped && b.Began(e.Cycle)
	if b.open = append(b.open, f); f.Counted {
		if b.latch, b.done = e.Cycle, f.Timing.SyncEnd+1; len(f.Timing.Lines) > 0 {
			b.done = f.Timing.Lines[len(f.Timing.Lines)-1].End + 1
		}
		b.decisions.lastLine = b.done
	}
}

// rest follows the chip into sleep or reset, or a change of its pads there.
func (b *Board) rest(e Event) {
	from := 2 * e.Cycle
	switch {
	case e.Cycle == b.resetCycle:
		from--
	case b.Timeline.Freedom().OwnTiming():
		b.cut(e.Cycle)
		b.Timeline.MarkSleep(e.Cycle)
	case len(b.open) > 0:
		b.cut(e.Cycle)
		b.Timeline.MarkCut(e.Cycle)
	}
	b.decisions, e.Style.Resting = decisions{change: e.Cycle}, true
	for i := range e.Waves {
		e.Waves[i].From = from
	}
	b.restyle(from, e)
}

// closeBy ends the frame at the pins if the next one's VSYNC has begun by a cycle.
func (b *Board) closeBy(cycle int64) {
	if len(b.open) > 1 && b.open[1].Timing.Begin <= cycle {
		b.open[0].Timing.End = b.open[1].Timing.Begin
		b.Timeline.Expect(b.open[0])
		b.open = slices.Delete(b.open, 0, 1)
	}
}

func (b *Board) cut(cycle int64) {
	for _, e := range b.open {
		e.Cut = cycle
		b.Timeline.Expect(e)
	}
	b.open, b.done = nil, 0
}
