package hv7151sp

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
)

// These scenarios make one rule of the loops decide at a time, with its operands right beside each other.

// Bits of AEMODE1.
const (
	timeAndGain, timeOnly, gainOnly = 1, 2, 3
	banding                         = 0x80
)

const longestTime = 1<<24 - 1

// show gives a flattened picture its Y, Cb and Cr.
func show(t *tour.Tour, y, cb, cr int) {
	t.Burst("CRCM11", cr/2, cr-cr/2, 0, y/2, y-y/2, 0, cb/2, cb-cb/2)
}

// miss shows a picture that is some way from AE's target, and far from it if that is more than bound.
func miss(t *tour.Tour, dark bool, off, bound int) {
	low := t.Between(1, 254-off)
	y, target := low+off, low
	if dark {
		y, target = target, y
	}
	show(t, y, t.Between(2, 250), t.Between(2, 250))
	t.Burst("AETRGT", target, min(t.Pick(t.Near(off), 15, 0), 15)<<4, bound, t.Below(4)<<4)
}

func decide(t *tour.Tour) {
	shoot(t)
	readResults(t)
	t.Read("AMPGAIN", 1)
}

func near24(t *tour.Tour, time int) int { return min(max(time+t.Between(-1, 1), 0), longestTime) }

// timeMoves moves times of every length, freely and up to a limit.
func timeMoves() scenario.Scenario {
	t := begin("ae-time-moves", "noise")
	flatten(t)
	for i := range 96 {
		off, time := min(t.Bits(1, 8), 250), t.Bits(7+i%18, 7+i%18)
		miss(t, i/18%2 == 0, off, t.Pick(t.Near(off), 0, 255))
		t.Burst("AEMODE1", timeOnly|t.Below(32)<<2, t.Below(256), 0, time>>16, time>>8, time)
		t.Triples("AEINTH", t.Pick(longestTime, longestTime, near24(t, time), min(time+t.Below(time*off/64+1), longestTime)))
		decide(t)
	}
	return conclude(t)
}

// gainMoves moves the gain freely, and towards each of its five limits.
func gainMoves() scenario.Scenario {
	t := begin("ae-gain-moves", "noise")
	flatten(t)
	t.Set("AESTEPH=0,2,0")
	for i := range 144 {
		dark, off, gain := i%2 == 0, min(t.Bits(3, 8), 250), t.Below(128)
		free, ahead := 0, gain-t.Bits(1, 5)
		if dark {
			free, ahead = 127, gain+t.Bits(1, 5)
		}
		limit := func() int { return min(max(t.Pick(free, free, ahead, t.Near(gain)), 0), 127) }
		mode, bound := gainOnly, t.Pick(t.Near(off), 0, 255)
		switch i / 48 {
		case 1:
			mode = timeAndGain
		case 2:
			mode, bound = timeAndGain|banding, t.Pick(t.Near(off), 255)
		}
		miss(t, dark, off, bound)
		t.Burst("AMPGAIN", gain, limit(), limit(), limit())
		t.Burst("BNDGMIN", limit()|t.Pick(0, 0, 0, 0, 0x80), limit()|t.Pick(0, 0, 0, 0x80))
		t.Burst("AEMODE1", mode|t.Below(32)<<2, t.Below(256)|1, 0, 0, t.Below(3), t.Between(62, 66))
		decide(t)
	}
	return conclude(t)
}

// steps takes anti-banding through its rules with steps of every length.
func steps() scenario.Scenario {
	t := begin("ae-steps", "noise")
	flatten(t)
	for i := range 30 {
		step := []int{t.Bits(23, 24), t.Bits(15, 22), t.Bits(7, 18), 1 << t.Between(18, 23), t.Bits(20, 22)}[i%5]
		t.Triples("AESTEPH", step)
		t.Triples("INTEGT50H", step, step)
		t.Set("AFCMODE=%d", min(step>>18, 1)) // AESTEP is the shorter
		for rule := range 5 {
			time := []int{t.Bits(6, 24), near24(t, step), near24(t, 2*step), step + t.Below(longestTime-step+1), t.Bits(6, 24)}[rule]
			miss(t, rule%2 == 1, t.Bits(3, 7), 0)
			t.Burst("AEMODE1", banding|timeOnly|t.Below(32)<<2, t.Below(256), 0, time>>16, time>>8, time)
			t.Triples("AEINTH", near24(t, time+step))
			decide(t)
		}
	}
	return conclude(t)
}

// histories averages frames from a reset on, with AWB's limits on Y right beside it.
func histories() scenario.Scenario {
	t := begin("mean-histories", "noise")
	for i := range 72 {
		if i%6 == 0 {
			t.Add(scenario.Step{Reset: true})
			t.Pin("ENB", 0)
			flatten(t)
			t.Set("AWBMODE1=0x41")
		}
		y := t.Between(2, 250)
		show(t, y, t.Between(2, 250), t.Between(2, 250))
		t.Burst("AWBWHT", t.Pick(y-1, y, y, y, 255), t.Pick(y+1, y, y, y, 0), t.Pick(0, 0, 8, 8, 8, 9))
		t.Set("ASFCON=%d", t.Pick(0x0F, 0x0F, 0x0A, t.Below(16)))
		decide(t)
	}
	return conclude(t)
}

// slumbers puts each part to sleep, with and without the rows that are not the picture's.
func slumbers() scenario.Scenario {
	t := begin("partial-sleep", "noise")
	t.Set(quick + "AEMODE1=0x41 AWBMODE1=0x41")
	for i := range 16 {
		t.Light(t.Bits(13, 15))
		t.Burst("SCTRA", t.Pick(0, 3, 4), i%8<<5, []int{0x13, 0x01}[i/8])
		glimpse(t, 40_000)
		readResults(t)
	}
	return conclude(t)
}
