package serial

import "github.com/pixelproof/pixelproof/internal/refmodel/queue"

// Answer is the cycles from the edge that samples a bus pin to a sensor's reaction.
const Answer = 3

// Write is a byte on its way to a register.
type Write struct{ Addr, Value uint8 }

// Slave is a port with auto-increment, whose writes wait in a queue until they land.
type Slave struct {
	Writes queue.Timed[Write]

	port   Port
	device uint8
	read   func(cycle int64, addr uint8) uint8
}

// NewSlave returns an idle slave. read gives a register as it is at a cycle.
func NewSlave(device uint8, read func(cycle int64, addr uint8) uint8) Slave {
	return Slave{port: Port{Increment: true}, device: device, read: read}
}

// Start is a START or repeated START.
func (s *Slave) Start() { s.port.Start() }

// Stop is a STOP.
func (s *Slave) Stop() { s.port.Stop() }

// Receive takes a byte and reports whether the chip acknowledges it. The clock
// is first low after the eighth bit at the given cycle.
func (s *Slave) Receive(cycle int64, b uint8) bool {
	role, addr := s.port.Take(b, b&^1 == s.device)
	if role == Data {
		s.Writes.Push(cycle+Answer, Write{addr, b})
	}
	return role != Ignored
}

// Send returns the byte whose first bit begins at a cycle: FFh if the chip leaves the line alone.
func (s *Slave) Send(cycle int64) uint8 {
	if addr, sending := s.port.Give(); sending {
		return s.read(cycle+1, addr)
	}
	return 0xFF
}
