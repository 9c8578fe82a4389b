// Package hi708 is the reference model of the chip that docs/chips/hi708.md,
// hi708-picture.md and hi708-control.md define.
//
// Tell a [Chip] what happens at its inputs, in the order of time, and advance
// it. It predicts each bus reply, each frame and each analog control.
package hi708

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
	// ClockHz is the typical master clock.
	ClockHz = 24_000_000
)

// Controls are the core's outputs to the analog part.
type Controls struct {
	Exposure, Gain int64
	Gains          [3]int64
}

// Pads is what PCLK, the syncs and D do in sleep.
type Pads int

// The states of the pads.
const (
	Released Pads = iota
	High
	Low
)

// Event comes at each latch, with Frame set. It also comes as the chip falls
// asleep and as Pads changes in sleep, both with Asleep set.
type Event struct {
	Cycle    int64
	Controls Controls
	Frame    *Frame
	Asleep   bool
	Pads     Pads
}

// Chip is one sensor. Its first input must be a [Chip.Reset].
type Chip struct {
	// Analog is its analog part.
	Analog *optics.Core

	serial.Slave
	live     registers // as of the last step
	standby  bool
	standbys queue.Timed[bool] // changes of CHIP_ENB, by the cycle at which each first counts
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
	c.controls = c.live.controls(c.live.exptime())
	c.events.Push(low.Begin, Event{Cycle: low.Begin, Controls: c.controls, Asleep: true})
	return low.End + 2
}

// Standby sets the CHIP_ENB pin from a cycle on. It is low at power-on.
func (c *Chip) Standby(cycle int64, high bool) {
	c.standbys.Push(cycle+2, high)
}

// Next returns the first cycle at which [Chip.Advance] has something to do, or [timing.Never].
func (c *Chip) Next() int64 {
	if next := c.events.Next(); next != timing.Never {
		return next
	}
	return c.nextStep()
}

// Advance runs up to and including a cycle, and returns what happened.
func (c *Chip) Advance(cycle int64) []Event {
	c.run(cycle)
	return slices.Collect(c.events.Take(cycle))
}

// NextFrame returns the cycle of the next latch if no more inputs come. It is
// [timing.Never] in sleep, and while that is not settled.
func (c *Chip) NextFrame() int64 {
	if min(c.Writes.Next(), c.standbys.Next(), c.look) != timing.Never {
		return timing.Never
	}
	return c.end
}
