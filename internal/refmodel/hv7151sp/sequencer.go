package hv7151sp

import "github.com/pixelproof/pixelproof/refmodel/timing"

// sequencer takes the chip through sleep and frames. It acts only at the
// cycles that it has marked, each of which may be Never.
type sequencer struct {
	look   int64 // a register has just changed, or a reset ends
	update int64
	end    int64 // the next latch; Never in sleep

	settings *settings  // of the frame under way
	measured statistics // likewise
}

var asleep = sequencer{look: timing.Never, update: timing.Never, end: timing.Never}

func (c *Chip) nextStep() int64 {
	return min(c.look, c.update, c.end, c.Writes.Next(), c.enables.Next())
}

func (c *Chip) run(cycle int64) {
	for n := c.nextStep(); n <= cycle && n != timing.Never; n = c.nextStep() {
		for high := range c.enables.Take(n) {
			c.enabled = high
		}
		if n < c.ready {
			for range c.Writes.Take(n) { // the chip hears nothing in reset
			}
			continue
		}
		c.look = timing.Never
		before, e := c.controls, Event{Cycle: n}
		e.Frame, e.Asleep = c.step(n)
		c.land(n)
		if e.Controls = c.controls; e.Frame != nil || e.Asleep || c.controls != before {
			c.events.Push(n, e)
		}
	}
}

// step acts at cycle n on the registers of the cycle before.
func (c *Chip) step(n int64) (begun *Frame, fellAsleep bool) {
	switch {
	case !c.enabled || c.live.sctrbSleep():
		fellAsleep = c.end != timing.Never
		c.sequencer, c.loops.flicker.kept = asleep, levels{}
	case c.end == timing.Never || n == c.end:
		begun = c.latch(n)
	case n == c.update:
		c.update = timing.Never
		c.loops.update(c.settings, &c.measured, &c.live)
	}
	return begun, fellAsleep
}

// land changes the registers at cycle n. The host's byte wins over the update's.
func (c *Chip) land(n int64) {
	for w := range c.Writes.Take(n) {
		c.live.write(w)
		c.controls.setPLL(&c.live)
		c.look = n + 1
	}
}

func (c *Chip) latch(n int64) *Frame {
	s := c.live.settings()
	f := s.schedule(n)
	s.shoot(c.Analog, f)
	c.settings, c.controls, c.measured = s, s.controls(), s.develop(f)
	c.update, c.end = f.Update, n+s.length()
	if !s.updates() {
		c.loops.flicker.kept = levels{}
	}
	return f
}
