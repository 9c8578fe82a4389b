// Package video holds the Bayer video source and the monitors of a chip's
// video outputs and clocks.
package video

import (
	"fmt"
	"math/bits"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// Port names the pins of a video output. They change only as Clock rises, and
// are sampled as it falls. With no Clock, they follow the model's [Pace]. Data
// is 0 outside lines.
type Port struct {
	Clock, VSync, HSync string
	Data                []string // neighbours in the layout, from the lowest bits up
	// Free means that the pins follow a [Style], and that the clock may stop outside lines.
	Free bool
}

// maxWords is far above any real frame, and bounds what a runaway design can make the monitor hold.
const maxWords = 1 << 24

// Monitor cuts a video output into frames, and checks the bus's own rules.
type Monitor struct {
	// Loose lets the data pins carry anything outside lines, and change at any time that a receiver would not mind.
	Loose bool
	// Drift and Latency are then the cycles by which the design's frames may be early, and late.
	Drift, Latency int64

	port                      Port
	clock, vsync, hsync, data pins.Pin
	closed                    func(*Capture) *report.Mismatch

	word      uint64
	capture   Capture
	open      bool
	lineStart int64
	// swallowRises means that the frame under way was begun with no edge, so that a rise of the vertical sync begins no other.
	swallowRises bool
	paced
	styled
}

// NewMonitor returns a monitor that hands each frame to closed, which must not keep it.
func NewMonitor(outputs pins.Layout, port Port, closed func(*Capture) *report.Mismatch) *Monitor {
	m := &Monitor{port: port, closed: closed, vsync: outputs.Pin(port.VSync), hsync: outputs.Pin(port.HSync), data: outputs.Pin(port.Data...)}
	if port.Clock != "" {
		m.clock = outputs.Pin(port.Clock)
	}
	return m
}

// Open returns the frame under way, or nil.
func (m *Monitor) Open() *Capture {
	if !m.open {
		return nil
	}
	return &m.capture
}

// Reset drops the frame under way. The outputs are word once the reset holds.
func (m *Monitor) Reset(half int64, word uint64) *report.Mismatch {
	m.restyle(half)
	m.raw, word = word, word^m.style.Invert
	m.open, m.swallowRises, m.word, m.pins = false, false, word, word
	m.dropPaces(half)
	if (m.vsync | m.hsync).High(word) || (!m.Loose || m.style.DataHeld) && m.data.High(word) {
		if m.style.Resting && m.Loose {
			return m.framing(half, "the video outputs are not at rest in sleep or reset")
		}
		return m.framing(half, "the video outputs are not 0 in reset")
	}
	return nil
}

// Check takes the outputs' changes up to and including a half cycle.
func (m *Monitor) Check(changes []verilator.Change, end int64) *report.Mismatch {
	check := m.checkClocked
	switch {
	case m.clock == 0:
		check = m.checkPaced
	case m.port.Free && m.Loose:
		check = m.checkFreeLoosely
	case m.port.Free:
		check = m.checkFree
	case m.Loose:
		check = m.checkSampled
	}
	if bad := check(changes, end); bad != nil || len(m.capture.Words) <= maxWords {
		return bad
	}
	return m.framing(2*m.capture.Cycle(maxWords), "a frame goes on for more than %d clocks of data", maxWords)
}

func (m *Monitor) checkClocked(changes []verilator.Change, _ int64) *report.Mismatch {
	clock, syncs, data := uint64(m.clock), uint64(m.vsync|m.hsync), uint64(m.data)
	shift, c := bits.TrailingZeros64(data), &m.capture
	for _, change := range changes {
		word := change.Pins
		changed := word ^ m.word
		m.word = word
		switch {
		case changed&(syncs|data) == 0:
			if changed&clock&^word != 0 && m.hsync.High(word) {
				c.add(uint32(word&data>>shift), change.Half/2)
			}
		case changed&word&clock == 0:
			return m.framing(change.Half, "the video outputs change while %s is not rising", m.port.Clock)
		case word&data != 0 && !m.hsync.High(word):
			return m.strayData(change.Half)
		case changed&syncs != 0:
			if bad := m.sync(change.Half, changed); bad != nil {
				return bad
			}
		}
	}
	return nil
}

// sync follows an edge of either sync.
func (m *Monitor) sync(half int64, changed uint64) *report.Mismatch {
	cycle, c := half/2, &m.capture
	rose, fell := changed&m.word, changed&^m.word
	if m.hsync.High(fell) {
		c.Timing.Lines, c.Ends = append(c.Timing.Lines, timing.Span{Begin: m.lineStart, End: cycle}), append(c.Ends, len(c.Words))
	}
	if m.vsync.High(fell) {
		c.Timing.SyncEnd = cycle
	}
	if m.vsync.High(rose) {
		if m.hsync.High(m.word &^ rose) {
			return m.framing(half, "%s rises in the middle of a line", m.port.VSync)
		}
		if m.swallowRises {
			c.Timing.SyncEnd = 0
		} else if bad := m.beginFrame(cycle); bad != nil {
			return bad
		}
	}
	if m.hsync.High(rose) {
		if !m.open {
			return m.framing(half, "%s rises before %s has begun a frame", m.port.HSync, m.port.VSync)
		}
		m.lineStart = cycle
	}
	return nil
}

// beginFrame ends the frame under way at a cycle, and begins the next.
func (m *Monitor) beginFrame(cycle int64) *report.Mismatch {
	c := &m.capture
	if c.Timing.End = cycle; m.open {
		if bad := m.closed(c); bad != nil {
			return bad
		}
	}
	c.restart()
	c.Timing.Begin, m.open = cycle, true
	m.pacesOwed++
	return nil
}

// InLine reports whether a line is under way, and the cycle at which it began.
func (m *Monitor) InLine() (begin int64, yes bool) { return m.lineStart, m.hsync.High(m.word) }

func (m *Monitor) strayData(half int64) *report.Mismatch {
	return m.framing(half, "the data pins are 0x%X, not 0, while %s is low", m.data.Get(m.word), m.port.HSync)
}

func (m *Monitor) framing(half int64, format string, args ...any) *report.Mismatch {
	return &report.Mismatch{Kind: report.KindFraming, Cycle: half / 2, Message: fmt.Sprintf(format, args...)}
}
