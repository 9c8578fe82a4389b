package hi708

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// settings is what a latch fixes. It never changes afterwards.
type settings struct {
	registers
	geometry
	conditions
	exposure int  // T
	rate     rate // of the flicker
	step     int  // a period of the flicker, in T's units
	periods  int  // N
	filters  *filterTables
}

// conditions are the states of the light, each with hysteresis.
type conditions struct{ bright, veryBright, dark, dim, unshaded bool }

// loops is the state of the control loops. Its zero value is that after a reset.
type loops struct {
	conditions
	ae        ae
	flicker   flicker
	awbLocked bool
}

// latch fixes a frame's settings, and works out the conditions.
func (l *loops) latch(r *registers) *settings {
	s := &settings{registers: *r, geometry: r.geometry(), exposure: r.exptime(), rate: calc.Pick(r.aectl1Hz100(), hz100, hz120)}
	if r.aectl1Enable() && l.ae.lastStep != noRate {
		s.exposure = l.ae.result
	}
	if r.vdoctl2Fixed1() {
		s.exposure = min(s.exposure, r.expfix())
	}
	if r.detecting() && l.flicker.detected != noRate {
		s.rate = l.flicker.detected
	}
	s.step = max(calc.Pick(s.rate == hz100, r.exp100(), r.exp120()), 1)
	q := min(16*s.exposure/s.step, 4095)
	s.periods = q >> 4

	n, ag, byGain := s.periods, r.ag(), r.lensctlByGain() == 3
	follow(&l.bright, q < r.expout1Enter(), q > r.expout1Leave())
	follow(&l.veryBright, q < r.expout2Enter(), q > r.expout2Leave())
	follow(&l.dark, ag >= r.agdpcon(), ag < r.agdpcoff())
	follow(&l.dim, n >= r.blctimethon() && ag >= r.blcagthh(), n < r.blctimethoff() || ag < r.blcagthl())
	follow(&l.unshaded, byGain && ag > r.lagoff(), !byGain || ag < r.lagon())
	s.conditions = l.conditions
	return s
}

// follow sets or else clears a state, or leaves it as it is.
func follow(state *bool, set, unset bool) { *state = set || *state && !unset }

// update acts on a frame's statistics, and writes the results to the live registers.
func (l *loops) update(s *settings, t *statistics, live *registers) {
	live[yavgAt] = uint8(t.meanY())
	l.ae.update(s, t.meanY(), live)
	l.flicker.update(s, t.levels)

	u, v, found := t.meanUV(s)
	if found {
		live[uavgAt], live[vavgAt] = uint8(u), uint8(v)
	}
	if !s.awbctl1Enable() || s.awbctl2Manual() {
		l.awbLocked = false
	} else if found {
		l.balance(s, u-s.ulvl(), v-s.vlvl(), live)
	}
}
