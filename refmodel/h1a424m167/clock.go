package h1a424m167

import (
	"sort"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// round is the cycles in which every divider makes whole periods.
const round = 24

// pace is a run of rounds with the same dividers.
type pace struct {
	cycle     int64 // where it begins
	tick      int64 // the number of its first tick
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
	return origin + (max(earliest-origin, 0)+round-1)/round*round
}

// change makes p the pace from the first round that begins at earliest or
// later. Round 0 always has the reset pace.
func (c *clock) change(earliest int64, p pace) {
	last := &(*c)[len(*c)-1]
	if p.pclk == last.pclk && p.period == last.period && p.suspended == last.suspended {
		return
	}
	p.cycle, p.tick = max(c.roundAt(earliest), (*c)[0].cycle+round, last.cycle), last.tick
	if p.cycle == last.cycle {
		*last = p
		return
	}
	if !last.suspended {
		p.tick += (p.cycle - last.cycle) / last.period
	}
	*c = append(*c, p)
}

// cycle returns when a tick falls, or Never if SUSPEND holds it off for good.
func (c clock) cycle(tick int64) int64 {
	p := &c[len(c)-1]
	if tick < p.tick {
		p = &c[sort.Search(len(c), func(i int) bool { return c[i].tick > tick })-1]
	}
	if p.suspended {
		return timing.Never
	}
	return p.cycle + (tick-p.tick)*p.period
}

// tickAt returns the first tick that falls at cycle earliest or later.
func (c clock) tickAt(earliest int64) int64 {
	p := c[max(sort.Search(len(c), func(i int) bool { return c[i].cycle > earliest })-1, 0)]
	if p.suspended || earliest < p.cycle {
		return p.tick
	}
	return p.tick + (earliest-p.cycle+p.period-1)/p.period
}
