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
	next := min(c.look, c.update, c.end)
	if len(c.writes) > 0 {
		next = min(next, c.writes[0].lands)
	}
	if len(c.standbys) > 0 {
		next = min(next, c.standbys[0].acts)
	}
	return next
}

func (c *Chip) run(cycle int64) {
	for n := c.nextStep(); n <= cycle && n != timing.Never; n = c.nextStep() {
		for ; len(c.standbys) > 0 && c.standbys[0].acts == n; c.standbys = c.standbys[1:] {
			c.standby = c.standbys[0].high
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
	for ; len(c.writes) > 0 && c.writes[0].lands == n; c.writes = c.writes[1:] {
		held := c.live.pwrctlSoftReset()
		if c.live.write(c.writes[0].addr, c.writes[0].value); held {
			c.live.hold()
		}
		c.look = n + 1
	}
}

func (c *Chip) sleep(n int64) {
	controls, pads := c.controls, c.live.pads()
	if c.end != timing.Never || pads != c.pads {
		c.events = append(c.events, Event{Cycle: n, Controls: controls, Asleep: true, Pads: pads})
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
	c.events = append(c.events, Event{Cycle: n, Controls: c.controls, Frame: f})
}
