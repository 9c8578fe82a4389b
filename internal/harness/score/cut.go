package score

import (
	"fmt"
	"sort"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
)

// AsSeen returns the frame as far as its cut: its whole lines, and a sync
// pulse with no end if that has not come.
func (e Expected) AsSeen() Expected {
	if t := &e.Timing; e.Cut != 0 {
		whole := sort.Search(len(t.Lines), func(y int) bool { return t.Lines[y].End >= e.Cut })
		if e.Picture, t.Lines, t.End = e.Picture.Top(whole), t.Lines[:whole], e.Cut; t.SyncEnd >= e.Cut {
			t.SyncEnd = 0
		}
	}
	return e
}

// Drained checks, at a reset or the run's end, that every frame due by a cycle
// has come, and the one under way is right as far as it got.
func (b *Board) Drained(m *video.Monitor, cycle int64) *report.Mismatch {
	if bad := b.Overdue(m, cycle); bad != nil {
		return bad
	}
	var want Expected
	for ; len(b.due) > 0 && b.due[0].Cut == cycle+1; b.due = b.due[1:] {
		if b.due[0].Timing.Begin <= cycle {
			want = b.due[0]
		}
	}
	c := m.Open()
	switch {
	case c == nil && want.Picture == nil:
		return nil
	case c == nil:
		return b.missing(want)
	case want.Picture == nil:
		return noneDue(c)
	}
	if len(c.Ends) == len(want.AsSeen().Timing.Lines) {
		if bad := comparePart(want, m); bad != nil {
			return b.inFrame(want, bad)
		}
	}
	c.Timing.End = want.Cut
	return b.compare(want.AsSeen(), c)
}

func noneDue(c *video.Capture) *report.Mismatch {
	return &report.Mismatch{Kind: report.KindFraming, Cycle: c.Timing.Begin, Message: "there is video output where none is due"}
}

// comparePart checks the line that a cut interrupts, if there is one.
func comparePart(want Expected, m *video.Monitor) *report.Mismatch {
	c := m.Open()
	y, lines := len(c.Ends), want.Timing.Lines
	begin, inLine := m.InLine()
	if due := y < len(lines) && lines[y].Begin < want.Cut; due != inLine || due && begin != lines[y].Begin {
		return inRow(y, &report.Mismatch{Kind: report.KindTiming, Cycle: want.Cut - 1, Message: "it has not begun when it was due to"})
	}
	if !inLine {
		return nil
	}
	words, from := make([]uint32, want.Picture.Width*want.Picture.Format.Words()), 0
	want.Picture.Format.Pack(words, want.Picture.Row(y))
	if y > 0 {
		from = c.Ends[y-1]
	}
	for i, got := range c.Words[from:min(len(c.Words), from+len(words))] {
		if got != words[i] {
			return inRow(y, differ(report.KindPixel, fmt.Sprint("bus word ", i), int64(words[i]), int64(got), c.Cycle(from+i)))
		}
	}
	return nil
}
