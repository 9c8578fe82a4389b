package hv7151sp

import (
	"github.com/pixelproof/pixelproof/refmodel/internal/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Device is the chip's address on the bus, with the read bit clear.
const Device = 0x22

// Answer is the cycles from the edge that samples a bus pin to the chip's reaction.
const Answer = 3

// write is a byte on its way to a register.
type write struct{ addr, value uint8 }

// Start is a START or repeated START.
func (c *Chip) Start() { c.port.Start() }

// Stop is a STOP.
func (c *Chip) Stop() { c.port.Stop() }

// Receive takes a byte and reports whether the chip acknowledges it. SCK is
// first low after the eighth bit at the given cycle.
func (c *Chip) Receive(cycle int64, b uint8) bool {
	role, addr := c.port.Take(b, b&^1 == Device)
	if role == serial.Data {
		c.writes.Push(cycle+Answer, write{addr, b})
	}
	return role != serial.Ignored
}

// Send returns the byte whose first bit begins at a cycle: FFh if the chip leaves SDA alone.
func (c *Chip) Send(cycle int64) uint8 {
	addr, sending := c.port.Give()
	if !sending {
		return 0xFF
	}
	c.run(cycle + 1)
	return c.live[addr]
}

// Written returns the value at an address once all queued writes have landed.
// It includes the chip's own writes so far.
func (c *Chip) Written(a regmap.Address) uint8 {
	r := c.live
	for w := range c.writes.All() {
		r.write(w)
	}
	return description.Read(r[:], a)
}
