package video

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// LevelMonitor holds a sensor's analog controls to the model's at every cycle.
type LevelMonitor struct {
	layout            pins.Layout
	due               []verilator.Change
	want, got         uint64
	checking          bool
	mask              uint64
	settle, wrongFrom int64
	strays            strays
}

// NewLevelMonitor returns a monitor that checks nothing before the model's first word.
// It leaves out the open pins. A control may be wrong for settle half cycles around each word.
func NewLevelMonitor(layout pins.Layout, open []string, settle int64) *LevelMonitor {
	m := &LevelMonitor{layout: layout, settle: settle, wrongFrom: timing.Never, strays: strays{window: settle}}
	for _, port := range layout {
		if !slices.Contains(open, port.Name) {
			m.mask |= uint64(layout.Pin(port.Name))
		}
	}
	return m
}

// Check takes more of the model's words, and the design's up to and including a half cycle.
func (m *LevelMonitor) Check(want, got []verilator.Change, end int64) *report.Mismatch {
	next := func(changes []verilator.Change) int64 {
		if len(changes) == 0 {
			return timing.Never
		}
		return changes[0].Half
	}
	m.due = append(m.due, want...)
	for half := min(next(m.due), next(got)); half <= end; half = min(next(m.due), next(got)) {
		if bad := m.judge(half - 1); bad != nil {
			return bad
		}
		for ; next(m.due) <= half; m.due = m.due[1:] {
			m.want, m.checking = m.due[0].Pins, true
			m.strays.modelChanged(half)
		}
		for ; next(got) <= half; got = got[1:] {
			m.got = got[0].Pins
		}
		if m.wrongFrom = min(m.wrongFrom, half); !m.checking || (m.want^m.got)&m.mask == 0 {
			m.wrongFrom = timing.Never
		} else {
			m.strays.wrong(half, m.mismatch)
		}
	}
	return m.judge(end)
}

func (m *LevelMonitor) judge(half int64) *report.Mismatch {
	if half-m.settle < m.wrongFrom {
		return m.strays.judge(half)
	}
	return m.mismatch()
}

func (m *LevelMonitor) mismatch() *report.Mismatch {
	name, want, got := m.layout.Differ(m.want&m.mask, m.got&m.mask)
	return &report.Mismatch{
		Kind: report.KindSignal, Channel: name, Want: &want, Got: &got, Cycle: m.wrongFrom / 2,
		Message: fmt.Sprintf("analog control %s: want %d, got %d", name, want, got),
	}
}
