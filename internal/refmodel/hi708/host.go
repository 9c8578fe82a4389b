package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Device is the chip's address on the bus, with the read bit clear.
const Device = 0x60

// Answer is the cycles from the edge that samples a bus pin to the chip's reaction.
const Answer = serial.Answer

func (c *Chip) read(cycle int64, addr uint8) uint8 {
	c.run(cycle)
	return c.live.read(c.live.paged(addr))
}

// Written returns the value at an address once all queued writes, and any soft
// reset, have landed. It includes the chip's own writes so far.
func (c *Chip) Written(a regmap.Address) uint8 {
	r := c.live
	for w := range c.Writes.All() {
		r.hold()
		r.write(w.Addr, w.Value)
	}
	r.hold()
	return r.read(a)
}
