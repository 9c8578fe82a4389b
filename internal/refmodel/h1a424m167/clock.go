package h1a424m167

import (
	"sort"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Round is the cycles in which every divider makes whole periods.
const Round = 24

// pace is a run of rounds with the same dividers.
type pace struct {
	cycle     int64 // where it begins
	tick      int64 // the number of its first tick
	edge      int64 // the number of its first rise of PCLK
	pclk      int64 // PCLK's period
	period    int64 // the cycles in a tick
	suspended bool
}

// clock maps ticks to cycles. It holds every pace since the last reset.
type clock []pace

func dividedPeriod(code int) int64 { return 3 << code }

func newPace(r *registers, suspended bool) pace {
	pclk := dividedPeriod(r.opModePclkDiv())
	return pace{pclk: pclk, period: max(pclk, dividedPeriod(r.opModeIspDiv())), suspended: suspended}
}

// roundAt returns the first cycle, from earliest on, that begins a round.
func (c clock) roundAt(earliest int64) int64 {
	origin := c[0].cycle
	return origin + (max(earliest-origin, 0)+Round-1)/Round*Round
}

// change makes p the pace from the first round that begins at earliest or
// later. Round 0 always has the reset pace.
func (c *clock) change(earliest int64, p pace) {
	last := &(*c)[len(*c)-1]
	if p.pclk == last.pclk && p.period == last.period && p.suspended == last.suspended {
		return
	}
	p.cycle, p.tick, p.edge = max(c.roundAt(earliest), (*c)[0].cycle+Round, last.cycle), last.tick, last.edge
	if p.cycle == last.cycle {
		*last = p
		return
	}
	if !last.suspended {
		p.tick += (p.cycle - last.cycle) / last.period
		p.edge += (p.cycle - last.cycle) / last.pclk
	}
	*c = append(*c, p)
}

// find returns the last pace that does not begin after something, or else the first.
func (c clock) find(after func(*pace) bool) *pace {
	if last := &c[len(c)-1]; !after(last) {
		return last
	}
	return &c[max(sort.Search(len(c), func(i int) bool { return after(&c[i]) })-1, 0)]
}

func (c clock) ofTick(tick int64) *pace { return c.find(func(p *pace) bool { return p.tick > tick }) }

func (c clock) ofEdge(edge int64) *pace { return c.find(func(p *pace) bool { return p.edge > edge }) }

// cycle returns when a tick falls, or Never if SUSPEND holds it off for good.
func (c clock) cycle(tick int64) int64 {
	p := c.ofTick(tick)
	if p.suspended {
		return timing.Never
	}
	return p.cycle + (tick-p.tick)*p.period
}

// edgeCycle is cycle for a rise of PCLK.
func (c clock) edgeCycle(edge int64) int64 {
	p := c.ofEdge(edge)
	if p.suspended || edge == timing.Never {
		return timing.Never
	}
	return p.cycle + (edge-p.edge)*p.pclk
}

// running returns the pace at a cycle, and how long its clocks have run by then.
func (c clock) running(cycle int64) (p *pace, cycles int64) {
	if p = c.find(func(p *pace) bool { return p.cycle > cycle }); p.suspended {
		return p, 0
	}
	return p, max(cycle-p.cycle, 0)
}

// tickAt returns the first tick that falls at cycle earliest or later.
func (c clock) tickAt(earliest int64) int64 {
	p, cycles := c.running(earliest)
	return p.tick + (cycles+p.period-1)/p.period
}

// edgeAt is tickAt for a rise of PCLK.
func (c clock) edgeAt(earliest int64) int64 {
	p, cycles := c.running(earliest)
	return p.edge + (cycles+p.pclk-1)/p.pclk
}

// tickAfter returns the first tick after a rise of PCLK.
func (c clock) tickAfter(edge int64) int64 {
	p := c.ofEdge(edge)
	return p.tick + (edge-p.edge)*p.pclk/p.period + 1
}

// edgeBefore returns the last rise of PCLK before a tick.
func (c clock) edgeBefore(tick int64) int64 {
	p := c.ofTick(tick)
	return p.edge + (tick-p.tick)*p.period/p.pclk - 1
}

// steady reports whether each tick in a range comes the given number of PCLK edges after the one before.
func (c clock) steady(from, to, edges int64) bool {
	p := c.ofTick(from)
	return p == c.ofTick(to) && p.period == edges*p.pclk
}
