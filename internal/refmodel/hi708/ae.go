package hi708

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// ae is the state of automatic exposure. It has a result whenever it has a last step.
type ae struct {
	locked   bool
	lastStep rate
	result   int
}

// update takes a frame's mean luminance.
func (a *ae) update(s *settings, y int, live *registers) {
	if !s.aectl1Enable() {
		*a = ae{}
		return
	}
	e := calc.Abs(y - s.ylvl())
	follow(&a.locked, e <= s.yth1Margin(), e > s.yth1Margin()+s.yth1Hysteresis())
	if a.locked && a.lastStep == s.rate {
		a.result = s.exposure
		return
	}

	far := y > s.ylvl()+s.yth2() || y+s.yth3() < s.ylvl()
	ratio := min(256*s.ylvl()/max(y, 1), 1024)
	if a.locked {
		ratio = 256
	} else if !far && !s.aefinectl1WholeStep() {
		ratio = (ratio + 256) >> 1
	}
	light := (max(s.exposure, 1) * (s.ag() + 16) * ratio) >> 8
	t, least, most := s.divide(light, far)
	a.lastStep, a.result = s.rate, t
	live[agAt] = uint8(calc.Limit((light+t>>1)/t-16, least, most))
}

// divide returns the exposure for the light wanted, and the limits of the gain that makes up the rest.
func (s *settings) divide(light int, far bool) (t, least, most int) {
	least = max(calc.Pick(far, s.aglvl(), s.agth1()), s.agmin())
	if n := min(light/(s.step*(least+16)), s.expmax()/s.step); n >= 1 {
		bridges := [...]int{s.agth2(), s.agbth1(), s.agbth2(), s.agbth3(), s.agbth4(), s.agbth5(), s.agbth6(), s.agbth7(), s.agbth8()}
		t = n * s.step
		return t, least, calc.Pick(t+s.step > s.expmax(), s.agmax(), bridges[min(n-1, 8)])
	}
	least = calc.Pick(s.veryBright, s.agsky(), s.agmin())
	if t = min(light/(least+16), s.step, s.expmax()); t >= s.explmt() && s.expunit() > 0 {
		t -= t % s.expunit()
	}
	return max(t, s.expmin(), 1), least, calc.Pick(s.step > s.expmax(), s.agmax(), s.agth2())
}
