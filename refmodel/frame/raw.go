package frame

import (
	"cmp"
	"image/color"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/internal/fixed"
)

// Raw is a sensor's linear 8-bit samples, one a pixel and one a word.
type Raw struct {
	// Pattern is the colours of the top left 2x2 pixels, such as "RGGB". It is
	// empty for a sensor with no filter.
	Pattern string
}

// String names the format, such as "raw 8-bit RGGB".
func (f Raw) String() string { return "raw 8-bit " + cmp.Or(f.Pattern, "monochrome") }

// Samples implements [Format].
func (Raw) Samples() int { return 1 }

// Group implements [Format].
func (Raw) Group() int { return 1 }

// Channel implements [Format].
func (f Raw) Channel(x, y, _ int) string {
	if f.Pattern == "" {
		return "Y"
	}
	return f.Pattern[y%2*2+x%2:][:1]
}

// Words implements [Format].
func (Raw) Words() int { return 1 }

// WordBytes implements [Format].
func (Raw) WordBytes() int { return 1 }

// Word implements [Format].
func (Raw) Word(x, _ int) int { return x }

// Pack implements [Format].
func (Raw) Pack(words []uint32, row []uint16) {
	for x, sample := range row {
		words[x] = uint32(sample)
	}
}

// Unpack implements [Format].
func (Raw) Unpack(row []uint16, words []uint32) {
	for x := range row {
		row[x] = uint16(words[x] & 0xFF)
	}
}

// Color implements [Format]. It takes each missing colour from the neighbours, and encodes as sRGB.
func (f Raw) Color(in *Frame, x, y int) color.RGBA {
	srgb, centre := fixed.SRGB(), uint8(in.Pix[y*in.Width+x])
	var sums, counts [3]int
	for v := max(y-1, 0); f.Pattern != "" && v < min(y+2, in.Height); v++ {
		for u := max(x-1, 0); u < min(x+2, in.Width); u++ {
			if colour := f.Channel(u, v, 0); colour != f.Channel(x, y, 0) {
				i := strings.Index("RGB", colour)
				sums[i], counts[i] = sums[i]+int(in.Pix[v*in.Width+u]), counts[i]+1
			}
		}
	}
	level := func(i int) uint8 {
		if counts[i] == 0 {
			return srgb[centre]
		}
		return srgb[uint8((sums[i]+counts[i]/2)/counts[i])]
	}
	return color.RGBA{level(0), level(1), level(2), 0xFF}
}
