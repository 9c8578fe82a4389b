// Package h1a424m167 is the reference model of the H1A424M167 image signal
// processor, as docs/chips/h1a424m167.md defines it. Section marks (§) refer
// to the chip's datasheet.
//
// Tell a [Chip] what happens at its inputs, in the order of time. It predicts
// each bus reply, each frame with its sync timing, and each clock edge.
package h1a424m167

import (
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Answer is the cycles from the edge that samples a host pin to the chip's reaction.
const Answer = 3

// Chip is one H1A424M167. Its first event must be a [Chip.Reset].
type Chip struct {
	description *regmap.Map
	live        registers // as the host reads them
	latched     registers // as the current frame uses them
	suspend     bool
	clock       clock
	serial      serialState
	subAddress  uint8
	vsync       int64 // the cycle from which VSYNC is high, for a frame still to be given
	latchDue    bool
	open        *Output // the latest frame, whose end is not yet known
	waves       waveState
}

// New returns a chip that awaits its first reset.
func New() *Chip {
	return &Chip{description: Registers(), vsync: timing.Never}
}

// Reset holds RESETB low for a span of cycles. It returns the chip's cycle 0,
// from which the host may use the bus.
func (c *Chip) Reset(low timing.Span) (ready int64) {
	c.settleWaves(low.Begin)
	*c = Chip{description: c.description, suspend: c.suspend, vsync: timing.Never, waves: waveState{ready: c.waves.ready}}
	for _, r := range c.description.Registers {
		c.live[r.Addr] = r.Reset
	}
	c.latched = c.live

	first := newPace(&c.live, false)
	first.cycle = low.End + 2
	c.clock = clock{first}
	c.clock.change(first.cycle, newPace(&c.live, c.suspend))
	c.resetWaves(low.Begin)
	return first.cycle
}

// Suspend sets the SUSPEND pin from a cycle on.
func (c *Chip) Suspend(cycle int64, high bool) {
	c.suspend = high
	c.clock.change(cycle+3, newPace(&c.live, high))
}

// Register returns what a read of an address gives now.
func (c *Chip) Register(addr uint8) uint8 { return c.live[addr] }

// write lands a value at a cycle.
func (c *Chip) write(cycle int64, addr, value uint8) {
	r := c.description.At(regmap.Address{Addr: addr})
	if r == nil {
		return
	}
	c.latchBefore(cycle)
	c.live[addr] = c.live[addr]&^r.Writable() | value&r.Writable()
	c.clock.change(cycle+2, newPace(&c.live, c.suspend))
	c.waves.setEnable(cycle+1, c.live.autoEnbSensorEnb())
}

// latchBefore copies the registers if a frame has begun before a cycle.
func (c *Chip) latchBefore(cycle int64) {
	if c.latchDue && c.clock.cycle(c.clock.tickAt(c.vsync)) < cycle {
		c.latched, c.latchDue = c.live, false
	}
}

// TickAt returns the number of the first tick at or after a cycle.
func (c *Chip) TickAt(cycle int64) int64 { return c.clock.tickAt(cycle) }

// TickCycle returns the cycle of a tick, as far as the events so far settle
// it. That is [timing.Never] for a tick that waits for SUSPEND to fall.
func (c *Chip) TickCycle(tick int64) int64 { return c.clock.cycle(tick) }

// RoundAt returns the first cycle, from the given one on, that begins a
// round. Whatever the dividers are, a tick falls there unless it is suspended.
func (c *Chip) RoundAt(cycle int64) int64 { return c.clock.roundAt(cycle) }
