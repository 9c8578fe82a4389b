// Package score compares the frames at a design's pins with the model's.
package score

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Expected is one frame as the model predicts it.
type Expected struct {
	Picture *frame.Frame
	Timing  timing.Frame
	// Counted marks one of the run's frames. The others are checked as closely, but not reported.
	Counted bool
	// Cut, if not 0, is the cycle at which a reset or the run's end takes the frame off the pins.
	Cut int64
}

// Grace is the cycles that the board waits for a late frame, so as to say what
// is wrong with it and not only that it is late.
const Grace = 2048

// Board is the scoreboard.
type Board struct {
	Port video.Port
	// Seen is given each frame that came, right or wrong.
	Seen func(picture *frame.Frame, hash frame.Hash, t timing.Frame)

	due   []Expected
	index int
}

// Expect queues frames.
func (b *Board) Expect(frames []Expected) { b.due = append(b.due, frames...) }

// Closed compares a finished frame with the next one due: first its shape,
// then its hashes, then its timing.
func (b *Board) Closed(c *video.Capture) *report.Mismatch {
	if len(b.due) == 0 {
		return &report.Mismatch{
			Kind: report.KindTiming, Channel: b.Port.VSync, Cycle: c.Timing.End,
			Message: b.Port.VSync + " rises before the frame is due to end",
		}
	}
	want := b.due[0]
	b.due[0], b.due = Expected{}, b.due[1:]
	return b.compare(want, c)
}

func (b *Board) compare(want Expected, c *video.Capture) *report.Mismatch {
	got := decode(c, want.Picture.Format)
	lines := got.LineHashes()
	if want.Counted {
		b.Seen(got, frame.Combine(lines), c.Timing)
	}

	bad := compareShape(want, c, b.Port)
	if bad == nil {
		bad = comparePixels(want.Picture, got, lines, c)
	}
	if bad == nil {
		bad = compareTiming(want.Timing, c.Timing, b.Port)
	}
	if bad != nil {
		return b.inFrame(want, bad)
	}
	if want.Counted {
		b.index++
	}
	return nil
}

// Overdue reports a frame that should have ended by a cycle.
func (b *Board) Overdue(m *video.Monitor, cycle int64) *report.Mismatch {
	if len(b.due) == 0 || b.due[0].Timing.End > cycle {
		return nil
	}
	want, c := b.due[0], m.Open()
	if c == nil {
		return b.missing(want)
	}
	if got := decode(c, want.Picture.Format); want.Counted {
		b.Seen(got, got.Hash(), timing.Frame{Span: timing.Span{Begin: c.Timing.Begin, End: max(cycle, c.Timing.Begin+1)}})
	}
	return b.inFrame(want, &report.Mismatch{
		Kind: report.KindMissing, Channel: b.Port.VSync, Cycle: want.Timing.End,
		Message: b.Port.VSync + " does not rise to end the frame",
		Detail:  fmt.Sprintf("%d of %d lines came", len(c.Ends), want.Picture.Height),
	})
}

func (b *Board) missing(want Expected) *report.Mismatch {
	return b.inFrame(want, &report.Mismatch{
		Kind: report.KindMissing, Channel: b.Port.VSync, Cycle: want.Timing.Begin,
		Message: fmt.Sprintf("no output: %s does not rise", b.Port.VSync),
	})
}

func (b *Board) inFrame(want Expected, bad *report.Mismatch) *report.Mismatch {
	switch {
	case want.Counted:
		bad.Frame, bad.Message = new(b.index), fmt.Sprintf("frame %d, %s", b.index, bad.Message)
	case b.index == 0:
		bad.Message = "a frame before frame 0, " + bad.Message
	default:
		bad.Message = fmt.Sprintf("an extra frame after frame %d, %s", b.index-1, bad.Message)
	}
	return bad
}
