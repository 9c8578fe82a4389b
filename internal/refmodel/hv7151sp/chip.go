// Package hv7151sp is the reference model of the chip that docs/chips/hv7151sp.md,
// hv7151sp-picture.md and hv7151sp-control.md define.
//
// Tell a [Chip] what happens at its inputs, in the order of time, and advance
// it. It predicts each bus reply, each frame and each analog control.
package hv7151sp

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/queue"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

const (
	// ResetCycles is the shortest reset.
	ResetCycles = 8
	// ClockHz is the PLL's typical output.
	ClockHz = 38_400_000

	boardHz = 19_200_000 // MCLK
)

// Controls are the core's outputs to the analog part and the PLL.
type Controls struct {
	Exposure, Gain int64
	// Gains are for red, green and blue.
	Gains          [3]int64
	Feedback, Post int64
	Bypass, Off    bool
}

// Event comes at each latch, with Frame set, and at a reset and as the chip
// falls asleep, with Asleep set. One with neither says that only the PLL's
// controls have changed. A cycle has at most one.
type Event struct {
	Cycle    int64
	Controls Controls
	Frame    *Frame
	Asleep   bool
}

// Chip is one sensor. Its first input must be a [Chip.Reset].
type Chip struct {
	// Analog is its analog part.
	Analog *optics.Core

	serial.Slave
	live     registers // as of the last step
	enabled  bool
	enables  queue.Timed[bool] // changes of ENB, by the cycle at which each first counts
	ready    int64             // cycle 0
	controls Controls
	events   queue.Timed[Event]
	loops    loops
	sequencer
}

// New returns a sensor that looks at a scene.
func New(view *scene.Scene, seed uint64) *Chip {
	return &Chip{Analog: optics.New(array, view, seed), live: resetValues, sequencer: asleep}
}

// Reset holds RESETB low for a span of cycles, once the chip has been advanced
// up to it. It returns the chip's cycle 0.
func (c *Chip) Reset(low timing.Span) (ready int64) {
	c.live, c.Slave, c.loops, c.sequencer = resetValues, serial.NewSlave(Device, c.read), loops{}, asleep
	c.events = queue.Timed[Event]{}
	c.ready, c.controls = low.End+2, c.live.controls()
	c.look = c.ready
	c.events.Push(low.Begin, Event{Cycle: low.Begin, Controls: c.controls, Asleep: true})
	return c.ready
}

// Enable sets the ENB pin from a cycle on. It is low at power-on.
func (c *Chip) Enable(cycle int64, high bool) { c.enables.Push(cycle+2, high) }

// Next returns the first cycle at which [Chip.Advance] has something to do, or [timing.Never].
func (c *Chip) Next() int64 { return min(c.events.Next(), c.nextStep()) }

// Advance runs up to and including a cycle, and returns what happened.
func (c *Chip) Advance(cycle int64) []Event {
	c.run(cycle)
	return slices.Collect(c.events.Take(cycle))
}

// NextFrame returns the cycle of the next latch if no more inputs come. It is
// [timing.Never] in sleep, and while that is not settled.
func (c *Chip) NextFrame() int64 {
	if min(c.Writes.Next(), c.enables.Next(), c.look) != timing.Never {
		return timing.Never
	}
	return c.end
}
