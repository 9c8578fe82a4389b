package hi708_test

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/fieldwalk"
)

var texture = func() scenario.Scenario {
	s := frames("")
	s.Analog.BadPixels, s.Picture = new(9000), bench.Texture(648, 492)
	return s
}()

// picture is a case that is decided by one frame's rows.
func picture(fields, writes string) fieldwalk.Case {
	return fieldwalk.Case{Fields: fields, Setup: texture.Series(small + writes), Then: []scenario.Step{doze(34)}}
}

// whole is one that takes some frames to their ends, and the results.
func whole(fields string, s scenario.Scenario, count int, writes string) fieldwalk.Case {
	s = s.Series(brief + writes)
	s.Frames = &count
	return fieldwalk.Case{Fields: fields, Setup: s, Then: []scenario.Step{scenario.Read("YAVG").Before(count), {Frame: count, Read: "UAVG", Count: 2}}}
}

func lit(scene string, lux int) scenario.Scenario {
	s := frames(scene)
	s.Analog.Lux = &lux
	return s
}

func pictureCases() []fieldwalk.Case {
	const z, edges = "ZLPFCTL1=1 ZLPFTH1=12 ZLPFTH2=32 ZLPFHVL=0x9B ZLPFLVL=0x63 ZLPFDYTH=0x80 ", "EDGEPGAIN=20 EDGEGAIN=20 EDGE2DCTL1.enable=1 EDGE2DPGAIN=20 EDGE2DNGAIN=20 "
	const slow = "EXP120H=4,0 " // so that the exposure is 16 periods
	return []fieldwalk.Case{
		picture(`VDOCTL1 VDOCTL2.(window|._flip) SYNCCTL WIN(ROW|COL|HGT|WID). HBLANK. VSYNCL VSCLIP`, "SYNCCTL.vsync_clip=1 VSCLIP=1"),
		picture(`BLC\w+ DOFSB`, slow+"BLCCTL=9 DOFSB=9 BLCTIMETHON=2,2,0x20,0x20"),
		picture(`ISPCTL1.(bayer10) ISPCTL2.byte_swap`, "ISPCTL1=0x68"),
		picture(`ISPCTL4.(zero_blank|frame_codes)`, "ISPCTL1.itu656=1"),
		picture(`ISPCTL2.negative2`, "ISPCTL3.negative=1"),
		picture(`BINARY`, "ISPCTL2.binary=1"),
		picture(`[UV]CON`, "ISPCTL3=0x03"),
		picture(`ISPCTL. D?[YUV]OFS CONTRAST AGBRT SAT\w+ AGSAT`, "ISPCTL2.contrast=1 CONTRAST=0x70 ISPCTL3=0xF0 YOFS=5,6,7,8 AGBRT=9 SATCTL=3 SATB=0xA0,0xB0,0x20"),
		picture(`ZLPFCTL1.(in_dark|everywhere)`, "AGDPCON=1 ZLPFCTL1=0"),
		picture(`EXPOUT1.enter`, z+"ZLPFCTL1.off_bright=1 EXP120H=0xFF,0"),
		picture(`ZLPFCTL1.off_bright`, z+"EXP120H=0xFF,0"),
		picture(`ZLPF\w+`, slow+z+"ZLPFAGTH=0x28 ZLPFEXPTH=14 ZLPFCTL3=0"),
		picture(`YCLPF\w+ BLPF\w+`, "YCLPFCTL1=3 BLPFCTL.enable=1"),
		picture(`DPCCTL.(fixed|enable)`, "DPCCTL=1"),
		picture(`DPCCTL AGDPCON`, "DPCCTL=0x11 AGDPCON=1"),
		picture(`EDGE\w+`, slow+edges+"EDGECTL2=0x1B EDGETIMETH=3,0x20 EDGE2DCTL2.high_clip=1 EDGE2DHCLIPTH=9"),
		picture(`LENSCTL.by_gain LAGOFF`, "LENSCTL=7 LAGOFF=1,1"),
		picture(`LENS\w+ [XY]CEN`, ""),
		picture(`CMC\w+`, "CMCOFSGH=0x7F CMCOFSGL=0x7E CMC11=150,20,10,20,150,10,10,20,150"),
		picture(`GMA\w+ [RGB]GAIN AWBCTL2.manual EXPTIME. AG`, "AG=0x60 DPCCTL=0 CMCCTL=0"),
		picture(`M[RB]GAIN`, "AWBCTL2.manual=1"),
	}
}

// In the dark, AE asks for four times the light, whatever the picture.
func exposureCases() []fieldwalk.Case {
	const ae = "AECTL1=0x8C EXP100H=4,0xCC,4,0 EXPMAXH=0,0x50,0 EXPMINH=0,9 AG=0x10 "
	dark, grey := lit("noise", 0), lit("flat:808080", 800)
	exposed := func(t int) string { return fmt.Sprintf("EXPTIMEH=0,%d,%d ", t>>8, t&0xFF) }
	cases := []fieldwalk.Case{
		whole(`VSYNCH EXPFIX. VDOCTL2.fixed.`, grey, 1, "VDOCTL2.fixed1=1 EXPFIXH=0,0x70,0"),
		whole(`VSCTL.`, grey, 1, "VDOCTL1=0x08 WINHGTH=1,44 VSCTL1=1,4,20"),
		whole(`AEWGT AECEN\w+ AEFRAMECTL.weighted`, texture, 1, "AEFRAMECTL.weighted=1 AEWGT=0x66 AECENHST=3,8,2,6"),
		whole(`AECTL1.(enable|hz100) EXP120. AGLVL AGMIN`, dark, 1, ae+exposed(1400)),
		whole(`EXP100.`, dark, 1, ae+"AECTL1.hz100=1 "+exposed(1400)),
		whole(`EXPMAX. AGMAX`, dark, 1, ae+"EXP120H=3,0xFF EXPMAXH=0,0x4F,0xF0 "+exposed(0x4000)),
		whole(`YTH2`, grey, 1, ae+"YLVL=9 YTH1=0 AEFINECTL1.whole_step=0 "+exposed(0x3000)),
		whole(`AGTH2`, dark, 1, ae+exposed(480)),
		whole(`EXPLMT. EXPUNIT. EXPOUT2.enter`, dark, 1, ae+"EXPOUT2=0 AGSKY=0x40 EXPLMTH=2,0xA0 "+exposed(170)),
		whole(`AGSKY EXPMIN.`, dark, 1, ae+"EXPMINH=0,0xF0 "+exposed(40)),
		whole(`AEFINECTL1 YLVL YTH3 AGTH1`, grey, 1, ae+"YLVL=44 YTH1=0 YTH2=40 YTH3=40 "+exposed(0x3000)),
	}
	for i := 1; i <= 8; i++ {
		cases = append(cases, whole(fmt.Sprint("AGBTH", i), dark, 1, ae+exposed(256*(i+1)+200)))
	}
	return cases
}

// memoryCases have a state that the first frame sets, and the second keeps or leaves.
func memoryCases() []fieldwalk.Case {
	const ae = "AECTL1=0x8C EXP100H=4,0xCC,4,0 EXPMAXH=0,0x50,0 "
	grey := lit("flat:808080", 800)
	return []fieldwalk.Case{
		whole(`VDOCTL2.skip`, texture, 2, "").ThenWrite("WINWIDL=20"),
		whole(`BLCTIMETHOFF BLCAGTHL AGDPCOFF LAGON`, texture, 2,
			"EXP120H=4,0 BLCCTL=9 DOFSB=9 BLCTIMETHON=2,2,0x30,0x10 DPCCTL=0x11 AGDPCON=0x30,0x10 LENSCTL=7 LAGOFF=0x2F,0x10").ThenWrite("AG=0x20"),
		whole(`EXPOUT1.leave`, texture, 2, "ZLPFCTL1=0x81 EXP120H=0xFF,0 EXPOUT1=0x5F").ThenWrite("EXP120H=0x80"),
		whole(`EXPOUT2.leave`, lit("noise", 0), 2, "EXP120H=0xFF,0 EXPTIMEH=0,4,0 EXPOUT2=0x1F AGSKY=0x60 AG=0x10").ThenWrite("EXP120H=0x20 AECTL1.enable=1"),
		whole(`YTH1`, grey, 2, ae+"YLVL=62 YTH1=0x6F").ThenWrite("YLVL=50"),
	}
}

func balanceCases() []fieldwalk.Case {
	const awb = "AWBCTL1=0xF8 WHTPIXLTH=0 YRANGE=0xF0,0xFF,0xFF UVTH1=0,0x0F RMAX=0x7F,0,0x7F,0,0x7F,0,0x7F,0 "
	tinted, bright := lit("flat:A08070", 800), "AWBCTL2.by_light=1 EXP120H=0xFF,0 "
	cases := []fieldwalk.Case{
		whole(`YRANGE CDIFF CSUM WHTPIXLTH`, texture, 1, "AG=0x60 WHTPIXLTH=0 YRANGE=0x88,0x22,0x33"),
		whole(`AWBCTL1.(enable|speed) [UV]LVL UVTH2 [RB](MAX|MIN)`, tinted, 1, awb+"AWBCTL1.speed=1 VLVL=0x88 ULVL=0x80"),
		whole(`AWBCTL2.by_light [RB](MAX|MIN)B`, tinted, 1, awb+bright+"RMAX=0x10"),
		whole(`RBEXPLMT [RB]DELTA.up`, tinted, 1, awb+"AWBCTL2.by_light=1 RMAX=9,0,9,0"),
		whole(`[RB]DELTA.down`, tinted, 1, awb+"AWBCTL2.by_light=1 RMAX=0x7F,0x70,0x7F,0x70"),
		whole(`AWBCTL2.relation BGAINBND`, tinted, 1, awb+"AWBCTL2.relation=1"),
		whole(`UVTH1`, lit("flat:808080", 800), 2, awb+"UVTH1=0x8F").ThenWrite("ULVL=0x8C"),
	}
	for i := range 12 {
		cases = append(cases, whole(fmt.Sprint("BGAINPARA", i+1), tinted, 1, fmt.Sprintf(awb+"AWBCTL2.relation=1 RMAX=%d,%[1]d", 16+8*i)))
	}
	return cases
}

func otherCases() []fieldwalk.Case {
	const detect = "WINROWH=0,6,0,4,1,0xE0,0,0xFF AECTL1=0xCC EXPTIMEH=0,0x0C,0 EXP100H=7,0,6,0 AG=0x10 YLVL=20 YTH1=0xFF FLKMODE.skip=0 FLK200=80,66,1,200"
	flickering := lit("flat:808080", 3000)
	flickering.Analog.Flicker = new(50)
	later := whole(`FLKMODE`, lit("flat:808080", 3000), 5, detect)
	later.Then = []scenario.Step{{Frame: 2, Analog: &analog.Conditions{Flicker: new(50)}}}
	asleep := fieldwalk.Case{
		Setup: frames("noise", brief+"PADCTL=4").With(doze(24)), Frame: 1,
		Then: []scenario.Step{{Frame: 1, Wait: 99}, scenario.Read("0x10").Before(1)},
	}
	paged := asleep
	asleep.Fields, paged.Fields = `PWRCTL PADCTL`, `PAGEMODE`
	return []fieldwalk.Case{
		asleep, paged, later, whole(`AECTL1.detect FLK\w+`, flickering, 3, detect),
	}
}

var _ = fieldwalk.Describe(target, slices.Concat(memoryCases(), pictureCases(), exposureCases(), balanceCases(), otherCases()))
