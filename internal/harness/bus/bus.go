// Package bus holds the host's bus masters and the monitor that checks a
// chip's replies.
//
// A master plans a whole transfer ahead: the pins that it drives, and rules
// for what the chip does meanwhile, which it learns from the model. So a run's
// stimulus never depends on the RTL, and plays in long batches.
package bus

import (
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Request is one transfer.
type Request struct {
	Register string // for messages
	Ref      regmap.Ref
	Data     []uint8 // what to write; nil for a read
	Count    int     // how many bytes to read
	Expect   *uint8  // what the bits of Ref must read as, in place

	// The rest are the options of the same names in a scenario's step.
	Device         *int
	Cut, ResetAt   int
	AckLast, Split bool
	Stall          int64

	// Polls counts the times that the chip has turned this request away.
	Polls int
	// Aside leaves the transfer out of the run's record, but not out of its checks.
	Aside bool
}

// Master plans transfers on one kind of bus.
type Master interface {
	// Idle parks the host's pins, and expects the chip to leave the bus alone, from a cycle on.
	Idle(cycle int64)
	// Lead returns the cycles from the start of a write until its first byte lands.
	Lead() int64
	// Transfer plans a request from a cycle on. It returns when the bus is free again.
	Transfer(cycle int64, r Request) (end int64)
}

// Plan takes down what a master plans, in the order of time.
type Plan interface {
	// Drive sets some of the chip's inputs from a cycle on.
	Drive(cycle int64, pin pins.Pin, word uint64)
	// Require adds a rule for the chip's outputs.
	Require(Rule)
	// Slack returns how many cycles early or late the chip may react: 0 if it must keep our timing.
	Slack() int64
	// Steer returns how much later than a cycle an input must come, so that no
	// design can take it on the other side of one of the chip's decisions.
	Steer(cycle int64, in Input) (delay int64)
}

// Input is something that the host does to a chip.
type Input struct {
	Kind InputKind
	// Addr is the register that a byte is written to or read from, and Value the byte written.
	Addr, Value uint8
	// Device is the address of a transfer on the serial bus, with the read bit clear.
	Device uint8
}

// InputKind tells bytes from pins.
type InputKind int

// The kinds of input. A reset and the run's end count as a PinChange.
const (
	PinChange InputKind = iota
	ByteWritten
	ByteRead
)

// Resetter resets the chip from a cycle on, and returns when it is ready.
type Resetter func(cycle int64) (ready int64)

// Rule says that some outputs hold a value, from a half cycle until the next rule.
type Rule struct {
	From int64
	Pins pins.Pin
	Want uint64
	// What says what the chip should be doing: "acknowledge byte 2".
	What string
	// Transfer is nil while the bus is idle.
	Transfer *Transfer
	// Ack is a pin that is high if the chip acknowledges, and Data carries
	// some read bits. The monitor takes them as the rule ends.
	Ack, Data pins.Pin
}

// Transfer is a request with the model's reply.
type Transfer struct {
	Request
	Cycle int64
	Want  []uint8 // each byte that the host reads in full
}
