package bus

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/verilator"
)

// SensorTransfer is a transfer that a chip must make to its sensor.
type SensorTransfer struct {
	report.Access
	Device uint8
	// Deadline is the cycle by which the slowest master has ended it.
	Deadline int64
}

// frameByte is a byte on the bus with its acknowledge.
type frameByte struct {
	value uint8
	acked bool
	// first means that a START came before it.
	first bool
}

// bytes returns the transfer as it is on the bus.
func (t SensorTransfer) bytes() []frameByte {
	answered, data := t.Acks > 0, uint8(t.Data[0])
	list := []frameByte{{t.Device, answered, true}, {t.Address.Addr, answered, false}}
	if t.Write {
		return append(list, frameByte{data, answered, false})
	}
	return append(list, frameByte{t.Device | 1, answered, true}, frameByte{data, false, false})
}

// seen is a transfer that the design made.
type seen struct {
	bytes []frameByte
	cycle int64
}

// describe words a transfer, and gives one of an unusual form byte by byte.
func describe(bytes []frameByte, device uint8) string {
	if len(bytes) >= 3 && bytes[0].acked {
		usual := SensorTransfer{Device: device, Access: report.Access{Acks: 1, Data: []int{int(bytes[len(bytes)-1].value)}}}
		usual.Address.Addr, usual.Write = bytes[1].value, len(bytes) == 3
		switch plain := slices.Equal(bytes, usual.bytes()); {
		case plain && usual.Write:
			return fmt.Sprintf("a write of 0x%02X to 0x%02X", usual.Data[0], usual.Address.Addr)
		case plain:
			return fmt.Sprintf("a read of 0x%02X that gives 0x%02X", usual.Address.Addr, usual.Data[0])
		}
	}
	var text strings.Builder
	for _, b := range bytes {
		if b.first {
			text.WriteString("S ")
		}
		fmt.Fprintf(&text, "%02Xh %s ", b.value, map[bool]string{true: "A", false: "N"}[b.acked])
	}
	return text.String() + "P"
}

// SensorMonitor decodes the bus on which a chip is the master, and holds its
// transfers to the model's, in their order. The master may have any legal timing.
type SensorMonitor struct {
	decoder
	device uint8
	due    []SensorTransfer
	made   []seen
}

// NewSensorMonitor returns a monitor of two outputs, for a sensor with a device address.
func NewSensorMonitor(scl, sda pins.Pin, device uint8, clockHz int64) *SensorMonitor {
	return &SensorMonitor{decoder: decoder{scl: scl, sda: sda, clockHz: clockHz}, device: device}
}

// Expect queues transfers.
func (m *SensorMonitor) Expect(transfers []SensorTransfer) { m.due = append(m.due, transfers...) }

// Check takes the outputs' changes up to and including a half cycle.
func (m *SensorMonitor) Check(changes []verilator.Change, end int64) *report.Mismatch {
	for _, c := range changes {
		if !(m.scl | m.sda).High(c.Pins ^ m.word) {
			continue
		}
		ended, bad := m.take(c)
		if ended != nil {
			m.made = append(m.made, *ended)
		}
		if bad = cmp.Or(m.compare(c.Half/2), bad); bad != nil {
			return bad
		}
	}
	return m.compare(end / 2)
}

func (m *SensorMonitor) compare(cycle int64) *report.Mismatch {
	for ; len(m.due) > 0 && len(m.made) > 0; m.due, m.made = m.due[1:], m.made[1:] {
		want, got := m.due[0].bytes(), m.made[0].bytes
		// A master may give up at any byte that nobody answers.
		if unanswered := m.due[0].Acks == 0; unanswered && len(got) < len(want) {
			want = want[:len(got)]
		}
		if !slices.Equal(want, got) {
			return sensorMismatch(m.made[0].cycle, "want %s, got %s", describe(m.due[0].bytes(), m.device), describe(got, m.device))
		}
	}
	if len(m.due) > 0 && m.due[0].Deadline < cycle {
		bad := sensorMismatch(m.due[0].Cycle, "want %s, got none", describe(m.due[0].bytes(), m.device))
		bad.Detail = fmt.Sprintf("the slowest master that is allowed would have ended it by cycle %d", m.due[0].Deadline)
		return bad
	}
	return nil
}

// Drained checks, at a reset or the run's end, that the design has made no transfer that the model has not.
func (m *SensorMonitor) Drained() *report.Mismatch {
	if len(m.made) == 0 {
		return nil
	}
	return sensorMismatch(m.made[0].cycle, "want no transfer, got %s", describe(m.made[0].bytes, m.device))
}

// Reset forgets all that was under way at a half cycle, at which the outputs are word.
func (m *SensorMonitor) Reset(half int64, word uint64) *report.Mismatch {
	m.decoder = decoder{scl: m.scl, sda: m.sda, clockHz: m.clockHz, word: word}
	m.due, m.made = slices.DeleteFunc(m.due, func(t SensorTransfer) bool { return 2*t.Cycle < half }), nil
	if !m.scl.High(word) || !m.sda.High(word) {
		return sensorMismatch(half/2, "SCK and SDA are not both high after a reset")
	}
	return nil
}

func sensorMismatch(cycle int64, format string, args ...any) *report.Mismatch {
	return &report.Mismatch{Kind: report.KindBus, Channel: "SDA", Cycle: cycle, Message: "sensor bus: " + fmt.Sprintf(format, args...)}
}
