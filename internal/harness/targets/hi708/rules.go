package hi708

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// These scenarios make few rules decide at a time, and keep the limits from hiding the arithmetic.

// conditions takes each condition through its hysteresis, with the stages on that show it.
func conditions() scenario.Scenario {
	t := begin("conditions", "noise")
	t.Set(quick + "VDOCTL1=0 WINHGTH=0,8,0,24 BLCCTL=9 DOFSB=40 LENSCTL=7 DPCCTL=0x11 ZLPFCTL1=0x81 ZLPFTH1=120,120 EDGECTL1=1 EDGECTL2=0x2F EDGEGAIN=30,30")
	for i := range 160 {
		step, sixteenths, gain := t.Bits(9, 13), t.Pick(t.Below(17), t.Bits(5, 12), t.Bits(9, 12)), t.Below(256)
		if i%32 == 31 {
			sixteenths = t.Bits(13, 15)
		}
		expose(t, max((sixteenths*step+15)/16, 1), gain, 50)
		t.Words("EXP100H", step, step)
		periods, low := min(sixteenths>>4, 255), sixteenths&15
		// Even frames set the conditions outright. Odd ones put each threshold beside its value, or out of the way.
		on := func(int) int { return t.Pick(0, 0, 0, 255) }
		off := func(int) int { return 255 }
		if i%2 == 1 {
			on = func(value int) int { return t.Pick(t.Near(value), 255, 0) }
			off = func(value int) int { return t.Pick(t.Near(value), t.Near(value), 0) }
		}
		t.Burst("BLCTIMETHON", on(periods), off(periods), on(gain), off(gain))
		t.Burst("EXPOUT1", min(t.Pick(t.Near(low), 15, 0), 15)<<4|min(t.Near(low), 15))
		t.Burst("AGDPCON", on(gain), off(gain))
		t.Burst("LAGOFF", on(gain), off(gain))
		t.Burst("EDGETIMETH", t.Near(periods), t.Near(gain))
		t.Burst("ZLPFCTL3", t.Below(16), max(gain+2-t.Bits(1, 6), 0), 0, max(periods+2-t.Bits(1, 5), 0))
		t.Burst("SATCTL", t.Below(16)|2, 0, t.Between(64, 255), t.Between(64, 255), max(gain+2-t.Bits(1, 8), 0))
		restart(t)
		t.Frame()
	}
	return conclude(t)
}

// freeUpdates lets AE and AWB move on a strip of the array, in which the edges of AE's regions weigh much.
func freeUpdates(part int) scenario.Scenario {
	t := begin(fmt.Sprint("free-updates-", part+1), "noise")
	for i := 12 * part; i < 12*(part+1); i++ {
		t.Set("PWRCTL=0x52 PWRCTL=0x50 VDOCTL1=1 VDOCTL2=0x80 HBLANKH=0,96,0,4 AEFINECTL1=%d", t.Below(256))
		width, height := t.Pick(t.Bits(5, 9), t.Between(512, 640)), 8
		if i%3 == 2 {
			width, height = 8, t.Between(16, 480)
		}
		t.Words("WINROWH", t.Below(486-height), t.Below(648-width), height, width)
		left, top := t.Below(width/4), t.Below(height/2)*(i%3/2)
		t.Burst("AECENHST", left, left+1+t.Below(4), top, top+t.Between(2, 5))
		t.Set("AEWGT=%d", t.Pick(0xC0, 0xC0, 0xC0|t.Below(64), t.Below(256)))
		freeExposure(t, i)
		freeBalance(t, i)
		update(t)
	}
	return conclude(t)
}

// freeExposure wants less than a flicker period, which keeps every bit of the result, or a few with the gain left free.
func freeExposure(t *tour.Tour, i int) {
	step, least, gain, percent := t.Between(0xA000, 0xFFFF), t.Bits(1, 8), t.Bits(1, 8), t.Between(30, 110)
	time := max(min(t.Bits(11, 15)*(least+16)/(gain+16), 1<<20), 300)
	if i%4 == 3 {
		step = max(time*(gain+16)/(least+16)/t.Between(2, 9), 1)
	}
	if i%6 == 5 {
		percent = t.Bits(1, 4)
	}
	expose(t, time, gain, percent)
	t.Burst("YLVL", min(1+percent*t.Between(60, 200)/100, 255))
	t.Burst("YTH1", 0, t.Bits(4, 7), 0, 0, t.Bits(4, 7))
	t.Burst("EXPMINH", 0, t.Below(256), t.Between(0x10, 0xFF), t.Below(256), t.Below(256))
	t.Words("EXP100H", step, step)
	t.Words("EXPLMTH", t.Pick(0xFFFF, t.Below(256)), t.Bits(3, 12))
	t.Set("AECTL1=0x80 EXPOUT2=%d AGSKY=%d", t.Pick(0, 0xFF), t.Near(least))
	t.Burst("AGMIN", least, 255, least, least)
	t.Fill("AGTH2", 9, 255, 255)
}

// freeBalance counts every pixel as white, and takes the red gain through the relation's points.
func freeBalance(t *tour.Tour, i int) {
	red := min(12+8*(i%13)+t.Below(8), 127)
	t.Burst("RGAIN", red, t.Between(16, 80), t.Pick(t.Below(128), t.Below(128), t.Below(6), 127-t.Below(6)),
		255, 0, 255, 0, 255, 0, 255, 0, t.Below(256), 0, t.Below(256), t.Below(256))
	t.Fill("BGAINPARA1", 12, 0, []int{127, 127, 255}[i/13])
	t.Burst("BGAINBND", t.Below(16))
	t.Burst("AWBCTL1", 0x80|t.Pick(0, 0, 1, t.Below(8))<<4, t.Pick(0, 4, 4))
	t.Burst("ULVL", 128+t.Between(-30, 30), 128+t.Between(-30, 30))
	t.Burst("UVTH1", 0, t.Below(16)<<4|15)
	t.Burst("YRANGE", 0xF0, 0xFF, 0xFF, 0, 0, 0, 0)
}

// shapes changes the size by one bit at a time with no sleep between, and moves VSYNC of type 2 about the whole frame.
func shapes() scenario.Scenario {
	t := begin("frame-shapes", "noise")
	t.Set(quick + "VDOCTL1=0x09")
	width, height := t.Between(64, 127), t.Between(64, 127)
	restart(t)
	for i := range 30 {
		preview, skip, lines := 1, 1, previewLines
		switch {
		case i < 14 && i%2 == 0:
			width ^= 4 << (i / 2)
		case i < 14:
			height ^= 4 << (i / 2)
		case i == 14 || i == 19:
			width, height, skip = t.Bits(4, 6), t.Between(300, 480), 3+i/19*t.Between(1, 4)
		case i >= 24:
			preview, skip, lines, height = 0, 0, 504, t.Between(256, 480)
		}
		start, stop := t.Below(height>>preview/2), t.Between(height>>preview/2, 255<<(1-preview))
		t.Burst("VDOCTL1", 8|preview, 0x80|skip<<4)
		t.Words("WINHGTH", height, width)
		t.Burst("VSCTL1", start>>8<<1|stop>>8, start, stop)
		t.Wait(lines*lineCycles - 3000) // the writes take the rest
	}
	return conclude(t)
}

// closeCalls gives flicker detection two offsets that fit the bands almost alike, and
// limits near their size. The exposure is held, and the edge stage shows the rate.
func closeCalls() scenario.Scenario {
	t := begin("flicker-close-calls", "flat:808080")
	t.Analog = analog.Conditions{Flicker: new(50), Noise: new(400)}
	t.Set("VDOCTL1=1 VDOCTL2=0x80 WINROWH=0,6,0,4,1,0xE0,0,0x80 HBLANKH=0,96,0,4 AWBCTL1=0 EDGECTL1=1 EDGECTL2=7 EDGEGAIN=60,60 EDGELCLIPTH=0 EDGETIMETH=1")
	t.Set("AECTL1=0xC0 YLVL=255 EXPTIMEH=0,4,0,4,0,0,4,0,1,0,7,0 AG=0x40,0x40,0x40,0x40,0x40,0x40")
	t.Light(20_000)
	restart(t)
	const halfPeriod, size = 80, 38 // in lines, and as a mean of |d|
	for i := range 24 {
		off := t.Between(2, 14)
		better, worse := halfPeriod+t.Pick(off, -off), halfPeriod+t.Pick(off+1, -off-1)
		if i%4 >= 2 { // a single bit, or none
			worse = t.Pick(0, 1<<t.Below(8), 1<<t.Between(4, 7))
		}
		offsets := [2]int{better, worse}
		least, most := t.Pick(t.Below(size), t.Below(size), t.Near(size)), t.Pick(t.Between(size, 255), t.Between(size, 255), t.Near(size+1))
		t.Frame(tour.Write("FLK200", offsets[i%2], offsets[1-i%2], least, most).During(0, 9))
	}
	return t.Scenario
}

// fineFilters puts the filters' thresholds among the small differences of a noisy, flat picture.
func fineFilters() scenario.Scenario {
	t := begin("fine-filters", "flat:908070")
	t.Set(quick + "VDOCTL1=0 WINHGTH=0,12,0,120")
	for range 48 {
		t.Add(scenario.Step{Analog: &analog.Conditions{Noise: new(t.Between(200, 2000))}})
		expose(t, t.Bits(12, 15), t.Below(256), t.Between(20, 220))
		filterSettings(t)
		t.Set("ZLPFCTL1=%d ZLPFAGTH=255 ZLPFEXPTH=255 ZLPFDYTH=%d ZLPFTH1=%d,%d", t.Below(8)<<3|3, t.Bits(4, 8), t.Bits(4, 8), t.Below(256))
		t.Set("BLPFCTL=%d BLPFTH1=%d,%d ISPCTL1=%d", t.Below(2), t.Bits(3, 8), t.Bits(3, 8), t.Pick(0, 0, 0, 0x40))
		restart(t)
		t.Frame()
	}
	return conclude(t)
}

// softResets sets every condition, and resets the chip while it runs. Thresholds that hold a condition then show whether it was cleared.
func softResets() scenario.Scenario {
	t := begin("soft-resets", "noise")
	const shown = quick + "BLCCTL=9 DOFSB=40 LENSCTL=7 DPCCTL=0x11 ZLPFCTL1=0x81 ZLPFTH1=255,255 EXP100H=255,255,255,255 "
	for range 4 {
		t.Set(shown + "BLCTIMETHON=0,0,0,0 EXPOUT1=0xFF AGDPCON=0,0 LAGOFF=0,0")
		restart(t)
		t.Frame()
		t.Set("PWRCTL=%d", t.Below(64)<<2|2)
		t.Read("PWRCTL", 1)
		t.Pin("CHIP_ENB", 1)
		t.Set("PWRCTL=%d", t.Below(64)<<2)
		t.Read("PWRCTL", 1)
		t.Set(shown + "BLCTIMETHON=255,0,255,0 EXPOUT1=0x0F AGDPCON=255,0 LAGOFF=255,0")
		restart(t)
		t.Frame()
	}
	return conclude(t)
}

// clips sets each bit of VSYNC's length and of its clip.
func clips() scenario.Scenario {
	t := begin("vsync-clips", "noise")
	t.Set(quick + "SYNCCTL.vsync_clip=1")
	for bit := range 9 {
		lines := 1<<bit + t.Below(1<<bit)/2
		t.Words("VSYNCH", lines+t.Pick(1, 2, 5))
		t.Set("VSCLIP=%d", min(lines, 255))
		restart(t)
		t.Wait((lines + 7) * lineCycles)
	}
	return conclude(t)
}

// slowWords sends a few rows at each length of a word.
func slowWords() scenario.Scenario {
	t := begin("slow-words", "noise")
	t.Set(quick + "WINHGTH=0,8,0,16")
	for divider := 1; divider < 4; divider++ {
		for _, mode := range []string{"VDOCTL1=0 ISPCTL1=0x07", "VDOCTL1=0x10 ISPCTL1=0x43", "VDOCTL1=0x20 ISPCTL1=0x07", "ISPCTL1=0x60"} {
			t.Set("SYNCCTL=%d %s", divider, mode)
			restart(t)
			t.Wait(16 * lineCycles << divider)
		}
	}
	return conclude(t)
}
