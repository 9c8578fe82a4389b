package directed

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// hi708Begin has the counted frame, of 64x16, and leaves the chip asleep.
const hi708Begin = `AECTL1.enable=0 AWBCTL1.enable=0 VDOCTL2=0x80 WINROWH=0,100,0,120,0,16,0,64 HBLANKH=0,96,0,4 EXPTIMEH=0,0x40,0 AG=0x30
	at:50000 PWRCTL=0x51 frame `

// hi708Lines wakes the chip for some of the shortest lines.
func hi708Lines(n int) string { return fmt.Sprintf(" PWRCTL=0x50 wait:%d PWRCTL=0x51 ", n*1504) }

// hi708Update wakes it until just after the update of a preview frame, and reads the results.
var hi708Update = hi708Lines(257) + "read:YAVG read:AG read:UAVG:2 read:RGAIN:3 read:EXPINTH:3 "

func hi708(m *regmap.Map) []scenario.Scenario {
	var formats []string
	for size := range 6 {
		for _, format := range []int{0x03, 0x07, 0x40, 0x46, 0x71, 0x77, 0x60, 0x68} {
			formats = append(formats, fmt.Sprintf("VDOCTL1=%d ISPCTL1=%d", size>>1<<4|size&1, format))
		}
	}
	const fixed = "VDOCTL1=1 EXPFIXH=0,0x60,0 "
	return []scenario.Scenario{
		script("fields", "noise", hi708Begin, sweep(m, hi708Lines(3), "PWRCTL", "PAGEMODE"), "PAGEMODE=255 PAGEMODE=0 0x7F=1 read:0x7F PWRCTL=0xAD",
			cutWrites("UCON"), "reset"),
		script("formats", "noise", hi708Begin, each(hi708Lines(19), formats...)),
		script("sequencer", "noise", hi708Begin, "PWRCTL=0x50 wait:21040 PWRCTL=0x51 PWRCTL=0x50 wait:900 PWRCTL=0x52 PWRCTL=0x51",
			"VDOCTL2=0xB0 WINROWH=0,100,0,120,0,16,0,64 HBLANKH=0,0,0,0 EXPTIMEH=0,0x40,0 VDOCTL1=0x07 PWRCTL=0x50 WINWIDL=32 wait:1560000 PWRCTL=0x51",
			fixed, "VDOCTL2=0x84", hi708Lines(270), "VDOCTL2=0x8C EXPTIMEH=1,0,0", hi708Lines(270),
			"VDOCTL2=0x80 VDOCTL1=0x09 VSCTL1=3,0,255", hi708Lines(258), "VSCTL1=0,9,2", hi708Lines(24),
			"VDOCTL1=0 SYNCCTL=0x08 VSCLIP=9", hi708Lines(6), "HBLANKH=15,255", hi708Lines(8)),
		hi708Picture(), hi708Exposure(), hi708Balance(), hi708Flicker(),
	}
}

func hi708Picture() scenario.Scenario {
	return script("clamps", "extremes", "lux:9000 bad:9000", hi708Begin, "WINROWH=0,0,0,0,0,16,2,255", each(hi708Lines(24),
		"LENSR=255,255,255 XCEN=255,255 BLCCTL=9 BLCTIMETHON=0,0,0,0 DOFSB=0x7F AGDPCON=0",
		"BLCCTL=1 DOFSB=0x3F DPCCTL=0 ISPCTL2=0x43 CONTRAST=255 SATCTL=1 SATB=255,255 ISPCTL3=0xD8 YOFS=0xFF,0,0xFF,0xFF",
		"YOFS=0x7F,0,0x7F,0x7F WINROWH=1,240,1,255,3,255,0,255",
		"WINROWH=0,200,0,0,0,2,2,128 ISPCTL3=0 ISPCTL1=0x40 EDGEGAIN=63,63 EDGEHCLIPTH=255 EDGE2DCTL1=1,1 EDGE2DNGAIN=63,63",
		"ISPCTL1=0x07 EDGE2DCTL2=0", "ISPCTL2=0x23", "ISPCTL2=0x13",
		"ISPCTL2=0x03 SATCTL=0x0F AG=255 ZLPFCTL1=1 ZLPFAGTH=0 ZLPFEXPTH=0 EXP120H=0,1 WINWIDH=0,2"))
}

// In the dark, with a YLVL of 1, AE asks for just the light that it has.
func hi708Exposure() scenario.Scenario {
	var periods []string
	for n := 1; n <= 9; n++ {
		periods = append(periods, "AG=16"+wide("EXP120H", 2, 2520/n))
	}
	const anew = "AECTL1=0 PWRCTL=0x53 PWRCTL=0x51 VDOCTL2=0x80 WINROWH=0,100,0,120,0,16,0,64 HBLANKH=0,96,0,4 VDOCTL1=1 AECTL1=0x80 YTH1=0 "
	return script("exposure", "flat:808080", "lux:0 noise:0", hi708Begin, anew, "YLVL=1", wide("EXPTIMEH", 3, 2520), each(hi708Update, periods...), each(hi708Update,
		"YTH1=0x13", "YLVL=3", "AECTL1.hz100=1 EXP100H=0,0", "YLVL=9 AEFINECTL1.whole_step=1 AG=0 EXP100H=255,255 EXPMAXH=0,9,0 EXPMINH=9,9",
		"EXPMAXH=255,255,255 EXPMINH=0,0 EXPLMTH=255,255 EXPOUT1=0,0 LENSCTL=7 AG=0x70 BLCTIMETHON=0,0", "AECTL1=0 AG=0",
		"lux:200000 BLCCTL=0 AECTL1=0x80 EXPTIMEH=0,0x40,0 EXPMINH=0x40,0 AG=0x40 YLVL=200 YTH2=0 YTH1=0xF0", "YLVL=250 AG=255", "YLVL=235 YTH1=0xFF AG=255",
		"lux:0 "+anew+"YLVL=255 EXPTIMEH=255,255,255 AG=255 EXPMAXH=255,255,255 EXP120H=0,3",
		"EXP120H=255,254 AG=0xAA AGLVL=255 AGMAX=255",
		"lux:200000 VDOCTL2=0 AEWGT=255 YLVL=0 AGLVL=0 AGMIN=0 YRANGE=0xF0,255,255 GMACTL=1 GMA0=9,9,9,9,9,9,9,9,9,9,9,9,9,9,9"), "VDOCTL1=0", hi708Lines(504), hi708Lines(2))
}

// A flat gamma curve makes U and V 128, so that ULVL and VLVL set the errors.
func hi708Balance() scenario.Scenario {
	var relations []string
	for n := range 12 {
		relations = append(relations, fmt.Sprintf("RGAIN=%d,32,%d", 20+8*n, n%2*127))
	}
	return script("balance", "flat:808080", hi708Begin, "VDOCTL1=1 GMA0=99,99,99,99,99,99,99,99,99,99,99,99,99,99,99 WHTPIXLTH=0 UVTH1=0x13,0x6F RMAX=255,0,255,0",
		"AWBCTL1=0x80 AWBCTL2=4 VLVL=130", each(hi708Update, relations...), each(hi708Update,
			"AWBCTL2=0 VLVL=128", "VLVL=131", "ULVL=0,255", "ULVL=200,200 AWBCTL1=0xF0 RGAIN=127,32,127",
			"RMAX=60,40,60,40", "ULVL=50,50 RGAIN=0,32,0", "AWBCTL2=2 RMAX=60,0,60,0 RDELTA=255,255 RGAIN=0,32,0", "RBEXPLMT=0",
			"EXPTIMEH=0,4,0", "WHTPIXLTH=9", "YRANGE=0x0F", "AWBCTL2=1"))
}

// The window is just tall enough for the bands of either rate.
func hi708Flicker() scenario.Scenario {
	const frame = " wait:519200 "
	return script("flicker", "flat:808080", "lux:3000 noise:0", hi708Begin,
		"VDOCTL1=1 HBLANKH=1,0x58 WINROWH=0,6,0,4,1,0xE0,0,0xFF AECTL1=0xCC EXPTIMEH=0,0x0C,0 EXPMINH=0x0C,0,0,0x0C,0 EXP100H=0x0C,0,0x0C,0",
		"AG=0x10,0x10,0x10 FLKTH1=0,255 flicker:50 PWRCTL=0x50", each(frame,
			"", "flicker:60", "", "FLK200=0,0", "FLKTH1=0,1", "FLKTH1=254,255 FLKMODE=3", "", "AECTL1=0x8C", ""), "read:EXPINTH:3 PWRCTL=0x51")
}
