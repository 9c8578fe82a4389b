package hi708_test

import (
	"fmt"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("the control loops", func() {
	const narrow = "VDOCTL1=0x01 WINCOLH=1,0 WINWIDH=0,64 "

	DescribeTable("expose to YLVL from far off, and then keep still", func(lux int, start string, off OmegaMatcher) {
		_, v := bench.Watch(lit(grey, lux), 10, narrow+"WINHGTH=0,64 YLVL=70 "+start, "YAVG", "AG", "EXPINTM")
		Expect(v[0][0]).To(off)
		Expect(v[0][6:]).To(HaveEach(BeNumerically("~", 70, 4)))
		Expect(v[1][6:]).To(HaveEach(v[1][6]))
		Expect(v[2][6:]).To(HaveEach(v[2][6]))
	},
		Entry("too dark", 1500, "EXPTIMEM=3", BeNumerically("<", 5)), Entry("too bright", 9000, "", BeNumerically(">", 250)))

	DescribeTable("bring a grey card to neutral", func(light string) {
		s := lit(grey, 2000)
		s.Analog.Illuminant = light
		_, v := bench.Watch(s, 12, narrow+"WINHGTH=0,128 EXPTIMEM=0x50 WHTPIXLTH=1 YRANGE=0xF3,0x88,0x66", "UAVG", "VAVG", "RGAIN")
		Expect(v[0][0]).NotTo(BeNumerically("~", 128, 8))
		Expect(v[0][8:]).To(HaveEach(BeNumerically("~", 128, 2)))
		Expect(v[1][8:]).To(HaveEach(BeNumerically("~", 128, 2)))
		Expect(v[2][8:]).To(HaveEach(v[2][8]))
	},
		Entry(nil, "tungsten"), Entry(nil, "daylight"), Entry(nil, "fluorescent"))

	// The line, EXP100, EXP120, FLK200 and FLK240 are as after a reset. Bands of neither rate stand still in 275 lines.
	DescribeTable("cancel flicker", func(mains, start, detect int, exposure int, banded bool) {
		s := lit(grey, 1300)
		s.Analog.Flicker = &mains
		run, v := bench.Watch(s, 8, narrow+fmt.Sprintf("WINWIDL=255 VSYNCL=21 EXPTIMEM=0x34 YLVL=60 FLKTH1=0 AWBCTL1.enable=0 AECTL1.hz100=%d AECTL1.detect=%d", start, detect),
			"EXPINTM", "EXPINTL")
		Expect(v[0][6]<<8 | v[1][6]).To(Equal(exposure))
		Expect(bench.Banding(run.Frames[7].Picture) > 5).To(Equal(banded), "%f", bench.Banding(run.Frames[7].Picture))
	},
		Entry("at 50 Hz when told", 50, 1, 0, 0x3A98, false), Entry("at 60 Hz when told", 60, 0, 0, 0x30D4, false),
		Entry("not when told wrongly", 50, 0, 0, 0x30D4, true),
		Entry("at 50 Hz, which they find", 50, 0, 1, 0x3A98, false), Entry("at 60 Hz, which they find", 60, 1, 1, 0x30D4, false),
		Entry("and find none in steady light", 0, 0, 1, 0x30D4, false))
})
