package video

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/verilator"
)

// Settle is the half cycles that a clock or control may take to follow a change, in a
// design that need not keep our timing.
const Settle = 2 * 2048

// RateMonitor is a [WaveMonitor] that checks a clock's period but not its
// phase, and gives each change time to settle.
type RateMonitor struct {
	name   string
	pin    pins.Pin
	settle int64
	due    []wave.Wave
	wave   wave.Wave

	got, isClock bool
	rose, period int64
	right        int64 // the last half cycle at which all was well
	strays       strays
	// owed holds the half cycles of a control's edges that the design has not made yet, and ahead counts those that it made early.
	owed  []int64
	ahead int
	// cuts holds the half cycles of the resets and sleeps to come, and lastCut that of the latest.
	cuts    []int64
	lastCut int64
}

// NewRateMonitor returns a monitor for the named output, which may take some half cycles to settle.
func NewRateMonitor(outputs pins.Layout, name string, settle int64) *RateMonitor {
	return &RateMonitor{
		name: name, pin: outputs.Pin(name), settle: settle,
		wave: wave.Wave{Free: true}, strays: strays{window: settle},
	}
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
		m.got = !m.got
		m.edge(c.Half)
	}
	return m.reach(end)
}

// Cut forgives the edges that a design had still to make when a reset or sleep stopped it.
func (m *RateMonitor) Cut(half int64) { m.cuts = append(m.cuts, half) }

// edge takes a change of the pin.
func (m *RateMonitor) edge(half int64) {
	if len(m.owed) > 0 {
		m.owed = m.owed[1:]
	} else {
		m.ahead++
	}
	if m.got {
		m.period, m.rose = half-m.rose, half
	}
	w := &m.wave
	switch {
	case w.Free, w.Widths != nil && !m.got:
	case w.Widths != nil && m.hasPeriod():
		m.right = half
	case w.Widths != nil || m.isClock || m.got != w.High:
		m.strays.wrong(half, func() *report.Mismatch { return m.mismatch(half, half) })
	}
}

// hasPeriod reports whether the latest period is one of the wave's, whichever edge it counts from.
func (m *RateMonitor) hasPeriod() bool {
	widths := m.wave.Widths
	for i, width := range widths {
		if m.period == width+widths[(i+1)%len(widths)] {
			return true
		}
	}
	return false
}

func (m *RateMonitor) reach(half int64) *report.Mismatch {
	for ; len(m.due) > 0 && m.due[0].From <= half; m.due = m.due[1:] {
		next := m.due[0]
		if bad := m.judge(next.From); bad != nil {
			return bad
		}
		if replaced := len(m.due) > 1 && m.due[1].From == next.From; replaced {
			continue
		}
		m.isClock = m.isClock || next.Widths != nil
		if !m.isClock && !m.wave.Free && next.High != m.wave.High {
			m.owe(next.From)
		}
		m.wave = next
		m.strays.modelChanged(next.From)
	}
	return m.judge(half)
}

func (m *RateMonitor) owe(half int64) {
	if m.ahead > 0 {
		m.ahead--
	} else {
		m.owed = append(m.owed, half)
	}
}

// judge takes the pin as it has been up to a half cycle. A stopped clock may rest at either level.
func (m *RateMonitor) judge(half int64) *report.Mismatch {
	for ; len(m.cuts) > 0 && m.cuts[0] <= half; m.cuts = m.cuts[1:] {
		m.owed, m.ahead = nil, 0
		m.lastCut = m.cuts[0]
	}
	if len(m.owed) > 0 && m.owed[0] <= m.lastCut+1 { // the edge of the cut itself
		m.owed = m.owed[1:]
	}
	w := &m.wave
	atLevel := w.Widths == nil && !m.isClock && m.got == w.High
	stopped := w.Widths == nil && m.isClock && (m.rose <= m.right || half-m.rose > Settle/4)
	switch {
	case w.Free, atLevel, stopped:
		m.right = half
	case half-m.right > m.settle:
		return m.mismatch(m.right, half)
	}
	if len(m.owed) > 0 && half-m.owed[0] > m.settle {
		return &report.Mismatch{
			Kind: report.KindSignal, Channel: m.name, Cycle: m.owed[0] / 2, Message: m.name + ": a pulse is missing",
		}
	}
	return m.strays.judge(half)
}

// mismatch says how the pin has been wrong from one half cycle to another.
func (m *RateMonitor) mismatch(from, to int64) *report.Mismatch {
	w := &m.wave
	if w.Widths == nil {
		return levelMismatch(m.name, w.High && !m.isClock, from)
	}
	want, got := (w.Widths[0]+w.Widths[1])/2, max(m.period, to-m.rose)/2
	return &report.Mismatch{
		Kind: report.KindSignal, Channel: m.name, Want: &want, Got: &got, Cycle: from / 2,
		Message: fmt.Sprintf("%s: want a period of %d cycles, got %d", m.name, want, got),
	}
}
