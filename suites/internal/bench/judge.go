package bench

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// Paint returns a picture whose colours, from 0 to 255, come from a formula.
func Paint(width, height int, at func(x, y float64) (r, g, b float64)) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			r, g, b := at(float64(x), float64(y))
			img.SetRGBA(x, y, color.RGBA{uint8(r + 0.5), uint8(g + 0.5), uint8(b + 0.5), 0xFF})
		}
	}
	return img
}

// Smooth returns a colourful picture with no fine detail and no symmetry.
func Smooth(width, height int) *image.RGBA {
	return Paint(width, height, func(x, y float64) (r, g, b float64) {
		return 128 + 90*math.Sin(x/23+y/41), 128 + 90*math.Sin(x/31-y/19+1), 128 + 90*math.Cos(x/47+y/29)
	})
}

// PSNR compares got, in dB over R, G and B, with the part of want that begins at a point.
func PSNR(got, want *image.RGBA, at image.Point) float64 {
	var sum float64
	size := got.Rect.Size()
	for y := range size.Y {
		a, b := got.Pix[y*got.Stride:], want.Pix[want.PixOffset(at.X, at.Y+y):]
		for i := range 4 * size.X {
			sum += (float64(a[i]) - float64(b[i])) * (float64(a[i]) - float64(b[i]))
		}
	}
	return 10 * math.Log10(255*255*3*float64(size.X*size.Y)/sum)
}

// FFmpeg decodes a frame's bus bytes, as the given pixel format, to a picture.
// It takes YCbCr as full range, and repeats chroma.
func FFmpeg(f *frame.Frame, pixelFormat string) *image.RGBA {
	ginkgo.GinkgoHelper()
	img := image.NewRGBA(image.Rect(0, 0, f.Width, f.Height))
	out := Tool(f.BusBytes(), "ffmpeg", "-v", "error", "-f", "rawvideo", "-pix_fmt", pixelFormat,
		"-s", fmt.Sprintf("%dx%d", f.Width, f.Height), "-i", "-",
		"-vf", "scale=in_range=full:in_color_matrix=bt601:flags=neighbor+accurate_rnd+full_chroma_int",
		"-f", "rawvideo", "-pix_fmt", "rgba", "-")
	gomega.Expect(out).To(gomega.HaveLen(len(img.Pix)))
	img.Pix = out
	return img
}

// Sigrok decodes the I2C on two of a VCD file's top-level signals, to words
// such as "Start", "Address write: 40" and "ACK".
func Sigrok(vcd []byte, scl, sda string) []string {
	ginkgo.GinkgoHelper()
	// sigrok takes few signals, so the rest are left out.
	header := "$timescale 1ns $end\n"
	wanted := map[string]bool{}
	for _, name := range []string{scl, sda} {
		m := regexp.MustCompile(`\$var wire +1 (\S+) ` + name + ` \$end`).FindSubmatch(vcd)
		gomega.Expect(m).NotTo(gomega.BeNil(), "the trace has no %s", name)
		header += string(m[0]) + "\n"
		wanted["0"+string(m[1])], wanted["1"+string(m[1])] = true, true
	}
	slim := []byte(header + "$enddefinitions $end\n")
	for line := range strings.Lines(string(vcd)) {
		if line[0] == '#' || wanted[strings.TrimSpace(line)] {
			slim = append(slim, line...)
		}
	}
	out := Tool(slim, "sigrok-cli", "-I", "vcd", "-i", "-", "-A", "i2c=addr-data",
		"-P", fmt.Sprintf("i2c:scl=%s:sda=%s:address_format=unshifted", scl, sda))
	var words []string
	for line := range strings.Lines(string(out)) {
		if _, word, _ := strings.Cut(strings.TrimSpace(line), ": "); word != "Read" && word != "Write" {
			words = append(words, word)
		}
	}
	return words
}

// Mean returns the mean of every step-th sample, from the first.
func Mean(samples []uint16, step int) float64 {
	var sum, n float64
	for i := 0; i < len(samples); i += step {
		sum, n = sum+float64(samples[i]), n+1
	}
	return sum / n
}

// Banding returns how far apart the brightest and darkest pairs of rows are, in their first sample.
func Banding(f *frame.Frame) float64 {
	var means []float64
	for y := 0; y+1 < f.Height; y += 2 {
		means = append(means, (Mean(f.Row(y), f.Format.Samples())+Mean(f.Row(y+1), f.Format.Samples()))/2)
	}
	return slices.Max(means) - slices.Min(means)
}
