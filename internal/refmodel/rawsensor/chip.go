package rawsensor

import (
	"cmp"
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// ResetCycles is the shortest reset that the datasheets allow.
const ResetCycles = 8

// Event says that the analog controls changed at a cycle, or a frame began there.
type Event struct {
	Cycle    int64
	Controls Controls
	Frame    *Frame
}

// Chip is one sensor. Its first input must be a [Chip.Reset].
type Chip struct {
	// Analog is its analog part, which takes ClockHz as the master clock's rate.
	Analog  *optics.Core
	ClockHz int64

	part *Part
	port serial.Port
	// live is the registers as of the last step, and written is with the writes still on their way.
	live, written registers
	enb           bool
	ready         int64
	inputs        []input
	events        []Event
	sequencer
}

// input is a change that the sequencer sees from the cycle after it lands.
type input struct {
	lands       int64
	enb         *bool // nil for a write
	addr, value uint8
}

// New returns a sensor that looks at a scene.
func New(part *Part, view *scene.Scene, seed uint64) *Chip {
	return &Chip{Analog: optics.New(part.Array, view, seed), ClockHz: part.ClockHz, part: part, sequencer: asleep}
}

// Reset holds RESET low for a span of cycles, once the chip has been advanced
// up to it. It returns the chip's cycle 0.
func (c *Chip) Reset(low timing.Span) (ready int64) {
	for _, in := range c.inputs {
		c.enb = *cmp.Or(in.enb, &c.enb)
	}
	c.live = registers{description: c.part.Registers}
	for _, r := range c.part.Registers.Registers {
		c.live.at[r.Addr] = r.Reset
	}
	c.written, c.port, c.inputs, c.sequencer = c.live, serial.Port{Increment: true}, nil, asleep
	c.settings, c.ready, c.look = c.part.latch(&c.live), low.End+2, low.End+2
	c.controls = c.settings.Controls
	c.events = []Event{{Cycle: low.Begin, Controls: c.controls}}
	return c.ready
}

// Enable sets the ENB pin from a cycle on.
func (c *Chip) Enable(cycle int64, high bool) {
	c.queue(input{lands: max(cycle+1, c.ready-1), enb: &high})
}

func (c *Chip) queue(in input) {
	c.inputs = append(c.inputs, in)
	slices.SortStableFunc(c.inputs, func(a, b input) int { return cmp.Compare(a.lands, b.lands) })
}

// Next returns the first cycle at which [Chip.Advance] has something to do, or [timing.Never].
func (c *Chip) Next() int64 {
	if len(c.events) > 0 {
		return c.events[0].Cycle
	}
	return c.nextStep()
}

// Advance runs up to and including a cycle, and returns what happened.
func (c *Chip) Advance(cycle int64) []Event {
	c.run(cycle)
	n := 0
	for n < len(c.events) && c.events[n].Cycle <= cycle {
		n++
	}
	events := slices.Clone(c.events[:n])
	c.events = slices.Delete(c.events, 0, n)
	return events
}

// NextFrame returns the cycle at which the next frame begins if no more
// inputs come. It is [timing.Never] while that is not settled.
func (c *Chip) NextFrame() int64 {
	if len(c.inputs) > 0 || min(c.look, c.stop) != timing.Never || c.frame != nil && c.live.is("MODE_B.shot") {
		return timing.Never
	}
	return c.end
}
