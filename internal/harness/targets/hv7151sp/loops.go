package hv7151sp

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
)

func readResults(t *tour.Tour) {
	t.Read("AESTAT", 5)
	t.Read("INTH", 3)
}

// statistics takes the means of noise through each window, weight and limit.
func statistics() scenario.Scenario {
	t := begin("unlike-means", "noise")
	t.Set(quick)
	for i := range 24 {
		width, rows := t.Between(24, 120), t.Between(24, 60)
		switch i {
		case 7:
			width = t.Between(600, 1170)
		case 15:
			rows = t.Between(300, 500)
		}
		t.Words("WIHU", rows, width, 0, 1)
		expose(t, t.Bits(14, 20), t.Bits(3, 7), t.Between(10, 120))
		t.Fill("RGAIN", 3, 0, 31)
		t.Burst("AEMODE1", t.Pick(0, 0, 0, 4)<<4|i%4<<4|t.Below(16), t.Below(256))
		t.Burst("AWBMODE1", t.Pick(0, 0, 4)<<4|t.Below(64)|1, t.Below(256))
		t.Burst("AWBWHT", t.Between(120, 255), t.Below(120), t.Below(1+width*rows>>9))
		t.Set("ASFCON=%d", t.Below(256))
		shoot(t)
		readResults(t)
	}
	return conclude(t)
}

// flatten makes Y, Cb and Cr the sums of the matrix's rows, with a flat gamma
// curve and no conversion. A limit can then be put right beside its value.
func flatten(t *tour.Tour) {
	t.Set(quick + "WIHU=0,24,0,24,0,0,0,1 ISPFUN=0x07 AWBWHT=255,0,0 CRCM11=0,0,0,0,0,0,0,0,0")
	t.Fill("GMAP0", 10, 64, 64)
	t.Fill("GMAS0", 10, 0, 0)
}

// decisions takes AE and AWB through their rules.
func decisions(name string) scenario.Scenario {
	t := begin(name, "noise")
	flatten(t)
	var mode, step int
	for i := range 48 {
		y, cb, cr := t.Between(2, 250), t.Between(30, 220), t.Between(30, 220)
		show(t, y, cb, cr)
		if i%6 == 0 { // a new step takes an update of its own
			mode, step = []int{0x81, 0x01, 0x82, 0x81, 0x02, 0x01, 0x03, 0x81}[i/6], t.Bits(7, 18)
			t.Triples("AESTEPH", step)
		}
		exposureStart(t, mode, step, y)
		balanceStart(t, cb, cr)
		shoot(t)
		readResults(t)
		t.Read("RGAIN", 4)
	}
	return conclude(t)
}

func exposureStart(t *tour.Tour, mode, step, y int) {
	time := t.Pick(t.Bits(6, 24), t.Bits(6, 24), t.Between(1, 2)*step+t.Between(-1, 1), t.Below(3*step))
	gain, off := t.Below(128), t.Bits(1, 7)
	target := min(max(y+t.Pick(-off, off), 0), 255)
	off = max(target-y, y-target)
	beside := func() int { return min(t.Pick(t.Near(gain), max(gain+t.Between(-9, 9), 0), t.Below(128)), 127) }
	nibble := func() int { return min(t.Pick(t.Near(off), t.Below(16)), 15) }
	most := min(max(t.Pick(time+t.Between(-1, 1), time+step+t.Between(-1, 1), time+t.Bits(1, 24), time^t.Bits(1, 24)), 0), 1<<24-1)
	t.Burst("AMPGAIN", gain, beside(), beside(), beside())
	t.Burst("BNDGMIN", beside(), beside())
	t.Burst("AEMODE1", mode|t.Below(32)<<2, t.Below(256)|t.Pick(0, 1, 1), 0, time>>16, time>>8, time,
		target, nibble()<<4|t.Pick(nibble(), 0, 0), t.Pick(t.Near(off), t.Bits(1, 8), t.Below(off+1)), t.Below(4)<<4)
	t.Triples("AEINTH", most)
}

func balanceStart(t *tour.Tour, cb, cr int) {
	blue, red := t.Bits(1, 6), t.Bits(1, 6)
	aim := func(mean, off int) int { return min(max(mean+t.Pick(-off, off), 0), 255) }
	beside := func() int { return t.Near(t.Pick(blue, red)) }
	t.Burst("AWBMODE1", 0x40|t.Below(16)|t.Pick(0, 1, 1, 1), t.Pick(2, 2, 2, 10, 0), 0, aim(cb, blue), aim(cr, red),
		min(t.Pick(beside(), t.Below(4)), 15), t.Pick(beside(), t.Bits(1, 8)), t.Pick(beside(), t.Bits(6, 8), t.Bits(6, 8)))
	t.Fill("RGAIN", 3, 0, 31)
}

// flickerByStep shows a change of level with times right beside the step, and each unlike that of the last frame in turn.
func flickerByStep() scenario.Scenario {
	t := begin("flicker-by-step", "noise")
	flatten(t)
	t.Set("AEMODE1=0xFE AEULBND=0xFF AFCMODE=1 PXNUMH=0,24,255,0")
	for i := range 16 {
		// With 60 Hz's step one more, a change of rate shows as a new step.
		step := t.Between(0x1000, 0x6000)
		t.Triples("INTEGT50H", step, step+1)
		shoot(t)
		t.Triples("INTH", step+t.Between(-1, 1))
		t.Pin("ENB", 1)
		for j := range 3 {
			t.Frame(tour.Write("CRCM21", 20+9*j, 20).During(0, 9), scenario.Set("AMPGAIN", 0x18^i%4/3*j<<t.Below(6)).During(0, 9))
		}
		t.Wait(idleSlot)
		t.Pin("ENB", 0)
		readResults(t)
	}
	return conclude(t)
}

// flickerByPeriod counts the turns in noise, which differs from frame to frame as bands do. AE's step shows the rate.
func flickerByPeriod() scenario.Scenario {
	t := begin("flicker-by-period", "noise")
	t.Set(quick + "WIHU=0,32,0,48,0,0,0,1 AEMODE1=0xFE AEULBND=0xFF AMPGAIN=0x40 AFCMODE=0x11 INTEGT50H=0,5,0,0,4,0")
	t.Light(30_000)
	t.Pin("ENB", 1)
	for i := range 48 {
		if i%16 == 0 {
			t.Triples("INTEGT50H", t.Between(1300, 1700), t.Between(800, 1100))
		}
		t.Frame(tour.Write("PXNUMH", 0, t.Between(16, 64), t.Bits(5, 8), t.Bits(1, 5)).During(0, 9))
	}
	readResults(t)
	return t.Scenario
}

// flickerByBands changes the level of all rows by a known step, with both thresholds beside it.
func flickerByBands(name string, rows, frames int) scenario.Scenario {
	t := begin(name, "noise")
	flatten(t)
	t.Words("WIHU", rows, 80)
	t.Set("AEMODE1=0xFE AEULBND=0xFF AFCMODE=1 INTEGT50H=0,5,0,0,4,0")
	t.Pin("ENB", 1)
	last := 0
	for range frames {
		y, pixels := t.Between(2, 250), t.Between(16, 80)
		y = min(max(y, (last-200)*16/pixels), max((last+200)*16/pixels, 2), 250)
		change := max(y*pixels>>4-last, last-y*pixels>>4)
		last = y * pixels >> 4
		t.Frame(tour.Write("CRCM21", y/2, y-y/2).During(0, 9),
			tour.Write("PXNUMH", 0, pixels, min(change+t.Pick(-1, 0, 0, 0), 255), min(max(change-t.Pick(0, 1, 1, 1), 0), 255)).During(0, 9))
	}
	readResults(t)
	return t.Scenario
}
