package bus

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/verilator"
)

// Monitor holds a chip's bus outputs to the masters' rules, and decodes its replies.
type Monitor struct {
	Replies

	outputs pins.Layout
	word    uint64
	due     []Rule
	// unsteady is a broken rule on read data. It is held back, because a wrong
	// byte is better told as such, once it is whole.
	unsteady *report.Mismatch
}

// NewMonitor returns a monitor for a board with these outputs.
func NewMonitor(outputs pins.Layout) *Monitor { return &Monitor{outputs: outputs} }

// Check takes more rules, and the outputs' changes up to and including a half cycle.
func (m *Monitor) Check(rules []Rule, changes []verilator.Change, end int64) *report.Mismatch {
	m.due = append(m.due, rules...)
	for _, c := range changes {
		if len(m.due) > 0 && m.due[0].From <= c.Half {
			if bad := m.reach(c.Half); bad != nil {
				return bad
			}
		}
		if m.word = c.Pins; m.word&uint64(m.rule.Pins) != m.rule.Want {
			if bad := m.broken(c.Half); bad != nil {
				return bad
			}
		}
	}
	if bad := m.reach(end); bad != nil {
		return bad
	}
	return m.broken(end)
}

// reach moves on to the rule for a half cycle, while the outputs stay as they were before it.
func (m *Monitor) reach(half int64) *report.Mismatch {
	for len(m.due) > 0 && m.due[0].From <= half {
		next := m.due[0]
		m.due = m.due[1:]
		if bad := m.advance(m.word, next); bad != nil {
			return bad
		}
		if m.unsteady != nil && next.Transfer == nil {
			return m.unsteady
		}
		if next.From < half {
			if bad := m.broken(next.From); bad != nil {
				return bad
			}
		}
	}
	return nil
}

// broken returns how the outputs break the current rule, if they do.
func (m *Monitor) broken(half int64) *report.Mismatch {
	wrong := (m.word ^ m.rule.Want) & uint64(m.rule.Pins)
	if wrong == 0 {
		return nil
	}
	name, want, got := m.outputs.Differ(m.rule.Want, m.word&uint64(m.rule.Pins))
	bad := &report.Mismatch{
		Kind: report.KindBus, Channel: name, Want: &want, Got: &got, Cycle: half / 2,
		Message: fmt.Sprintf("the chip should %s; %s: want %d, got %d", m.rule.What, name, want, got),
	}
	if t := m.rule.Transfer; t != nil {
		bad.Message = t.String() + ": " + bad.Message
	}
	if m.rule.Ack.High(wrong&m.rule.Want) && m.acks == 0 && len(m.Accesses) == 0 {
		bad.Cause = "the design has not answered at all; check the polarity of its reset, its ties and the map of its bus pins"
	}
	if m.rule.Data == 0 || m.rule.Ack.High(wrong) {
		return bad
	}
	if m.unsteady == nil {
		m.unsteady = bad
	}
	return nil
}
