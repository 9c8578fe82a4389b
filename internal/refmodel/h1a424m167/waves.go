package h1a424m167

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// vclkShape is what VCLK depends on besides the dividers.
type vclkShape struct {
	pixelTicks int64
	bus8       bool
}

func (r *registers) vclkShape() vclkShape { return vclkShape{r.mode().ticks, r.outFormBus8()} }

// changes is a value that is due to change at some cycles.
type changes[T any] struct {
	value T
	due   []change[T]
}

type change[T any] struct {
	cycle int64
	value T
}

// next returns the cycle of the next change.
func (c *changes[T]) next() int64 {
	if len(c.due) == 0 {
		return timing.Never
	}
	return c.due[0].cycle
}

// reach applies the changes up to a cycle.
func (c *changes[T]) reach(cycle int64) {
	for c.next() <= cycle {
		c.value, c.due = c.due[0].value, c.due[1:]
	}
}

// waveState follows the outputs that are not video or bus replies.
type waveState struct {
	paces  int // how many of the clock's paces have begun
	shape  changes[vclkShape]
	enable changes[bool]
	vclk   wave.Wave
	ready  []wave.Wave
}

func (w *waveState) setShape(cycle int64, s vclkShape) {
	w.shape.due = append(w.shape.due, change[vclkShape]{cycle, s})
}

func (w *waveState) setEnable(cycle int64, high bool) {
	w.enable.due = append(w.enable.due, change[bool]{cycle, high})
}

// Waves returns what PCLK, VCLK, ENB, SCK and SDA do before a cycle, from
// where the last call left off. All events before that cycle must be in.
func (c *Chip) Waves(before int64) []wave.Wave {
	c.settleWaves(before)
	waves := c.waves.ready
	c.waves.ready = nil
	return waves
}

// resetWaves stops the outputs as RESETB falls, half a cycle before an edge samples it.
func (c *Chip) resetWaves(cycle int64) {
	w, from := &c.waves, 2*cycle-1
	w.shape.value = c.live.vclkShape()
	w.ready = append(w.ready,
		wave.Steady("PCLK", from, false), wave.Steady("VCLK", from, false), wave.Steady("ENB", from, false),
		wave.Steady("SCK", from, true), wave.Steady("SDA", from, true))
}

// settleWaves works out the waves that begin before a cycle.
func (c *Chip) settleWaves(before int64) {
	w := &c.waves
	for {
		cycle := min(w.shape.next(), w.enable.next())
		if w.paces < len(c.clock) {
			cycle = min(cycle, c.clock[w.paces].cycle)
		}
		if cycle >= before {
			return
		}
		w.shape.reach(cycle)
		w.enable.reach(cycle)
		if w.paces < len(c.clock) && c.clock[w.paces].cycle == cycle {
			w.paces++
		}

		p, from := c.clock[w.paces-1], 2*cycle
		pclk := wave.Wave{Pin: "PCLK", From: from, Origin: 2 * p.cycle, Widths: wave.PlainClock(p.pclk)}
		if p.suspended {
			level, _, _ := w.vclk.At(from - 1)
			pclk, w.vclk = wave.Steady("PCLK", from, false), wave.Steady("VCLK", from, level)
		} else {
			w.vclk = w.shape.value.wave(p, from)
		}
		w.ready = append(w.ready, pclk, w.vclk, wave.Steady("ENB", from, w.enable.value && !p.suspended))
	}
}

// wave returns VCLK at a pace, from a half cycle on.
func (s vclkShape) wave(p pace, from int64) wave.Wave {
	w, t := wave.Wave{Pin: "VCLK", From: from, Origin: 2 * p.cycle}, p.period
	switch {
	case s.pixelTicks == 2 && !s.bus8:
		w.Widths = wave.PlainClock(2 * t)
		w.Origin -= 2 * t * (p.tick % 2)
	case s.pixelTicks == 1 && s.bus8:
		w.Widths = append(wave.PlainClock(t/2), wave.PlainClock((t+1)/2)...)
	default:
		w.Widths = wave.PlainClock(t)
	}
	return w
}
