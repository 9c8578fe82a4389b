package bus

import (
	"fmt"

	"github.com/pixelproof/pixelproof/internal/harness/pins"
)

// MinBitCycles is the fastest serial bit that a chip must follow.
const MinBitCycles = 10

// pulsesInByte counts the acknowledge too.
const pulsesInByte = 9

// I2CSlave is the model's side of a serial bus.
type I2CSlave interface {
	Start()
	Stop()
	// Receive takes a byte after whose last bit SCL is low at a cycle.
	Receive(cycle int64, b uint8) (ack bool)
	// Send gives the byte before whose first bit SCL is low at a cycle.
	Send(cycle int64) uint8
}

// Pulses returns the clock pulses that a whole request takes on the serial bus.
func (r *Request) Pulses() int {
	if r.Data == nil {
		return pulsesInByte * (3 + r.Count)
	}
	return pulsesInByte * (2 + len(r.Data))
}

// I2C is a serial bus master.
type I2C struct {
	Plan  Plan
	Slave I2CSlave
	Reset Resetter
	// Device is the chip's address, with the read bit clear.
	Device uint8
	// Shapes are the waveforms, which the transfers take in turn. All have one period and one StartHold.
	Shapes []Shape
	// Answer is the cycles that the chip takes to react to SCL falling.
	Answer int64

	SCL, HostSDA pins.Pin // inputs
	SDA, ChipOE  pins.Pin // outputs: the line, and whether the chip drives it
	Quiet        pins.Pin // outputs that stay low throughout

	transfers int
}

// BitCycles returns the period of SCL.
func (m *I2C) BitCycles() int64 { return m.Shapes[0].Low + m.Shapes[0].High }

// Idle implements [Master].
func (m *I2C) Idle(cycle int64) {
	m.Plan.Drive(cycle, m.SCL|m.HostSDA, uint64(m.SCL|m.HostSDA))
	m.Plan.Require(Rule{From: 2*cycle - 1, Pins: m.ChipOE | m.Quiet, What: "leave the idle bus alone"})
}

// Lead implements [Master].
func (m *I2C) Lead() int64 {
	return m.Shapes[0].StartHold + (3*pulsesInByte-1)*m.BitCycles() + m.Answer
}

// Transfer implements [Master]. The host sends every byte even if one is not
// acknowledged, to show that the chip then stays out of the transfer.
func (m *I2C) Transfer(cycle int64, r Request) int64 {
	end, _ := m.plan(cycle, r, false)
	return end
}

// Try is Transfer for a host that stops if the device byte is not acknowledged.
func (m *I2C) Try(cycle int64, r Request) (end int64, acknowledged bool) {
	return m.plan(cycle, r, true)
}

func (m *I2C) plan(cycle int64, r Request, try bool) (end int64, acknowledged bool) {
	t := &i2cTransfer{I2C: m, Shape: m.nextShape(), transfer: &Transfer{Request: r, Cycle: cycle}, now: cycle}
	device := m.Device
	if r.Device != nil {
		device = uint8(*r.Device) &^ 1
	}
	if beforeLastBit := r.Cut%pulsesInByte == 7; beforeLastBit && m.Plan.Slack() > 0 {
		// The STOP's own rise of SCL would be the eighth, at which a design may take the byte.
		t.transfer.Cut--
	}
	fetch := func(i int) *Input { return &Input{Kind: ByteRead, Addr: r.Ref.Addr + uint8(i), Device: device} }

	t.start()
	if acknowledged = t.write(device, nil); try && !acknowledged {
		t.transfer.Cut, t.transfer.Aside, t.transfer.Expect = t.pulses, true, nil
	}
	t.write(r.Ref.Addr, nil)
	for i, b := range r.Data {
		t.write(b, &Input{Kind: ByteWritten, Addr: r.Ref.Addr + uint8(i), Value: b, Device: device})
	}
	if r.Data == nil && !t.cut() {
		if r.Split {
			t.stop()
		} else {
			t.rise(true, t.StartSetup)
		}
		t.start()
		t.write(device|1, fetch(0))
		for i := range r.Count {
			t.read(i < r.Count-1 || r.AckLast, fetch(i+1))
		}
	}
	// I2C has a slave start afresh at any START, but defines a STOP only between bytes.
	if t.stop(); r.Cut > 0 && (t.pulses%pulsesInByte == 0 || m.Plan.Slack() == 0) {
		t.clear()
	}
	m.Idle(t.now)
	return t.now + 1, acknowledged
}

// nextShape takes the shapes in turn, and skips one after each round, so that
// a sequence that repeats does not always give one transfer the same shape.
func (m *I2C) nextShape() Shape {
	turn := m.transfers + m.transfers/len(m.Shapes)
	m.transfers++
	return m.Shapes[turn%len(m.Shapes)]
}

// i2cTransfer is a transfer being planned. Between bits, now is the first
// cycle with SCL low.
type i2cTransfer struct {
	*I2C
	Shape
	transfer *Transfer
	now      int64
	pulses   int
	bytes    int
	// sending is set from the acknowledge of a read address until the chip
	// has sent its last byte. It may then hold SDA low, which rules out a STOP.
	sending bool
	reset   bool // the chip was reset during this byte
}

// cut reports whether the host gives up here.
func (t *i2cTransfer) cut() bool {
	return t.transfer.Cut > 0 && t.pulses >= t.transfer.Cut && !t.sending
}

func (t *i2cTransfer) require(half int64, r Rule) {
	r.From, r.Transfer = half, t.transfer
	r.Pins |= t.Quiet
	t.Plan.Require(r)
}

// released is the rule while SDA is the host's.
func (t *i2cTransfer) released() Rule { return Rule{Pins: t.ChipOE, What: "leave SDA to the host"} }

// pulling is the rule while the host listens and the chip pulls SDA low, or does not.
func (t *i2cTransfer) pulling(low bool, what string) Rule {
	return Rule{Pins: t.ChipOE | t.SDA, Want: t.ChipOE.Level(low) | t.SDA.Level(!low), What: what}
}

// start makes a START, with both lines high before it.
func (t *i2cTransfer) start() {
	t.require(2*t.now-1, t.released())
	t.Plan.Drive(t.now, t.HostSDA, 0)
	t.Slave.Start()
	t.now += t.StartHold
	t.Plan.Drive(t.now, t.SCL, 0)
}

func (t *i2cTransfer) stop() {
	t.rise(false, t.StopSetup)
	t.Plan.Drive(t.now, t.HostSDA, uint64(t.HostSDA))
	t.Slave.Stop()
	t.now += t.BusFree
}

// clear gives nine pulses with no START, as a host does to free the bus. A
// chip that missed the STOP before them takes them for a byte, and answers.
func (t *i2cTransfer) clear() {
	for range pulsesInByte {
		t.Plan.Drive(t.now, t.SCL, 0)
		t.clock(true, Rule{Pins: t.ChipOE, What: "ignore clock pulses after a STOP"}, nil)
	}
}

// rise sets SDA and lets SCL rise, some cycles ahead of a START or STOP.
func (t *i2cTransfer) rise(sda bool, setup int64) {
	t.interrupt()
	t.clock(sda, t.released(), nil)
	t.now += setup - t.High
}

// interrupt resets the chip if this is the point for it. SCL stays low meanwhile.
func (t *i2cTransfer) interrupt() {
	if t.transfer.ResetAt == 0 || t.pulses != t.transfer.ResetAt {
		return
	}
	t.require(2*t.now, Rule{})
	t.now += t.Low
	t.require(2*(t.now+t.Plan.Slack())-1, Rule{Pins: t.ChipOE, What: "let go of SDA in reset"})
	t.now = t.Reset(t.now)
	t.transfer.ResetAt, t.reset, t.sending = 0, true, false
}

// clock plans one period of SCL, up to where it would fall. If the chip takes
// an input after this pulse, SCL stays low until it is a safe time for that.
func (t *i2cTransfer) clock(sda bool, rule Rule, in *Input) {
	ownTiming := t.Plan.Slack() > 0
	reply := max(t.Answer, t.Hold)
	if ownTiming {
		reply = t.Low - 1
	}
	t.require(2*t.now-1, Rule{})
	t.require(2*(t.now+reply), rule)
	t.Plan.Drive(t.now+t.Hold, t.HostSDA, t.HostSDA.Level(sda))
	// A design may take a byte only as its acknowledge ends, so a stall there would move the write.
	if atAcknowledge := t.pulses%pulsesInByte == 8; t.pulses%4 == 3 && (!ownTiming || !atAcknowledge) {
		t.now += t.transfer.Stall
	}
	if in != nil {
		t.now += t.Plan.Steer(t.now+t.BitCycles(), *in)
	}
	t.Plan.Drive(t.now+t.Low, t.SCL, uint64(t.SCL))
	t.now += t.BitCycles()
}

// bit plans a whole pulse of SCL.
func (t *i2cTransfer) bit(sda bool, rule Rule, in *Input) {
	t.clock(sda, rule, in)
	t.Plan.Drive(t.now, t.SCL, 0)
	t.pulses++
}

// afterBit returns the input that follows a byte, if this is its last bit.
func afterBit(bit int, in *Input) *Input {
	if bit > 0 {
		return nil
	}
	return in
}

// write sends a byte, after which the chip takes an input unless that is nil.
func (t *i2cTransfer) write(b uint8, in *Input) (ack bool) {
	for i := 7; i >= 0; i-- {
		if t.cut() {
			return false
		}
		t.interrupt()
		t.bit(b>>i&1 == 1, t.released(), afterBit(i, in))
	}
	t.bytes++
	ack = t.Slave.Receive(t.now, b)
	t.sending, t.reset = ack && t.transfer.Data == nil && t.bytes == 3, false
	t.interrupt()

	rule := t.pulling(true, fmt.Sprintf("acknowledge byte %d (%02Xh)", t.bytes, b))
	if !ack || t.reset {
		rule = t.pulling(false, "not "+rule.What)
	}
	rule.Ack = t.ChipOE
	t.bit(true, rule, nil)
	return ack
}

// read takes a byte. With ack, the chip then fetches the next.
func (t *i2cTransfer) read(ack bool, next *Input) {
	if t.cut() {
		return
	}
	if !ack {
		next = nil
	}
	b := t.Slave.Send(t.now)
	t.reset = false
	for i := 7; i >= 0; i-- {
		if t.interrupt(); t.reset {
			b |= 1 << i
		}
		rule := t.pulling(b>>i&1 == 0, fmt.Sprintf("hold bit %d of the data steady", i))
		rule.Data = t.SDA
		t.bit(true, rule, afterBit(i, next))
	}
	t.transfer.Want = append(t.transfer.Want, b)
	t.sending = false
	t.interrupt()
	t.sending = ack && !t.cut()
	t.bit(!t.sending, t.released(), nil)
}
