package video

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// LevelMonitor holds a sensor's analog controls to the model's at every cycle.
type LevelMonitor struct {
	layout    pins.Layout
	due       []verilator.Change
	want, got uint64
	checking  bool
}

// NewLevelMonitor returns a monitor that checks nothing before the model's first word.
func NewLevelMonitor(layout pins.Layout) *LevelMonitor { return &LevelMonitor{layout: layout} }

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
		for ; next(m.due) <= half; m.due = m.due[1:] {
			m.want, m.checking = m.due[0].Pins, true
		}
		for ; next(got) <= half; got = got[1:] {
			m.got = got[0].Pins
		}
		if m.checking && m.want != m.got {
			name, want, got := m.layout.Differ(m.want, m.got)
			return &report.Mismatch{
				Kind: report.KindSignal, Channel: name, Want: &want, Got: &got, Cycle: half / 2,
				Message: fmt.Sprintf("analog control %s: want %d, got %d", name, want, got),
			}
		}
	}
	return nil
}
