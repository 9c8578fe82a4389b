package hi708

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// previewLines is the shortest frame that has an update.
const previewLines = 258

func readResults(t *tour.Tour) {
	t.Read("YAVG", 1)
	t.Read("UAVG", 2)
	t.Read("EXPINTH", 3)
}

// updates makes one update of AE and AWB from each of many starts, and takes each of their rules in turn.
func updates(part int) scenario.Scenario {
	t := begin(fmt.Sprint("unlike-updates-", part+1), "noise")
	for i := 6 * part; i < 6*(part+1); i++ {
		t.Set("PWRCTL=0x52 PWRCTL=0x50 VDOCTL1=1 VDOCTL2=0x80 HBLANKH=0,96,0,4")
		width, height := t.Pick(t.Between(60, 200), t.Between(200, 640)), t.Pick(t.Between(40, 120), t.Between(120, 400))
		t.Words("WINROWH", t.Below(80), t.Below(648-width), height, width)
		t.Set("AEFRAMECTL=%d AEWGT=%d AEFINECTL1=%d", t.Pick(0, 1, 1, 1), t.Below(256), t.Below(256))
		t.Burst("AECENHST", t.Below(width/8), width/8+t.Below(width/8), t.Below(height/4), height/4+t.Below(height/4))
		exposureStart(t, i)
		balanceStart(t, i, width*height/2)
		restart(t)
		t.Frame()
		t.Wait((previewLines-13-height/4*2)*lineCycles - 2*width - 200) // from the last row into the last line
		// The next latch puts the results on the analog controls.
		restart(t)
		readResults(t)
		t.Pin("CHIP_ENB", 1)
	}
	return conclude(t)
}

// exposureStart leaves the picture near its target, so that the light wanted is about a known number of flicker periods.
func exposureStart(t *tour.Tour, i int) {
	periods := []int{0, 1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0, 40, 1, 0, 200, 2, 0, 12, 0, 1, 0, 5}[i]
	step, least, gain := t.Bits(11, 16), t.Bits(3, 7), t.Bits(4, 8)
	wanted := (periods*step + step/2) * (least + 16)
	if periods == 0 {
		wanted >>= t.Below(4)
	}
	time, percent := max(wanted/(gain+16), 300), t.Between(20, 90)
	expose(t, time, gain, percent)
	target := percent * 5 / 4
	if periods == 0 || periods > 9 {
		target = target * t.Pick(30, 60, 150, 220) / 100
	}
	t.Burst("YLVL", target)
	t.Burst("YTH1", t.Pick(0, t.Below(16), t.Below(64)), t.Bits(2, 7), 0, 0, t.Bits(2, 7))
	most := t.Pick(1<<24-1-t.Below(1<<23), 8*step*(periods+1)&(1<<24-1), periods*step+t.Below(step))
	rates := [2]int{step, t.Bits(11, 16)}
	t.Burst("EXPMINH", t.Pick(0, 0, t.Below(time>>8+1))&0xFF, t.Below(256), most>>16, most>>8, most)
	t.Words("EXP100H", rates[i%2], rates[1-i%2])
	t.Words("EXPLMTH", t.Below(min(time, 1<<16)), t.Bits(3, 12))
	t.Set("AECTL1=%d EXPOUT2=%d AGSKY=%d", 0x80|(1-i%2)<<4, t.Below(256), t.Below(least+9))
	t.Burst("AGMIN", t.Pick(least, t.Below(least)), least+t.Bits(1, 7), t.Near(least), t.Near(least))
	t.Fill("AGTH2", 9, least, least+1+(least+16)/(2*periods+1)*t.Pick(1, 1, 3))
}

func balanceStart(t *tour.Tour, i, pixels int) {
	red, blue := t.Between(16, 112), t.Between(16, 112)
	limits := func(gain int) []int {
		return []int{min(gain+t.Pick(t.Between(-12, 3), 40, 40), 255), max(gain-t.Pick(t.Between(-12, 3), 40, 40), 0)}
	}
	gains := []int{red, (red + blue) / 2, blue}
	for _, gain := range []int{red, blue, red, blue} {
		gains = append(gains, limits(gain)...)
	}
	gains = append(gains, t.Bits(1, 5), 0, t.Below(256), t.Below(256))
	for range 12 {
		gains = append(gains, blue+t.Between(-16, 16))
	}
	t.Burst("RGAIN", append(gains, t.Below(16))...)
	t.Burst("AWBCTL1", 0x80|t.Below(128), i%2<<2|t.Pick(0, 2, 2))
	t.Set("EXPOUT1=%d", t.Below(256))
	t.Burst("ULVL", 128+t.Between(-30, 30), 128+t.Between(-30, 30))
	t.Burst("UVTH1", t.Below(128), t.Below(16)<<4|t.Between(5, 15))
	t.Burst("YRANGE", t.Below(16)<<4|t.Below(12), t.Below(256)|0x11, t.Below(256)|0x22, 0, 0, 0, t.Below(1+pixels>>11))
}

// settling lets AE and AWB lock, and hold on as their targets move, while the chip finds the flicker's rate.
func settling(name string, mains int) scenario.Scenario {
	t := begin(name, "flat:808080")
	t.Analog = analog.Conditions{Flicker: &mains}
	t.Set("VDOCTL1=1 VDOCTL2=0x80 WINROWH=0,6,0,4,1,0xE0,0,0xFF HBLANKH=0,96,0,4 EXP100H=7,0,6,0 FLKMODE=%d FLK200=80,66,1,200", mains/60)
	t.Set("AECTL1=%d YLVL=20 YTH1=0xFF EXPTIMEH=0,0x0C,0 AG=0x10", 0xCC|mains/60<<4)
	t.Set("AWBCTL1=0xF8 AWBCTL2=0 WHTPIXLTH=1 YRANGE=0xF0,0xFF,0xFF UVTH1=0xC9,0x3F")
	t.Light(3000)
	restart(t)
	for i := range 3 {
		t.Frame(scenario.Set("ULVL", 128+(i+1)*7).During(0, 9), scenario.Set("YTH1", 0x4F-i*0x13).During(0, 9))
	}
	readResults(t)
	return t.Scenario
}
