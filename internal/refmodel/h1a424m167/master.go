package h1a424m167

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
)

// Transfer is one byte to or from the sensor.
type Transfer struct {
	Write      bool
	Addr, Data uint8
	// Acks counts the sensor's acknowledges. Three is an answer.
	Acks int
	// Cycle is where it began on the bus, and End where it ended.
	Cycle, End int64
}

const (
	beatTicks    = 16
	slotBeats    = 4
	answeredAcks = 3
)

// LongestTransfer is the ticks from a request to the end of a read, on an idle bus.
const LongestTransfer = (39*slotBeats + 1) * beatTicks

// request is a transfer that has been asked for since a cycle.
type request struct {
	Transfer
	since int64
	done  func(cycle int64, t Transfer)
}

// master is the ISP's side of the sensor's bus.
type master struct {
	host, auto *request
	result     uint8
	busy       bool // a beat is due
}

// post takes the host's request.
func (c *Chip) post(cycle int64, t Transfer) {
	c.Advance(cycle)
	c.master.host = &request{t, cycle, func(_ int64, t Transfer) {
		if c.master.host = nil; !t.Write {
			c.master.result = t.Data
		}
	}}
	c.wake(cycle)
}

// wake has an idle master look for a request at the first beat after a cycle.
func (c *Chip) wake(cycle int64) {
	m := &c.master
	if m.busy || m.host == nil && m.auto == nil {
		return
	}
	m.busy = true
	tick := (c.clock.tickAt(cycle+1) + beatTicks - 1) / beatTicks * beatTicks
	c.at(tick, func(cycle int64) {
		r := m.host
		if r == nil || r.since >= cycle {
			r = m.auto
		}
		r.Cycle = cycle
		(&exchange{c, r, slots(&r.Transfer), tick}).beat(0, cycle)
	})
}

// slot is one period of SCK.
type slot struct {
	kind slotKind
	// byte is the one that the slot belongs to, and bit which of its bits.
	byte uint8
	bit  int
}

type slotKind int

const (
	startSlot slotKind = iota
	stopSlot
	sendSlot
	refuseSlot
	ackSlot // this one and the next are the sensor's
	receiveSlot
)

func slots(t *Transfer) []slot {
	list := []slot{{kind: startSlot}}
	add := func(b uint8, bits, last slotKind) {
		for bit := 7; bit >= 0; bit-- {
			list = append(list, slot{bits, b, bit})
		}
		list = append(list, slot{kind: last, byte: b})
	}
	add(rawsensor.Device, sendSlot, ackSlot)
	add(t.Addr, sendSlot, ackSlot)
	if t.Write {
		add(t.Data, sendSlot, ackSlot)
	} else {
		list = append(list, slot{kind: startSlot})
		add(rawsensor.Device|1, sendSlot, ackSlot)
		add(0, receiveSlot, refuseSlot)
	}
	return append(list, slot{kind: stopSlot})
}

// exchange is a transfer on the bus.
type exchange struct {
	*Chip
	request *request
	slots   []slot
	tick    int64 // of its first beat
}

func (e *exchange) beat(n int, cycle int64) {
	if n == slotBeats*len(e.slots) {
		e.request.End = cycle
		e.listener.Transferred(e.request.Transfer)
		e.request.done(cycle, e.request.Transfer)
		e.master.busy = false
		e.wake(cycle)
		return
	}
	i, set := n/slotBeats, func(w ...wave.Wave) { e.waves.ready = append(e.waves.ready, w...) }
	switch s := e.slots[i]; n % slotBeats {
	case 0:
		set(wave.Steady("SCK", 2*cycle, i == 0))
		if e.sensor != nil && i > 0 && max(s.kind, e.slots[i-1].kind) >= ackSlot {
			set(wave.Wave{Pin: "SDA", From: 2 * cycle, Free: true}) // the sensor takes its own time
		}
		high := e.level(s, e.clock.edgeAt(cycle))
		e.at(e.tick+int64(n+1)*beatTicks, func(cycle int64) { set(wave.Steady("SDA", 2*cycle, high)) })
	case 2:
		set(wave.Steady("SCK", 2*cycle, true))
	case 3:
		if s.kind <= stopSlot {
			set(wave.Steady("SDA", 2*cycle, s.kind == stopSlot))
		}
	}
	e.at(e.tick+int64(n+1)*beatTicks, func(cycle int64) { e.beat(n+1, cycle) })
}

// level plays a slot that begins at an edge of PCLK to the sensor, and returns SDA as SCK rises.
func (e *exchange) level(s slot, edge int64) (high bool) {
	t, present := &e.request.Transfer, e.sensor != nil
	switch s.kind {
	case startSlot:
		if present {
			e.sensor.Start()
		}
	case stopSlot:
		if present {
			e.sensor.Stop()
		}
		return false
	case sendSlot:
		return s.byte>>s.bit&1 == 1
	case ackSlot:
		if present && e.sensor.Receive(edge, s.byte) {
			t.Acks++
			return false
		}
	case receiveSlot:
		if s.bit == 7 {
			if t.Data = 0xFF; present {
				t.Data = e.sensor.Send(edge)
			}
		}
		return t.Data>>s.bit&1 == 1
	}
	return true
}
