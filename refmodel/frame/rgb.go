package frame

import "image/color"

// Order is the colours of an RGB pixel on the bus, from its highest bits.
type Order int

// The orders.
const (
	OrderRGB Order = iota
	OrderBGR
	OrderGRB
	OrderGBR
)

var orders = [...]string{OrderRGB: "RGB", OrderBGR: "BGR", OrderGRB: "GRB", OrderGBR: "GBR"}

// RGB is the RGB565 and RGB444 formats. A pixel has three samples: the top
// bits of R, G and B. They fill the low end of two bytes, sent high byte first.
type RGB struct {
	Is444 bool
	Order Order
	// Bus16 sends both bytes in one word, whose low byte is the first.
	Bus16 bool
}

// Bits returns the widths of R, G and B.
func (f RGB) Bits() [3]int {
	if f.Is444 {
		return [3]int{4, 4, 4}
	}
	return [3]int{5, 6, 5}
}

// shifts returns the lowest bit of R, G and B in the two bytes.
func (f RGB) shifts() (shifts [3]int) {
	bits, at := f.Bits(), 0
	for place := 2; place >= 0; place-- {
		for i := range shifts {
			if orders[f.Order][place] == "RGB"[i] {
				shifts[i], at = at, at+bits[i]
			}
		}
	}
	return shifts
}

// String names the format, such as "RGB565 GBR".
func (f RGB) String() string {
	return [...]string{"RGB565 ", "RGB444 "}[bit(f.Is444)] + orders[f.Order] + [...]string{"", ", 16-bit bus"}[bit(f.Bus16)]
}

// Samples implements [Format].
func (RGB) Samples() int { return 3 }

// Group implements [Format].
func (RGB) Group() int { return 1 }

// Channel implements [Format].
func (RGB) Channel(_, _, i int) string { return "RGB"[i:][:1] }

// Words implements [Format].
func (f RGB) Words() int { return 2 - bit(f.Bus16) }

// WordBytes implements [Format].
func (f RGB) WordBytes() int { return 1 + bit(f.Bus16) }

// Word implements [Format]. For a sample that lies in both words, it gives the first.
func (f RGB) Word(x, i int) int {
	return x*f.Words() + bit(!f.Bus16 && f.shifts()[i]+f.Bits()[i] <= 8)
}

// Pack implements [Format].
func (f RGB) Pack(words []uint32, row []uint16) {
	at := f.shifts()
	for x := range len(row) / 3 {
		both := row[3*x]<<at[0] | row[3*x+1]<<at[1] | row[3*x+2]<<at[2]
		if f.Bus16 {
			words[x] = uint32(both>>8 | both<<8)
		} else {
			words[2*x], words[2*x+1] = uint32(both>>8), uint32(both&0xFF)
		}
	}
}

// Unpack implements [Format].
func (f RGB) Unpack(row []uint16, words []uint32) {
	at, bits := f.shifts(), f.Bits()
	for x := range len(row) / 3 {
		var both uint16
		if f.Bus16 {
			both = uint16(words[x]<<8 | words[x]>>8&0xFF)
		} else {
			both = uint16(words[2*x]<<8 | words[2*x+1]&0xFF)
		}
		for i := range 3 {
			row[3*x+i] = both >> at[i] & (1<<bits[i] - 1)
		}
	}
}

// Color implements [Format]. It widens each sample by repeating its top bits.
func (f RGB) Color(in *Frame, x, y int) color.RGBA {
	p, bits := in.Pix[3*(y*in.Width+x):], f.Bits()
	widen := func(i int) uint8 { return uint8(p[i]<<(8-bits[i]) | p[i]>>(2*bits[i]-8)) }
	return color.RGBA{widen(0), widen(1), widen(2), 0xFF}
}
