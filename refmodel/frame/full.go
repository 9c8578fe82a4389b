package frame

import "image/color"

// Full is the 4:4:4 formats. A pixel has three samples: Y, Cb and Cr, or R, G
// and B. It takes two 16-bit words. The first has Y or G in its low byte, and
// the second 0. Their high bytes are Cr and Cb, or R and B.
type Full struct {
	IsRGB bool
	// Colorimetry means nothing for RGB.
	Colorimetry Colorimetry
	// BlueFirst sends Cb or B in the first word.
	BlueFirst bool
}

// places returns the samples in the first word's low and high bytes, and in the second word.
func (f Full) places() (low, first, second int) {
	low, red, blue := 0, 2, 1
	if f.IsRGB {
		low, red, blue = 1, 0, 2
	}
	if f.BlueFirst {
		return low, blue, red
	}
	return low, red, blue
}

// String names the format, such as "JFIF 4:4:4 16-bit YCrCb".
func (f Full) String() string {
	name := inverses[f.Colorimetry].name
	if f.IsRGB {
		name = "RGB"
	}
	low, first, second := f.places()
	return name + " 4:4:4 16-bit " + f.Channel(0, 0, low) + f.Channel(0, 0, first) + f.Channel(0, 0, second)
}

// Samples implements [Format].
func (Full) Samples() int { return 3 }

// Group implements [Format].
func (Full) Group() int { return 1 }

// Channel implements [Format].
func (f Full) Channel(_, _, i int) string {
	return [2][3]string{{"Y", "Cb", "Cr"}, {"R", "G", "B"}}[bit(f.IsRGB)][i]
}

// Words implements [Format].
func (Full) Words() int { return 2 }

// WordBytes implements [Format].
func (Full) WordBytes() int { return 2 }

// Word implements [Format].
func (f Full) Word(x, i int) int {
	_, _, second := f.places()
	return 2*x + bit(i == second)
}

// Pack implements [Format].
func (f Full) Pack(words []uint32, row []uint16) {
	low, first, second := f.places()
	for x := range len(row) / 3 {
		p := row[3*x:]
		words[2*x], words[2*x+1] = uint32(p[low]|p[first]<<8), uint32(p[second]<<8)
	}
}

// Unpack implements [Format].
func (f Full) Unpack(row []uint16, words []uint32) {
	low, first, second := f.places()
	for x := range len(row) / 3 {
		p, a, b := row[3*x:], uint16(words[2*x]), uint16(words[2*x+1])
		p[low], p[first], p[second] = a&0xFF, a>>8, b>>8
	}
}

// Color implements [Format].
func (f Full) Color(in *Frame, x, y int) color.RGBA {
	p := in.Pix[3*(y*in.Width+x):]
	if f.IsRGB {
		return color.RGBA{uint8(p[0]), uint8(p[1]), uint8(p[2]), 0xFF}
	}
	return f.Colorimetry.invert(color.YCbCr{Y: uint8(p[0]), Cb: uint8(p[1]), Cr: uint8(p[2])})
}
