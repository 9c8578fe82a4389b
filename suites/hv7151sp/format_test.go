package hv7151sp_test

import (
	"fmt"
	"image"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var smooth = bench.Smooth(1170, 886)

func shoot(lists ...string) []*frame.Frame {
	GinkgoHelper()
	s := lit("", bright)
	s.Picture, lists[0] = smooth, small+"RSAU=2,0 WIHL=96 WIWL=128 "+lists[0]
	return bench.Pictures(s, lists...)
}

var _ = Describe("the formats", func() {
	for mode := range 8 {
		It(fmt.Sprint("all pass in mode ", mode), func() {
			lists := []string{fmt.Sprintf(small+"WIWL=50 SCTRA=%d", mode), "OUTFMT=0x80", "OUTFMT=0x41", "OUTFMT=0xC0"}
			for _, format := range []int{0, 1, 2, 3, 4, 8, 0x0F, 0x0D, 0x11} {
				lists = append(lists, fmt.Sprint("OUTFMT=", format), fmt.Sprint("OUTINV.clocked_hsync=", format&1, " OUTFMT=", format|0x20))
			}
			bench.PassWith(lit("noise", bright).Series(lists...), cosim.Options{})
		})
	}

	DescribeTable("are what ffmpeg takes them for", func(format int, pixelFormat string) {
		f := shoot(fmt.Sprint("OUTFMT=", format))[0]
		Expect(bench.PSNR(bench.FFmpeg(f, pixelFormat), f.Image(), image.Point{})).To(BeNumerically(">", 45))
	},
		Entry(nil, 0x31, "yuyv422"), Entry(nil, 0x11, "yvyu422"), Entry(nil, 0x21, "uyvy422"), Entry(nil, 0x20, "yuyv422"), Entry(nil, 0x00, "yvyu422"),
		Entry(nil, 0x03, "rgb565be"), Entry(nil, 0x23, "bgr565be"), Entry(nil, 0x02, "rgb565be"), Entry(nil, 0x22, "bgr565be"))

	It("have 4:4:4 as ffmpeg has four bytes a pixel", func() {
		f := shoot("OUTFMT=0x04", "OUTFMT=0x28")
		rgb, ycc := bench.FFmpeg(f[0], "rgba"), bench.FFmpeg(f[1], "rgba")
		for i := range 128 * 96 {
			p, q, a, b := f[0].Pix[3*i:], f[1].Pix[3*i:], rgb.Pix[4*i:], ycc.Pix[4*i:]
			if [8]uint8{a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]} != [8]uint8{uint8(p[1]), uint8(p[0]), 0, uint8(p[2]), uint8(q[0]), uint8(q[1]), 0, uint8(q[2])} {
				Fail(fmt.Sprint("pixel ", i, " differs"))
			}
		}
		Expect(bench.PSNR(f[0].Image(), f[1].Image(), image.Point{})).To(BeNumerically(">", 45))
	})

	It("have Bayer begin on blue, as ffmpeg's bayer_bggr8 does", func() {
		f := shoot("ISPFUN=0x0B OUTFMT=0x04", "SCTRA=0 OUTFMT=0x80")
		Expect(bench.PSNR(bench.FFmpeg(f[1], "bayer_bggr8"), f[0].Image(), image.Point{})).To(BeNumerically(">", 38))
	})

	It("carry the same Bayer samples wide, on either bus, and in 8 bits", func() {
		f := shoot("SCTRA=0 OUTFMT=0x00", "OUTFMT=0x01", "OUTFMT=0x41")
		wide, serial := f[0].BusBytes(), f[1].BusBytes()
		for i, b := range f[2].BusBytes()[:999] {
			Expect([]byte{wide[2*i+1]<<5 | wide[2*i]>>3, serial[2*i], serial[2*i+1]}).To(Equal([]byte{b, wide[2*i+1], wide[2*i]}))
		}
	})
})
