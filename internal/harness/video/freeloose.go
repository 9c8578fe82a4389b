package video

import (
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/verilator"
)

// checkFreeLoosely is checkFree for a design that changes its style in its own time.
func (m *Monitor) checkFreeLoosely(changes []verilator.Change, end int64) *report.Mismatch {
	for _, c := range changes {
		if bad := m.turnToNextFrame(c.Half - 1); bad != nil {
			return bad
		}
		// Between two frames, the first edge of a horizontal sync that is to be turned over is that turn.
		if (c.Pins^m.raw)&m.flipping != 0 {
			m.style.Invert, m.flipping = m.style.Invert^m.flipping, 0
		}
		m.raw = c.Pins
		if bad := m.follow(c.Half); bad != nil {
			return bad
		}
	}
	return m.turnToNextFrame(end)
}

// turnToNextFrame takes the next frame's style, once the design may have begun that frame and has ended the lines of the one before.
func (m *Monitor) turnToNextFrame(half int64) *report.Mismatch {
	if len(m.styles) == 0 || m.styles[0].Resting || half < m.styles[0].From-2*m.Drift {
		return nil
	}
	old, next := m.style, m.styles[0]
	codesDue := old.Blank != nil && old.Lines > 0 && m.since < AroundWords
	if linesDue := len(m.capture.Ends) < old.Lines; (linesDue || codesDue) && half < next.From+2*m.Latency {
		return nil
	}
	turned := old.Invert ^ next.Invert
	m.styles, m.style, m.flipping = m.styles[1:], next, turned&uint64(m.hsync)
	m.style.Invert ^= m.flipping
	m.word ^= turned &^ m.flipping
	if m.swallowRises = m.vsync.High(turned); !m.swallowRises {
		return nil
	}
	// A vertical sync that is turned over as it becomes active shows no edge, or two that are none of its own.
	bad := m.beginFrame(next.Begin)
	m.capture.Unsynced = true
	return bad
}
