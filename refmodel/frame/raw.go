package frame

import (
	"cmp"
	"fmt"
	"image/color"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/internal/fixed"
)

// Raw is a sensor's linear samples, one a pixel. An 8-bit sample is one word.
type Raw struct {
	// Pattern is the colours of the top left 2x2 pixels, such as "RGGB". It is
	// empty for a sensor with no filter.
	Pattern string
	// Bits10 means 10-bit samples in two words: the top 2 bits, then the low 8.
	Bits10 bool
	// LowFirst exchanges those two words.
	LowFirst bool
}

// String names the format, such as "raw 8-bit RGGB".
func (f Raw) String() string {
	name := fmt.Sprintf("raw %d-bit %s", 8+f.extraBits(), cmp.Or(f.Pattern, "monochrome"))
	if f.Bits10 && f.LowFirst {
		name += ", low byte first"
	}
	return name
}

// extraBits returns how many bits a sample has below its top 8.
func (f Raw) extraBits() int { return 2 * bit(f.Bits10) }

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
func (f Raw) Words() int { return 1 + bit(f.Bits10) }

// WordBytes implements [Format].
func (Raw) WordBytes() int { return 1 }

// Word implements [Format]. Of two words, it gives the first.
func (f Raw) Word(x, _ int) int { return x * f.Words() }

// Pack implements [Format].
func (f Raw) Pack(words []uint32, row []uint16) {
	if high := bit(f.LowFirst); f.Bits10 {
		for x, sample := range row {
			words[2*x+high], words[2*x+1-high] = uint32(sample>>8), uint32(sample&0xFF)
		}
		return
	}
	for x, sample := range row {
		words[x] = uint32(sample)
	}
}

// Unpack implements [Format].
func (f Raw) Unpack(row []uint16, words []uint32) {
	if high := bit(f.LowFirst); f.Bits10 {
		for x := range row {
			row[x] = uint16(words[2*x+high]&3<<8 | words[2*x+1-high]&0xFF)
		}
		return
	}
	for x := range row {
		row[x] = uint16(words[x] & 0xFF)
	}
}

// Color implements [Format]. It takes each missing colour from the neighbours, and encodes as sRGB.
func (f Raw) Color(in *Frame, x, y int) color.RGBA {
	srgb, centre := fixed.SRGB(), uint8(in.Pix[y*in.Width+x]>>f.extraBits())
	var sums, counts [3]int
	for v := max(y-1, 0); f.Pattern != "" && v < min(y+2, in.Height); v++ {
		for u := max(x-1, 0); u < min(x+2, in.Width); u++ {
			if colour := f.Channel(u, v, 0); colour != f.Channel(x, y, 0) {
				i := strings.Index("RGB", colour)
				sums[i], counts[i] = sums[i]+int(in.Pix[v*in.Width+u]>>f.extraBits()), counts[i]+1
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
