package score

import (
	"sort"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
)

// DrainedLoosely is [Board.Drained] for a design that may be anywhere in its last frames. They are
// cut at a cycle. The monitor has followed them up to an earlier one, as the design may be cut early.
func (b *Board) DrainedLoosely(m *video.Monitor, watched, cut int64) *report.Mismatch {
	if bad := b.Overdue(m, watched-b.Latency); bad != nil {
		return bad
	}
	if len(b.early) > 0 {
		return b.tooEarly(b.early[0])
	}
	defer func() { b.lag = lag{} }()
	c := m.Open()
	for len(b.due) > 0 && (b.due[0].Cut == cut || b.due[0].Cut == 0 && b.due[0].Timing.End < cut) {
		want := b.pop()
		if c == nil && (want.Counted || want.Timing.Begin < watched-b.Latency) {
			return b.missing(want)
		}
		if c != nil {
			c.Timing.End, want.Cut = watched+1, cut
			if bad := b.compare(b.asFarAs(want, c), c); bad != nil {
				return bad
			}
		}
		c = nil
	}
	if c != nil {
		return noneDue(c)
	}
	return nil
}

// asFarAs returns a frame with the lines that a design has sent of it by the
// capture's end. It keeps those that are missing though the design had time for them.
func (b *Board) asFarAs(want Expected, c *video.Capture) Expected {
	lines, late := want.Timing.Lines, b.Latency
	if got := c.Timing.Lines; len(got) > 0 && len(lines) > 0 && want.Regime != 0 {
		late = got[0].Begin - lines[0].Begin + want.Jitter
	}
	endedBy := func(cycle int64) int {
		return sort.Search(len(lines), func(y int) bool { return lines[y].End >= cycle })
	}
	// A port that is sampled with its clock shows a line's end up to a period late.
	const slowestClock = 64
	kept := min(max(endedBy(c.Timing.End-late-slowestClock), len(c.Ends)), len(lines))
	if want.Counted && kept < endedBy(want.Cut) {
		b.leaveUnchecked("the last lines of a frame that was cut off before the design had sent them")
	}
	want.Picture, want.Timing.Lines = want.Picture.Top(kept), lines[:kept]
	return want
}
