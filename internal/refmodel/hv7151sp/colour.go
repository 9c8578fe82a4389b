package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// interpolate gives each pixel of the middle of five rows its missing colours,
// with the kernels of Malvar, He and Cutler.
func (r *registers) interpolate(out []stage.RGB, rows [5][]int32, filters colours) {
	if !r.ispfunInterpolate() {
		for x, c := range stage.Trim(rows[2], 2) {
			out[x] = stage.RGB{R: c, G: c, B: c}
		}
		return
	}
	missing := func(s int32) int32 { return stage.Clamp((s + 8) >> 4) }
	greenAt, redRow := calc.When(filters[1] == green, 1), filters[0] == red || filters[1] == red
	top, above, row, below, bottom := rows[0][2:][:len(out)], rows[1], rows[2], rows[3], rows[4][2:][:len(out)]
	for x := range out {
		a, m, b := above[x:x+4:x+4], row[x:x+5:x+5], below[x:x+4:x+4]
		c, h1, v1, h2, v2, g := m[2], m[1]+m[3], a[2]+b[2], m[0]+m[4], top[x]+bottom[x], a[1]+a[3]+b[1]+b[3]

		// own is whichever of red and blue the row has; other is the one it lacks.
		var own, middle, other int32
		if x&1 == greenAt {
			own, middle, other = missing(10*c+8*h1-2*h2-2*g+v2), c, missing(10*c+8*v1-2*v2-2*g+h2)
		} else {
			own, middle, other = c, missing(8*c+4*(h1+v1)-2*(h2+v2)), missing(12*c+4*g-3*(h2+v2))
		}
		if redRow {
			out[x] = stage.RGB{R: own, G: middle, B: other}
		} else {
			out[x] = stage.RGB{R: other, G: middle, B: own}
		}
	}
}

// correct applies the colour matrix in place.
func (r *registers) correct(row []stage.RGB) {
	if !r.ispfunMatrix() {
		return
	}
	weights := func(r, g, b int) stage.RGB { return stage.RGB{R: int32(r), G: int32(g), B: int32(b)} }
	m := stage.Matrix{Shift: 6, Weights: [3]stage.RGB{
		weights(r.crcm11(), r.crcm12(), r.crcm13()),
		weights(r.crcm21(), r.crcm22(), r.crcm23()),
		weights(r.crcm31(), r.crcm32(), r.crcm33()),
	}}
	m.Apply(row)
}

// The conversions of modes 1 and 2, which give Y, Cb and Cr in that order.
var (
	toFullRange = stage.Matrix{
		Weights: [3]stage.RGB{{R: 77, G: 150, B: 29}, {R: -43, G: -85, B: 128}, {R: 128, G: -107, B: -21}},
		Offsets: stage.RGB{R: 0, G: 128, B: 128}, Shift: 8,
	}
	toLimitedRange = stage.Matrix{
		Weights: [3]stage.RGB{{R: 66, G: 129, B: 25}, {R: -38, G: -74, B: 112}, {R: 112, G: -94, B: -18}},
		Offsets: stage.RGB{R: 16, G: 128, B: 128}, Shift: 8,
	}
)

// convert turns a row, which it overwrites, into luma and chroma.
func (r *registers) convert(out []stage.YCC, row []stage.RGB) {
	if !r.ispfunConvert() {
		stage.Relabel(out, row)
		return
	}
	calc.Pick(r.cscmodeLimited(), &toLimitedRange, &toFullRange).Apply(row)
	for x, p := range row {
		out[x] = stage.YCC{Y: p.R, Cb: p.G, Cr: p.B}
	}
}

// convertBack gives the colours of RGB output.
func (r *registers) convertBack(p stage.YCC) stage.RGB {
	c := stage.ConvertBack(p, r.ispfunConvert())
	if r.cscmodeLimited() {
		c = stage.RGB{R: calc.Limit(c.R, 16, 235), G: calc.Limit(c.G, 16, 235), B: calc.Limit(c.B, 16, 235)}
	}
	return c
}
