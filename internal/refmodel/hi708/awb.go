package hi708

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// balance moves the red and blue gains against the errors in the white pixels' U and V (§4.8).
func (l *loops) balance(s *settings, eu, ev int, live *registers) {
	e := max(calc.Abs(eu), calc.Abs(ev))
	follow(&l.awbLocked, e <= s.uvth1Margin(), e > s.uvth1Margin()+s.uvth1Hysteresis())
	if l.awbLocked || e >= 8*s.uvth2Color() {
		return
	}
	move := func(x int) int {
		size := calc.Limit((calc.Abs(x)*(s.awbctl1Speed()+1))>>calc.Pick(e > 2*s.uvth2Far(), 2, 3), 1, 16)
		return calc.When(x != 0, calc.Signed(x < 0, size))
	}
	reds, blues := s.gainBounds()
	r, b := reds.apply(s.rgainCode()-move(ev)), s.bgainCode()-move(eu)
	if s.awbctl2Relation() {
		p := [...]int{
			s.bgainpara1(), s.bgainpara2(), s.bgainpara3(), s.bgainpara4(), s.bgainpara5(), s.bgainpara6(),
			s.bgainpara7(), s.bgainpara8(), s.bgainpara9(), s.bgainpara10(), s.bgainpara11(), s.bgainpara12(),
		}[calc.Limit((r-16)>>3, 0, 11)]
		b = calc.Limit(b, p-s.bgainbndMargin(), p+s.bgainbndMargin())
	}
	const spare = 0x80
	live[rgainAt], live[bgainAt] = live[rgainAt]&spare|uint8(r), live[bgainAt]&spare|uint8(blues.apply(b))
}

// bounds limit a colour's gain.
type bounds struct{ least, most int }

func (b bounds) apply(gain int) int { return calc.Limit(calc.Limit(gain, b.least, b.most), 0, 127) }

func (s *settings) gainBounds() (reds, blues bounds) {
	switch byLight := s.awbctl2ByLight(); {
	case byLight && s.bright:
		return bounds{s.rminb(), s.rmaxb()}, bounds{s.bminb(), s.bmaxb()}
	case byLight && s.periods < s.rbexplmt():
		return bounds{s.rmin() - s.rdeltaDown(), s.rmax() + s.rdeltaUp()}, bounds{s.bmin() - s.bdeltaDown(), s.bmax() + s.bdeltaUp()}
	}
	return bounds{s.rmin(), s.rmax()}, bounds{s.bmin(), s.bmax()}
}
