package hi708

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
)

// These scenarios look at glare or darkness through a flat gamma curve. So Y is
// 255 or 0, U and V are 128, and a threshold can be put right beside its value.

// knownUpdate makes one update from a soft reset, with the settings that a function adds.
func knownUpdate(t *tour.Tour, dark bool, settings func()) {
	knownPicture(t, dark)
	settings()
	update(t)
}

func knownPicture(t *tour.Tour, dark bool) {
	t.Set("PWRCTL=0x52 PWRCTL=0x50 VDOCTL1=1 VDOCTL2=0x80 WINHGTH=0,8,0,8 HBLANKH=0,96,0,4 GMACTL=1 YRANGE=0xF0,0xFF,0xFF,0,0,0,0")
	readResults(t)
	t.Fill("GMA0", 15, 100, 100)
	t.Set("AECTL1=0x80 EXPMINH=0,0,0xFF,0xFF,0xFF")
	if t.Analog.Noise = new(0); dark {
		t.Light(0)
	} else {
		t.Light(200_000)
		t.Set("BLCCTL=0")
	}
}

// update runs a frame, and the next one's latch, which puts the results on the analog controls.
func update(t *tour.Tour) {
	restart(t)
	t.Wait(previewLines * lineCycles)
	readResults(t)
	t.Pin("CHIP_ENB", 1)
}

// limits drives AG to the limit of each count of flicker periods, and AWB's gains to those of each light.
// The second part has the complement of each of the first part's limits on AG.
func limits(part int) scenario.Scenario {
	t := begin(fmt.Sprint("gain-limits-", part+1), "flat:ffffff")
	for i := range 12 {
		knownUpdate(t, false, func() {
			periods, step := i+1, t.Between(0x1000, 0x4000)
			t.Triples("EXPTIMEH", periods*step+step/2)
			t.Words("EXP100H", step, step)
			t.Set("YLVL=255 AG=255,255,255,255,255")
			for j := range 9 {
				t.Set("%s=%d", mostGains[j], (37*j*j+90)&0xFF^0xFF*part)
			}
			t.Triples("EXPMAXH", []int{0xFFFFFF, (periods+1)*step - 1, (periods + 1) * step}[max(i-9, 0)])
			t.Set("AGMAX=%d EXPOUT1=0", t.Below(255))
			balanceLimits(t, i+12*part, periods)
		})
	}
	return conclude(t)
}

var mostGains = [9]string{"AGTH2", "AGBTH1", "AGBTH2", "AGBTH3", "AGBTH4", "AGBTH5", "AGBTH6", "AGBTH7", "AGBTH8"}

// balanceLimits puts both gains beyond their upper limits, or beyond their lower ones.
func balanceLimits(t *tour.Tour, i, periods int) {
	values := []int{127, 64, 127}
	for range 4 {
		values = append(values, t.Below(110), 0)
	}
	if i%2 == 1 {
		values = []int{0, 64, 0}
		for range 4 {
			values = append(values, 255, t.Between(18, 127))
		}
	}
	t.Burst("RGAIN", append(values, t.Pick(periods, periods+1, periods+1, 255), 0, t.Below(256), t.Below(256))...)
	t.Set("AWBCTL1=0x80 AWBCTL2=%d ULVL=126,130 UVTH1=0,15", t.Pick(0, 2, 2, 2))
}

// boundaries puts AE's and AWB's errors beside their thresholds, with an exposure of less than a flicker period.
func boundaries(part int) scenario.Scenario {
	t := begin(fmt.Sprint("loop-boundaries-", part+1), "flat:ffffff")
	for i := range 12 {
		dark := i%3 == 1
		knownUpdate(t, dark, func() {
			time, gain, off := t.Between(0x800, 0x3FFF), t.Below(256), t.Between(16, 240)
			margin, target := t.Below(16), 255-off
			if dark {
				target = off
			} else if i%3 == 2 {
				time, off = t.Between(0x800, 0xFFFE), t.Between(1, 15)
				margin, target = t.Pick(off, off, off-1), 255-off
			}
			t.Triples("EXPTIMEH", time)
			t.Words("EXP100H", 0xFFFF, 0xFFFF)
			t.Words("EXPLMTH", time+t.Pick(0, 1), t.Bits(3, 12))
			t.Burst("AG", gain, gain, 255, gain, gain, 255)
			t.Set("YLVL=%d AEFINECTL1=0 AGSKY=%d EXPOUT2=%d", target, t.Below(256), t.Below(2)<<7)
			t.Burst("YTH1", margin<<4, off-i/3%2, 0, 0, off-i/3%2)
			t.Set("EXPOUT1=0xFF")
			balanceLimits(t, i/2, 0)
			balanceBoundary(t, i)
		})
	}
	return conclude(t)
}

func balanceBoundary(t *tour.Tour, i int) {
	n, side := t.Between(2, 15), t.Pick(-1, 1)
	off, margin, far, colour := n+i%2, n, t.Below(16), 15
	switch i / 4 {
	case 1:
		off, margin, far = 2*n+i%2, 0, n
		t.Burst("RGAIN", 64, 64, 64, 255, 0, 255, 0, 255, 0, 255, 0)
	case 2:
		off, margin, colour = 8*n-i%2, 0, n
	}
	aims := [2]int{128 + side*off, 128 + t.Between(-off, off)}
	t.Burst("AWBCTL1", 0x80|t.Below(8)<<4)
	t.Burst("ULVL", aims[i/2%2], aims[1-i/2%2])
	t.Burst("UVTH1", margin<<4, far<<4|colour)
}

// memories takes AE's lock through its hysteresis, a change of rate and a pause, with no reset between.
// Meanwhile the blue gain follows each of the relation's points, and then their complements.
func memories() scenario.Scenario {
	t := begin("loop-memories", "flat:ffffff")
	knownPicture(t, false)
	t.Set("AWBCTL1=0x80 AWBCTL2=4 ULVL=126,130 UVTH1=0,15 BMAX=255,0 EXP100H=0x31,0x07,0x2A,0xD9")
	var points [12]int
	for i := range 24 {
		point, step := i%12, i%6
		if points[point] ^= 0x7F; i < 12 {
			points[point] = t.Below(128)
		}
		red := 16 + 8*point + t.Below(8)
		t.Burst("BGAINPARA1", points[:]...)
		t.Burst("RMAX", red, red)
		t.Set("BGAINBND=%d", t.Pick(0, 0, 1, 2))

		margin, hysteresis := t.Below(16), t.Between(1, 15)
		off := []int{margin, margin + hysteresis, margin + hysteresis + i/6%2, margin, margin, margin + 1}[step]
		t.Set("YLVL=%d YTH1=%d AECTL1=%d", 255-off, margin<<4|hysteresis, []int{0x80, 0x80, 0x80, 0x90, 0x10, 0x90}[step])
		t.Triples("EXPTIMEH", t.Bits(14, 24))
		t.Triples("EXPMAXH", t.Pick(0xFFFFFF, 0x2AD9+t.Between(-1, 1), 0x3107+t.Between(-1, 1), t.Bits(13, 20)))
		t.Burst("AG", t.Between(64, 255), t.Below(64), t.Below(256))
		update(t)
	}
	return conclude(t)
}

// levels tries the threshold of the binary effect, and the limit that a fixed frame rate puts on the exposure.
func levels() scenario.Scenario {
	t := begin("levels", "noise")
	t.Set(quick + "VDOCTL2.fixed1=1 ISPCTL2.binary=1")
	for range 24 {
		time := t.Bits(12, 24) &^ 0xF
		expose(t, time, 0x30, t.Between(40, 100))
		t.Triples("EXPTIMEH", time+t.Below(16))
		t.Triples("EXPFIXH", time+t.Below(16))
		t.Set("BINARY=%d", t.Between(40, 220))
		restart(t)
		t.Frame()
	}
	return conclude(t)
}
