// Package stage holds the image arithmetic that is not tied to one chip.
// Each stage works on a row.
package stage

// RGB is a pixel of three colours, each 0 to 255.
type RGB struct{ R, G, B int32 }

// YCC is a pixel of luma and offset chroma. Chroma may overrun 0 to 255 until
// a later stage limits it.
type YCC struct{ Y, Cb, Cr int32 }

// Clamp limits v to 0..255.
func Clamp(v int32) int32 {
	if uint32(v) > 255 {
		return ^v >> 31 & 255
	}
	return v
}

// Matrix mixes colours: out = clamp(round(Weights · in / 2^Shift) + Offsets).
type Matrix struct {
	Weights [3]RGB
	Offsets RGB
	Shift   uint
}

// Apply mixes each pixel of a row.
func (m *Matrix) Apply(row []RGB) {
	shift, r, g, b := m.Shift&31, m.Weights[0], m.Weights[1], m.Weights[2]
	bias := func(offset int32) int32 { return offset<<shift + 1<<shift>>1 }
	start := RGB{bias(m.Offsets.R), bias(m.Offsets.G), bias(m.Offsets.B)}
	for x := range row {
		p := &row[x]
		p.R, p.G, p.B = Clamp((start.R+dot(r, *p))>>shift), Clamp((start.G+dot(g, *p))>>shift), Clamp((start.B+dot(b, *p))>>shift)
	}
}

func dot(a, b RGB) int32 { return a.R*b.R + a.G*b.G + a.B*b.B }

// Segment is one straight piece of a curve. From input From on, it gives
// Start + (x - From) · Slope / 2^Shift, rounded down and at most 255.
type Segment struct {
	From, Start, Slope int
	Shift              uint
}

// Curve is the output for each input value.
type Curve []uint8

// NewCurve tabulates inputs 0 to size-1. The segments rise in From, from 0.
func NewCurve(size int, segments []Segment) Curve {
	curve := make(Curve, size)
	for _, s := range segments {
		for x := s.From; x < size; x++ {
			curve[x] = uint8(min(255, s.Start+(x-s.From)*s.Slope>>s.Shift))
		}
	}
	return curve
}

// Apply maps each colour of each pixel of a row.
func (c Curve) Apply(row []RGB) {
	for x, p := range row {
		row[x] = RGB{int32(c[p.R]), int32(c[p.G]), int32(c[p.B])}
	}
}

// Conversion holds the weights, in 256ths, of R, G and B in each component.
type Conversion struct{ Y, Cb, Cr RGB }

// Apply converts a row, rounding down, and adds 128 to chroma.
func (c *Conversion) Apply(out []YCC, row []RGB) {
	y, cb, cr, out := c.Y, c.Cb, c.Cr, out[:len(row)]
	for x := range row {
		p, to := row[x], &out[x]
		to.Y, to.Cb, to.Cr = dot(y, p)>>8, dot(cb, p)>>8+128, dot(cr, p)>>8+128
	}
}

// Limit clips Y to 16..235 and chroma to 16..240.
func Limit(row []YCC) {
	for x, p := range row {
		row[x] = YCC{min(max(p.Y, 16), 235), min(max(p.Cb, 16), 240), min(max(p.Cr, 16), 240)}
	}
}

// Chroma writes a row of even width as 4:2:2 samples: Y, Cb, Y, Cr. Each pair
// of pixels shares the mean of its chroma, with halves rounded up.
func Chroma(out []uint16, row []YCC) {
	for x := 0; x < len(row); x += 2 {
		a, b, pair := row[x], row[x+1], out[2*x:2*x+4]
		pair[0], pair[1] = uint16(a.Y), uint16((a.Cb+b.Cb+1)>>1)
		pair[2], pair[3] = uint16(b.Y), uint16((a.Cr+b.Cr+1)>>1)
	}
}

// Relabel passes on a row that is not converted: Y, Cb and Cr are G, B and R.
func Relabel(out []YCC, row []RGB) {
	for x, p := range row {
		out[x] = YCC{p.G, p.B, p.R}
	}
}

// ConvertBack returns a pixel's colours by JFIF's equations, or undoes [Relabel] if it was not converted.
func ConvertBack(p YCC, converted bool) RGB {
	if !converted {
		return RGB{p.Cr, p.Y, p.Cb}
	}
	u, v := p.Cb-128, p.Cr-128
	return RGB{Clamp(p.Y + (359*v+128)>>8), Clamp(p.Y + (128-88*u-183*v)>>8), Clamp(p.Y + (454*u+128)>>8)}
}

// Tones tabulates stages in which each component follows from itself alone.
type Tones [256]YCC

// NewTones tabulates such stages.
func NewTones(stages func(YCC) YCC) *Tones {
	t := new(Tones)
	for v := range int32(len(t)) {
		t[v] = stages(YCC{v, v, v})
	}
	return t
}

// Apply maps each component, of 0 to 255, of each pixel of a row.
func (t *Tones) Apply(row []YCC) {
	for x, p := range row {
		row[x] = YCC{t[p.Y].Y, t[p.Cb].Cb, t[p.Cr].Cr}
	}
}
