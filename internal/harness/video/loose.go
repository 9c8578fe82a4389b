package video

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/verilator"
)

// Settle is the half cycles for which a clock or control may be wrong, in a
// design that need not keep our timing.
const Settle = 2 * 2048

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

// RateMonitor is a [WaveMonitor] that checks a clock's period but not its
// phase, and gives each change time to settle.
type RateMonitor struct {
	name string
	pin  pins.Pin
	due  []wave.Wave
	wave wave.Wave

	got, isClock bool
	rose, period int64
	right        int64 // the last half cycle at which all was well
}

// NewRateMonitor returns a monitor for the named output.
func NewRateMonitor(outputs pins.Layout, name string) *RateMonitor {
	return &RateMonitor{name: name, pin: outputs.Pin(name), wave: wave.Wave{Free: true}}
}

// Check is as [WaveMonitor.Check].
func (m *RateMonitor) Check(waves []wave.Wave, changes []verilator.Change, end int64) *report.Mismatch {
	m.due = append(m.due, wavesOf(m.name, waves)...)
	for _, c := range changes {
		if m.pin.High(c.Pins) == m.got {
			continue
		}
		if bad := m.reach(c.Half); bad != nil {
			return bad
		}
		if m.got = !m.got; !m.got {
			continue
		}
		m.period, m.rose = c.Half-m.rose, c.Half
		for i, width := range m.wave.Widths { // whichever edge it counts from
			if m.period == width+m.wave.Widths[(i+1)%len(m.wave.Widths)] {
				m.right = c.Half
			}
		}
	}
	return m.reach(end)
}

func (m *RateMonitor) reach(half int64) *report.Mismatch {
	for ; len(m.due) > 0 && m.due[0].From <= half; m.due = m.due[1:] {
		if bad := m.judge(m.due[0].From); bad != nil {
			return bad
		}
		m.wave, m.isClock = m.due[0], m.isClock || m.due[0].Widths != nil
	}
	return m.judge(half)
}

// judge takes the pin as it has been up to a half cycle. A stopped clock may rest at either level.
func (m *RateMonitor) judge(half int64) *report.Mismatch {
	switch w := &m.wave; {
	case w.Free, w.Widths == nil && !m.isClock && m.got == w.High, w.Widths == nil && m.isClock && (m.rose <= m.right || half-m.rose > Settle/4):
		m.right = half
	case half-m.right <= Settle:
	case w.Widths == nil:
		return levelMismatch(m.name, w.High && !m.isClock, m.right)
	default:
		want, got := (w.Widths[0]+w.Widths[1])/2, max(m.period, half-m.rose)/2
		return &report.Mismatch{
			Kind: report.KindSignal, Channel: m.name, Want: &want, Got: &got, Cycle: m.right / 2,
			Message: fmt.Sprintf("%s: want a period of %d cycles, got %d", m.name, want, got),
		}
	}
	return nil
}
