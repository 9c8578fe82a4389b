package bus

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/verilator"
)

const (
	testSCL, testSDA = 1, 2
	testDevice       = 0x22
	testHz           = 36_000_000
	// fastestQuarter is the fewest cycles in a quarter of a bit that keep to 400 kHz.
	fastestQuarter = 23
)

// lines draws a bus, a quarter of a bit at a time.
type lines struct {
	quarter, cycle int64
	changes        []verilator.Change
}

func (l *lines) put(levels ...uint64) {
	for _, word := range levels {
		l.cycle += l.quarter
		l.changes = append(l.changes, verilator.Change{Half: 2 * l.cycle, Pins: word})
	}
}

func (l *lines) pulse(sda, then uint64) {
	l.put(l.changes[len(l.changes)-1].Pins&testSDA, sda, sda|testSCL, then|testSCL)
}

func (l *lines) send(bytes []frameByte, splitRead bool) {
	for i, b := range bytes {
		switch {
		case i > 0 && b.first && splitRead:
			l.pulse(0, testSDA)
			l.put(testSCL|testSDA, testSCL)
		case b.first && i > 0:
			l.pulse(testSDA, 0)
		case b.first:
			l.put(testSCL|testSDA, testSCL)
		}
		for bit := 7; bit >= 0; bit-- {
			level := uint64(b.value>>bit&1) * testSDA
			l.pulse(level, level)
		}
		if b.acked {
			l.pulse(0, 0)
		} else {
			l.pulse(testSDA, testSDA)
		}
	}
	l.pulse(0, testSDA)
}

func drawTransfer(t *rapid.T) SensorTransfer {
	return SensorTransfer{Device: testDevice, Deadline: 1 << 40, Access: report.Access{
		Write: rapid.Bool().Draw(t, "write"), Address: regmap.Address{Addr: rapid.Byte().Draw(t, "address")},
		Data: []int{int(rapid.Byte().Draw(t, "data"))}, Acks: 3,
	}}
}

func judge(want []SensorTransfer, l *lines) *report.Mismatch {
	m := NewSensorMonitor(testSCL, testSDA, testDevice, testHz)
	if bad := m.Reset(1, testSCL|testSDA); bad != nil {
		return bad
	}
	m.Expect(want)
	if bad := m.Check(l.changes, 1<<42); bad != nil {
		return bad
	}
	return m.Drained()
}

func TestSensorMonitorTakesTheSameTransfersAtAnyLegalSpeed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.Custom(drawTransfer), 1, 4).Draw(t, "transfers")
		l := &lines{quarter: rapid.Int64Range(fastestQuarter, 200).Draw(t, "quarter")}
		for _, transfer := range want {
			l.send(transfer.bytes(), rapid.Bool().Draw(t, "split"))
		}
		if bad := judge(want, l); bad != nil {
			t.Fatal(bad)
		}
		if judge(want[1:], l) == nil || judge(append(want, want[0]), l) == nil {
			t.Fatal("a transfer too many or too few passes")
		}
	})
}

func TestSensorMonitorFindsAnyWrongBit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want, l := drawTransfer(t), &lines{quarter: fastestQuarter}
		bytes := want.bytes()
		wrong := &bytes[rapid.IntRange(0, len(bytes)-1).Draw(t, "byte")]
		if bit := rapid.IntRange(0, 8).Draw(t, "bit"); bit == 8 {
			wrong.acked = !wrong.acked
		} else {
			wrong.value ^= 1 << bit
		}
		if l.send(bytes, false); judge([]SensorTransfer{want}, l) == nil {
			t.Fatalf("%v passes for %v", bytes, want.bytes())
		}
	})
}

func TestSensorMonitorRefusesMoreThan400kHz(t *testing.T) {
	want, l := SensorTransfer{Device: testDevice, Deadline: 1 << 40}, &lines{quarter: fastestQuarter - 1}
	want.Data = []int{0}
	l.send(want.bytes(), false)
	if bad := judge([]SensorTransfer{want}, l); bad == nil || !strings.Contains(bad.Message, "period of SCK is 88 cycles") {
		t.Fatal(bad)
	}
}
