package h1a424m167

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Device is the chip's address on the serial bus, with the read bit clear (§7.1.1).
const Device = 0x40

// FirstAddress is the lowest of the chip's own addresses. Those below are the sensor's.
const FirstAddress = 0x80

// The registers whose writes change the clocks and ENB at once.
const (
	OpModeAddress  = 0x80
	AutoEnbAddress = 0xA0
)

// Written returns what was last written to an address, the sensor's too, or its reset value.
func (c *Chip) Written(addr uint8) uint8 {
	if addr < FirstAddress && c.sensor != nil {
		return c.sensor.Written(addr)
	}
	return c.live[addr]
}

// write lands a value at a cycle.
func (c *Chip) write(cycle int64, addr, value uint8) {
	r := c.description.At(regmap.Address{Addr: addr})
	if r == nil {
		return
	}
	c.Advance(cycle)
	enabled := c.live.autoEnbSensorEnb()
	c.live[addr] = value & r.Writable()
	c.clock.change(cycle+2, newPace(&c.live, c.suspend))
	if high := c.live.autoEnbSensorEnb(); high != enabled {
		if c.waves.setEnable(cycle+1, high); c.sensor != nil {
			c.sensor.Enable(c.clock.edgeAt(cycle+1), high)
		}
	}
}

// read returns a register as it is at a cycle.
func (c *Chip) read(cycle int64, addr uint8) uint8 {
	c.Advance(cycle)
	if c.description.Name(regmap.Address{Addr: addr}) == "STATUS_FLAGS" {
		return c.auto.flags()
	}
	return c.live[addr]
}

// Start is a START or repeated START on the serial bus.
func (c *Chip) Start() { c.port.Start() }

// Stop is a STOP on the serial bus.
func (c *Chip) Stop() { c.port.Stop() }

// Receive takes a byte from the serial bus and reports whether the chip
// acknowledges it. SCLK is first low after the eighth bit at the given cycle.
func (c *Chip) Receive(cycle int64, b uint8) bool {
	c.Advance(cycle + 1)
	role, addr := c.port.Take(b, b&^1 == Device || b&^1 == rawsensor.Device && c.master.host == nil)
	switch {
	case role == serial.Device:
		if c.toSensor = b&^1 != Device; c.toSensor && b&1 == 1 {
			c.post(cycle+Answer, Transfer{Addr: addr})
		}
	case role == serial.Data && c.toSensor:
		c.post(cycle+Answer, Transfer{Write: true, Addr: addr, Data: b})
	case role == serial.Data:
		c.write(cycle+Answer, addr, b)
	}
	return role != serial.Ignored
}

// Send returns the byte whose first bit begins at a cycle: FFh if the chip leaves SDATA alone.
func (c *Chip) Send(cycle int64) uint8 {
	addr, sending := c.port.Give()
	if !sending {
		return 0xFF
	}
	if value := c.read(cycle+1, addr); !c.toSensor {
		return value
	}
	return c.master.result
}

// Strobe returns the cycles that a strobe on the parallel bus must last, if it
// begins now: one ISP clock (§9.3.2).
func (c *Chip) Strobe() int64 { return dividedPeriod(c.live.opModeIspDiv()) }

// Access is a strobe on the parallel bus that begins at a cycle and lasts long
// enough. It returns when IODONE rises, and what a read gives.
func (c *Chip) Access(cycle int64, addr uint8, write bool, value uint8) (done int64, read uint8) {
	done = cycle + c.Strobe() - 1 + Answer
	if addr < FirstAddress {
		c.post(done, Transfer{Write: write, Addr: addr, Data: value})
		return max(done, c.Deliver()) + 2, c.master.result
	}
	if read = c.read(done-1, addr); write {
		c.write(done, addr, value)
	}
	return done, read
}

// Deliver advances to the end of the host's transfer to the sensor, and
// returns that cycle, or 0 if none is pending.
func (c *Chip) Deliver() int64 { return c.await(func() bool { return c.master.host == nil }) }

// Stuck reports whether the host's request will stay pending for good.
func (c *Chip) Stuck() bool { return c.master.host != nil && c.Next() == timing.Never }

// Pending reports whether the host's request to the sensor has not ended.
func (c *Chip) Pending() bool { return c.master.host != nil }

// Busy reports whether the chip has anything to do on the sensor's bus.
func (c *Chip) Busy() bool { return c.master.host != nil || c.master.auto != nil }

// Finish advances until the chip is not busy, unless SUSPEND keeps it so.
func (c *Chip) Finish() { c.await(func() bool { return !c.Busy() || c.Next() == timing.Never }) }
