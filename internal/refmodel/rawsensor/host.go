package rawsensor

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Device is the family's address on the bus, with the read bit clear.
const Device = 0x22

// Answer is the cycles from the edge that samples a bus pin to the chip's reaction.
const Answer = 3

// Start is a START or repeated START.
func (c *Chip) Start() { c.port.Start() }

// Stop is a STOP.
func (c *Chip) Stop() { c.port.Stop() }

// Receive takes a byte and reports whether the chip acknowledges it. SCK is
// first low after the eighth bit at the given cycle.
func (c *Chip) Receive(cycle int64, b uint8) bool {
	role, addr := c.port.Take(b, b&^1 == Device)
	if r := c.part.Registers.At(regmap.Address{Addr: addr}); role == serial.Data && r != nil && r.Access == regmap.ReadWrite {
		c.written.at[addr] = b & r.Writable()
		c.queue(input{lands: cycle + Answer, addr: addr, value: b & r.Writable()})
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
	return c.live.at[addr]
}

// Written returns what was last written to an address, or its reset value.
func (c *Chip) Written(addr uint8) uint8 { return c.written.at[addr] }

// stopFields returns the fields that stop the frames or the converters as they are written.
func (c *Chip) stopFields() []string { return []string{c.part.Sleep, "MODE_C.pwr_dn", "MODE_B.shot"} }

// MayStop reports whether an address holds such a field.
func (c *Chip) MayStop(addr uint8) bool {
	return slices.ContainsFunc(c.stopFields(), func(name string) bool { return c.written.ref(name).Addr == addr })
}

// Stops returns those fields as they were last written, as one number, and whether the converters are off in sleep.
func (c *Chip) Stops() (fields int64, powerDown bool) {
	return c.written.get(c.stopFields()...), c.written.is("MODE_C.pwr_dn")
}
