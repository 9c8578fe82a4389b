package video

import (
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/verilator"
)

// Pace is how a bus with no clock pin sends the lines that begin from a cycle on.
type Pace struct {
	From int64
	// Period is the cycles in a word. With Gated, the horizontal sync is high for the first half of each.
	Period int64
	Gated  bool
}

// paced is a monitor's state on such a bus. The monitor's word then has the
// horizontal sync high for a whole line, gated or not.
type paced struct {
	due  []Pace
	pace Pace
	pins uint64 // as they are
	next int64  // the half cycle of the line's next word
	// pacesOwed counts the frames that have begun since a pace was last taken.
	pacesOwed int
}

// Expect queues paces.
func (m *Monitor) Expect(paces []Pace) { m.due = append(m.due, paces...) }

func (m *Monitor) checkPaced(changes []verilator.Change, end int64) *report.Mismatch {
	watched := uint64(m.vsync | m.hsync | m.data)
	for _, c := range changes {
		if m.Loose && !m.hsync.High(c.Pins) {
			c.Pins = c.Pins&^uint64(m.data) | m.pins&uint64(m.data)
		}
		changed := (c.Pins ^ m.pins) & watched
		if changed == 0 {
			continue
		}
		if bad := m.lapse(c.Half); bad != nil {
			return bad
		}
		inLine, wasHigh := m.hsync.High(m.word), m.hsync.High(m.pins)
		m.pins = c.Pins
		switch pulsing := inLine && m.pace.Gated; {
		case pulsing && wasHigh && changed == uint64(m.hsync) && c.Half == m.next-m.pace.Period:
		case pulsing && wasHigh:
			return m.badPulse(c.Half)
		case c.Half%2 == 1 || inLine && c.Half != m.next:
			return m.framing(c.Half, "the video outputs change in the middle of a pixel")
		default:
			if bad := m.take(c.Half); bad != nil {
				return bad
			}
		}
	}
	return m.lapse(end + 1)
}

// lapse takes the words before a half cycle at which the pins did not change.
func (m *Monitor) lapse(half int64) *report.Mismatch {
	for m.hsync.High(m.word) && m.next < half {
		if m.pace.Gated && m.hsync.High(m.pins) {
			return m.badPulse(m.next)
		}
		if bad := m.take(m.next); bad != nil {
			return bad
		}
	}
	return nil
}

func (m *Monitor) badPulse(half int64) *report.Mismatch {
	return m.framing(half, "%s is not high for just the first half of a steady pixel", m.port.HSync)
}

// takePaces moves on to the pace of a line that begins at a half cycle. A design with its own timing goes by its own frames.
func (m *Monitor) takePaces(half int64) {
	for len(m.due) > 0 && (m.Loose && m.pacesOwed > 0 || !m.Loose && 2*m.due[0].From <= half) {
		m.pace, m.due = m.due[0], m.due[1:]
		m.pacesOwed--
	}
}

// dropPaces forgets those of the frames before a reset.
func (m *Monitor) dropPaces(half int64) {
	for m.pacesOwed = 0; len(m.due) > 0 && 2*m.due[0].From <= half; m.due = m.due[1:] {
		m.pace = m.due[0]
	}
}

// take reads the pins at the start of a word, or outside a line.
func (m *Monitor) take(half int64) *report.Mismatch {
	changed := m.word ^ m.pins
	if m.word = m.pins; (m.vsync | m.hsync).High(changed) {
		if bad := m.sync(half, changed); bad != nil {
			return bad
		}
		if m.hsync.High(changed & m.word) {
			m.takePaces(half)
		}
	}
	switch c := &m.capture; {
	case m.hsync.High(m.word):
		c.add(uint32(m.data.Get(m.word)), half/2)
		m.next = half + 2*max(m.pace.Period, 1)
	case m.data.High(m.word) && !m.Loose:
		return m.strayData(half)
	}
	return nil
}
