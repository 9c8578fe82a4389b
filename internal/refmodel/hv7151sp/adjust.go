package hv7151sp

import "github.com/pixelproof/pixelproof/internal/refmodel/stage"

// edgeWeights holds k, in 32nds, for each EDGEWT.
var edgeWeights = [...]int32{10, 13, 16, 19, 22, 26, 29, 32}

// mostEdge is the largest |e|.
const mostEdge = 2 * 255

// edges tabulates what the edge stage adds to Y, by e + mostEdge.
type edges [2*mostEdge + 1]int32

func (r *registers) edges() *edges {
	t, k := new(edges), edgeWeights[r.edgewt()]
	for e := r.edthlo() + 1; e <= mostEdge && r.ispfunEdge(); e++ {
		size := (int32(min(e, r.edthhi()))*k + 16) >> 5
		t[mostEdge+e], t[mostEdge-e] = size, -size
	}
	return t
}

// apply sharpens Y along a row, in place, and returns the shorter row.
func (t *edges) apply(row []stage.YCC) []stage.YCC {
	out, left := stage.Trim(row, 1), row[0].Y
	for x, right := range row[2:] {
		y := out[x].Y
		out[x].Y, left = stage.Clamp(y+t[mostEdge+2*y-left-right.Y]), y
	}
	return out
}

// tones tabulates the stages from contrast to limit.
func (r *registers) tones() *stage.Tones {
	t := stage.NewTones(func(p stage.YCC) stage.YCC {
		return stage.YCC{Y: r.adjustLuma(p.Y), Cb: r.adjustChroma(p.Cb, r.satcb()), Cr: r.adjustChroma(p.Cr, r.satcr())}
	})
	if r.cscmodeLimited() {
		stage.Limit(t[:])
	}
	return t
}

// adjustLuma applies contrast and brightness.
func (r *registers) adjustLuma(y int32) int32 {
	if r.ispfunContrast() {
		y = stage.Clamp((y*int32(r.conty()) + 64) >> 7)
	}
	return stage.Clamp(y + int32(r.brighty()))
}

// adjustChroma applies saturation and suppression.
func (r *registers) adjustChroma(c int32, saturation int) int32 {
	c = stage.Clamp(128 + ((c-128)*int32(saturation)+64)>>7)
	if r.ispfunSuppress() && r.ampgain() > r.chsupfncLeastGain() {
		c = 128 + ((c-128)*int32(r.chsupfncLevel()+1)+2)>>2
	}
	return c
}
