package video

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// WaveMonitor holds one output, a clock or a steady level, to the model's waves at every half cycle.
type WaveMonitor struct {
	name string
	pin  pins.Pin
	due  []wave.Wave

	wave      wave.Wave
	checking  bool
	got, want bool
	pulse     int
	edge      int64 // where want next changes
}

// NewWaveMonitor returns a monitor for the named output. It checks nothing before its first wave.
func NewWaveMonitor(outputs pins.Layout, name string) *WaveMonitor {
	return &WaveMonitor{name: name, pin: outputs.Pin(name), edge: timing.Never}
}

// Check takes more waves, of any pins, and the outputs' changes up to and including a half cycle.
func (m *WaveMonitor) Check(waves []wave.Wave, changes []verilator.Change, end int64) *report.Mismatch {
	m.due = append(m.due, wavesOf(m.name, waves)...)
	for _, c := range changes {
		if m.pin.High(c.Pins) == m.got {
			continue
		}
		if bad := m.reach(c.Half); bad != nil {
			return bad
		}
		if m.got = !m.got; m.checking && m.got != m.want {
			return m.differ(c.Half)
		}
	}
	if bad := m.reach(end); bad != nil || !m.checking || m.got == m.want {
		return bad
	}
	return m.differ(end)
}

// reach moves want on to a half cycle, while the pin stays as it was before it.
func (m *WaveMonitor) reach(half int64) *report.Mismatch {
	for {
		at := m.edge
		switch {
		case len(m.due) > 0 && m.due[0].From <= min(half, at):
			m.wave, m.due, m.checking = m.due[0], m.due[1:], !m.due[0].Free
			at = m.wave.From
			m.want, m.pulse, m.edge = m.wave.At(at)
		case at <= half:
			if m.pulse++; m.pulse == len(m.wave.Widths) {
				m.pulse = 0
			}
			m.want, m.edge = !m.want, at+m.wave.Widths[m.pulse]
		default:
			return nil
		}
		if at < half && m.checking && m.got != m.want && (len(m.due) == 0 || m.due[0].From > at) {
			return m.differ(at)
		}
	}
}

func wavesOf(pin string, waves []wave.Wave) []wave.Wave {
	return slices.DeleteFunc(slices.Clone(waves), func(w wave.Wave) bool { return w.Pin != pin })
}

func levelMismatch(name string, high bool, half int64) *report.Mismatch {
	want, got := int64(0), int64(1)
	if high {
		want, got = got, want
	}
	return &report.Mismatch{
		Kind: report.KindSignal, Channel: name, Want: &want, Got: &got, Cycle: half / 2,
		Message: fmt.Sprintf("%s: want %d, got %d", name, want, got),
	}
}

func (m *WaveMonitor) differ(half int64) *report.Mismatch {
	bad := levelMismatch(m.name, m.want, half)
	for i, width := range m.wave.Widths {
		if i == 0 {
			bad.Detail = "it should be a clock that is, in cycles,"
		}
		bad.Detail += fmt.Sprintf(" %s %g", [...]string{"high", "low"}[i%2], float64(width)/2)
	}
	return bad
}
