package bench

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// Pictures has a picture after each list of writes.
func Pictures(s scenario.Scenario, lists ...string) (list []*frame.Frame) {
	ginkgo.GinkgoHelper()
	for _, f := range Pass(s.Series(lists...)).Frames {
		list = append(list, f.Picture)
	}
	return list
}

// Component returns Y, U or V of a 4:2:2 picture.
func Component(f *frame.Frame, name byte) (values []float64) {
	first, step := map[byte]int{'U': 1, 'V': 3}[name], map[byte]int{'Y': 2, 'U': 4, 'V': 4}[name]
	for i := first; i < len(f.Pix); i += step {
		values = append(values, float64(f.Pix[i]))
	}
	return values
}

// Average returns the mean.
func Average(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum / float64(len(values))
}

// Deviation returns the standard deviation.
func Deviation(values []float64) (sum float64) {
	middle := Average(values)
	for _, v := range values {
		sum += (v - middle) * (v - middle)
	}
	return math.Sqrt(sum / float64(len(values)))
}

// Spread returns the largest less the smallest.
func Spread(values []float64) float64 { return slices.Max(values) - slices.Min(values) }

// Watch reads some registers, which hold the results of the frame before, early in each frame.
func Watch(s scenario.Scenario, count int, writes string, registers ...string) (*report.Run, [][]int) {
	ginkgo.GinkgoHelper()
	s = s.Series(writes)
	s.Frames = &count
	for frame := 1; frame < count; frame++ {
		for _, name := range registers {
			s = s.With(scenario.Read(name).During(frame, 2000))
		}
	}
	run, values := Pass(s), make([][]int, len(registers))
	for i, value := range run.Reads() {
		values[i%len(registers)] = append(values[i%len(registers)], int(value))
	}
	return run, values
}

// Turned returns a picture upside down and mirrored.
func Turned(img *image.RGBA) *image.RGBA {
	turned := &image.RGBA{Pix: slices.Clone(img.Pix), Stride: img.Stride, Rect: img.Rect}
	slices.Reverse(turned.Pix)
	for i := 0; i < len(turned.Pix); i += 4 {
		slices.Reverse(turned.Pix[i : i+4])
	}
	return turned
}

// Texture returns a picture that has, in any 48x16 pixels, colours from dark to light and grain from none to coarse.
func Texture(width, height int) *image.RGBA {
	dice := rand.New(rand.NewPCG(1, 0))
	return Paint(width, height, func(x, y float64) (r, g, b float64) {
		level, grain := 0.05+math.Mod(x, 48)/50, math.Pow(math.Mod(y, 16)/16, 3)
		draw := func(tint float64) float64 { return 255 * level * (1 - 0.15*tint) * (1 - grain*dice.Float64()) }
		return draw(1 + math.Sin(x/3)), draw(0), draw(1 + math.Cos(y/2))
	})
}
