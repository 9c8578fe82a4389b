package h1a424m167_test

import (
	"fmt"
	"image"
	"math"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// lumas returns the Y of some pixels in a frame's row 4.
func lumas(f report.Frame, from, to int) []int {
	var ys []int
	for x := from; x < to; x++ {
		ys = append(ys, int(f.Picture.Row(4)[2*x]))
	}
	return ys
}

// grey runs a small picture that has one level in each output column.
func grey(level func(x int) float64, lists ...string) []report.Frame {
	s := small("", lists...)
	s.Picture = bench.Paint(66, 34, func(x, _ float64) (r, g, b float64) { v := level(int(x) - 1); return v, v, v })
	return bench.Pass(s).Frames
}

var _ = Describe("the picture", func() {
	DescribeTable("of a flat colour follows the equations of §8.4.1 within 1", func(r, g, b float64) {
		run := bench.Pass(small(fmt.Sprintf("flat:%02x%02x%02x", int(r), int(g), int(b)), plain, "OP_MODE=0x03", "OP_MODE=0x00", "OUT_FORM=0x11"))
		y := (77*r + 150*g + 29*b) / 256
		jfif := []float64{y, (-43*r-85*g+128*b)/256 + 128, y, (128*r-107*g-21*b)/256 + 128}
		y = min(max(y, 16), 235)
		ccir := []float64{y, min(max((-44*r-87*g+131*b)/256+128, 16), 240), y, min(max((131*r-110*g-21*b)/256+128, 16), 240)}
		for i, want := range [][]float64{jfif, jfif, jfif, ccir} {
			worst := 0.0
			for n, sample := range run.Frames[i].Picture.Pix {
				worst = max(worst, math.Abs(float64(sample)-want[n%4]))
			}
			Expect(worst).To(BeNumerically("<", 1), "frame %d", i)
		}
	},
		Entry("black", 0.0, 0.0, 0.0), Entry("white", 255.0, 255.0, 255.0), Entry("red", 255.0, 0.0, 0.0),
		Entry("green", 0.0, 255.0, 0.0), Entry("blue", 0.0, 0.0, 255.0), Entry("yellow", 255.0, 255.0, 0.0),
		Entry("skin", 194.0, 150.0, 130.0), Entry("sky", 98.0, 122.0, 157.0))

	DescribeTable("of a smooth scene comes back at 35 dB or better", func(baseEnb string) {
		s := full("", plain+baseEnb)
		scene := bench.Smooth(642, 482)
		s.Picture = scene
		got := bench.Pass(s).Frames[0].Picture.Image()
		psnr := bench.PSNR(got, scene, image.Pt(1, 1))
		AddReportEntry("PSNR", psnr)
		Expect(psnr).To(BeNumerically(">=", 35))
		for _, off := range []image.Point{{0, 1}, {2, 1}, {1, 0}, {1, 2}} {
			Expect(psnr).To(BeNumerically(">", bench.PSNR(got, scene, off)), "it is the scene's middle")
		}
	}, Entry("chromacity, average G", "BASE_ENB=0x01"), Entry("average, median G", "BASE_ENB=0x31"))

	DescribeTable("on the bus is what ffmpeg decodes", func(outForm, pixelFormat string) {
		s := full("", plain+"OUT_FORM="+outForm)
		s.Source, s.Picture = scenario.Source{Width: 162, Height: 122}, bench.Smooth(162, 122)
		got := bench.Pass(s).Frames[0].Picture
		decoded := bench.FFmpeg(got, pixelFormat)
		Expect(bench.PSNR(decoded, got.Image(), image.Point{})).To(BeNumerically(">", 50))
		Expect(bench.PSNR(decoded, bench.Smooth(162, 122), image.Pt(1, 1))).To(BeNumerically(">", 35))
	},
		Entry("16 bits, Cb first", "0x31", "yuyv422"), Entry("16 bits, Cr first", "0x30", "yvyu422"),
		Entry("8 bits, Y Cb", "0x35", "yuyv422"), Entry("8 bits, Y Cr", "0x34", "yvyu422"), Entry("8 bits, Cb Y", "0x37", "uyvy422"))

	It("has Cr Y Cb Y on the 8-bit bus, which ffmpeg has no name for", func() {
		Expect(bench.Pass(small("flat:ff0000", plain+"OUT_FORM=0x36")).Frames[0].Picture.BusBytes()[:4]).To(Equal([]byte{255, 76, 85, 76}))
	})

	It("carries chroma on even rows only in 4:2:0", func() {
		picture := bench.Pass(small("flat:ff0000", plain+"OUT_FORM=0x39")).Frames[0].Picture
		Expect(picture.Row(2)[:4]).To(Equal([]uint16{76, 85, 76, 255}))
		Expect(picture.Row(3)[:4]).To(Equal([]uint16{76, 128, 76, 128}))
	})

	It("is mirrored by X-flip", func() {
		frames := grey(func(x int) float64 { return float64(10 + 3*x) }, plain, "BASE_ENB.x_flip=1")
		Expect(lumas(frames[0], 0, 3)).To(Equal([]int{10, 13, 16}))
		Expect(lumas(frames[1], 61, 64)).To(Equal([]int{16, 13, 10}))
	})

	It("goes through the matrix and its offsets (§8.2.2)", func() {
		swap := "BASE_ENB=0x03 CMA11=0 CMA12=0 CMA13=64 CMA21=32 CMA22=-16 CMA23=0 CMA31=127 CMA32=0 CMA33=0 OFSR=5 OFSG=-7"
		got := bench.Pass(small("flat:c82864", plain+swap)).Frames[0].Hash
		Expect(got).To(Equal(bench.Pass(small("flat:6953ff", plain)).Frames[0].Hash))
	})

	DescribeTable("meets each gamma segment's start", func(level, want int) {
		Expect(lumas(grey(func(int) float64 { return float64(level) }, plain+"BASE_ENB=0x05")[0], 0, 1)).To(Equal([]int{want}))
	}, Entry(nil, 0, 0x20), Entry(nil, 2, 0x20+2*0x19/8), Entry(nil, 4, 0x2D), Entry(nil, 8, 0x37), Entry(nil, 16, 0x47), Entry(nil, 32, 0x5F),
		Entry(nil, 48, 0x72), Entry(nil, 64, 0x83), Entry(nil, 128, 0xB6), Entry(nil, 192, 0xDE), Entry(nil, 255, 253))

	It("overshoots at a step by each edge filter's kernel", func() {
		frames := grey(func(x int) float64 { return float64(80 + x/10%2*100) },
			plain+"BASE_ENB=0", "EDGE_CONTROL=0x08", "EDGE_CONTROL=0x0A", "EDGE_CONTROL=0x0C")
		Expect(lumas(frames[0], 7, 13)).To(Equal([]int{80, 80, 80, 180, 180, 180}))
		Expect(lumas(frames[1], 7, 13)).To(Equal([]int{80, 80, 30, 230, 180, 180}))
		Expect(lumas(frames[2], 7, 13)).To(Equal([]int{80, 30, 30, 230, 230, 180}))
		Expect(lumas(frames[3], 7, 13)).To(Equal([]int{80, 80, 48, 212, 180, 180}))
	})

	It("is stretched by FIXED_FACTOR / 32, and less above the knee", func() {
		frames := grey(func(x int) float64 { return float64(40 + 40*(x&3)) },
			plain+"BASE_ENB=0 FIXED_FACTOR=64 HISTO_MODE=0x08", "HISTO_MODE=0x0D")
		Expect(lumas(frames[0], 0, 4)).To(Equal([]int{80, 160, 240, 255}))
		Expect(lumas(frames[1], 0, 4)).To(Equal([]int{80, 160, 180, 200}))
	})
})
