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
	b.Timeline.Load(e.Cycle, e.Plane)
	b.restyle(2*e.Cycle, e)
	f := *e.Frame
	f.Counted = !e.Skipped && b.Began(e.Cycle)
	if b.open = append(b.open, f); f.Counted {
		if b.latch, b.done = e.Cycle, f.Timing.SyncEnd+1; len(f.Timing.Lines) > 0 {
			b.done = f.Timing.Lines[len(f.Timing.Lines)-1].End + 1
		}
	}
}

// rest follows the chip into sleep or reset, or a change of its pads there.
func (b *Board) rest(e Event) {
	from := 2 * e.Cycle
	if e.Cycle == b.resetCycle {
		from--
	} else if len(b.open) > 0 {
		b.cut(e.Cycle)
		b.Timeline.MarkCut(e.Cycle)
	}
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
