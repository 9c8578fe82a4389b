package directed

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

const (
	// hv7151spBegin has the counted frame, of 24x24, and leaves the chip asleep.
	hv7151spBegin = "lux:64000 AEMODE1.mode=0 AWBMODE1.enable=0 RSAU=3,32,2,0,0,24,0,24 VBLL=1 INTH=0,0x20,0 frame pin:ENB=0 "
	// hv7151spFlat makes Y 100, and Cb and Cr 128, so that the targets set the errors.
	hv7151spFlat = "GMAP0=100,100,100,100,100,100,100,100,100,100 GMAS0=0,0,0,0,0,0,0,0,0,0 ISPFUN=0x0B "
)

func hv7151spRun(cycles int) string { return fmt.Sprintf(" pin:ENB=1 wait:%d pin:ENB=0 ", cycles) }

// hv7151spUpdate wakes the chip until just after the update, and reads the results.
var hv7151spUpdate = hv7151spRun(24_000) + "read:AESTAT:5 read:INTH:3 read:RGAIN:4 "

func hv7151sp(m *regmap.Map) []scenario.Scenario {
	var formats []string
	for mode := range 8 {
		for _, format := range []int{0x30, 0x31, 0x02, 0x23, 0x04, 0x28} {
			formats = append(formats, fmt.Sprintf("SCTRA=%d OUTFMT=%d", mode, format))
		}
	}
	return []scenario.Scenario{
		script("fields", "noise", hv7151spBegin, sweep(m, "SCTRB.sleep=0"+hv7151spRun(3000)), "0x07=1 read:0x07", cutWrites("SATCR"), "reset"),
		script("formats", "noise", hv7151spBegin, each(hv7151spRun(9000), formats...)),
		script("sequencer", "noise", hv7151spBegin, hv7151spRun(100), hv7151spRun(3470), "INTH=0x20,0,0", hv7151spRun(30_000),
			"HBLU=255,255", hv7151spRun(270_000), "HBLU=0,0,255,255 SCTRC=0x09", hv7151spRun(140_000), "HBLU=0x80,0,0,1 SCTRA=1", hv7151spRun(1_000_000),
			"HBLU=0,0 SCTRB=7 SCTRA=7 OUTFMT=0", hv7151spRun(450_000)),
		script("clamps", "extremes", hv7151spBegin, "lux:200000 bad:9000 RSAU=0,0,0,0,0,0,7,255 VBLL=0 AMPGAIN=0x7F", each(hv7151spRun(50_000),
			"OREDI=0x7F,0x7F,0x7F GMAS9=255 CONTY=255 SATCR=255,255 BRIGHTY=100 OUTFMT=4 CSCMODE=4 ISPFUN=0x5F",
			"OREDI=0xFF,0xFF,0xFF BRIGHTY=-100 CSCMODE=0 CRCM11=127,0x80,0x80,0x80,127,0x80,0x80,0x80,127",
			"RSAU=3,255,7,255,3,255,0,64 OREDI=0,0,0", "RSAU=1,0,0,0,0,24,4,0 BRIGHTY=0 CSCMODE=4")),
		script("bright", "flat:FFFFFF", hv7151spBegin, "lux:200000 RSAU=0,0,0,0,3,255,7,255 AEMODE1=0x30 AWBMODE1=0x10 AWBWHT=255,0,255 PXNUMH=255,255",
			"OREDI=0x7F,0x7F,0x7F STTHVAL=255,255 SCTRC=0 INTH=0,0x80,0", hv7151spRun(2_480_000), "read:AESTAT:5", hv7151spRun(9000)),
		hv7151spExposure(), hv7151spBalance(), hv7151spFlicker(),
	}
}

func hv7151spExposure() scenario.Scenario {
	const dark, bright = "AETRGT=200 ", "AETRGT=0 "
	return script("exposure", "noise", hv7151spBegin, hv7151spFlat, "AMPMIN=16,40,24 AEINTH=0,0x40,0", each(hv7151spUpdate,
		"AEMODE1=0x4D AETRGT=100", "", dark+"AMPGAIN=0", "AMPGAIN=23", "INTH=0,1,0", "INTH=0,0x3F,0", "", "AMPGAIN=39", "",
		bright+"AMPGAIN=127 ASFCON=0x30", "AMPGAIN=25", "", "INTH=0,0,65", "ASFCON=0", "AMPGAIN=17", "",
		"AETRGT=97 INTH=0,0,70 AEMODE1=0x41", "AMPGAIN=30", "AEMODE1=0x4E AETRGT=255 INTH=0x55,0x55,0x55 AEINTH=255,255,255", "INTH=0xAA,0xAA,0xAA", "INTH=0,0,1",
		"AEMODE1=0xCD AESTEPH=0,0,0", "AESTEPH=0,8,0", dark+"INTH=0,1,0", "INTH=0,7,255", "AMPGAIN=24", bright, "INTH=0,8,0 AMPGAIN=16", "INTH=0,0,65",
		"AETRGT=110 AMPGAIN=10", "AMPGAIN=23", "", "AETRGT=90", "AMPGAIN=9",
		"AFCMODE=1 INTEGT50H=255,255,255", "INTEGT50H=0x2A,0xAA,0xAA", "INTEGT50H=0x15,0x55,0x55", "INTEGT50H=0,0,0",
		"GMAP0=255,255,255,255,255,255,255,255,255,255 AEMODE1=0x4F AETRGT=0 ASFCON=0x3F AMPGAIN=127 AMPMIN=0", "", "", "",
		"GMAP0=0,0,0,0,0,0,0,0,0,0 AETRGT=255 AMPGAIN=120 AMPMAX=127", "", "", "", "AEMODE1=0x4E INTH=255,255,0", "AEMODE1=0 INTH=0,0,0"))
}

func hv7151spBalance() scenario.Scenario {
	return script("balance", "noise", hv7151spBegin, hv7151spFlat, "AEMODE1=0x41 AETRGT=100 AWBMODE1=0x41", each(hv7151spUpdate,
		"", "", "CBTRGT=133,133", "CBTRGT=138,138", "AWBMODE1=0x4D CBTRGT=170,170 RGAIN=30,8,30", "CBTRGT=90,90 RGAIN=1,8,1", "CBTRGT=0,0",
		"CBTRGT=255,255 AWBWBND=255 AWBMODE2=0", "AWBMODE2=0x0A", "", "", "", "AWBVALID=255",
		"AWBVALID=0 AWBWHT=255,0 ISPFUN=0x07 ASFCON=0x0F CRCM11=127,127,127,0,0,0,127,127,127", "", "", "", "CRCM11=0,0,0,0,0,0,0,0,0", "", "", "", ""))
}

// Long lines put a few bands in few rows. AE rests, as AEULBND allows any error.
func hv7151spFlicker() scenario.Scenario {
	const begin = "noise:0 lux:16000 PCTRA=1 RSAU=0,2,2,0,0,24,0,32 AEMODE1=0xFE AEULBND=255 CHTHVAL=4 STTHVAL=255 INTEGT50H=0,0x0C,0,0,0x0C,0 "
	return script("flicker", "flat:808080", hv7151spBegin, begin, "AFCMODE=1 pin:ENB=1", each("frame",
		"", "", "", "flicker:50", "flicker:0", "", "", "flicker:50", "flicker:0", "", "lux:9000 STTHVAL=0", "lux:16000",
		"STTHVAL=255 AEMODE1=0x7C AFCMODE=0x11", "", "INTEGT50H=1,0x77,0,1,0x38,0x80 HBLU=0x24,0 flicker:60", "", "", "",
		"INTEGT50H=0,1,0,0,1,0", "", "", "INTEGT50H=255,255,255,255,255,255", "AFCMODE=0 HBLU=0,0", ""))
}
