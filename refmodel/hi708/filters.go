package hi708

import (
	"github.com/pixelproof/pixelproof/refmodel/internal/calc"
	"github.com/pixelproof/pixelproof/refmodel/internal/stage"
)

func (s *settings) zLPFOn() bool {
	return s.zlpfctl1Everywhere() || s.zlpfctl1Enable() && (!s.zlpfctl1OffBright() || !s.bright) || s.zlpfctl1InDark() && s.dark
}

// zLPF moves each Y towards those of its eight neighbours that are near it.
func (s *settings) zLPF(out, above, row, below []stage.YCC) {
	byGain, byTime := max(s.ag()-s.zlpfagth(), 0), 4*max(s.periods-s.zlpfexpth(), 0)
	auto := (byGain>>s.zlpfctl3GainRatio() + byTime>>s.zlpfctl3TimeRatio()) >> s.zlpfctl1Ratio()
	flat, detailed, span := int32(min(auto+s.zlpfth2()>>4, 255)), int32(min(auto+s.zlpfth1()>>2, 255)), int32(s.zlpfdythSpan())
	high, highRatio := int32(4*s.zlpfhvlLevel()), int32(s.zlpfhvlRatio())
	low, lowRatio := int32(4*s.zlpflvlLevel()), int32(s.zlpflvlRatio())
	for x := range out {
		a, m, b := above[x:x+3], row[x:x+3], below[x:x+3]
		c := m[1].Y
		lo := min(a[0].Y, a[1].Y, a[2].Y, m[0].Y, c, m[2].Y, b[0].Y, b[1].Y, b[2].Y)
		hi := max(a[0].Y, a[1].Y, a[2].Y, m[0].Y, c, m[2].Y, b[0].Y, b[1].Y, b[2].Y)
		t := calc.Pick(hi-lo <= span, flat, detailed)
		t += (t * calc.Pick(c >= high, highRatio, calc.Pick(c < low, lowRatio, 0))) >> 2
		sum := near(a[0].Y-c, t) + near(a[1].Y-c, t) + near(a[2].Y-c, t) + near(m[0].Y-c, t) +
			near(m[2].Y-c, t) + near(b[0].Y-c, t) + near(b[1].Y-c, t) + near(b[2].Y-c, t)
		out[x].Y = c + (7*sum+32)>>6
	}
}

// edge adds to each Y how far its converted Y stands out from its eight neighbours'.
func (s *settings) edge(out, above, row, below []stage.YCC) {
	less := calc.When(s.ag() > s.edgeagth(), s.edgectl2GainRatio()) + calc.When(s.periods > s.edgetimeth(), s.edgectl2TimeRatio())
	up, down := int32((s.edgepgainGain()*(16-less))>>4), int32((s.edgegainGain()*(16-less))>>4)
	ignored, most := int32(s.edgelclipth()>>3), int32(s.edgehclipth())
	for x := range out {
		a, m, b := above[x:x+3], row[x:x+3], below[x:x+3]
		e := m[1].Y - (a[0].Y+a[1].Y+a[2].Y+m[0].Y+m[2].Y+b[0].Y+b[1].Y+b[2].Y+4)>>3
		size := min((max(calc.Abs(e)-ignored, 0)*calc.Pick(e > 0, up, down))>>3, most)
		out[x].Y = stage.Clamp(out[x].Y + calc.Signed(e < 0, size))
	}
}

// The stages below work in place, and return the shorter row.

// ycLPF smooths along the row. A threshold of 0 changes nothing.
func (r *registers) ycLPF(row []stage.YCC) []stage.YCC {
	luma, chroma := int32(calc.When(r.yclpfctl1Luma(), r.yclpfthLevel()>>2)), int32(calc.When(r.yclpfctl1Chroma(), r.yclpfthLevel()))
	if luma == 0 && chroma == 0 {
		return stage.Trim(row, 1)
	}
	smooth := func(left, v, right, t int32) int32 { return v + (near(left-v, t)+near(right-v, t)+2)>>2 }
	for x := range len(row) - 2 {
		a, p, b := row[x], row[x+1], row[x+2]
		row[x] = stage.YCC{Y: smooth(a.Y, p.Y, b.Y, luma), Cb: smooth(a.Cb, p.Cb, b.Cb, chroma), Cr: smooth(a.Cr, p.Cr, b.Cr, chroma)}
	}
	return row[:len(row)-2]
}

// secondEdge sharpens Y along the row.
func (r *registers) secondEdge(row []stage.YCC) []stage.YCC {
	if !r.edge2dctl1Enable() {
		return stage.Trim(row, 2)
	}
	up, down := int32(r.edge2dpgainGain()), int32(r.edge2dngainGain())
	ignored, most := int32(r.edge2dlclipth()>>3+r.edge2dctl2LowRatio()), int32(calc.Pick(r.edge2dctl2HighClip(), r.edge2dhclipth(), 255))
	for x := range len(row) - 4 {
		p := row[x+2]
		e := 2*p.Y - row[x].Y - row[x+4].Y
		size := min((max(calc.Abs(e)>>1-ignored, 0)*calc.Pick(e > 0, up, down))>>4, most)
		p.Y = stage.Clamp(p.Y + calc.Signed(e < 0, size))
		row[x] = p
	}
	return row[:len(row)-4]
}
