package hi708_test

import (
	"image"
	"math"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

const grey = "flat:808080"

var _ = Describe("the picture", func() {
	const plain = small + "WINHGTL=64 WINWIDL=128 EDGECTL1=0 DPCCTL=0 "

	It("is the scene's after bring-up, upright or as the flips say", func() {
		scene := bench.Smooth(648, 492)
		s := frames("")
		s.Picture = scene
		f := bench.Pictures(s, manual+"AG=0x08", "VDOCTL2=0x83")
		Expect(bench.PSNR(f[0].Image(), scene, image.Pt(4, 6))).To(BeNumerically(">", 22))
		Expect(bench.PSNR(bench.Turned(f[1].Image()), f[0].Image(), image.Point{})).To(BeNumerically(">", 33))
	})

	It("is black in the dark once the masked pixels' level is taken off", func() {
		f := bench.Pictures(lit(grey, 0), plain+"BLCCTL.enable=0", "BLCCTL.enable=1")
		Expect(bench.Average(bench.Component(f[0], 'Y'))).To(BeNumerically(">", 25))
		Expect(bench.Average(bench.Component(f[1], 'Y'))).To(BeNumerically("<", 3))
	})

	It("is flat once the lens's shading is corrected", func() {
		f := bench.Pictures(frames(grey), manual+"VDOCTL1=0x21 EXPTIMEM=0x90 LENSCTL=0", "LENSCTL=1")
		Expect(bench.Spread(bench.Component(f[0], 'Y'))).To(BeNumerically(">", 20))
		Expect(bench.Spread(bench.Component(f[1], 'Y'))).To(BeNumerically("<=", 4))
	})

	It("loses its dead and hot pixels to each kind of concealment", func() {
		s := frames(grey)
		s.Analog.BadPixels = new(600)
		f := bench.Pictures(s, plain, "DPCCTL=0x01", "DPCCTL=0x03", "DPCCTL=0x11 AGDPCON=0")
		Expect(bench.Spread(bench.Component(f[0], 'Y'))).To(BeNumerically(">", 120))
		for _, concealed := range f[1:] {
			Expect(bench.Spread(bench.Component(concealed, 'Y'))).To(BeNumerically("<", 8))
		}
	})

	DescribeTable("has less noise, and the same level, with", func(writes string, name byte, share float64) {
		s := frames(grey)
		s.Analog.Noise = new(200)
		f := bench.Pictures(s, plain, writes)
		before, after := bench.Component(f[0], name), bench.Component(f[1], name)
		Expect(bench.Deviation(after)).To(BeNumerically("<", share*bench.Deviation(before)))
		Expect(bench.Average(after)).To(BeNumerically("~", bench.Average(before), 1))
	},
		Entry("Z-LPF", "ZLPFCTL1=1 ZLPFTH2=0xF0", byte('Y'), 0.7),
		Entry("B-LPF", "BLPFCTL.enable=1 BLPFTH1=60,60", byte('Y'), 0.7),
		Entry("YC-LPF on luma", "YCLPFCTL1=1 YCLPFTH=60", byte('Y'), 0.9),
		Entry("YC-LPF on chroma", "YCLPFCTL1=2 YCLPFTH=60", byte('V'), 0.9))

	DescribeTable("overshoots at an edge with", func(writes string) {
		s := frames("")
		s.Picture = bench.Paint(648, 492, func(x, _ float64) (r, g, b float64) {
			level := 90 + 60*math.Floor(min(x/180, 1))
			return level, level, level
		})
		f := bench.Pictures(s, plain, writes)
		before, after := bench.Component(f[0], 'Y'), bench.Component(f[1], 'Y')
		Expect(slices.Max(after)).To(BeNumerically(">", slices.Max(before)+4))
		Expect(slices.Min(after)).To(BeNumerically("<", slices.Min(before)-4))
	},
		Entry("the first edge stage", "EDGECTL1=1 EDGELCLIPTH=0x10 EDGEGAIN=16,16"), Entry("the second", "EDGE2DCTL1=1 EDGE2DNGAIN=16,16"))
})
