package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// A stage that looks n pixels to each side gives a row 2n shorter than it takes.

// perColour is a number for each of red, green and blue.
type perColour [3]int32

// along returns the numbers of a row's even and odd pixels.
func (p perColour) along(c colours) [2]int32 { return [2]int32{p[c[0]], p[c[1]]} }

func (r *registers) offsets() perColour {
	return perColour{
		red:   int32(calc.Signed(r.orediMinus(), r.orediSize())),
		green: int32(calc.Signed(r.ogrniMinus(), r.ogrniSize())),
		blue:  int32(calc.Signed(r.obluiMinus(), r.obluiSize())),
	}
}

// offset fills a row with the codes at some columns, plus their offsets.
func offset(out []int32, codes []uint32, columns []int, offsets [2]int32) {
	for x, column := range columns {
		out[x] = calc.Limit(int32(codes[column])+offsets[x&1], 0, maxSample)
	}
}

// blackOf returns each colour's mean of the valid samples of the black lines.
func (s *settings) blackOf(lines [][]int32) (black perColour) {
	var sums, valid perColour
	for b, line := range lines {
		c := s.coloursAt(0, b)
		for x, sample := range line {
			if sample <= int32(s.blkth()) {
				sums[c[x&1]] += sample
				valid[c[x&1]]++
			}
		}
	}
	for i, m := range valid {
		black[i] = (sums[i] + m/2) / max(m, 1)
	}
	return black
}

func subtract(row []int32, black [2]int32) {
	for x, sample := range row {
		row[x] = max(sample-black[x&1], 0)
	}
}

// The values of DPCMODE that conceal.
const concealInDark, concealAlways = 1, 2

func (r *registers) concealing() bool {
	dark := r.exposure() > r.dpcintval() || r.ampgain() > r.dpcgainval()
	return r.dpcmode() == concealAlways || r.dpcmode() == concealInDark && dark
}

// conceal replaces each sample that stands out from the two of its colour beside it.
func (r *registers) conceal(out, row []int32, c colours) {
	if copy(out, stage.Trim(row, 2)); !r.concealing() {
		return
	}
	colour := int32(8 * r.dpccth())
	thresholds := perColour{red: colour, green: int32(8 * r.dpcgth()), blue: colour}.along(c)
	for x, sample := range out {
		if a, b, t := row[x], row[x+4], thresholds[x&1]; sample > max(a, b)+t || sample < min(a, b)-t {
			out[x] = (a + b + 1) >> 1
		}
	}
}

// gammaInputs are where the segments begin.
var gammaInputs = [...]int{0, 8, 32, 64, 128, 256, 384, 512, 1024, 1536}

// gamma tabulates the curve from 11 bits to 8.
func (r *registers) gamma() stage.Curve {
	if !r.ispfunGamma() {
		return stage.NewCurve(maxSample+1, []stage.Segment{{Slope: 1, Shift: 3}})
	}
	starts := [...]int{r.gmap0(), r.gmap1(), r.gmap2(), r.gmap3(), r.gmap4(), r.gmap5(), r.gmap6(), r.gmap7(), r.gmap8(), r.gmap9()}
	slopes := [...]int{r.gmas0(), r.gmas1(), r.gmas2(), r.gmas3(), r.gmas4(), r.gmas5(), r.gmas6(), r.gmas7(), r.gmas8(), r.gmas9()}
	var segments [len(gammaInputs)]stage.Segment
	for i, from := range gammaInputs {
		segments[i] = stage.Segment{From: from, Start: starts[i], Slope: slopes[i], Shift: 7}
	}
	return stage.NewCurve(maxSample+1, segments[:])
}

func encode(out, row []int32, curve stage.Curve) {
	for x, sample := range row {
		out[x] = int32(curve[sample])
	}
}
