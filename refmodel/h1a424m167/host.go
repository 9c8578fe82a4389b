package h1a424m167

// Device is the chip's address on the serial bus, with the read bit clear (§7.1.1).
const Device = 0x40

// serialState is what the chip takes the next byte on the serial bus to be.
type serialState int

const (
	notOurs serialState = iota
	deviceByte
	subAddressByte
	writtenByte
	readByte
)

// Start is a START or repeated START on the serial bus.
func (c *Chip) Start() { c.serial = deviceByte }

// Stop is a STOP on the serial bus.
func (c *Chip) Stop() { c.serial = notOurs }

// Receive takes a byte from the serial bus and reports whether the chip
// acknowledges it. SCLK is first low after the eighth bit at the given cycle.
func (c *Chip) Receive(cycle int64, b uint8) bool {
	state := c.serial
	c.serial = notOurs
	switch {
	case state == deviceByte && b == Device:
		c.serial = subAddressByte
	case state == deviceByte && b == Device|1:
		c.serial = readByte
	case state == subAddressByte:
		c.subAddress, c.serial = b, writtenByte
	case state == writtenByte:
		c.write(cycle+Answer, c.subAddress, b)
	default:
		return false
	}
	return true
}

// Send returns the byte that the host reads next from the serial bus: FFh if
// the chip leaves SDATA alone.
func (c *Chip) Send(int64) uint8 {
	if c.serial != readByte {
		return 0xFF
	}
	c.serial = notOurs
	return c.Register(c.subAddress)
}

// Strobe returns the cycles that a strobe on the parallel bus must last, if it
// begins now: one ISP clock (§9.3.2).
func (c *Chip) Strobe() int64 { return dividedPeriod(c.live.opModeIspDiv()) }

// Access is a strobe on the parallel bus that begins at a cycle and lasts long
// enough. It returns when IODONE rises, and what a read gives.
func (c *Chip) Access(cycle int64, addr uint8, write bool, value uint8) (done int64, read uint8) {
	done = cycle + c.Strobe() - 1 + Answer
	if write {
		c.write(done, addr, value)
	}
	return done, c.Register(addr)
}
