// Package regmap describes a chip's registers and reads the way people name
// them: OP_MODE, OP_MODE.mode, 0x80 or P10:0x48.
package regmap

import "fmt"

// Address is a register's page and its address on that page.
// A chip without pages has only page 0.
type Address struct {
	Page, Addr uint8
}

// String returns the address as [Map.Lookup] reads it.
func (a Address) String() string {
	if a.Page == 0 {
		return fmt.Sprintf("0x%02X", a.Addr)
	}
	return fmt.Sprintf("P%02X:0x%02X", a.Page, a.Addr)
}

// Access says what the host can do with a register.
type Access string

// The kinds of access.
const (
	ReadWrite Access = "rw"
	ReadOnly  Access = "ro"
)

// Effect says when a written field acts.
type Effect string

// The kinds of effect. A read-only field has none of them.
const (
	Now     Effect = "now"     // as soon as the write lands
	Latched Effect = "latched" // from the next frame
	Control Effect = "control" // from the next frame that begins with the automatic functions at rest
	None    Effect = "none"    // never: it is only stored and read back
)

// Field is a run of bits in a register.
type Field struct {
	Name   string `json:"name"`
	LSB    int    `json:"lsb"`
	Width  int    `json:"width"`
	Signed bool   `json:"signed"`
	Effect Effect `json:"effect,omitempty"`
	Doc    string `json:"description"`
}

// Mask returns the field's bits, in place.
func (f Field) Mask() uint8 {
	return uint8((1<<f.Width - 1) << f.LSB)
}

// Bits returns the field's position as "7:6" or "3".
func (f Field) Bits() string {
	if f.Width == 1 {
		return fmt.Sprint(f.LSB)
	}
	return fmt.Sprintf("%d:%d", f.LSB+f.Width-1, f.LSB)
}

// WholeField names the only field of a register that is one number.
const WholeField = "value"

// Register is one byte of a chip's register space.
type Register struct {
	Page   uint8   `json:"page"`
	Addr   uint8   `json:"addr"`
	Name   string  `json:"name"`
	Access Access  `json:"access"`
	Reset  uint8   `json:"reset"`
	Doc    string  `json:"description"`
	Fields []Field `json:"fields"`
	// Common means that it answers on every page, and Live that the chip also writes it.
	Common bool `json:"common,omitempty"`
	Live   bool `json:"live,omitempty"`
}

// Address returns where the register is.
func (r *Register) Address() Address {
	return Address{r.Page, r.Addr}
}

// Writable returns the bits that a write changes.
func (r *Register) Writable() uint8 {
	var mask uint8
	if r.Access == ReadWrite {
		for _, f := range r.Fields {
			mask |= f.Mask()
		}
	}
	return mask
}

// Map is all the registers of a chip, in address order.
type Map struct {
	Chip      string
	Registers []Register
	// PageRegister names the register that picks the page, if there are pages.
	PageRegister string
}

// At returns the register at an address, or nil if there is none.
func (m *Map) At(a Address) *Register {
	for i := range m.Registers {
		if r := &m.Registers[i]; r.Addr == a.Addr && (r.Page == a.Page || r.Common) {
			return &m.Registers[i]
		}
	}
	return nil
}

// Name returns the name of the register at an address, or else the address.
func (m *Map) Name(a Address) string {
	if r := m.At(a); r != nil {
		return r.Name
	}
	return a.String()
}
