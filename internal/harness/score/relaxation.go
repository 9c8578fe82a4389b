package score

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// Whoever is advised to ease a comparison will do so, and a bug then passes for good. So `border` and `tolerance`
// are advised only where the design has that choice, and where the damage looks like the choice and not like a slip.

// Choices is what the datasheet leaves to a design, in the stages that made a picture.
type Choices struct {
	// Border means that pixels beyond the edges are made up, and Rounding that fractions are dropped.
	Border, Rounding bool
}

// Chooser is the format of a picture that came through only some of a chip's stages.
type Chooser interface{ Choices() Choices }

func choices(format frame.Format) Choices {
	if c, ok := format.(Chooser); ok {
		return c.Choices()
	}
	_, raw := format.(frame.Raw)
	return Choices{Border: !raw, Rounding: !raw}
}

// sample is one value of a picture, as the model has it and as the design does, with its pixel's colour in the model.
type sample struct {
	image.Point
	want, got uint16
	colour    color.RGBA
}

// byChannel returns the compared samples of each channel in which any is wrong. One that is tolerated counts as right.
func byChannel(want, got *frame.Frame, d damage) map[string][]sample {
	channels, n, area := map[string][]sample{}, want.Format.Samples(), d.leeway.compared(want)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for i := area.Min.X * n; i < area.Max.X*n; i++ {
			s := sample{image.Pt(i/n, y), want.Row(y)[i], got.Row(y)[i], want.Format.Color(want, i/n, y)}
			if distance(s.want, s.got) <= d.leeway.Tolerance {
				s.got = s.want
			}
			if name := want.Format.Channel(s.X, y, i%n); d.channels[name] {
				channels[name] = append(channels[name], s)
			}
		}
	}
	return channels
}

// wrongShare returns how many samples meet a condition, and the share of them that are wrong.
func wrongShare(samples []sample, among func(sample) bool) (count int, share float64) {
	wrong := 0
	for _, s := range samples {
		if among(s) {
			if count++; s.want != s.got {
				wrong++
			}
		}
	}
	return count, float64(wrong) / float64(max(count, 1))
}

// leastInside is the fewest right pixels inside a border that show a fault to be the border's alone.
const leastInside = 64

// borderCause explains damage that is all near the edges, unless that may be an accident.
func (d damage) borderCause(want, got *frame.Frame) string {
	inside := image.Rect(0, 0, want.Width, want.Height).Inset(edgePixels)
	if inside.Dx()*inside.Dy() < leastInside {
		return "" // such a frame is nearly all border
	}
	var samples []sample
	for _, channel := range byChannel(want, got, d) {
		if !rightInside(channel, inside) {
			return "" // it may be those values that go wrong, wherever they are
		}
		samples = append(samples, channel...)
	}
	// Another way to make up neighbours changes most of an edge, and the opposite one too.
	const most = 0.25 // of the samples: a guess at a neighbour is often as good as ours
	broken := func(onEdge func(sample) bool) bool {
		_, share := wrongShare(samples, onEdge)
		return share >= most
	}
	column := func(x int) bool { return broken(func(s sample) bool { return s.X == x }) }
	row := func(y int) bool { return broken(func(s sample) bool { return s.Y == y }) }
	left, right, top, bottom := column(0), column(want.Width-1), row(0), row(want.Height-1)
	if choices(want.Format).Border && left == right && top == bottom && (left || top) {
		return "only the borders differ; if the design makes up the pixels beyond them in its own way, see `border`"
	}
	return "only the borders differ: look at how the pipeline fills and drains at the ends of a row or frame"
}

// rightInside reports whether the values that are wrong at the edges are in the range of those that are right inside.
func rightInside(samples []sample, inside image.Rectangle) bool {
	lowest, highest := uint16(math.MaxUint16), uint16(0)
	for _, s := range samples {
		if s.In(inside) {
			lowest, highest = min(lowest, s.want), max(highest, s.want)
		}
	}
	within, wrong := 0, 0
	for _, s := range samples {
		if s.want != s.got {
			if wrong++; lowest <= s.want && s.want <= highest {
				within++
			}
		}
	}
	return 2*within > wrong
}

// offByOneCause explains damage of which none is over 1.
func (d damage) offByOneCause(want, got *frame.Frame) string {
	if !choices(want.Format).Rounding {
		return "samples are off by one where nothing is rounded: look at limits, offsets and the lowest bit"
	}
	channels := byChannel(want, got, d)
	for _, name := range d.channelNames() {
		if slip := unlikeRounding(channels[name]); slip != "" {
			return fmt.Sprintf(slip, name)
		}
	}
	return "the rounding differs by one; if the design means to round in its own way, see `tolerance`"
}

// unlikeRounding says why a channel's errors of one are not those of rounding, with %s for its name. Rounding
// strikes a fair share of the samples, whatever their value and place, and carries into the higher bits.
func unlikeRounding(samples []sample) string {
	if !slices.ContainsFunc(samples, func(s sample) bool { return s.want>>1 != s.got>>1 }) {
		return "the rounding differs by one, but in %s it never carries: the lowest bit is probably stuck or miswired"
	}
	// A clamp hides any rounding, so the lowest and highest values are left out.
	values := make([]uint16, len(samples))
	for i, s := range samples {
		values[i] = s.want
	}
	slices.Sort(values)
	lowest, highest := values[0], values[len(values)-1]
	values = slices.DeleteFunc(values, func(v uint16) bool { return v == lowest || v == highest })
	samples = slices.DeleteFunc(slices.Clone(samples), func(s sample) bool { return s.want == lowest || s.want == highest })

	const leastSamples, leastValues = 256, 16 // with fewer, a wrong coefficient could pass for even
	const rare, nearlyAll = 0.1, 0.9
	_, share := wrongShare(samples, func(sample) bool { return true })
	switch {
	case len(samples) < leastSamples || len(slices.Compact(values)) < leastValues:
		return "%s is off by one, but this frame has too few values to tell rounding from a wrong constant"
	case share < rare:
		return "%s is off by one in too few samples for rounding: look at limits, thresholds and table entries"
	case share > nearlyAll:
		return "%s is off by one nearly everywhere: an offset is probably wrong"
	case slices.ContainsFunc(measures, func(measure func(sample) int) bool { return uneven(samples, measure) }):
		return "%s is off by one more often at some values than at others: a coefficient is probably wrong"
	}
	return ""
}

// measures lists what the error of a wrong coefficient may grow with.
var measures = []func(sample) int{
	func(s sample) int { return int(s.want) },
	func(s sample) int { return int(s.colour.R) },
	func(s sample) int { return int(s.colour.G) },
	func(s sample) int { return int(s.colour.B) },
}

// uneven reports whether the samples below a measure's mean are wrong more or less often than the rest, beyond chance.
func uneven(samples []sample, measure func(sample) int) bool {
	const deviations = 3
	total := 0
	for _, s := range samples {
		total += measure(s)
	}
	low, lowShare := wrongShare(samples, func(s sample) bool { return measure(s)*len(samples) < total })
	high, highShare := wrongShare(samples, func(s sample) bool { return measure(s)*len(samples) >= total })
	// A share's variance is at most a quarter over its count.
	return math.Abs(lowShare-highShare) > deviations*math.Sqrt(0.25/float64(low)+0.25/float64(high))
}
