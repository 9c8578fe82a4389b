package video

import (
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/verilator"
)

// Style is how a [Port] that is Free uses its pins from a half cycle on.
type Style struct {
	From int64
	// Invert has the pins that are upside down, or that rest high.
	Invert uint64
	// Gated means that the horizontal sync is active only while the clock is high.
	Gated bool
	// Blank, if set, is the data outside lines at each cycle. Otherwise that is 0.
	Blank func(cycle int64) uint32
	// Word is the cycles in each of those words, from From on.
	Word int64

	// Resting means sleep or reset. With DataHeld, the data pins then rest as the syncs do.
	Resting, DataHeld bool
	// Otherwise a frame begins with the style. Its vertical sync does at cycle Begin, and it has some Lines.
	Begin int64
	Lines int
}

// AroundWords is how many words before and after a line a capture keeps.
const AroundWords = 6

// styled is a monitor's state on such a port.
type styled struct {
	styles  []Style
	style   Style
	raw     uint64
	outside uint64 // the latest words outside lines, a byte each
	since   int    // how many there have been since the last line
	// flipping has the horizontal sync while its change of polarity is still to come, in a design with its own timing.
	flipping uint64
}

// ExpectStyles queues styles.
func (m *Monitor) ExpectStyles(styles []Style) { m.styles = append(m.styles, styles...) }

func (m *Monitor) restyle(half int64) {
	for ; len(m.styles) > 0 && m.styles[0].From <= half; m.styles = m.styles[1:] {
		m.style, m.flipping = m.styles[0], 0
	}
}

func (m *Monitor) checkFree(changes []verilator.Change, end int64) *report.Mismatch {
	for i := 0; i <= len(changes); i++ {
		half := end + 1
		if i < len(changes) {
			half = changes[i].Half
		}
		for len(m.styles) > 0 && m.styles[0].From < half {
			if bad := m.follow(m.styles[0].From); bad != nil {
				return bad
			}
		}
		if i == len(changes) {
			break
		}
		m.raw = changes[i].Pins
		if bad := m.follow(half); bad != nil {
			return bad
		}
	}
	return nil
}

// follow takes the pins at a half cycle. The syncs count as they change, and data as the clock falls.
func (m *Monitor) follow(half int64) *report.Mismatch {
	blank := m.style.Blank
	if !m.Loose {
		m.restyle(half)
	}
	before, word := m.word, m.raw^m.style.Invert
	if m.style.Gated && !m.clock.High(word) {
		if m.hsync.High(word) {
			return m.framing(half, "%s should pulse with %s, but stays active", m.port.HSync, m.port.Clock)
		}
		word |= before & uint64(m.hsync)
	}
	changed, c := before^word, &m.capture
	m.word = word
	switch data := uint32(m.data.Get(before)); {
	case !m.clock.High(changed & before):
	case m.hsync.High(before):
		c.add(data, half/2)
	case blank != nil && !m.Loose && data != blank((half-1)/2):
		return m.framing(half, "the framing code is 0x%02X, not 0x%02X", data, blank((half-1)/2))
	case blank != nil:
		m.outside = (m.outside<<8 | uint64(data)) & (1<<(8*AroundWords) - 1)
		if m.since++; m.since == AroundWords && len(c.Ends) > 0 {
			c.Around = append(c.Around, m.outside)
		}
	}
	switch {
	case m.Loose:
	case m.data.High(changed) && m.hsync.High(before&word) && !m.clock.High(changed&word):
		return m.framing(half, "the data changes in the middle of a period of %s", m.port.Clock)
	case m.style.Blank == nil && m.data.High(word) && !m.hsync.High(word):
		return m.strayData(half)
	}
	if !(m.vsync | m.hsync).High(changed) {
		return nil
	}
	bad := m.sync(half, changed)
	if m.hsync.High(changed&word) && blank != nil {
		c.Around, m.since = append(c.Around, m.outside), 0
	}
	return bad
}
