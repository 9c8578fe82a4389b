package hi708_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// times is a frame in clocks of two cycles, but for the word, which is in cycles.
type times struct{ width, height, word, hsync, line, vsync, frame int64 }

func measure(f report.Frame) times {
	t, first := f.Timing, f.Timing.Lines[0]
	return times{
		int64(f.Width), int64(f.Height), (first.End - first.Begin) / int64(f.Width*f.Picture.Format.Words()),
		(first.End - first.Begin) / 2, (t.Lines[1].Begin - first.Begin) / 2, (t.SyncEnd - t.Begin) / 2, f.PeriodCycles / 2,
	}
}

func timesOf(writes string) times { return measure(bench.Pass(frames("ramps", writes)).Frames[0]) }

// §4.12 with HBLANK = 344 and VSYNC = 20, as after a reset.
var _ = DescribeTable("the datasheet's frame timing", func(writes string, want times) {
	Expect(timesOf(manual + writes)).To(Equal(want))
},
	Entry("Bayer", "ISPCTL1=0x60", times{648, 488, 2, 648, 656 + 344, 20 * 1000, (500 + 20) * 1000}),
	Entry("VGA", "VDOCTL1=0x00", times{640, 480, 1, 640, 656 + 344, 20 * 1000, (500 + 20) * 1000}),
	Entry("QVGA 1", "VDOCTL1=0x10", times{320, 240, 2, 640, 640 + 2*344 + 672, 20 * 1000, (500 + 20) * 1000}),
	Entry("QVGA 2", "VDOCTL1=0x01 EXPTIMEM=0", times{320, 240, 2, 640, 640 + 344 + 16, 20 * 1000, (254 + 20) * 1000}),
	Entry("QQVGA 1", "VDOCTL1=0x20", times{160, 120, 4, 640, 640 + 4*344 + 1984, 20 * 1000, (500 + 20) * 1000}),
	Entry("QQVGA 2", "VDOCTL1=0x21 EXPTIMEM=0", times{160, 120, 4, 640, 640 + 2*344 + 672, 20 * 1000, (254 + 20) * 1000}),
	Entry("other blanking", "VDOCTL1=0x21 EXPTIMEM=0 HBLANKH=0,200,0,5", times{160, 120, 4, 640, 2 * 856, 5 * 856, (254 + 5) * 856}),
	Entry("a long exposure", "VDOCTL1=0x01", times{320, 240, 2, 640, 1000, 20 * 1000, 8*0xC350 + 20*1000}),
	Entry("a clipped VSYNC", "VDOCTL1=0x21 EXPTIMEM=0 SYNCCTL.vsync_clip=1", times{160, 120, 4, 640, 2000, (20 - 9) * 1000, 274 * 1000}),
	Entry("VSYNC of type 2", "VDOCTL1=0x28", times{160, 120, 4, 640, 4000, (0x1E2 - 2) * 1000, 520 * 1000}),
	Entry("the clock divided by 2", "VDOCTL1=0x21 EXPTIMEM=0 SYNCCTL.divider=1", times{160, 120, 8, 2 * 640, 2 * 2000, 2 * 20000, 2 * 274000}))

var _ = Describe("the frame rate", func() {
	periods := func(lists ...string) (clocks []int64) {
		for _, f := range bench.Pass(frames("noise", lists...)).Frames {
			clocks = append(clocks, f.PeriodCycles/2)
		}
		return clocks
	}

	It("follows the exposure, unless it is fixed", func() {
		const vsync = 4 * 752
		Expect(periods(brief+"EXPFIXH=0,0x70,0", "EXPTIMEM=0x68", "VDOCTL2.fixed1=1", "EXPTIMEM=0xFF", "VDOCTL2.fixed2=1")).To(Equal([]int64{
			254*752 + vsync, 8*0x6800 + vsync, 8*0x7000 + vsync, 8*0x7000 + vsync, 8 * 0x7000}))
	})

	DescribeTable("loses frames after a change of size", func(writes string, lost int) {
		f := bench.Pass(frames("noise", brief, writes)).Frames
		Expect(f[1].Timing.Begin - f[0].Timing.End).To(BeEquivalentTo(lost * 2 * 258 * 752))
	},
		Entry(nil, "VDOCTL2.skip=0 WINWIDL=20", 0), Entry(nil, "VDOCTL2.skip=1 WINWIDL=20", 1),
		Entry(nil, "VDOCTL2.skip=3 WINHGTL=8", 3), Entry(nil, "VDOCTL2.skip=3 WINCOLL=8", 0))
})
