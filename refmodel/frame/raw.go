package frame

import (
	"cmp"
	"fmt"
	"image/color"
	"strings"

	"github.com/pixelproof/pixelproof/internal/refmodel/fixed"
)

// Raw is a sensor's samples, one a pixel. An 8-bit sample is one word.
type Raw struct {
	// Pattern is the colours of the top left 2x2 pixels, such as "RGGB". It is
	// empty for a sensor with no filter.
	Pattern string
	// Bits is the width of a sample, from 8 to 16. 0 acts as 8. A sample of
	// more than 8 is two words: its top bits, then the low 8.
	Bits int
	// LowFirst exchanges those two words.
	LowFirst bool
	// Bus16 sends a sample in the low bits of one 16-bit word instead.
	Bus16 bool
	// Gamma means that the samples are gamma-encoded, not linear.
	Gamma bool
}

// String names the format, such as "raw 8-bit RGGB".
func (f Raw) String() string {
	name := fmt.Sprintf("raw %d-bit %s", 8+f.extraBits(), cmp.Or(f.Pattern, "monochrome"))
	if f.Gamma {
		name += ", gamma-encoded"
	}
	if f.Bus16 {
		name += ", 16-bit bus"
	}
	if f.split() && f.LowFirst {
		name += ", low byte first"
	}
	return name
}

// extraBits returns how many bits a sample has below its top 8.
func (f Raw) extraBits() int { return max(f.Bits-8, 0) }

// split reports whether a sample takes two words.
func (f Raw) split() bool { return f.Bits > 8 && !f.Bus16 }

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
func (f Raw) Words() int { return 1 + bit(f.split()) }

// WordBytes implements [Format].
func (f Raw) WordBytes() int { return 1 + bit(f.Bus16) }

// Word implements [Format]. Of two words, it gives the first.
func (f Raw) Word(x, _ int) int { return x * f.Words() }

// Pack implements [Format].
func (f Raw) Pack(words []uint32, row []uint16) {
	if high := bit(f.LowFirst); f.split() {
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
	mask := uint32(1)<<(8+f.extraBits()) - 1
	if high := bit(f.LowFirst); f.split() {
		for x := range row {
			row[x] = uint16(words[2*x+high]<<8&mask | words[2*x+1-high]&0xFF)
		}
		return
	}
	for x := range row {
		row[x] = uint16(words[x] & mask)
	}
}

// Color implements [Format]. It takes each missing colour from the neighbours, and encodes linear samples as sRGB.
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
		v := centre
		if counts[i] > 0 {
			v = uint8((sums[i] + counts[i]/2) / counts[i])
		}
		if f.Gamma {
			return v
		}
		return srgb[v]
	}
	return color.RGBA{level(0), level(1), level(2), 0xFF}
}
