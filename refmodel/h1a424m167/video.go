package h1a424m167

import (
	"errors"

	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Input is one frame at the video inputs. Times are in ticks, from the tick
// that first samples VSYNC high.
type Input struct {
	Picture   *frame.Bayer
	SyncTicks int64 // how long VSYNC is high
	FirstLine int64 // when line 0 begins
	Interval  int64 // from one line's start to the next
}

// Output is one frame at the video outputs.
type Output struct {
	Picture *frame.Frame
	Timing  timing.Frame
}

// ErrSuspended means that a frame cannot go on because SUSPEND never falls.
var ErrSuspended = errors.New("SUSPEND stays high, so the frame never ends")

// VSync announces a frame: VSYNC is high from a cycle on. Follow it with the
// host's events up to the frame's end, and then [Chip.Frame].
func (c *Chip) VSync(cycle int64) { c.vsync, c.latchDue = cycle, true }

// InputSize returns the input size that the datasheet asks for in the mode
// that the announced frame has.
func (c *Chip) InputSize() (width, height int) {
	c.latchBefore(timing.Never)
	return c.latched.inputSize()
}

// Frame takes the announced frame. A frame's timing depends on the start of
// the next, so it returns the output of the frame before, or nil if there has
// been none since the reset. It also returns the first tick at which VSYNC
// may rise again.
func (c *Chip) Frame(in Input) (previous *Output, free int64, err error) {
	c.latchBefore(timing.Never)
	r, m, v := &c.latched, c.latched.mode(), c.clock.tickAt(c.vsync)
	pins := func(tick int64) int64 { return c.clock.cycle(tick + delay) }

	_, width := r.widths(in.Picture.Width)
	rows := r.rows(in.Picture.Height, in.Interval, width)
	out := &Output{Picture: r.picture(in.Picture, rows)}
	out.Timing.Begin = pins(m.up(v) + m.ticks)

	syncEnd := m.up(v+in.SyncTicks) + m.ticks
	end := int64(0)
	for _, row := range rows {
		begin := max(m.up(v+in.FirstLine+int64(row.slot)*in.Interval), end+m.ticks)
		end = begin + m.ticks*int64(width)
		out.Timing.Lines = append(out.Timing.Lines, timing.Span{Begin: pins(begin), End: pins(end)})
	}
	switch n := r.hsyncCount(); {
	case n == 0:
		out.Timing.SyncEnd = pins(syncEnd)
	case n <= len(rows):
		out.Timing.SyncEnd = out.Timing.Lines[n-1].End
	default:
		out.Timing.SyncEnd = timing.Never
	}

	free = max(end, syncEnd) + delay
	if c.clock.cycle(max(free, v+in.FirstLine+int64(in.Picture.Height)*in.Interval)) == timing.Never {
		return nil, 0, ErrSuspended
	}
	if previous = c.open; previous != nil {
		previous.Timing.End = out.Timing.Begin
		previous.Timing.SyncEnd = min(previous.Timing.SyncEnd, pins(m.up(v)))
	}
	c.open, c.vsync = out, timing.Never
	c.waves.setShape(c.clock.cycle(v+2), r.vclkShape())
	return previous, free, nil
}
