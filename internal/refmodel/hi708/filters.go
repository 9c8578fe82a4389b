package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// filterTables holds what the filters do that follows from a single number.
type filterTables struct {
	scales     [256]int32  // of the Z-LPF's threshold, in quarters, by Y
	edge       [511]int32  // what is added to Y, by e + 255
	secondEdge [1021]int32 // the same, by e + 510
}

func (s *settings) filterTables() *filterTables {
	t := &filterTables{}
	for c := range t.scales {
		t.scales[c] = 4 + int32(calc.Pick(c >= 4*s.zlpfhvlLevel(), s.zlpfhvlRatio(), calc.When(c < 4*s.zlpflvlLevel(), s.zlpflvlRatio())))
	}
	less := calc.When(s.ag() > s.edgeagth(), s.edgectl2GainRatio()) + calc.When(s.periods > s.edgetimeth(), s.edgectl2TimeRatio())
	for e := -255; e <= 255; e++ {
		gain := (calc.Pick(e > 0, s.edgepgainGain(), s.edgegainGain()) * (16 - less)) >> 4
		t.edge[e+255] = int32(calc.Signed(e < 0, min((max(calc.Abs(e)-s.edgelclipth()>>3, 0)*gain)>>3, s.edgehclipth())))
	}
	ignored, most := s.edge2dlclipth()>>3+s.edge2dctl2LowRatio(), calc.Pick(s.edge2dctl2HighClip(), s.edge2dhclipth(), 255)
	for e := -510; e <= 510; e++ {
		gain := calc.Pick(e > 0, s.edge2dpgainGain(), s.edge2dngainGain())
		t.secondEdge[e+510] = int32(calc.Signed(e < 0, min((max(calc.Abs(e)>>1-ignored, 0)*gain)>>4, most)))
	}
	return t
}

func (s *settings) zLPFOn() bool {
	return s.zlpfctl1Everywhere() || s.zlpfctl1Enable() && (!s.zlpfctl1OffBright() || !s.bright) || s.zlpfctl1InDark() && s.dark
}

// zLPF moves each Y towards those of its eight neighbours that are near it.
func (s *settings) zLPF(out, above, row, below []stage.YCC) {
	byGain, byTime := max(s.ag()-s.zlpfagth(), 0), 4*max(s.periods-s.zlpfexpth(), 0)
	auto := (byGain>>s.zlpfctl3GainRatio() + byTime>>s.zlpfctl3TimeRatio()) >> s.zlpfctl1Ratio()
	flat, detailed, span := int32(min(auto+s.zlpfth2()>>4, 255)), int32(min(auto+s.zlpfth1()>>2, 255)), int32(s.zlpfdythSpan())
	column := func(x int) (lo, hi int32) {
		return min(above[x].Y, row[x].Y, below[x].Y), max(above[x].Y, row[x].Y, below[x].Y)
	}
	leftLo, leftHi := column(0)
	lo, hi := column(1)
	for x := range out {
		a, m, b := (*[3]stage.YCC)(above[x:]), (*[3]stage.YCC)(row[x:]), (*[3]stage.YCC)(below[x:])
		rightLo, rightHi := min(a[2].Y, m[2].Y, b[2].Y), max(a[2].Y, m[2].Y, b[2].Y)
		c, spread := m[1].Y, max(leftHi, hi, rightHi)-min(leftLo, lo, rightLo)
		leftLo, leftHi, lo, hi = lo, hi, rightLo, rightHi
		t := (calc.Pick(spread <= span, flat, detailed) * s.filters.scales[uint8(c)]) >> 2
		sum := a[0].Y + a[1].Y + a[2].Y + m[0].Y + m[2].Y + b[0].Y + b[1].Y + b[2].Y - 8*c
		if spread > t { // else all are near
			sum = near(a[0].Y-c, t) + near(a[1].Y-c, t) + near(a[2].Y-c, t) + near(m[0].Y-c, t) +
				near(m[2].Y-c, t) + near(b[0].Y-c, t) + near(b[1].Y-c, t) + near(b[2].Y-c, t)
		}
		out[x].Y = c + (7*sum+32)>>6
	}
}

// edge adds to each Y how far its converted Y stands out from its eight neighbours'.
func (s *settings) edge(out, above, row, below []stage.YCC) {
	left, middle := above[0].Y+row[0].Y+below[0].Y, above[1].Y+row[1].Y+below[1].Y
	above, below, centres, row := above[2:][:len(out)], below[2:][:len(out)], row[1:][:len(out)], row[2:][:len(out)]
	for x := range out {
		c, right := centres[x].Y, above[x].Y+row[x].Y+below[x].Y
		out[x].Y = stage.Clamp(out[x].Y + s.filters.edge[255+c-(left+middle+right-c+4)>>3])
		left, middle = middle, right
	}
}

// The stages below work in place, and return the shorter row.

func smooth(left, v, right, t int32) int32 { return v + (near(left-v, t)+near(right-v, t)+2)>>2 }

// ycLPF smooths along the row. A threshold of 0 changes nothing.
func (r *registers) ycLPF(row []stage.YCC) []stage.YCC {
	luma, chroma := int32(calc.When(r.yclpfctl1Luma(), r.yclpfthLevel()>>2)), int32(calc.When(r.yclpfctl1Chroma(), r.yclpfthLevel()))
	if luma == 0 && chroma == 0 {
		return stage.Trim(row, 1)
	}
	for x := range len(row) - 2 {
		a, p, b := &row[x], &row[x+1], &row[x+2]
		a.Y, a.Cb, a.Cr = smooth(a.Y, p.Y, b.Y, luma), smooth(a.Cb, p.Cb, b.Cb, chroma), smooth(a.Cr, p.Cr, b.Cr, chroma)
	}
	return row[:len(row)-2]
}

// secondEdge sharpens Y along the row.
func (s *settings) secondEdge(row []stage.YCC) []stage.YCC {
	if !s.edge2dctl1Enable() {
		return stage.Trim(row, 2)
	}
	for x := range len(row) - 4 {
		w := (*[5]stage.YCC)(row[x:])
		w[0] = stage.YCC{Y: stage.Clamp(w[2].Y + s.filters.secondEdge[510+2*w[2].Y-w[0].Y-w[4].Y]), Cb: w[2].Cb, Cr: w[2].Cr}
	}
	return row[:len(row)-4]
}
