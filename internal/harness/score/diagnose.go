package score

import (
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// damage is how two frames of one shape differ.
type damage struct {
	leeway                   Leeway
	pixels, samples, largest int
	channels                 map[string]bool
	inner                    int // wrong pixels away from the edges
	atLimit                  int // wrong pixels at or beside one that a clamp holds
}

const edgePixels = 2

func survey(want, got *frame.Frame, l Leeway) damage {
	d, n := damage{leeway: l, channels: map[string]bool{}}, want.Format.Samples()
	inside := image.Rect(0, 0, want.Width, want.Height).Inset(edgePixels)
	l.each(want, got, func(x, y int, wrong []int) bool {
		for _, i := range wrong {
			d.largest = max(d.largest, distance(want.Row(y)[x*n+i], got.Row(y)[x*n+i]))
			d.channels[want.Format.Channel(x, y, i)] = true
		}
		if d.pixels, d.samples = d.pixels+1, d.samples+len(wrong); image.Pt(x, y).In(inside) {
			d.inner++
		}
		if clamped(want, x, y, wrong) {
			d.atLimit++
		}
		return true
	})
	return d
}

// clamped reports whether a wrong sample is at the end of its range, or a colour nearby is close to it.
func clamped(f *frame.Frame, x, y int, wrong []int) bool {
	n := f.Format.Samples()
	if slices.ContainsFunc(wrong, func(i int) bool { return slices.Contains([]uint16{0, 16, 235, 240, 255}, f.Row(y)[x*n+i]) }) {
		return true
	}
	for u := max(x-1, 0); f.Format.Group() > 1 && u < min(x+2, f.Width); u++ {
		if c := f.Format.Color(f, u, y); min(c.R, c.G, c.B) < 20 || max(c.R, c.G, c.B) > 232 {
			return true
		}
	}
	return false
}

func (d damage) channelNames() []string { return slices.Sorted(maps.Keys(d.channels)) }

func (d damage) describe(f *frame.Frame) string {
	text := fmt.Sprintf("%d of %d pixels differ, by up to %d", d.pixels, f.Width*f.Height, d.largest)
	if d.largest == 1 {
		text = strings.Replace(text, "by up to", "all by", 1)
	}
	if names := strings.Join(d.channelNames(), " and "); names == "Cb and Cr" {
		return text + ", all in chroma"
	} else if len(d.channels) == 1 {
		return text + ", all in " + names
	}
	return text
}

// misses counts, away from the edges, the samples of got that are not those of
// guess moved by an offset. With first set, it takes only each pixel's first.
func misses(guess, got *frame.Frame, by image.Point, first bool) int {
	count, n := 0, got.Format.Samples()
	for y := edgePixels; y < got.Height-edgePixels; y++ {
		a, b := guess.Row(y-by.Y), got.Row(y)
		for i := edgePixels * n; i < len(b)-edgePixels*n; i++ {
			if (!first || i%n == 0) && a[i-by.X*n] != b[i] {
				count++
			}
		}
	}
	return count
}

// rearranged returns a frame with each row's bus words changed.
func rearranged(f *frame.Frame, change func(words []uint32)) *frame.Frame {
	out, words := frame.New(f.Width, f.Height, f.Format), make([]uint32, f.Width*f.Format.Words())
	for y := range f.Height {
		f.Format.Pack(words, f.Row(y))
		change(words)
		f.Format.Unpack(out.Row(y), words)
	}
	return out
}

// cause names the usual mistake that explains nearly all of the damage, if one does.
func (d damage) cause(e Expected, got *frame.Frame) string {
	want, format := e.Picture, e.Picture.Format
	all, first := misses(want, got, image.Point{}, false), misses(want, got, image.Point{}, true)
	explains := func(guess *frame.Frame, by image.Point, firstOnly bool) bool {
		if firstOnly {
			return 10*misses(guess, got, by, true) < first
		}
		return 10*misses(guess, got, by, false) < all
	}

	if format.Words()*format.WordBytes() == 2 && explains(rearranged(want, func(words []uint32) {
		for i := 0; i < len(words); i += format.Words() {
			if format.Words() == 2 {
				words[i], words[i+1] = words[i+1], words[i]
			} else {
				words[i] = words[i]>>8 | words[i]&0xFF<<8
			}
		}
	}), image.Point{}, false) {
		return "the two bytes of each pixel are swapped"
	}
	if format.Group() == 2 {
		swapped := *want
		swapped.Pix = slices.Clone(want.Pix)
		for i := 1; i < len(want.Pix); i += 4 {
			swapped.Pix[i], swapped.Pix[i+2] = want.Pix[i+2], want.Pix[i]
		}
		if explains(&swapped, image.Point{}, false) {
			return "Cb and Cr are swapped"
		}
	}
	shifts := []image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {2, 0}, {-2, 0}, {0, 2}, {0, -2}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}
	for _, by := range shifts {
		if explains(want, by, true) {
			return describeShift(by, format)
		}
	}
	if e.Misread != nil {
		for i, guess := range e.Misread() {
			if slices.ContainsFunc(append(shifts, image.Point{}), func(by image.Point) bool { return explains(guess, by, true) }) {
				return "the Bayer phase is wrong: the mosaic is read as " + [...]string{"GRBG", "GBRG", "BGGR"}[i] + ", not RGGB"
			}
		}
	}
	if d.inner == 0 && 2*d.pixels >= min(want.Width, want.Height) {
		if cause := d.borderCause(want, got); cause != "" {
			return cause
		}
	}
	switch {
	case d.largest == 1 && d.pixels > 1:
		return d.offByOneCause(want, got)
	case d.largest >= 24 && d.pixels > 1 && 10*d.atLimit >= 9*d.pixels && d.pixels < want.Width*want.Height:
		return "it differs only where values reach their limits: one probably wraps where it should clamp"
	}
	return ""
}

func describeShift(by image.Point, format frame.Format) string {
	var parts []string
	for i, n := range []int{by.X, by.Y} {
		if unit := [...]string{"pixel", "line"}[i]; n != 0 {
			direction := [2][2]string{{"left", "right"}, {"up", "down"}}[i][max(min(n, 1), 0)]
			parts = append(parts, fmt.Sprintf("%s by %s", direction, [...]string{"one " + unit, "two " + unit + "s"}[max(n, -n)-1]))
		}
	}
	text := "the picture is shifted " + strings.Join(parts, " and ")
	if raw, ok := format.(frame.Raw); ok && raw.Pattern != "" && (by.X|by.Y)&1 == 1 {
		text += ", which changes its Bayer phase"
	}
	return text
}
