package hv7151sp_test

import (
	"image"
	"math"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("the picture", func() {
	const plain = small + "WIHL=64 WIWL=128 "
	luma := func(f *frame.Frame) []float64 { return bench.Component(f, 'Y') }

	It("is the scene's, upright or as the flips say", func() {
		f := shoot("AMPGAIN=0x06", "SCTRA=0x1B")
		Expect(bench.PSNR(f[0].Image(), smooth, image.Pt(512, 512))).To(BeNumerically(">", 22))
		Expect(bench.PSNR(bench.Turned(f[1].Image()), f[0].Image(), image.Point{})).To(BeNumerically(">", 33))
	})

	It("is black in the dark once the black lines' level is taken off, unless none of them is valid", func() {
		f := bench.Pictures(lit(grey, 0), plain+"SCTRC=0", "SCTRC=1", "OREDI=0x20,0x50,0x90", "BLKTH=9")
		for i, level := range []OmegaMatcher{BeNumerically(">", 80), BeNumerically("<", 2), BeNumerically("<", 2), BeNumerically(">", 40)} {
			Expect(bench.Average(luma(f[i]))).To(level)
		}
	})

	It("loses its bad pixels to concealment, when its trigger says so", func() {
		s := lit(grey, bright)
		s.Analog.BadPixels = new(1500)
		f := bench.Pictures(s, plain+"DPCGTH=4,4", "DPCMODE=2", "DPCMODE=1 DPCGAINVAL=0x0F", "DPCGAINVAL=0x10 DPCINTVALH=0,0x2F,0xFF", "DPCMODE=3")
		for i, concealed := range []bool{false, true, true, true, false} {
			Expect(bench.Spread(luma(f[i])) < 12).To(Equal(concealed), "frame %d has a spread of %f", i, bench.Spread(luma(f[i])))
		}
	})

	It("is closer to the scene with the 5x5 interpolation than with a bilinear one", func() {
		s := lit("", bright)
		s.Picture = bench.Paint(1170, 886, func(x, y float64) (r, g, b float64) {
			level := 130 + 70*math.Sin(x*0.9+y*0.5)*math.Cos(y*0.4-x*0.2)
			return level, level, level
		})
		// In grey, each sample is the truth for all three colours.
		f := bench.Pictures(s, plain+"ISPFUN=0x03 OUTFMT=0x04", "ISPFUN=0x01", "SCTRA=0 OUTFMT=0x80")
		inner := func(img *image.RGBA) *image.RGBA { return img.SubImage(image.Rect(2, 2, 126, 62)).(*image.RGBA) }
		quality := func(img *image.RGBA) float64 { return bench.PSNR(inner(img), f[1].Image(), image.Pt(2, 2)) }
		Expect(quality(f[0].Image())).To(BeNumerically(">", quality(bench.FFmpeg(f[2], "bayer_bggr8"))+4))
	})

	It("overshoots at an edge, more with more weight, and not below the threshold", func() {
		s := lit("", bright)
		s.Picture = bench.Paint(1170, 886, func(x, _ float64) (r, g, b float64) {
			level := 90 + 60*math.Floor(min(x/560, 1))
			return level, level, level
		})
		f := bench.Pictures(s, plain+"ISPFUN.edge=0", "ISPFUN.edge=1 EDGEWT=0", "EDGEWT=7", "EDTHLO=200")
		peak := func(i int) float64 { return slices.Max(luma(f[i])) }
		Expect(peak(1)).To(BeNumerically(">", peak(0)+4))
		Expect(peak(2)).To(BeNumerically(">", peak(1)+8))
		Expect(peak(3)).To(Equal(peak(0)))
	})

	It("follows contrast, brightness, saturation and suppression", func() {
		f := bench.Pictures(lit("flat:C06040", bright), plain, "CONTY=0x40 BRIGHTY=-5 SATCR=0x40", "SATCR=0x80 CHSUPFNC=0x01")
		y, v := func(i int) float64 { return bench.Average(luma(f[i])) }, func(i int) float64 { return bench.Average(bench.Component(f[i], 'V')) - 128 }
		Expect(v(0)).To(BeNumerically(">", 20))
		Expect(y(1)).To(BeNumerically("~", y(0)/2-5, 1))
		Expect([]float64{v(1) - v(0)/2, v(2) - v(0)/4}).To(HaveEach(BeNumerically("~", 0, 1)))
	})

	It("keeps to 16..235 in mode 2", func() {
		f := bench.Pictures(lit("zoneplate", 200_000), plain+"CONTY=0xFF BRIGHTY=-1", "CSCMODE.limited=1", "OUTFMT=0x04")
		Expect(luma(f[0])).To(ContainElements(0.0, 254.0))
		Expect([]float64{slices.Min(luma(f[1])), slices.Max(luma(f[1]))}).To(Equal([]float64{16, 235}))
		Expect([]uint16{slices.Min(f[2].Pix), slices.Max(f[2].Pix)}).To(Equal([]uint16{16, 235}))
	})
})
