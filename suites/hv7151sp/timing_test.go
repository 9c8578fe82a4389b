package hv7151sp_test

import (
	"fmt"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var photograph = bench.Texture(1170, 886)

// In sensor clocks of two cycles, with the reset window and blanking.
var _ = DescribeTable("a whole frame has the datasheet's size and time", func(mode, width, height, clocks int) {
	s := lit("", 800).Series(fmt.Sprintf("SCTRA=%d INTH=2,0xEE,0", mode))
	s.Picture = photograph
	f := bench.Pass(s).Frames[0]
	Expect(bench.Size(f)).To(Equal([2]int{width, height}))
	Expect(f.PeriodCycles).To(BeEquivalentTo(2 * clocks))
	Expect(f.Timing.SyncEnd - f.Timing.Begin).To(BeEquivalentTo(2 * 8 * 1366))
},
	Entry("Bayer", 0, 1152, 864, 1201544), Entry("1/16", 1, 288, 216, 316376), Entry("1/4", 2, 576, 432, 611432), Entry("full size", 3, 1152, 864, 1201544),
	Entry("VGA", 4, 640, 480, 1201544), Entry("QVGA", 5, 320, 240, 1201544), Entry("CIF", 6, 352, 288, 1201544), Entry("QCIF", 7, 176, 144, 1201544))

var _ = Describe("a frame", func() {
	const line = 48 + 6 + 208
	first := func(writes string) report.Frame {
		return bench.Pass(lit(grey, bright).Series(small + writes)).Frames[0]
	}

	It("is the integration time and VBLANK, if that is longer", func() {
		Expect(bench.Pass(lit(grey, 800).Series("SCTRA=1 INTH=0x06,0x1A,0x80")).Frames[0].PeriodCycles).To(BeEquivalentTo(2 * (400_000 + 8*(208+1152+6))))
	})

	It("has VBLANK in lines or in clocks", func() {
		for writes, clocks := range map[string]int64{"VBLL=5": 5 * line, "VBLL=5 SCTRC.pixel_unit=1": 5} {
			t := first(writes).Timing
			Expect(t.SyncEnd - t.Begin).To(Equal(2 * clocks))
		}
	})

	It("slows with the divider", func() {
		for n := range 4 {
			Expect(first(fmt.Sprint("SCTRB=", n)).PeriodCycles).To(BeEquivalentTo(2 << n * ((32+4+2)*line + 4*(208+1024))))
		}
	})

	It("has HSYNC under VSYNC, and on the four black lines, when asked", func() {
		f := first("SCTRC=0x13 VBLL=3 SCTRA=0 OUTFMT=0")
		Expect(f.Height).To(Equal(3 + 4 + 32))
		Expect(f.Timing.Lines[2].End).To(BeNumerically("<", f.Timing.SyncEnd))
		Expect(f.Picture.Row(2)).To(HaveEach(BeZero()))
		Expect(f.Picture.Row(6)).To(HaveEach(BeNumerically("~", 32+127, 4)))
	})

	It("collects less light in its cycles as the PLL makes them shorter", func() {
		f := bench.Pictures(lit(grey, bright), small+"SCTRA=0 OUTFMT=0 PCTRA=1", "PCTRA=0", "PFDDIVL=6", "PCTRA=2")
		level := func(i int) float64 { return bench.Mean(f[i].Pix, 1) }
		Expect([]float64{2 * level(1), 4 * level(2), level(3)}).To(HaveEach(BeNumerically("~", level(0), 4)))
	})

	It("takes a write at the latch, and leaves one a cycle later to the next", func() {
		f := bench.Pass(lit(grey, bright).Series(small, "", "", "").With(scenario.Set("BRIGHTY", 40).During(1, 0), scenario.Set("BRIGHTY", 80).During(3, 1))).Frames
		luma := func(i int) uint16 { return f[i].Picture.Pix[0] - f[0].Picture.Pix[0] }
		Expect([]uint16{luma(1), luma(3)}).To(HaveEach(BeEquivalentTo(40)))
	})
})
