package datasheet

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// reservedPrefix begins the name of a field that the datasheet reserves, but our chip stores.
const reservedPrefix = "spare"

// fixedBits returns the bits of a register whose value the datasheet fixes.
func (s *Sheet) fixedBits(r *regmap.Register) (mask uint8) {
	if r == nil {
		return 0
	}
	if bits, listed := s.Bits[r.Name]; listed {
		return bits
	}
	for _, f := range r.Fields {
		if !strings.HasPrefix(f.Name, reservedPrefix) {
			mask |= f.Mask()
		}
	}
	return mask
}

// Allow implements [bus.Allower].
func (j *Judge) Allow(t *bus.Transfer, index int) bus.Allowance {
	address := t.Ref.Address
	address.Addr += uint8(index)
	r, want := j.Registers.At(address), t.Want[index]
	allowed := bus.Allowance{Register: j.Registers.Name(address), Mask: j.Sheet.fixedBits(r), Values: []uint8{want}}
	if t.Aside {
		allowed.Mask = 0 // the first of the two reads of a sensor's register has no stated value
		return allowed
	}
	if allowed.Mask != 0xFF {
		j.leaveOpen("bits that the datasheet reserves or does not define may read as anything")
	}
	if values, conflict := j.Sheet.Conflicts[allowed.Register]; conflict && values[0] == want {
		allowed.Values = values[:]
		j.leaveOpen(fmt.Sprintf("%s may read as 0x%02X or 0x%02X", r.Name, values[0], values[1]))
	}
	return allowed
}
