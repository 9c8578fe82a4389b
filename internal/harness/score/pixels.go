package score

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// maxPixels bounds the picture made of a capture with wildly uneven lines.
const maxPixels = 1 << 24

// decode makes a picture of a capture. Short lines are padded with zeros.
func decode(c *video.Capture, format frame.Format) *frame.Frame {
	longest := 0
	for y := range c.Ends {
		from, to := c.Line(y)
		longest = max(longest, to-from)
	}
	group := format.Group() * format.Words()
	width := min((longest+group-1)/group, maxPixels/max(len(c.Ends), 1)/format.Group()) * format.Group()

	out := frame.New(width, len(c.Ends), format)
	words := make([]uint32, width*format.Words())
	for y := range c.Ends {
		from, to := c.Line(y)
		clear(words[copy(words, c.Words[from:to]):])
		format.Unpack(out.Row(y), words)
	}
	return out
}

// comparePixels finds the first wrong sample of two frames of one shape.
// It also checks the bits of each word that hold no sample.
func (b *Board) comparePixels(e Expected, got *frame.Frame, c *video.Capture) *report.Mismatch {
	want := e.Picture
	if !slices.Equal(want.Pix, got.Pix) {
		if bad := b.Compare(e, got, func(x, y, i int) int64 {
			from, _ := c.Line(y)
			return c.Cycle(from + want.Format.Word(x, i))
		}); bad != nil {
			return bad
		}
	}
	words := make([]uint32, want.Width*want.Format.Words())
	for y := 0; y < want.Height && b.Latency == 0; y++ {
		from, to := c.Line(y)
		want.Format.Pack(words, got.Row(y))
		for i, word := range c.Words[from:to] {
			if word != words[i] {
				bad := differ(report.KindPixel, "bus word", int64(words[i]), int64(word), c.Cycle(from+i))
				bad.X, bad.Y = new(i/want.Format.Words()), new(y)
				bad.Message = fmt.Sprintf("pixel (%d, %d), bus word: want 0x%04X, got 0x%04X", *bad.X, y, words[i], word)
				bad.Detail = "the samples are right, but data pins that this format leaves at 0 are not"
				return bad
			}
		}
	}
	return nil
}

// Pixels returns how many of a frame's pixels are compared.
func (l Leeway) Pixels(f *frame.Frame) int { return l.compared(f).Dx() * l.compared(f).Dy() }

// Compare returns the first wrong sample of two frames of one shape, with how
// far the damage goes and its likely cause. cycle says when a sample was seen.
func (l Leeway) Compare(e Expected, got *frame.Frame, cycle func(x, y, i int) int64) (bad *report.Mismatch) {
	want, n := e.Picture, e.Picture.Format.Samples()
	l.each(want, got, func(x, y int, wrong []int) bool {
		i, d := wrong[0], survey(want, got, l)
		bad = differ(report.KindPixel, want.Format.Channel(x, y, i), int64(want.Row(y)[x*n+i]), int64(got.Row(y)[x*n+i]), cycle(x, y, i))
		bad.X, bad.Y, bad.Message = &x, &y, fmt.Sprintf("pixel (%d, %d), %s", x, y, bad.Message)
		bad.Detail, bad.Cause = d.describe(want), d.cause(e, got)
		return false
	})
	return bad
}

func differ(kind report.Kind, channel string, want, got, cycle int64) *report.Mismatch {
	return &report.Mismatch{
		Kind: kind, Channel: channel, Want: &want, Got: &got, Cycle: cycle,
		Message: fmt.Sprintf("%s: want %d, got %d", channel, want, got),
	}
}
