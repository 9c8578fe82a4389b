package rawsensor

import "github.com/pixelproof/pixelproof/refmodel/timing"

// sequencer takes the sensor through sleep, start-up and frames. It acts only
// at the cycles that it has marked, each of which may be Never.
type sequencer struct {
	look int64 // an input or the state has just changed
	stop int64 // the sensor falls asleep
	done int64 // the picture ends
	end  int64 // start-up or the frame ends; Never in sleep

	changed int64 // the latest cycle at which it woke, began a frame or fell asleep

	held     bool
	settings settings
	controls Controls
	frame    *Frame // under way; nil in sleep and start-up
	last     *Frame // the latest, which the next VSYNC ends
}

var asleep = sequencer{look: timing.Never, stop: timing.Never, done: timing.Never, end: timing.Never}

func (c *Chip) nextStep() int64 {
	next := min(c.look, c.stop, c.done, c.end)
	if len(c.inputs) > 0 {
		next = min(next, c.inputs[0].lands)
	}
	return next
}

func (c *Chip) run(cycle int64) {
	for n := c.nextStep(); n <= cycle && n != timing.Never; n = c.nextStep() {
		began := c.step(n)
		for ; len(c.inputs) > 0 && c.inputs[0].lands == n; c.inputs = c.inputs[1:] {
			if in := c.inputs[0]; in.enb != nil {
				c.enb = *in.enb
			} else {
				c.live.at[in.addr] = in.value
			}
			c.look = n + 1
		}
		controls := c.settings.Controls
		controls.PowerDown = c.end == timing.Never && c.live.is("MODE_C.pwr_dn")
		if began != nil || controls != c.controls {
			c.controls, c.events = controls, append(c.events, Event{n, controls, began})
		}
	}
}

// step acts at cycle n on the inputs of the cycle before. It returns the frame that begins there, if one does.
func (c *Chip) step(n int64) *Frame {
	enabled, shot, pictureEnds := c.enb && !c.live.is(c.part.Sleep), c.live.is("MODE_B.shot"), n == c.done
	if c.look = timing.Never; pictureEnds {
		c.done = timing.Never
	}
	if c.end == timing.Never {
		switch {
		case c.held && (!enabled || !shot):
			c.held, c.look = false, n+1
		case !c.held && enabled:
			c.settings = c.part.latch(&c.live)
			c.changed, c.end = n, n+c.settings.startUp*c.settings.period
		}
		return nil
	}

	if !enabled && c.stop == timing.Never {
		if c.stop = n; c.frame != nil {
			c.stop = c.frame.stop(n)
		}
	}
	switch {
	case n == c.stop || pictureEnds && shot:
		c.changed, c.held, c.frame = n, n != c.stop, nil
		c.look, c.stop, c.done, c.end = n+1, timing.Never, timing.Never, timing.Never
	case n == c.end:
		c.changed = n
		c.endFrame(n)
		c.settings = c.part.latch(&c.live)
		first := c.frame == nil
		c.frame = c.shoot(n)
		c.frame.First = first
		c.last, c.done, c.end = c.frame, c.frame.Done, c.frame.Done+c.settings.idle*c.settings.period
		return c.frame
	}
	return nil
}

// endFrame is the rise of VSYNC, which also updates the reset-level counters.
func (c *Chip) endFrame(n int64) {
	var sum counts
	if f := c.last; f != nil {
		if f.Timing.End = n; len(f.counts) > 0 {
			sum = f.counts[len(f.counts)-1]
		}
	}
	for name, count := range map[string]int{"LOREFNO": sum.low, "HIREFNO": sum.high} {
		count /= c.part.CountDivisor
		c.live.at[c.live.ref(name+"H").Addr], c.live.at[c.live.ref(name+"L").Addr] = uint8(count>>8), uint8(count)
	}
}

// Decisions returns the cycles about the present one at which the sensor reads
// its inputs to decide what to do, as far as they are settled. Some may be 0 or
// [timing.Never]. With mayStop, they include those that matter only to an input
// that stops the frames: the ends of the lines on either side of a cycle.
func (c *Chip) Decisions(cycle int64, mayStop bool) []int64 {
	decisions := []int64{c.changed, c.stop, c.end}
	if f := c.frame; f != nil && mayStop {
		lines := f.Window.Dy()
		y := int(min(max((cycle-f.first)/f.line, 0), int64(lines)))
		decisions = append(decisions, f.LineAt(y), f.LineAt(min(y+1, lines)))
	}
	return decisions
}
