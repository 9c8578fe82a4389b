// Package serial follows the bytes of an I2C transfer to a chip's registers.
package serial

// Role is what a byte is to the chip.
type Role int

// The roles. The chip acknowledges all but Ignored.
const (
	Ignored Role = iota
	Device
	SubAddress
	Data
	reading
)

// Port is a chip's side of the bus. The zero value waits for a START.
type Port struct {
	// Increment lets a transfer go on through the following addresses.
	Increment bool

	next Role
	addr uint8
}

// Start is a START or repeated START.
func (p *Port) Start() { p.next = Device }

// Stop is a STOP.
func (p *Port) Stop() { p.next = Ignored }

// Take takes a byte, and returns its role and the sub-address that it goes
// with. If it is a device byte, ours says whether the chip answers to it.
func (p *Port) Take(b uint8, ours bool) (role Role, addr uint8) {
	switch role = p.next; {
	case role == Device && ours:
		p.next = [...]Role{SubAddress, reading}[b&1]
	case role == SubAddress:
		p.addr, p.next = b, Data
	case role == Data:
		return Data, p.step()
	default:
		role, p.next = Ignored, Ignored
	}
	return role, p.addr
}

// Give returns the sub-address of the byte that the host reads next, unless the chip is not sending.
func (p *Port) Give() (addr uint8, sending bool) {
	if p.next != reading {
		return 0, false
	}
	return p.step(), true
}

func (p *Port) step() (addr uint8) {
	if addr = p.addr; p.Increment {
		p.addr++
	} else {
		p.next = Ignored
	}
	return addr
}
