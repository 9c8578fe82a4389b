package cosim

import (
	"bytes"
	"image"
	"image/png"
	"maps"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// witness gathers what a report shows. It holds only the latest frame's pictures.
type witness struct {
	series    []report.Series
	settings  [][]report.Setting // for each frame
	want, got *frame.Frame
	frames    int
}

func (w *witness) plot(plot, name string, value float64) {
	i := slices.IndexFunc(w.series, func(s report.Series) bool { return s.Plot == plot && s.Name == name })
	if i < 0 {
		i, w.series = len(w.series), append(w.series, report.Series{Plot: plot, Name: name, Values: make([]float64, w.frames)})
	}
	w.series[i].Values = append(w.series[i].Values, value)
}

// see takes a frame of the run. got is nil if it never came.
func (w *witness) see(want score.Expected, got *frame.Frame) {
	if w.want, w.got = want.Picture, got; got == nil {
		w.frames++
		return
	}
	for _, r := range want.Readings {
		w.plot(r.Plot, r.Name, r.Value)
	}
	sums, counts, n := map[string]float64{}, map[string]float64{}, got.Format.Samples()
	for site := range 4 * n {
		left, top, i := site%2, site/2%2, site/4
		var sum, count float64
		for y := top; y < got.Height; y += 2 {
			for at, row := left*n+i, got.Row(y); at < len(row); at += 2 * n {
				sum, count = sum+float64(row[at]), count+1
			}
		}
		if name := got.Format.Channel(left, top, i); count > 0 && name != frame.Filler {
			sums[name], counts[name] = sums[name]+sum, counts[name]+count
		}
	}
	for _, name := range slices.Sorted(maps.Keys(sums)) {
		w.plot("Means", name, sums[name]/counts[name])
	}
	w.frames++
	for i, s := range w.series { // a frame with no pixels has no means
		w.series[i].Values = append(w.series[i].Values, make([]float64, w.frames-len(s.Values))...)
	}
}

func (w *witness) evidence(bad *report.Mismatch) *report.Evidence {
	e := &report.Evidence{Frame: max(w.frames-1, 0), Series: w.series, Expected: encode(w.want), Actual: encode(w.got)}
	if e.Frame < len(w.settings) {
		e.Registers = w.settings[e.Frame]
	}
	if bad == nil || bad.Kind != report.KindPixel || bad.Frame == nil || len(w.want.Pix) != len(w.got.Pix) {
		return e
	}
	// Even a difference of 1 must be plain to see.
	difference, n := image.NewGray(image.Rect(0, 0, w.want.Width, w.want.Height)), w.want.Format.Samples()
	for i, a := range w.want.Pix {
		if b := w.got.Pix[i]; a != b {
			difference.Pix[i/n] = max(difference.Pix[i/n], uint8(min(120+4*int(max(a, b)-min(a, b)), 255)))
		}
	}
	e.Difference = encodeImage(difference)
	return e
}

func encode(f *frame.Frame) []byte {
	if f == nil || len(f.Pix) == 0 {
		return nil
	}
	return encodeImage(f.Image())
}

func encodeImage(img image.Image) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, img) // it has pixels, and a buffer takes any write
	return file.Bytes()
}
