package hv7151sp_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// tall takes more than a flicker period to scan. The PLL is off, so that a period is half the reset value's clocks.
const tall = "PCTRA=1 RSAU=0,2,2,0,3,0x60,0,64 VBLL=80 AESTEPH=1,0x77,0 INTEGT50H=1,0x77,0,1,0x38,0x80 AEINTH=1,0x77,0 PXNUMH=0,64 CHTHVAL=8 "

var _ = Describe("the control loops", func() {
	DescribeTable("lock on AETRGT from far off, and then keep still", func(lux int, writes string, off OmegaMatcher) {
		_, v := bench.Watch(lit(grey, lux), 24, small+"AEINTH=0,0xC0,0 "+writes, "LUMEAN", "AESTAT", "AMPGAIN", "INTM")
		Expect(v[0][0]).To(off)
		Expect(v[0][19:]).To(HaveEach(BeNumerically("~", 0x70, 2)))
		Expect(v[1][19] & 0x0F).To(BeZero())
		Expect(v[2][19:]).To(HaveEach(v[2][19]))
		Expect(v[3][19:]).To(HaveEach(v[3][19]))
	},
		Entry("too dark, by time and gain", 8000, "AEMODE1=0x7D INTM=4", BeNumerically("<", 20)),
		Entry("too bright, by time and gain", 200_000, "AEMODE1=0x7D INTM=0xC0 AMPGAIN=0x7F", BeNumerically(">", 240)),
		Entry("by time alone", bright, "AEMODE1=0x7E INTM=1", BeNumerically("<", 20)),
		Entry("by gain alone", 20_000, "AEMODE1=0x7F AMPGAIN=0 AMPMAX=0x7F ASFCON=0x30", BeNumerically("<", 50)),
		Entry("on the mean of two frames", bright, "AEMODE1=0x7A INTM=8 ASFCON=0x08", BeNumerically("<", 60)))

	DescribeTable("bring a grey card to neutral", func(light string) {
		s := lit(grey, bright)
		s.Analog.Illuminant = light
		_, v := bench.Watch(s, 20, small+"AWBMODE1=0x4D", "CBMEAN", "CRMEAN", "AWBSTAT")
		Expect(v[0][0]).NotTo(BeNumerically("~", 128, 6))
		Expect(append(v[0][15:], v[1][15:]...)).To(HaveEach(BeNumerically("~", 128, 4)))
		Expect(v[2][15:]).To(HaveEach(0))
	},
		Entry(nil, "tungsten"), Entry(nil, "daylight"), Entry(nil, "fluorescent"))

	DescribeTable("cancel flicker", func(mains int, writes string, step int, banded bool) {
		s := lit(grey, 2700)
		s.Analog.Flicker = &mains
		run, v := bench.Watch(s, 13, tall+"AWBMODE1.enable=0 INTH=1,0,0 "+writes, "INTM")
		Expect(v[0][11]).To(Equal(step >> 8 & 0xFF))
		Expect(bench.Banding(run.Frames[12].Picture) > 4).To(Equal(banded), "%f", bench.Banding(run.Frames[12].Picture))
	},
		Entry("not without anti-banding", 50, "AEMODE1=0x7F", 0x10000, true),
		Entry("with it", 50, "", 96000, false),
		Entry("not at the wrong rate", 60, "", 96000, true),
		Entry("at 60 Hz, which they find by the bands", 60, "AEMODE1=0xFE AFCMODE=0x01", 80000, false),
		Entry("at 60 Hz, which they find by its period", 60, "AEMODE1=0xFE AFCMODE=0x11", 80000, false),
		Entry("and stay at 50 Hz", 50, "AEMODE1=0xFE AFCMODE=0x11", 96000, false))
})
