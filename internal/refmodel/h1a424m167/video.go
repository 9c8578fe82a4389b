package h1a424m167

import (
	"fmt"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Input is one frame at the video inputs. Times are the numbers of ticks.
type Input struct {
	Picture *block.Bayer
	SyncEnd int64   // the first tick with VSYNC low again
	Lines   []int64 // each line's first
}

// Output is one frame at the video outputs.
type Output struct {
	Picture *frame.Frame
	Timing  timing.Frame
	// Tick is the cycles in a tick, or 0 if that changed during the frame.
	Tick int64
	// Mode is OP_MODE's mode, and Flipped the X-flip. Counting means that VSISP ends with a row.
	Mode              int
	Flipped, Counting bool
	// Misread returns the picture as it would be with each wrong Bayer phase: GRBG, GBRG and BGGR.
	Misread func() []*frame.Frame
	// Stages works the frame out again, and shows each stage to a tap.
	Stages func(block.Tap)
}

// video is the frames in the chip.
type video struct {
	vsync   int64            // the cycle from which VSYNC is high, for a frame that has not latched yet
	coming  *rawsensor.Frame // that frame, if it is the sensor's
	current *pass
	leaving *pass // the one before, until VSISP rises again
}

// pass is one frame on its way through the chip.
type pass struct {
	registers  registers
	stretching bool
	source     *rawsensor.Frame
	in         Input
	rows       []row
	picture    *frame.Frame
	ticks      timing.Frame // in frame time
	tap        stage.Tap
}

// VSync announces a frame: VSYNC is high from a cycle on. Follow it with the
// host's events up to the frame's end, and then [Chip.Feed].
func (c *Chip) VSync(cycle int64) { c.video.vsync = cycle }

// nextLatch returns the cycle after tick v, whose writes come too late for the frame.
func (c *Chip) nextLatch() int64 {
	if c.video.vsync == timing.Never {
		return timing.Never
	}
	return min(c.clock.cycle(c.clock.tickAt(c.video.vsync)), timing.Never-1) + 1
}

// latch begins a frame, and works out the one before, all of which has now come in.
func (c *Chip) latch() {
	v, before := c.clock.tickAt(c.video.vsync), c.video.current
	p := &pass{registers: c.live, stretching: c.auto.stretching, source: c.video.coming}
	r, m := &p.registers, p.registers.mode()
	p.ticks.Span = timing.Span{Begin: m.up(v) + m.ticks, End: timing.Never}
	c.video = video{vsync: timing.Never, current: p, leaving: before}
	c.at(v+2, func(cycle int64) { c.waves.setShape(cycle, r.vclkShape()) })

	var seen *statistics
	if c.master.auto == nil {
		seen = &statistics{}
		c.at(v+turnTicks, func(cycle int64) { c.turn(cycle, r, seen) })
	}
	if before == nil {
		return
	}
	if short := c.take(before) - v; short > 0 {
		c.fail(fmt.Errorf("VSYNC rises %d ticks before the ISP has sent its last row; lengthen the sensor's blanking", short))
	}
	before.picture = before.develop(seen)
	before.ticks.End, before.ticks.SyncEnd = p.ticks.Begin, min(before.ticks.SyncEnd, m.up(v))
	c.at(p.ticks.Begin+delay, func(int64) {
		c.send(before)
		c.video.leaving = nil
	})
}

// take times a frame's rows, and returns the first tick at which VSYNC may rise again.
func (c *Chip) take(p *pass) (free int64) {
	if p.source != nil {
		p.in = c.sample(p.source)
	}
	if p.in.Picture == nil {
		p.in.Picture = block.NewBayer(0, 0)
	}
	r, m := &p.registers, p.registers.mode()
	_, width := r.widths(p.in.Picture.Width)
	p.rows, p.ticks.Lines = r.rows(p.in.Lines, width), nil

	end := int64(0)
	for _, row := range p.rows {
		begin := max(m.up(p.in.Lines[row.slot]), end+m.ticks)
		end = begin + m.ticks*int64(width)
		p.ticks.Lines = append(p.ticks.Lines, timing.Span{Begin: begin, End: end})
	}
	syncEnd := m.up(p.in.SyncEnd) + m.ticks
	switch n := r.hsyncCount(); {
	case n == 0:
		p.ticks.SyncEnd = syncEnd
	case n <= len(p.rows):
		p.ticks.SyncEnd = p.ticks.Lines[n-1].End
	default:
		p.ticks.SyncEnd = timing.Never
	}
	return max(end, syncEnd) + delay
}

// send tells the listener of a frame, as it is at the pins.
func (c *Chip) send(p *pass) {
	pins := func(tick int64) int64 {
		if tick == timing.Never {
			return tick
		}
		return c.clock.cycle(tick + delay)
	}
	span := func(s timing.Span) timing.Span { return timing.Span{Begin: pins(s.Begin), End: pins(s.End)} }
	r, last := &p.registers, p.ticks.Begin
	out := Output{
		Picture: p.picture, Timing: timing.Frame{Span: span(p.ticks.Span), SyncEnd: pins(p.ticks.SyncEnd)},
		Mode: r.opModeMode(), Flipped: r.baseEnbXFlip(), Counting: r.hsyncCount() > 0, Misread: p.misread, Stages: p.stages,
	}
	if p.ticks.SyncEnd != timing.Never {
		last = p.ticks.SyncEnd
	}
	for _, line := range p.ticks.Lines {
		out.Timing.Lines = append(out.Timing.Lines, span(line))
		last = max(last, line.End)
	}
	if pace := c.clock.ofTick(p.ticks.Begin); pace == c.clock.ofTick(last+delay) {
		out.Tick = pace.period
	}
	c.listener.Sent(out)
}

func (p *pass) stages(tap block.Tap) {
	again := *p
	again.tap = stage.Tap(tap)
	again.develop(nil)
}

// InputSize returns the input size that the datasheet asks for in the mode
// that the announced frame has.
func (c *Chip) InputSize() (width, height int) {
	if c.awaitLatch(); c.err != nil {
		return c.live.inputSize()
	}
	return c.video.current.registers.inputSize()
}

func (c *Chip) awaitLatch() { c.await(func() bool { return c.video.vsync == timing.Never }) }

// Feed gives the announced frame's input, and returns the first tick at which VSYNC may rise again.
func (c *Chip) Feed(in Input) (free int64) {
	if c.awaitLatch(); c.err != nil {
		return 0
	}
	c.video.current.in = in
	return c.take(c.video.current)
}

// Cut advances to just before a cycle, and sends the frames that are still in
// the chip as they would have gone on. Only a reset may follow.
func (c *Chip) Cut(cycle int64) {
	c.Advance(cycle - 1)
	if p := c.video.leaving; p != nil {
		c.send(p)
	}
	if p := c.video.current; p != nil {
		c.take(p)
		p.picture = p.develop(nil)
		c.send(p)
	}
}
