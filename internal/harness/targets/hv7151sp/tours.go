package hv7151sp

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hv7151sp"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// idleSlot is the cycles of the shortest one.
const idleSlot = 2 * 4 * (208 + 1024)

// begin starts a scenario with the chip asleep and its PLL off.
func begin(name, scene string) *tour.Tour {
	t := tour.New(name, scene, model.Registers())
	t.Pin("ENB", 0)
	t.Set("PCTRA=1")
	return t
}

// glimpse wakes the chip for some cycles.
func glimpse(t *tour.Tour, cycles int) {
	t.Pin("ENB", 1)
	t.Wait(cycles)
	t.Pin("ENB", 0)
	t.Wait(300)
}

// shoot wakes the chip for a frame, and ends that after its update, if the clock is fast and the blanking short.
func shoot(t *tour.Tour) {
	t.Pin("ENB", 1)
	t.Frame()
	t.Wait(idleSlot)
	t.Pin("ENB", 0)
}

// conclude ends a scenario with a short frame, as a run waits for the end of its last.
func conclude(t *tour.Tour) scenario.Scenario {
	t.Set(quick + "SCTRA=3,0,1 HBLU=0,0,0")
	t.Pin("ENB", 1)
	t.Frame()
	return t.Scenario
}

// expose sets the exposure and the gain, and the light that makes them some percent of full scale.
func expose(t *tour.Tour, time, gain, percent int) {
	t.Triples("INTH", time)
	t.Set("AMPGAIN=%d", gain)
	t.Light(1 + 90_000_000*percent/(max(time, 1)*(gain+8)))
}

func registers() scenario.Scenario {
	t := begin("registers", "noise")
	t.Walk()
	t.Gaps(0, 0)
	t.Upsets(model.Device, "SATCR")
	t.Add(scenario.Step{Reset: true})
	return conclude(t)
}

// pictures changes every stage between frames of a few rows.
func pictures(name, scene string, frames int) scenario.Scenario {
	t := begin(name, scene)
	t.Analog = analog.Conditions{Noise: new(500), BadPixels: new(60_000)}
	t.Set(manual)
	for i := range frames {
		width, blank, vblank, divider := t.Pick(t.Bits(5, 8), t.Bits(5, 8), t.Bits(9, 11)), t.Between(200, 290), t.Below(4), t.Pick(0, 0, 0, 0, 0, 1)
		t.Burst("SCTRA", t.Below(4)<<3|(i+3)%8, t.Below(2)<<3|divider, t.Below(32))
		rows := t.Between(20, 33)
		t.Words("RSAU", t.Below(900), t.Pick(t.Below(1200), t.Below(200)), rows, width, blank, vblank)
		t.Fill("RGAIN", 3, 2, 20)
		time, gain := t.Bits(13, 23), t.Bits(3, 7)
		expose(t, time, gain, t.Pick(15, 50, 80, 120)>>divider)
		t.Burst("OREDI", t.Below(256), t.Below(256), t.Below(256), 0, 0, 0, t.Pick(255, t.Between(20, 160)))
		limit := t.Pick(time+t.Between(-1, 1), time^t.Bits(1, 24), time^t.Bits(1, 24))
		t.Burst("DPCMODE", t.Pick(0, 1, 1, 1, 2, 3), limit>>16, limit>>8, limit, t.Bits(2, 8), t.Bits(2, 8), t.Pick(t.Near(gain), t.Below(256)), t.Between(60, 200))
		colourSettings(t)
		t.Burst("BRIGHTY", t.Between(-50, 50), t.Between(40, 255), t.Between(40, 255), t.Bits(1, 8), t.Bits(4, 8), t.Below(4)<<6|min(t.Pick(t.Near(gain), t.Below(64)), 63))
		t.Set("CSCMODE=%d", t.Below(256))
		shoot(t)
	}
	return conclude(t)
}

func colourSettings(t *tour.Tour) {
	values := []int{t.Ones(3), t.Below(16)<<4 | t.Pick(0, 0, 2, 4, 8, t.Below(16)) | t.Below(2), t.Below(16), t.Below(8)}
	for i := range 9 {
		if values = append(values, t.Between(-30, 30)); i%4 == 0 {
			values[len(values)-1] = t.Between(30, 127)
		}
	}
	t.Burst("ISPFUN", values...)
	var starts, slopes []int
	for i := range 10 {
		starts, slopes = append(starts, t.Pick(t.Below(256), 20*i+t.Below(50))), append(slopes, t.Bits(3, 8-i/3))
	}
	t.Burst("GMAP0", starts...)
	t.Burst("GMAS0", slopes...)
}

// longCounts sets the high bits of each length. It waits out those that it can, and shows that the rest do not end early.
func longCounts() scenario.Scenario {
	t := begin("long-counts", "noise")
	t.Set(quick + "SCTRB.strobe=1")
	for bit := 8; bit < 16; bit++ {
		t.Set("SCTRC.pixel_unit=1")
		t.Words("HBLU", 208, 1<<bit+t.Below(1<<bit)/8)
		glimpse(t, 9<<bit/4+6000)
		t.Set("SCTRC.pixel_unit=0")
		t.Words("HBLU", 1<<bit+t.Below(1<<bit)/8, 1)
		glimpse(t, 9<<bit/4+600)
	}
	t.Words("HBLU", 208, 1)
	for bit := 15; bit < 24; bit++ {
		t.Triples("INTH", 1<<bit+t.Below(999))
		if bit <= 17 {
			glimpse(t, 2<<bit+3000)
		} else {
			glimpse(t, 36_000)
		}
	}
	for divider := 2; divider <= 7; divider++ {
		t.Set("SCTRB=%d SCTRC=0x0B VBLL=3 SCTRA=%d OUTFMT=%d", divider, t.Pick(1, 5, 7), t.Below(2))
		glimpse(t, 160*2<<divider)
	}
	t.Set("SCTRB=0")
	for i := range 8 { // a flip shows the height in the first rows
		t.Words("RSAU", t.Below(64), 0, t.Bits(7+i%4, 7+i%4), 24)
		t.Burst("SCTRA", 0x08|i)
		glimpse(t, 8000)
	}
	return conclude(t)
}
