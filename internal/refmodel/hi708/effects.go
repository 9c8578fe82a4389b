package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// relief applies emboss or sketch in place, and returns the shorter row.
func (r *registers) relief(row []stage.YCC) []stage.YCC {
	emboss := r.ispctl2Emboss()
	if !emboss && !r.ispctl2Sketch() {
		return stage.Trim(row, 1)
	}
	for x := range len(row) - 2 {
		d := row[x+2].Y - row[x].Y
		row[x] = stage.YCC{Y: stage.Clamp(calc.Pick(emboss, 128+2*d, 255-4*calc.Abs(d))), Cb: 128, Cr: 128}
	}
	return row[:len(row)-2]
}

// tones tabulates the other effects, in which each component follows from a single one.
type tones struct {
	table    *stage.Tones
	exchange bool
}

func (s *settings) tones() tones { return tones{stage.NewTones(s.effects), s.ispctl3Inversion()} }

func (t *tones) apply(row []stage.YCC) {
	for x := 0; t.exchange && x < len(row); x++ {
		row[x].Cb, row[x].Cr = row[x].Cr, row[x].Cb
	}
	t.table.Apply(row)
}

// effects applies contrast and all that follow it to a pixel (§5.5).
func (s *settings) effects(p stage.YCC) stage.YCC {
	scale := func(v int32, k int) int32 { return stage.Clamp(128 + ((v-128)*int32(k)+64)>>7) }
	add := func(v int32, offset int) int32 { return stage.Clamp(v + int32(offset)) }
	y, u, v := p.Y, scale(p.Cb, s.saturation(s.satb())), scale(p.Cr, s.saturation(s.satr()))
	if s.ispctl2Contrast() {
		y = scale(y, s.contrast())
	}
	y = add(y, calc.When(s.ispctl3YOffset(), calc.Signed(s.yofsMinus(), s.yofsSize()))+calc.When(s.ispctl3AutoBright() && s.ag() > s.agbrt(), s.dyofsSize()))
	u = add(u, calc.When(s.ispctl3UOffset(), calc.Signed(s.uofsMinus(), s.uofsSize())))
	v = add(v, calc.When(s.ispctl3VOffset(), calc.Signed(s.vofsMinus(), s.vofsSize())))
	if s.ispctl2Binary() {
		y, u, v = int32(calc.When(int(y) > s.binary(), 255)), 128, 128
	}
	if s.ispctl3Negative() {
		if y = 255 - y; !s.ispctl2Negative2() {
			u, v = min(256-u, 255), min(256-v, 255)
		}
	}
	if s.ispctl3Inversion() {
		u, v = v, u
	}
	return stage.YCC{Y: y, Cb: calc.Pick(s.ispctl3UConstant(), int32(s.ucon()), u), Cr: calc.Pick(s.ispctl3VConstant(), int32(s.vcon()), v)}
}

// saturation returns the gain of U or V in 128ths, given its register.
func (r *registers) saturation(manual int) int {
	k := calc.Pick(r.satctlManual(), manual, 128)
	if r.satctlAutomatic() {
		k = (k * max(128-(max(r.ag()-r.agsat(), 0)*(r.satctlSuppression()+1))>>1, 0)) >> 7
	}
	return k
}

// limitRange scales Y to 16..235, and U and V to 16..240 (§5.5).
func limitRange(row []stage.YCC) {
	for x, p := range row {
		row[x] = stage.YCC{Y: 16 + (220*p.Y)>>8, Cb: 16 + (225*p.Cb)>>8, Cr: 16 + (225*p.Cr)>>8}
	}
}
