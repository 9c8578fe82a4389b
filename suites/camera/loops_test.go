package camera_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = DescribeTableSubtree("the HV7141D camera, from a bad start", Ordered,
	func(light analog.Conditions, writes string, off float64) {
		var run *report.Run
		BeforeAll(func() {
			s := camera(36, writes)
			s.Analog = light
			run = bench.Pass(s)
		})

		It("locks AE within 30 frames and stays locked", func() {
			flags := run.Reads()
			locked := slices.IndexFunc(flags, func(f uint8) bool { return f&aeLocked != 0 })
			AddReportEntry("AE locks at frame", locked)
			Expect(locked).To(BeNumerically("~", 17, 13))
			for i, f := range run.Frames[locked:] {
				Expect(flags[locked+i] & aeLocked).NotTo(BeZero())
				Expect(luma(f)).To(BeNumerically("~", 128, 6), "the unlock range, and the rounding of the mean")
			}
			Expect(float64(last(exposures(run)))/0xA000).To(BeNumerically("~", off, off/8), "it began 8x off")
		})

		It("brings the grey card inside AWB's lock range", func() {
			red, blue := last(written(run, 0x31)), last(written(run, 0x33))
			Expect(max(red, blue)-min(red, blue)).To(BeNumerically(">", 10), "the light was far from white")
			cb, cr := chroma(last(run.Frames))
			Expect([]float64{cb, cr}).To(HaveEach(BeNumerically("~", 128, 3)))
			Expect(last(run.Reads()) & awbLocked).NotTo(BeZero())
		})

		It("corrects the reset level", func() {
			var counts []int
			for _, a := range run.SensorBus {
				if a.Address.Addr >= 0x57 {
					counts = append(counts, a.Data[0])
				}
			}
			Expect(counts[:4]).To(ContainElement(BeNumerically(">", 0)))
			Expect(counts[len(counts)-4:]).To(HaveEach(0))
			Expect(last(written(run, 0x30))).To(BeNumerically("~", 40, 17))
		})
	},
	Entry("too dark, under tungsten", analog.Conditions{Lux: new(800), Illuminant: "tungsten"}, "TITU=0,0xA0,0 ARLV=18", 8.0),
	Entry("too bright, in daylight", analog.Conditions{Lux: new(51_200), Illuminant: "daylight"}, "TITU=0,0xA0,0 ARLV=63 AF_UT_MIDDLE=0", 1.0/8))

var _ = DescribeTable("under flicker, bands show in pixel mode and go in anti-flicker mode", func(mains, unit int, writes string) {
	s := camera(9, "TITU=0x02,0x20,0 AE_CONTROL.slow=0 "+writes+" AF_UT_UPPER=0x01")
	s.Analog = analog.Conditions{Flicker: &mains, Lux: new(1700)}
	s.Steps = slices.Insert(s.Steps, len(s.Steps)-4, scenario.Set("AUTO_ENB.ae_anti_flicker", 1).During(4, 2000))
	run := bench.Pass(s)
	Expect(run.Reads()[4] & aeLocked).NotTo(BeZero())
	Expect(bench.Banding(run.Frames[4].Picture)).To(BeNumerically(">", 8))
	Expect(bench.Banding(last(run.Frames).Picture)).To(BeNumerically("<", 1.5))
	Expect(last(exposures(run)) % unit).To(BeZero())
	Expect(luma(last(run.Frames))).To(BeNumerically("~", 128, 20))
}, Entry("at 50 Hz", 50, 120_000, "AF_UT_MIDDLE=0xD4 AF_UT_LOWER=0xC0"), Entry("at 60 Hz", 60, 100_000, "AF_UT_MIDDLE=0x86 AF_UT_LOWER=0xA0"))

var _ = Describe("the automatic functions", func() {
	DescribeTable("take a turn every 2 or 3 frames", func(slow string, turns int) {
		Expect(exposures(bench.Pass(small(13, "AE_LOCK=0 AE_CONTROL.slow="+slow+" AUTO_ENB=0x81")))).To(HaveLen(turns))
	}, Entry(nil, "0", 6), Entry(nil, "1", 4))

	DescribeTable("keep exposure between AF_UT and EXP_LMT", func(lux, want int) {
		s := small(12, "AUTO_ENB=0x81")
		s.Analog.Lux = &lux
		Expect(last(exposures(bench.Pass(s)))).To(Equal(want))
	}, Entry("in the dark", 100, 0x4080), Entry("in glare", 200_000, 1000))

	It("hold a lock until the unlock range is passed", func() {
		s := small(26, "AE_LOCK=0xAF AUTO_ENB=0x81")
		for frame, lux := range map[int]int{10: 34_000, 16: 60_000} {
			at := slices.IndexFunc(s.Steps, func(step scenario.Step) bool { return step.Frame == frame })
			s.Steps = slices.Insert(s.Steps, at, scenario.Step{Frame: frame, Analog: &analog.Conditions{Lux: &lux}})
		}
		run := bench.Pass(s)
		Expect(luma(run.Frames[15])).To(BeNumerically(">", 131))
		Expect(run.Reads()[9:17]).To(HaveEach(uint8(aeLocked)))
		Expect(run.Reads()[17:20]).To(ContainElement(uint8(0)))
		Expect(luma(last(run.Frames))).To(BeNumerically("~", 128, 2.5))
	})

	It("weigh the windows by the weight mode", func() {
		// The centre is bright, and the corners are white.
		scene := bench.Paint(414, 314, func(x, y float64) (r, g, b float64) {
			level := map[[2]bool]float64{{true, true}: 170, {false, false}: 255}[[2]bool{x >= 17 && x < 37, y >= 12 && y < 22}]
			return max(level, 90), max(level, 90), max(level, 90)
		})
		first := func(control string) int {
			s := small(2, "BASE_ENB=1 AE_CONTROL="+control+" AUTO_ENB=0x81")
			s.Picture = scene
			return exposures(bench.Pass(s))[0]
		}
		plain, block, heavy, window, narrow, both := first("0xC0"), first("0x00"), first("0x20"), first("0x40"), first("0x50"), first("0x90")
		Expect(block).To(BeNumerically(">", plain), "the white corners weigh less")
		Expect(heavy).NotTo(Equal(block))
		Expect(narrow).To(BeNumerically(">", window), "the white corners are left out")
		Expect(both).To(BeNumerically("<", narrow), "the bright centre weighs more")
	})

	It("stretch a picture that the longest exposure leaves dark", func() {
		s := small(10, "TITM=0x40,0x80 AE_CONTROL.stretch_large=1 AUTO_ENB=0xA1")
		s.Analog.Lux = new(2000)
		run := bench.Pass(s)
		Expect(last(run.Reads())).To(BeEquivalentTo(stretching))
		Expect(luma(last(run.Frames))).To(BeNumerically("~", 1.5*luma(run.Frames[0]), 1))
	})

	It("steer towards AWB's targets, within the gain limits, with green making room", func() {
		const reddish = "MODE_C=0 AWB_CR_TARGET=0x8C GAIN_BOTTOM=26 "
		alone, helped := bench.Pass(small(30, reddish+"AUTO_ENB=0x82")), bench.Pass(small(30, reddish+"AUTO_ENB=0x8A"))
		Expect(written(alone, 0x31)).To(HaveEach(26))
		Expect(written(alone, 0x32)).To(BeEmpty())
		Expect(last(alone.Reads())).To(BeZero())
		Expect(last(written(helped, 0x32))).To(BeNumerically(">", 30))
		_, cr := chroma(last(helped.Frames))
		Expect(cr).To(BeNumerically("~", 0x8C, 3))
	})

	DescribeTable("leave out of AWB what is not white", func(writes string, acts bool) {
		Expect(written(bench.Pass(small(2, "MODE_C=0 "+writes+" AUTO_ENB=0x82")), 0x31)).To(HaveLen(map[bool]int{true: 1}[acts]))
	},
		Entry("a tint in the white spot", "ARCG=10 AWB_CONTROL=0xFC", true),
		Entry("too much Cr", "ARCG=10 AWB_CONTROL=0xE0", false),
		Entry("too much Cr + Cb", "ARCG=10 ABCG=10 AWB_CONTROL=0x1C", false),
		Entry("a dark pixel", "BASE_ENB=1 TITM=3 ARCG=0 AWB_CONTROL=0xFC", true),
		Entry("a dark pixel, with luminance selection", "BASE_ENB=1 TITM=3 ARCG=0 AWB_CONTROL=0xFE", false),
		Entry("an empty centre window", "ARCG=10 WIN_H_CENTER=0 AWB_CONTROL=0xFD", false))
})
