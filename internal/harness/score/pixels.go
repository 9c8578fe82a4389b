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

// comparePixels descends from the hashes of two frames of one shape to the
// first wrong sample. It also checks the bits of each word that hold no sample.
func comparePixels(want, got *frame.Frame, gotLines []frame.Hash, c *video.Capture) *report.Mismatch {
	wantLines := want.LineHashes()
	words := make([]uint32, want.Width*want.Format.Words())
	for y := range wantLines {
		from, to := c.Line(y)
		for x := 0; wantLines[y] != gotLines[y] && x < want.Width; x++ {
			if want.PixelHash(x, y) != got.PixelHash(x, y) {
				return wrongPixel(want, got, x, y, c.Cycles[from:to])
			}
		}
		want.Format.Pack(words, want.Row(y))
		for i, word := range c.Words[from:to] {
			if word != words[i] {
				bad := differ(report.KindPixel, "bus word", int64(words[i]), int64(word), c.Cycles[from+i])
				bad.X, bad.Y = new(i/want.Format.Words()), new(y)
				bad.Message = fmt.Sprintf("pixel (%d, %d), bus word: want 0x%04X, got 0x%04X", *bad.X, y, words[i], word)
				bad.Detail = "the samples are right, but data pins that this format leaves at 0 are not"
				return bad
			}
		}
	}
	return nil
}

func wrongPixel(want, got *frame.Frame, x, y int, cycles []int64) *report.Mismatch {
	n, i := want.Format.Samples(), 0
	a, b := want.Row(y)[x*n:], got.Row(y)[x*n:]
	for a[i] == b[i] {
		i++
	}
	bad := differ(report.KindPixel, want.Format.Channel(x, y, i), int64(a[i]), int64(b[i]), cycles[want.Format.Word(x, i)])
	bad.X, bad.Y, bad.Message = &x, &y, fmt.Sprintf("pixel (%d, %d), %s", x, y, bad.Message)

	wrong := 0
	for p := 0; p < len(want.Pix); p += n {
		if !slices.Equal(want.Pix[p:p+n], got.Pix[p:p+n]) {
			wrong++
		}
	}
	bad.Detail = fmt.Sprintf("%d of %d pixels differ", wrong, want.Width*want.Height)
	return bad
}

func differ(kind report.Kind, channel string, want, got, cycle int64) *report.Mismatch {
	return &report.Mismatch{
		Kind: kind, Channel: channel, Want: &want, Got: &got, Cycle: cycle,
		Message: fmt.Sprintf("%s: want %d, got %d", channel, want, got),
	}
}
