// Package score compares the frames at a design's pins with the model's.
package score

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/internal/video"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Expected is one frame as the model predicts it.
type Expected struct {
	Picture *frame.Frame
	Timing  timing.Frame
}

// Grace is the cycles that the board waits for a late frame, so as to say what
// is wrong with it and not only that it is late.
const Grace = 2048

// Board is the scoreboard.
type Board struct {
	Port video.Port
	// Seen is given each frame that came, right or wrong.
	Seen func(picture *frame.Frame, hash frame.Hash, t timing.Frame)

	due     []Expected
	index   int
	lastEnd int64
}

// Expect queues frames.
func (b *Board) Expect(frames []Expected) { b.due = append(b.due, frames...) }

// Closed compares a finished frame with the next one due: first its shape,
// then its hashes, then its timing.
func (b *Board) Closed(c *video.Capture) *report.Mismatch {
	if len(b.due) == 0 {
		return b.inFrame(&report.Mismatch{
			Kind: report.KindTiming, Channel: b.Port.VSync, Cycle: c.Timing.End,
			Message: b.Port.VSync + " rises before the frame is due to end",
		})
	}
	want := b.due[0]
	b.due[0], b.due = Expected{}, b.due[1:]

	got := decode(c, want.Picture.Format)
	lines := got.LineHashes()
	b.Seen(got, frame.Combine(lines), c.Timing)

	bad := compareShape(want, c, b.Port)
	if bad == nil {
		bad = comparePixels(want.Picture, got, lines, c)
	}
	if bad == nil {
		bad = compareTiming(want.Timing, c.Timing, b.Port)
	}
	if bad != nil {
		return b.inFrame(bad)
	}
	b.index, b.lastEnd = b.index+1, c.Timing.End
	return nil
}

// Overdue reports a frame that should have ended by a cycle.
func (b *Board) Overdue(m *video.Monitor, cycle int64) *report.Mismatch {
	if len(b.due) == 0 || b.due[0].Timing.End > cycle {
		return nil
	}
	want := b.due[0]
	bad := &report.Mismatch{
		Kind: report.KindMissing, Channel: b.Port.VSync, Cycle: want.Timing.Begin,
		Message: fmt.Sprintf("no output: %s does not rise", b.Port.VSync),
	}
	if c := m.Open(); c != nil {
		got := decode(c, want.Picture.Format)
		b.Seen(got, got.Hash(), timing.Frame{Span: timing.Span{Begin: c.Timing.Begin, End: max(cycle, c.Timing.Begin+1)}})
		bad.Cycle = want.Timing.End
		bad.Message = fmt.Sprintf("%s does not rise to end the frame", b.Port.VSync)
		bad.Detail = fmt.Sprintf("%d of %d lines came", len(c.Ends), want.Picture.Height)
	}
	return b.inFrame(bad)
}

// Drained checks, at a reset or the run's end, that every frame due by then
// has come, and nothing else but the sync pulse that ends the last.
func (b *Board) Drained(m *video.Monitor, cycle int64) *report.Mismatch {
	if bad := b.Overdue(m, cycle); bad != nil {
		return bad
	}
	if c := m.Open(); c != nil && (c.Timing.Begin != b.lastEnd || len(c.Ends) > 0 || m.InLine()) {
		return &report.Mismatch{Kind: report.KindFraming, Cycle: c.Timing.Begin, Message: "there is video output where none is due"}
	}
	return nil
}

func (b *Board) inFrame(bad *report.Mismatch) *report.Mismatch {
	bad.Frame, bad.Message = new(b.index), fmt.Sprintf("frame %d, %s", b.index, bad.Message)
	return bad
}
