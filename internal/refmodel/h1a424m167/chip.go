// Package h1a424m167 is the reference model of the H1A424M167 image signal
// processor, as docs/chips/h1a424m167.md defines it, alone or with a sensor.
// Section marks (§) refer to the chip's datasheet.
//
// Tell a [Chip] what happens at its inputs, in the order of time, and advance
// it. It predicts each bus reply, each frame with its sync timing, each clock
// edge and each transfer to the sensor.
package h1a424m167

import (
	"cmp"
	"errors"
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// ClockHz is the typical master clock (§9.2).
const ClockHz = 36_000_000

// Answer is the cycles from the edge that samples a host pin to the chip's reaction.
const Answer = 3

// ErrSuspended means that something must happen, but SUSPEND never falls.
var ErrSuspended = errors.New("SUSPEND stays high, so the run cannot go on")

// Listener is told what the chip does, as it advances.
type Listener interface {
	// Sent gives each frame as it ends, or as [Chip.Cut] leaves it.
	Sent(Output)
	// Transferred gives each transfer on the sensor's bus as it ends.
	Transferred(Transfer)
	// Sensed gives each event of the sensor, with the cycle at which its clock rose.
	Sensed(cycle int64, e rawsensor.Event)
}

// Chip is one H1A424M167. Its first input must be a [Chip.Reset].
type Chip struct {
	description *regmap.Map
	listener    Listener
	sensor      *rawsensor.Chip
	suspend     bool
	waves       waveState
	err         error
	state
}

// state is what a reset clears.
type state struct {
	live     registers // as the host reads them
	clock    clock
	timers   []timer
	port     serial.Port
	toSensor bool // the serial transfer is for the sensor
	video    video
	master   master
	auto     auto
}

// timer is something to do at a tick.
type timer struct {
	tick int64
	do   func(cycle int64)
}

// New returns a chip that awaits its first reset. With a sensor, PCLK, ENB,
// the video inputs and the sensor's bus are wired to it. Without one, nothing
// answers on that bus, and the caller gives the video.
func New(l Listener, sensor *rawsensor.Chip) *Chip {
	return &Chip{description: Registers(), listener: l, sensor: sensor}
}

// Reset holds RESETB low for a span of cycles, after a [Chip.Cut] at its start. It
// returns the chip's cycle 0, from which the host may use the bus.
func (c *Chip) Reset(low timing.Span) (ready int64) {
	c.settleWaves(low.Begin)
	c.state, c.waves = state{video: video{vsync: timing.Never}, auto: auto{wait: 1}}, waveState{ready: c.waves.ready}
	for _, r := range c.description.Registers {
		c.live[r.Addr] = r.Reset
	}

	first := newPace(&c.live, false)
	first.cycle = low.End + 2
	c.clock = clock{first}
	c.clock.change(first.cycle, newPace(&c.live, c.suspend))
	c.resetWaves(low.Begin)
	c.resetSensor(low.Begin)
	return first.cycle
}

// Suspend sets the SUSPEND pin from a cycle on.
func (c *Chip) Suspend(cycle int64, high bool) {
	c.suspend = high
	c.clock.change(cycle+3, newPace(&c.live, high))
}

// Err returns why the model could not go on, if it could not.
func (c *Chip) Err() error { return c.err }

func (c *Chip) fail(err error) { c.err = cmp.Or(c.err, err) }

func (c *Chip) at(tick int64, do func(cycle int64)) {
	c.timers = append(c.timers, timer{tick, do})
	slices.SortStableFunc(c.timers, func(a, b timer) int { return cmp.Compare(a.tick, b.tick) })
}

func (c *Chip) nextTimer() int64 {
	if len(c.timers) == 0 {
		return timing.Never
	}
	return c.clock.cycle(c.timers[0].tick)
}

// Next returns the first cycle at which [Chip.Advance] has something to do, or [timing.Never].
func (c *Chip) Next() int64 {
	if c.err != nil || c.clock == nil {
		return timing.Never
	}
	return min(c.nextTimer(), c.nextLatch(), c.nextSensed())
}

// Advance runs up to and including a cycle.
func (c *Chip) Advance(cycle int64) {
	for n := c.Next(); n <= cycle && n != timing.Never; n = c.Next() {
		switch n {
		case c.nextSensed():
			c.sense(n)
		case c.nextLatch():
			c.latch()
		default:
			do := c.timers[0].do
			c.timers = c.timers[1:]
			do(n)
		}
	}
}

// await advances until a condition holds, and returns the cycle at which it came to, or 0 if it held already.
func (c *Chip) await(holds func() bool) (cycle int64) {
	for !holds() {
		if c.Next() == timing.Never {
			c.fail(ErrSuspended)
			break
		}
		cycle = c.Next()
		c.Advance(cycle)
	}
	return cycle
}

// TickAt returns the number of the first tick at or after a cycle.
func (c *Chip) TickAt(cycle int64) int64 { return c.clock.tickAt(cycle) }

// TickCycle returns the cycle of a tick, as far as the inputs so far settle
// it. That is [timing.Never] for a tick that waits for SUSPEND to fall.
func (c *Chip) TickCycle(tick int64) int64 { return c.clock.cycle(tick) }

// TickPeriod returns the cycles from each tick to the next, from one up to another, or 0 if that is not steady.
func (c *Chip) TickPeriod(first, last int64) int64 {
	if p := c.clock.ofTick(first); p == c.clock.ofTick(last) && !p.suspended {
		return p.period
	}
	return 0
}

// RoundAt returns the first cycle, from the given one on, that begins a
// round. Whatever the dividers are, a tick falls there unless it is suspended.
func (c *Chip) RoundAt(cycle int64) int64 { return c.clock.roundAt(cycle) }

// Periods returns the cycles in a period of PCLK and in a tick, for a value of OP_MODE.
func Periods(opMode uint8) (pclk, tick int64) {
	var r registers
	r[OpModeAddress] = opMode
	p := newPace(&r, false)
	return p.pclk, p.period
}
