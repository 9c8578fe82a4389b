package hi708

import (
	"image"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// sequencer takes the chip through sleep and frames. It acts only at the
// cycles that it has marked, each of which may be Never.
type sequencer struct {
	look   int64 // a register has just changed
	update int64
	end    int64 // the next latch; Never in sleep

	controls Controls
	pads     Pads
	settings *settings   // of the frame under way
	measured statistics  // likewise
	size     image.Point // of its output; zero in sleep
	skips    int
}

var asleep = sequencer{look: timing.Never, update: timing.Never, end: timing.Never}

func (c *Chip) nextStep() int64 {
	return min(c.look, c.update, c.end, c.Writes.Next(), c.standbys.Next())
}

func (c *Chip) run(cycle int64) {
	for n := c.nextStep(); n <= cycle && n != timing.Never; n = c.nextStep() {
		for high := range c.standbys.Take(n) {
			c.standby = high
		}
		c.look = timing.Never
		c.step(n)
		c.land(n)
	}
}

// step acts at cycle n on the registers of the cycle before.
func (c *Chip) step(n int64) {
	switch {
	case c.standby || c.live.pwrctlSleep() || c.live.pwrctlSoftReset():
		c.sleep(n)
	case c.end == timing.Never || n == c.end:
		c.latch(n)
	case n == c.update:
		c.update = timing.Never
		c.loops.update(c.settings, &c.measured, &c.live)
	}
}

// land changes the registers at cycle n. The host's byte wins over the update's.
func (c *Chip) land(n int64) {
	if c.live.pwrctlSoftReset() {
		c.live.hold()
		if c.loops = (loops{}); c.live.pads() != c.pads {
			c.look = n + 1
		}
	}
	for w := range c.Writes.Take(n) {
		held := c.live.pwrctlSoftReset()
		if c.live.write(w.Addr, w.Value); held {
			c.live.hold()
		}
		c.look = n + 1
	}
}

func (c *Chip) sleep(n int64) {
	controls, pads := c.controls, c.live.pads()
	if c.end != timing.Never || pads != c.pads {
		c.events.Push(n, Event{Cycle: n, Controls: controls, Asleep: true, Pads: pads})
	}
	c.sequencer, c.loops.flicker.levels = asleep, nil
	c.controls, c.pads = controls, pads
}

func (c *Chip) latch(n int64) {
	s := c.loops.latch(&c.live)
	c.settings, c.controls = s, s.controls(s.exposure)
	c.live.showExposure(s.exposure)

	if c.size != (image.Point{}) && c.size != s.output {
		c.skips = min(s.vdoctl2Skip(), 3)
	}
	f := s.schedule(n, c.skips > 0)
	c.size, c.skips = s.output, max(c.skips-1, 0)

	f.Shot, f.Codes = s.shoot(c.Analog, n)
	c.measured = s.develop(f)
	c.update, c.end = f.Update, n+s.length()
	c.events.Push(n, Event{Cycle: n, Controls: c.controls, Frame: f})
}
