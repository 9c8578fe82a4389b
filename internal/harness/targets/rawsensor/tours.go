package rawsensor

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

// The HV7141D's frames last as long whatever the window, so these scenarios
// use tall windows, whose rows come first, and lower ENB once they have seen enough.

// glimpse wakes the sensor for some cycles, and lets it finish a line of the usual length.
func glimpse(t *tour.Tour, cycles int) {
	t.Pin("ENB", 1)
	t.Wait(cycles)
	t.Pin("ENB", 0)
	t.Wait(1000)
}

// brief sets a narrow window of the full height, with no blanking to speak of.
func brief(t *tour.Tour) {
	t.Set("MODE_B=0x05 MODE_C=0 FRSU=0,0,0,9,3,255,0,20 THBU=0,1,0,1 TITU=0,0,90,0")
}

// conclude gives a scenario the counted frame that it needs, of a few lines.
func conclude(t *tour.Tour) scenario.Scenario {
	brief(t)
	t.Pin("ENB", 1)
	t.Frame(scenario.Step{Pin: "ENB=0"}.During(0, 6000))
	return t.Scenario
}

func registers(part *model.Part) scenario.Scenario {
	t := tour.New("registers", "noise", part.Registers)
	t.Read("MODE_A", 1)
	t.Walk()
	t.Gaps(0, 0)
	t.Upsets(model.Device, "THBL")
	return conclude(t)
}

// settings changes every register between frames of a few lines.
func settings(part *model.Part) scenario.Scenario {
	t := tour.New("unlike-settings", "noise", part.Registers)
	width, height := part.Array.Width, part.Array.Height
	for i := range 40 {
		top, rows, blank, time := t.Below(12), t.Pick(1023, height-t.Below(16)), t.Bits(1, 9), t.Bits(7, 12)
		if i%8 == 7 {
			top = t.Bits(5, 8)
		}
		if !part.ScansAll {
			top, rows = t.Below(height+9), t.Bits(1, 9)
		}
		left, columns, window := t.Pick(t.Below(width+9), t.Bits(1, 9)), t.Bits(3, 10), t.Pick(4, 4, 0)
		if i < 10 { // a lone bit must not be taken for 0
			if left, columns, window = t.Below(16), 1<<i, 4; !part.ScansAll {
				top, rows = t.Below(16), 1<<i
			}
		}
		t.Burst("MODE_B", t.Below(32)<<3|window|1, t.Below(2)<<1)
		t.Words("FRSU", top, left, rows, columns)
		t.Words("THBU", blank, t.Below(4))
		t.Burst("TITU", 0, time>>8, time, t.Pick(0, 0, 0, 1))
		t.Fill("ARLV", 5, 0, 255)
		t.Fill("OFSR", 3, 0, t.Pick(63, 255))
		t.Light(100_000_000 / time)
		t.Pin("ENB", 1)
		lines := 12
		if part.ScansAll {
			lines += max(top, height-rows)
		}
		t.Frame(scenario.Step{Pin: "ENB=0"}.During(0, int64(lines*(width+blank))))
		t.Read("LOREFNOH", 4)
	}
	return t.Scenario
}

// longCounts sets the high bits of each length. It waits out those that it can, and shows that the rest do not end early.
func longCounts(part *model.Part) scenario.Scenario {
	t := tour.New("long-counts", "noise", part.Registers)
	width, height := part.Array.Width, part.Array.Height
	start := height + 2*width
	brief(t)
	for bit := range 16 {
		t.Words("THBU", 1<<bit, 1)
		glimpse(t, start+90+1<<bit)
		t.Words("THBU", 1, 1<<bit)
		switch {
		case !part.ScansAll:
			glimpse(t, start+1<<bit)
		case bit < 8:
			glimpse(t, start+(3+1<<bit)*(width+1))
		default:
			glimpse(t, start+5*width)
		}
	}
	brief(t)
	for bit := range 24 {
		t.Triples("TITU", 1<<bit)
		if bit <= 18 {
			glimpse(t, start+1<<bit)
		} else {
			glimpse(t, start)
		}
	}
	return conclude(t)
}

// slowClocks runs up to the first pixels, with HSYNC gated. Where those come lines after VSYNC, the slowest clock stops there.
func slowClocks(part *model.Part) scenario.Scenario {
	t := tour.New("slow-clocks", "noise", part.Registers)
	for _, code := range []int{3, 4, 5, 7, 13} {
		brief(t)
		t.Set("MODE_B=0x0D TITL=0,%d", code)
		clocks := part.Array.Height + part.Array.Width + 9
		if part.ScansAll && code <= 7 {
			clocks += 2 * (part.Array.Width + 1)
		}
		t.Pin("ENB", 1)
		t.Wait(clocks << min(code, 11))
		t.Add(scenario.Step{Reset: true})
		t.Pin("ENB", 0)
	}
	return conclude(t)
}

// counters puts the references on each side of both limits, over most of the array and over a strip.
func counters(part *model.Part) scenario.Scenario {
	t := tour.New("counters", "flat:404040", part.Registers)
	t.Set("MODE_B=0x05 MODE_C=0 FRSU=0,0,0,0,3,255,3,255 THBU=0,1,0,1 TITU=0,0,90,0 APBV=0")
	low, high := (5-int(part.BaseReference))/4, (part.HighReference+1-int(part.BaseReference))/4
	totals := scenario.Step{Read: "LOREFNOH", Count: 4}.During(0, 9)
	for _, level := range []int{low - 2, high + 2} {
		t.Set("ARLV=%d", level)
		t.Pin("ENB", 1)
		t.Frame()
		t.Pin("ENB", 0)
		t.Wait(1000)
		t.Pin("ENB", 1)
		t.Frame(totals, scenario.Step{Pin: "ENB=0"}.During(0, 4000))
	}
	for i := range 10 {
		t.Set("ARLV=%d", []int{low, high}[i%2]+i/2-2)
		t.Pin("ENB", 1)
		t.Frame(totals, scenario.Step{Pin: "ENB=0"}.During(0, int64(t.Between(6000, 30_000))))
	}
	t.Pin("ENB", 1)
	t.Frame(totals, scenario.Step{Pin: "ENB=0"}.During(0, 4000))
	return t.Scenario
}

// naps lowers ENB for a moment in each part of a frame, and holds a single shot.
func naps(part *model.Part) scenario.Scenario {
	t := tour.New("naps", "noise", part.Registers)
	brief(t)
	for range 16 {
		t.Pin("ENB", 1)
		t.Wait(t.Between(100, 8*part.Array.Width))
		t.Pin("ENB", 0)
		t.Wait(t.Bits(1, 8))
	}
	t.Wait(1000)
	t.Set("MODE_B.shot=1 MODE_C.pwr_dn=1 %s=0 FWHU=0,9", part.Sleep)
	t.Pin("ENB", 1)
	t.Frame()
	t.Wait(5000)
	t.Set("FWHU=3,255 MODE_B.shot=0")
	t.Wait(5000)
	t.Set("%s=1", part.Sleep)
	t.Wait(5000)
	t.Pin("ENB", 0)
	return conclude(t)
}
