package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/regfile"
)

const mostColourGain = 31

// awb is the state of automatic white balance.
type awb struct {
	cbLocked, crLocked bool
	updates            int
}

// update takes the errors of Cb and Cr, and moves the blue and red gains against them.
func (w *awb) update(s *settings, cb, cr int, live *registers) {
	moves := s.awbmode2AnalogGain() && max(calc.Abs(cb), calc.Abs(cr)) <= s.awbwbnd() && (!s.awbmode2LowSpeed() || w.updates%4 == 0)
	w.updates++
	balance := func(e int, isLocked *bool, state, gain regfile.Field) {
		size := calc.Abs(e)
		*isLocked = size <= s.awblbnd() || *isLocked && size <= s.awbulbnd()
		live.set(state, calc.Pick(*isLocked, locked, calc.Pick(e < 0, low, high)))
		if moves && !*isLocked {
			move := calc.Signed(e < 0, max((size*(s.awbmode1Speed()+1))>>4, 1))
			live.set(gain, calc.Limit(s.get(gain)-move, 0, mostColourGain))
		}
	}
	balance(cb, &w.cbLocked, cbStateAt, bgainAt)
	balance(cr, &w.crLocked, crStateAt, rgainAt)
}

// rest is the update of a frame in which it is off.
func (w *awb) rest(live *registers) {
	w.cbLocked, w.crLocked = false, false
	live.set(cbStateAt, awbIdle)
	live.set(crStateAt, awbIdle)
}
