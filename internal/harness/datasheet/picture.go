package datasheet

import (
	"fmt"
	"image"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// smallestStep is the difference between neighbours from which a picture counts as having a step, not a slope.
const smallestStep = 4

// decode makes a picture of a frame, as wide as its first line.
func (f *sighting) decode(format frame.Format) *frame.Frame {
	width := len(f.lines[0].words) / (format.Words() * format.Group()) * format.Group()
	out := frame.New(width, len(f.lines), format)
	words := make([]uint32, width*format.Words())
	for y, l := range f.lines {
		clear(words[copy(words, l.words):])
		format.Unpack(out.Row(y), words)
	}
	return out
}

// checkShape holds the number of lines, and of words in each, to the model's picture or another size that is allowed.
func (p Picture) checkShape(want *frame.Frame, f *sighting) *report.Mismatch {
	heights, lengths := []int64{int64(want.Height)}, []int64{int64(want.Width * want.Format.Words())}
	for _, height := range p.Heights {
		heights = append(heights, int64(height))
	}
	for _, width := range p.Widths {
		lengths = append(lengths, int64(width*want.Format.Words()))
	}
	if got := int64(len(f.lines)); !p.AnyHeight && !slices.Contains(heights, got) {
		return differ(report.KindGeometry, "lines", heights, got, f.begin)
	}
	for y, l := range f.lines {
		got := int64(len(l.words))
		if !slices.Contains(lengths, got) {
			return inLine(y, differ(report.KindGeometry, "words", lengths, got, l.begin))
		}
		lengths = []int64{got} // the other lines must be like this one
	}
	return nil
}

// checkFill holds the bits of each word that carry no sample to 0, where that is asked for.
func (p Picture) checkFill(got *frame.Frame, f *sighting) *report.Mismatch {
	if !p.ZeroFill {
		return nil
	}
	filled := make([]uint32, got.Width*got.Format.Words())
	for y, l := range f.lines {
		got.Format.Pack(filled, got.Row(y))
		for i, want := range filled {
			if l.words[i] != want {
				what := fmt.Sprint("bus word ", i)
				return inLine(y, differ(report.KindPixel, what, []int64{int64(want)}, int64(l.words[i]), l.begin))
			}
		}
	}
	return nil
}

// comparison is one way of laying a design's picture over the model's.
type comparison struct {
	Picture
	want, got *frame.Frame
	reading   Reading
	border    int
	// offset is where the design has the model's first pixel.
	offset image.Point
}

// fault is a wrong sample, at the model's pixel.
type fault struct{ x, y, sample, want, got int }

// checkPixels passes a picture that fits under any reading and shift. Otherwise it tells how it differs from the
// model's own. It also returns how many samples were compared.
func (p Picture) checkPixels(want, got *frame.Frame, f *sighting, border int) (compared int, bad *report.Mismatch) {
	extraLines := max(got.Height-want.Height, 0)
	own := comparison{
		Picture: p, want: want, got: got, reading: func(_ string, sample int) int { return sample },
		border: max(border, p.Kernel, p.Shift), offset: image.Pt(0, extraLines),
	}
	compared, first := own.run()
	if first == nil {
		return compared, nil
	}
	group := want.Format.Group() // a shift by less would exchange Cb and Cr
	for _, reading := range append([]Reading{own.reading}, p.Readings...) {
		for dy := -p.Shift; dy <= p.Shift; dy++ {
			for dx := -p.Shift / group * group; dx <= p.Shift; dx += group {
				other := own
				other.reading, other.offset = reading, own.offset.Add(image.Pt(dx, dy))
				if compared, wrong := other.run(); wrong == nil {
					return compared, nil
				}
			}
		}
	}

	channel, l := want.Format.Channel(first.x, first.y, first.sample), f.lines[first.y+extraLines]
	half := l.begin + (l.end-l.begin)*int64(first.x)/int64(got.Width)
	bad = differ(report.KindPixel, channel, []int64{int64(first.want)}, int64(first.got), half)
	bad.X, bad.Y, bad.Message = &first.x, &first.y, fmt.Sprintf("pixel (%d, %d), %s", first.x, first.y, bad.Message)
	bad.Detail = fmt.Sprintf("a sample may be off by %d here, and no other reading of the datasheet fits", p.Tolerance)
	return compared, bad
}

// run returns how many samples it compared, and the first that is wrong.
func (c comparison) run() (compared int, wrong *fault) {
	samples := c.want.Format.Samples()
	width, height := min(c.want.Width, c.got.Width), min(c.want.Height, c.got.Height)
	for y := c.border; y < height-c.border; y++ {
		wantRow, gotRow := c.want.Row(y), c.got.Row(y+c.offset.Y)
		for x := c.border; x < width-c.border; x++ {
			for i := range samples {
				channel := c.want.Format.Channel(x, y, i)
				want, got := c.reading(channel, int(wantRow[x*samples+i])), int(gotRow[(x+c.offset.X)*samples+i])
				switch {
				case channel == frame.Filler:
				case distance(want, got) <= c.Tolerance:
					compared++
				case !c.nearStep(x, y):
					return compared, &fault{x, y, i, want, got}
				}
			}
		}
	}
	return compared, nil
}

// nearStep reports whether the model's picture has a step within a kernel's reach of a pixel.
// It looks at every other pixel, since those have the same channels.
func (c comparison) nearStep(x, y int) bool {
	samples, reach := c.want.Format.Samples(), c.Kernel&^1
	centre := c.want.Row(y)[x*samples:][:samples]
	for v := y - reach; v <= y+reach; v += 2 {
		for u := x - reach; u <= x+reach; u += 2 {
			for i, sample := range c.want.Row(v)[u*samples:][:samples] {
				if distance(int(sample), int(centre[i])) >= smallestStep {
					return true
				}
			}
		}
	}
	return false
}

func distance(a, b int) int { return max(a-b, b-a) }
