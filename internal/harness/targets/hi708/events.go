package hi708

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/refmodel/hi708"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// word packs the analog controls.
func word(c model.Controls) (word uint64) {
	for i, value := range []int64{c.Exposure, c.Gain, c.Gains[0], c.Gains[1], c.Gains[2]} {
		word |= controls.Pin(controls[i].Name).Put(uint64(value))
	}
	return word
}

// replaceWaves drops what was to come from a half cycle on.
func (b *board) replaceWaves(from int64, clock, clockDriven, driven bool) {
	b.waves = append(slices.DeleteFunc(b.waves, func(w timing.Wave) bool { return w.From >= from }),
		timing.Steady("PCLK", from, clock), timing.Steady("PCLK_OE", from, clockDriven), timing.Steady("VIDEO_OE", from, driven))
}

// begin plans a frame that latches at a cycle.
func (b *board) begin(cycle int64, f *model.Frame) {
	pin := outputs.Pin
	b.Timeline.Load(cycle, verilator.Plane{Width: model.PlaneWidth, Words: f.Codes})
	b.Timeline.Style(video.Style{
		From: 2 * cycle, Blank: f.Blank, Word: f.Word,
		Invert: pin("VSYNC").Level(f.VSyncLow) | pin("HSYNC").Level(f.HSyncLow) | pin("PCLK").Level(f.ClockFalling),
	})

	clock := timing.Wave{Pin: "PCLK", Origin: 2 * cycle, Widths: timing.PlainClock(f.Word)}
	if f.ClockFalling {
		clock.Origin -= f.Word
	}
	b.replaceWaves(2*cycle, false, false, true)
	for _, span := range f.Clocked {
		clock.From = 2 * span.Begin
		b.waves = append(b.waves, clock, timing.Steady("PCLK_OE", clock.From, true))
		if span.End != timing.Never {
			b.waves = append(b.waves, timing.Steady("PCLK", 2*span.End, false), timing.Steady("PCLK_OE", 2*span.End, false))
		}
	}

	// A skipped frame is checked, but it is not one of the run's.
	e := score.Expected{
		Picture: f.Picture, Timing: f.Timing, Counted: !f.Skipped && b.Began(cycle),
		Regime: f.Word, Blank: f.Blank, Stages: f.Stages, Readings: score.Readings(f.Shot),
	}
	if b.open = append(b.open, e); e.Counted {
		if b.done = f.Timing.SyncEnd; len(f.Timing.Lines) > 0 {
			b.done = f.Timing.Lines[len(f.Timing.Lines)-1].End
		}
		b.done++
	}
}

// rest follows the chip into sleep or reset, or a change of its pads there.
func (b *board) rest(e model.Event) {
	from, high := 2*e.Cycle, e.Pads == model.High
	if e.Cycle == b.resetCycle {
		from--
	} else if len(b.open) > 0 {
		b.cut(e.Cycle)
		b.Timeline.MarkCut(e.Cycle)
	}
	b.Timeline.Style(video.Style{From: from, Invert: outputs.Pin("D", "VSYNC", "HSYNC", "PCLK").Level(high)})
	b.replaceWaves(from, high, e.Pads != model.Released, e.Pads != model.Released)
}
