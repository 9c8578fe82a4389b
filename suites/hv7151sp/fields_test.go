package hv7151sp_test

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/fieldwalk"
)

// over is a case of some frames, and the results after them.
func over(fields string, s scenario.Scenario, count int, writes string) fieldwalk.Case {
	s = s.Series(small + writes)
	s.Frames = &count
	return fieldwalk.Case{Fields: fields, Setup: s, Then: []scenario.Step{{Frame: count, Read: "AESTAT", Count: 5}}}
}

func textured(lux int) scenario.Scenario {
	s := lit("", lux)
	s.Analog.BadPixels, s.Picture = new(9000), bench.Texture(1170, 886)
	return s
}

func pictureCases() []fieldwalk.Case {
	noise := lit("noise", bright)
	return []fieldwalk.Case{
		{Fields: `SCTRB.sleep PCTR. PFDDIV.`, Setup: noise.Series(small), Frame: 1, Then: []scenario.Step{{Frame: 1, Wait: 99}}},
		{Fields: `SCTRB.datapath_sleep`, Setup: noise.Series(small, ""), Frame: 1},
		over(`OUTFMT.(gamma_bayer|bayer8)`, noise, 1, "SCTRA=0"),
		over(`GMA[PS]0`, lit(grey, 0), 1, ""),
		over(`DPCINTVAL.`, noise, 1, "INTH=0,0x30,1 DPCINTVALH=0,0x30,0"),
		over(`DPCGAINVAL`, noise, 1, ""),
		over(`DPC\w+`, noise, 1, "DPCMODE=2"),
		over(`SCTR. [RC]SA. WI[HW]. [HV]BL. [RGB]GAIN AMPGAIN O(RED|GRN|BLU)I BLKTH`, noise, 1, "INTM=0x50 RGAIN=9"),
		over(`ISPFUN OUT\w+ EDGEWT CRCM.. GMA\w+ BRIGHTY SAT.. EDTH.. CHSUPFNC CSCMODE INT. CONTY`, lit("noise", 200_000), 1, "CONTY=0x70 CHSUPFNC=0x41 AMPGAIN=0x28"),
	}
}

func exposureCases() []fieldwalk.Case {
	const ae, banding = "AEMODE1=0x7D AEINTH=0,0x80,0 ", "AEMODE1=0xFD AESTEPH=0,0x0C,0 "
	// Their means are 47, 114 and over 200.
	dim, near, light := lit(grey, 8000), lit(grey, 32_000), lit(grey, 200_000)
	return []fieldwalk.Case{
		over(`AEMODE1.(full_window|window) AEMODE2.subsample`, lit("noise", bright), 1, "AEMODE1=0x20"),
		over(`ASFCON.[yc]_frames`, near, 2, "").ThenWrite("RGAIN=20"),
		over(`AEMODE1 AEMODE2.fine_time AETRGT AELFBND AEULBND`, near, 1, ae+"AMPNOM=0x10 AETRGT=0x68"),
		over(`AEMODE2.(gain_speed|fine_gain|analog_gain) AMPNOM`, near, 1, ae+"AMPGAIN=0x58 INTM=0x0C AMPNOM=0x10 AETRGT=0x66 AELFBND=0xF0 AEMODE2=0x79"),
		over(`AEINT.`, dim, 1, ae+"AMPNOM=0x10 AEINTH=0,0x31,0"),
		over(`AMPMAX ASFCON`, dim, 1, "AEMODE1=0x7F"),
		over(`AMPMIN`, light, 1, "AEMODE1=0x7F AMPMIN=0"),
		over(`AESTEP.`, near, 1, banding),
		over(`BNDGMAX`, near, 2, banding+"AETRGT=0x80"),
		over(`BNDGMIN`, near, 2, banding+"AETRGT=0x58"),
		over(`AEMODE2.minimum_break`, light, 5, banding+"AETRGT=9 AMPNOM=0x10"),
	}
}

func balanceCases() []fieldwalk.Case {
	tinted := lit("flat:A08070", bright)
	return []fieldwalk.Case{
		over(`AWBMODE1.(full_window|window) AWBMODE2.subsample AWBWHT AWBBLK AWBVALID`, textured(bright), 1, "AWBMODE1=0 AWBVALID=0"),
		over(`AWBLBND AWBULBND`, lit(grey, bright), 2, "AWBMODE1=0x41").ThenWrite("CBTRGT=0x84"),
		over(`AWB\w+ C[BR]TRGT`, tinted, 2, "AWBMODE1=0x41"),
	}
}

func flickerCases() []fieldwalk.Case {
	s := lit(grey, 8000)
	s.Analog.Flicker = new(60)
	const detect = tall + "AEMODE1=0xFE AEULBND=0xFF INTEGT50H=0,0x40,0,0,0x30,0 AFCMODE=0x01"
	return []fieldwalk.Case{over(`PXNUMH`, s, 4, detect+" PXNUMH=0,0"), over(`INTEGT50. AFCMODE.enable`, s, 1, small+"AEMODE1=0xFE INTEGT50H=0,4,0 AFCMODE=1"), over(`AFCMODE INTEGT60. PXNUM. ..THVAL`, s, 4, detect)}
}

var _ = fieldwalk.Describe(target, slices.Concat(pictureCases(), exposureCases(), balanceCases(), flickerCases()))
