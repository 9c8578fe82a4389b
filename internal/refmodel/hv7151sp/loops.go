package hv7151sp

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// loops is the state of the control loops. Its zero value is that after a reset.
type loops struct {
	y, cb, cr history
	ae        ae
	flicker   flicker
	awb       awb
}

// The states in AESTAT and AWBSTAT. Low and high are AE's dark and bright.
const (
	locked = iota
	low
	high

	aeIdle, awbIdle = 15, 3
)

// update acts on a frame's statistics, and writes the results to the live registers.
func (l *loops) update(s *settings, t *statistics, live *registers) {
	y, step := l.y.add(t.luma/t.lumaWeight, s.asfconYFrames()), s.step(l.flicker.hz60)
	live.set(lumeanAt, y)
	live.set(aeModeAt, s.aemode1Mode())
	live.set(aeStateAt, l.ae.update(s, y, step, live))
	l.flicker.update(s, t.levels, step)

	if t.whites > 64*s.awbvalid() {
		cb, cr := l.cb.add(t.cb/t.whiteWeight, s.asfconCFrames()), l.cr.add(t.cr/t.whiteWeight, s.asfconCFrames())
		live.set(cbmeanAt, cb)
		live.set(crmeanAt, cr)
		if s.awbmode1Enable() {
			l.awb.update(s, cb-s.cbtrgt(), cr-s.crtrgt(), live)
		}
	}
	if !s.awbmode1Enable() {
		l.awb.rest(live)
	}
	live.set(lockedAt, calc.When(live.get(aeStateAt) == locked && live.get(cbStateAt) == locked && live.get(crStateAt) == locked, 1))
}
