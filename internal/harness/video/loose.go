package video

import (
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/verilator"
)

// checkSampled reads a clocked bus as a receiver does, with no care for what it does between clocks.
func (m *Monitor) checkSampled(changes []verilator.Change, _ int64) *report.Mismatch {
	for _, change := range changes {
		before := m.pins
		m.pins = change.Pins
		if m.clock.High(m.pins &^ before) {
			m.next = change.Half
		}
		if !m.clock.High(before &^ m.pins) {
			continue
		}
		changed := before ^ m.word
		if m.word = before; (m.vsync | m.hsync).High(changed) {
			if bad := m.sync(m.next, changed); bad != nil {
				return bad
			}
		}
		if c := &m.capture; m.hsync.High(before) {
			c.add(uint32(m.data.Get(before)), change.Half/2)
		}
	}
	return nil
}
