package h1a424m167

import (
	"errors"
	"fmt"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// The sensor's cycles are the edges of PCLK, numbered from the ISP's cycle 0.
// It sees the ISP's outputs of the same cycle, and the ISP sees its from the next.

// resetSensor holds the sensor in reset from a cycle until PCLK has given it enough edges.
func (c *Chip) resetSensor(cycle int64) {
	if c.sensor == nil {
		return
	}
	c.sensor.Enable(0, false)
	c.sensor.Reset(timing.Span{End: rawsensor.ResetCycles})
	for _, e := range c.sensor.Advance(0) {
		c.listener.Sensed(cycle-1, e)
	}
}

func (c *Chip) nextSensed() int64 {
	if c.sensor == nil {
		return timing.Never
	}
	return c.clock.edgeCycle(c.sensor.Next())
}

// sense runs the sensor's edge at a cycle.
func (c *Chip) sense(cycle int64) {
	edge := c.clock.edgeAt(cycle)
	c.sensor.ClockHz = ClockHz / c.clock.ofEdge(edge).pclk
	for _, e := range c.sensor.Advance(edge) {
		if c.listener.Sensed(cycle, e); e.Frame == nil {
			continue
		}
		c.video.vsync, c.video.coming = cycle+1, e.Frame
		c.checkSync(e.Frame)
		if e.Frame.Gated {
			c.fail(errors.New("the ISP cannot take an HSYNC that is gated with the clock; clear the sensor's MODE_B.hs_out"))
		}
	}
}

func (c *Chip) checkSync(f *rawsensor.Frame) {
	if c.clock.tickAfter(f.Timing.SyncEnd)-c.clock.tickAfter(f.Timing.Begin) < 2 {
		c.fail(errors.New("the sensor's VSYNC lasts less than the 2 ticks that the ISP needs; raise its TVBL"))
	}
}

// sample returns a sensor's frame as the ticks see it.
func (c *Chip) sample(f *rawsensor.Frame) Input {
	c.checkSync(f)
	in := Input{SyncEnd: c.clock.tickAfter(f.Timing.SyncEnd)}
	for y, line := range f.Timing.Lines {
		first := c.clock.tickAfter(line.Begin)
		width := int(c.clock.tickAfter(line.End) - first)
		kept := min(width, maxSamples) &^ 1
		if y == 0 {
			in.Picture = block.NewBayer(kept, len(f.Timing.Lines))
		}
		if kept < minSamples || kept != in.Picture.Width {
			c.fail(fmt.Errorf("the ISP needs lines of one length, at least %d, but gets %d samples in line %d and %d in line 0; "+
				"check the sensor's window and both chips' dividers", minSamples, kept, y, in.Picture.Width))
			return Input{}
		}
		pixels, row := f.Picture.Row(y), in.Picture.Row(y)
		if c.clock.steady(first, first+int64(kept), f.Period) {
			for x := range row {
				row[x] = uint8(pixels[x])
			}
		} else {
			for x := range row {
				row[x] = uint8(pixels[(c.clock.edgeBefore(first+int64(x))-line.Begin)/f.Period])
			}
		}
		in.Lines = append(in.Lines, first)
	}
	return in
}

// NextFrame returns the cycle at which the sensor's next frame begins if no
// more inputs come, and the one at which the ISP latches it. They are
// [timing.Never] while that is not settled.
func (c *Chip) NextFrame() (begin, latch int64) {
	edge := c.sensor.NextFrame()
	if edge == timing.Never {
		return edge, edge
	}
	return c.clock.edgeCycle(edge), c.clock.cycle(c.clock.tickAfter(edge))
}

// FrameEnd returns the cycle at which a sensor's frame is done, and one by which the ISP has sent all of it.
func (c *Chip) FrameEnd(f *rawsensor.Frame) (done, sent int64) {
	const longestRow = 2 * maxSamples // in ticks
	return c.clock.edgeCycle(f.Done), c.clock.cycle(c.clock.tickAfter(f.Done) + longestRow + delay)
}

// SensorDecisions is [rawsensor.Chip.Decisions], in the ISP's cycles.
func (c *Chip) SensorDecisions(cycle int64, mayStop bool) (cycles []int64) {
	for _, edge := range c.sensor.Decisions(c.clock.edgeAt(cycle), mayStop) {
		if edge > 0 {
			cycles = append(cycles, c.clock.edgeCycle(edge))
		}
	}
	return cycles
}
