package hv7151sp

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// The values of AEMODE1's mode.
const (
	aeOff = iota
	aeBoth
	aeTime
	aeGain
)

const (
	leastTime, mostTime = 64, 1<<24 - 1
	mostGain            = 127
)

// ae is the state of automatic exposure.
type ae struct {
	lastStep int // 0 unless it was banding at the last update
}

func (r *registers) mayTime() bool { return r.aemode1Mode() == aeBoth || r.aemode1Mode() == aeTime }
func (r *registers) mayGain() bool {
	return (r.aemode1Mode() == aeBoth || r.aemode1Mode() == aeGain) && r.aemode2AnalogGain()
}

// step returns s at a rate of flicker, or 0 if AE is not banding.
func (r *registers) step(hz60 bool) int {
	step := calc.Pick(r.afcmodeEnable(), calc.Pick(hz60, r.integt60(), r.integt50()), r.aestep())
	return calc.When(r.mayTime() && r.aemode1AntiBanding(), max(step, 1))
}

// update moves the time or the gain towards the target, and returns AE's state.
func (e *ae) update(s *settings, y, step int, live *registers) int {
	a, dark := calc.Abs(s.aetrgt()-y), y < s.aetrgt()
	far := a > s.aeulbnd()
	move := func(v, speed int, fine bool) int {
		size := max((v*a)>>(9-speed+calc.When(fine && a <= s.aelfbndFineBoundary(), 1)), 1)
		return calc.Pick(dark, size, min(size, max(v>>1, 1)))
	}
	m := mover{
		settings: s, live: live, step: step, time: s.exposure(), gain: s.ampgain(),
		t: move(s.exposure(), s.aemode1Speed()+calc.When(far, 1), s.aemode2FineTime()),
		g: move(s.ampgain()+8, calc.Pick(far, s.asfconFarSpeed(), s.aemode2GainSpeed()), s.aemode2FineGain()),
	}
	banding, lastStep := step > 0, e.lastStep
	e.lastStep = step

	switch {
	case s.aemode1Mode() == aeOff:
		return aeIdle
	case banding && step != lastStep:
		live.setExposure(min(4*step, mostTime))
		return aeIdle
	case a <= s.aelfbndLockBoundary():
		return locked
	case banding && !far:
		m.trim(dark)
		return locked
	case dark:
		m.brighten()
		return low
	}
	m.darken()
	return high
}

// mover makes one move, of the time by t or a step, or of the gain by g.
type mover struct {
	*settings
	live             *registers
	time, gain, step int
	t, g             int
}

func (m *mover) raiseGain(most int)  { m.live.set(ampgainAt, min(m.gain+m.g, most, mostGain)) }
func (m *mover) lowerGain(least int) { m.live.set(ampgainAt, max(m.gain-m.g, least)) }

// trim makes up with the gain for what whole steps leave.
func (m *mover) trim(dark bool) {
	switch {
	case !m.mayGain():
	case dark && m.gain < m.bndgmax():
		m.raiseGain(m.bndgmax())
	case !dark && m.gain > m.bndgmin():
		m.lowerGain(m.bndgmin())
	}
}

func (m *mover) brighten() {
	switch banding := m.step > 0; {
	case banding && m.time < m.step:
		m.live.setExposure(min(m.time+m.t, m.step))
	case m.mayGain() && m.aemode1Mode() == aeBoth && m.gain < m.ampnom():
		m.raiseGain(m.ampnom())
	case banding && m.time+m.step <= m.aeint():
		m.live.setExposure(m.time + m.step)
	case m.mayTime() && !banding && m.time < m.aeint():
		m.live.setExposure(min(m.time+m.t, m.aeint()))
	case m.mayGain() && m.gain < m.ampmax():
		m.raiseGain(m.ampmax())
	}
}

func (m *mover) darken() {
	switch banding := m.step > 0; {
	case m.mayGain() && m.aemode1Mode() == aeBoth && m.gain > m.ampnom():
		m.lowerGain(m.ampnom())
	case banding && m.time >= 2*m.step:
		m.live.setExposure(m.time - m.step)
	case m.mayTime() && !banding && m.time > leastTime:
		m.live.setExposure(max(m.time-m.t, leastTime))
	case m.mayGain() && m.gain > m.ampmin():
		m.lowerGain(m.ampmin())
	case banding && m.aemode2MinimumBreak() && m.time > leastTime:
		m.live.setExposure(max(m.time-m.t, leastTime))
	}
}
