package frame

import (
	"fmt"
	"image/color"
)

// Colorimetry names the equations that made YCbCr from RGB.
type Colorimetry int

// The colorimetries.
const (
	// JFIF uses the whole range of each sample.
	JFIF Colorimetry = iota
	// CCIR601 has the gains of BT.601 for RGB of 16 to 235. Its inverse gives
	// that RGB back and does not stretch it.
	CCIR601
	// Limited is JFIF scaled to Y of 16 to 235 and chroma of 16 to 240. Its
	// inverse stretches them to the whole range.
	Limited
)

// inverses holds, in 65536ths, the weights of Y above black, of Cr in R, of Cb and Cr in G, and of Cb in B.
var inverses = [...]struct {
	name               string
	black, y           int32
	rCr, gCb, gCr, bCb int32
}{
	JFIF:    {"JFIF", 0, 65536, 91881, -22554, -46802, 116130},
	CCIR601: {"CCIR-601", 0, 65536, 89496, -21889, -45875, 113508},
	Limited: {"limited-range", 16, 76309, 104597, -25675, -53279, 132201},
}

// YCbCr is the 4:2:2 and 4:2:0 formats. A pixel has two samples: its Y, then
// Cb if x is even and Cr if x is odd. Widths are even.
type YCbCr struct {
	Colorimetry Colorimetry
	// Is420 means that odd rows carry filler in place of chroma.
	Is420 bool
	// Bus8 sends a pixel as two words of a byte. Otherwise it is one word,
	// with Y in the low byte and chroma in the high one.
	Bus8 bool
	// ChromaFirst sends chroma before Y on the 8-bit bus.
	ChromaFirst bool
	// CrFirst sends Cr with the even pixel and Cb with the odd one.
	CrFirst bool
}

// String names the format, such as "CCIR-601 4:2:2 16-bit YCrYCb".
func (f YCbCr) String() string {
	sampling, first, second, order := "4:2:2", "Cb", "Cr", "Y%sY%s"
	if f.Is420 {
		sampling = "4:2:0"
	}
	if f.CrFirst {
		first, second = second, first
	}
	if f.Bus8 && f.ChromaFirst {
		order = "%sY%sY"
	}
	return fmt.Sprintf("%s %s %d-bit "+order, inverses[f.Colorimetry].name, sampling, 8*f.WordBytes(), first, second)
}

// Samples implements [Format].
func (YCbCr) Samples() int { return 2 }

// Group implements [Format].
func (YCbCr) Group() int { return 2 }

// Channel implements [Format].
func (f YCbCr) Channel(x, y, i int) string {
	switch {
	case i == 0:
		return "Y"
	case f.Is420 && y%2 == 1:
		return Filler
	case x%2 == 0:
		return "Cb"
	}
	return "Cr"
}

// Words implements [Format].
func (f YCbCr) Words() int { return 1 + bit(f.Bus8) }

// WordBytes implements [Format].
func (f YCbCr) WordBytes() int { return 2 - bit(f.Bus8) }

// Word implements [Format].
func (f YCbCr) Word(x, i int) int {
	if i == 1 {
		x ^= bit(f.CrFirst)
	}
	if f.Bus8 {
		return 2*x + (i ^ bit(f.ChromaFirst))
	}
	return x
}

// Pack implements [Format].
func (f YCbCr) Pack(words []uint32, row []uint16) {
	swap, lumaAt := bit(f.CrFirst), bit(f.ChromaFirst)
	for x := range len(row) / 2 {
		y, c := uint32(row[2*x]), uint32(row[2*(x^swap)+1])
		if f.Bus8 {
			words[2*x+lumaAt], words[2*x+1-lumaAt] = y, c
		} else {
			words[x] = y | c<<8
		}
	}
}

// Unpack implements [Format].
func (f YCbCr) Unpack(row []uint16, words []uint32) {
	swap, lumaAt := bit(f.CrFirst), bit(f.ChromaFirst)
	for x := range len(row) / 2 {
		var y, c uint32
		if f.Bus8 {
			y, c = words[2*x+lumaAt], words[2*x+1-lumaAt]
		} else {
			y, c = words[x], words[x]>>8
		}
		row[2*x], row[2*(x^swap)+1] = uint16(y&0xFF), uint16(c&0xFF)
	}
}

// At returns the three components of pixel (x, y) of a frame in this format.
func (f YCbCr) At(in *Frame, x, y int) color.YCbCr {
	pair := 2 * ((y&^bit(f.Is420))*in.Width + x&^1)
	return color.YCbCr{Y: uint8(in.Pix[2*(y*in.Width+x)]), Cb: uint8(in.Pix[pair+1]), Cr: uint8(in.Pix[pair+3])}
}

// Color implements [Format].
func (f YCbCr) Color(in *Frame, x, y int) color.RGBA { return f.Colorimetry.invert(f.At(in, x, y)) }

func (c Colorimetry) invert(p color.YCbCr) color.RGBA {
	k := &inverses[c]
	cb, cr := int32(p.Cb)-128, int32(p.Cr)-128
	add := func(difference int32) uint8 {
		return uint8(min(max(((int32(p.Y)-k.black)*k.y+difference+1<<15)>>16, 0), 255))
	}
	return color.RGBA{add(k.rCr * cr), add(k.gCb*cb + k.gCr*cr), add(k.bCb * cb), 0xFF}
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
