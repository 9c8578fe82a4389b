// Package regfile keeps a chip's registers in an array, each at page << 8 | address.
package regfile

import "github.com/pixelproof/pixelproof/refmodel/regmap"

// Layout gives access to an array of the registers that it describes.
type Layout struct{ *regmap.Map }

func index(a regmap.Address) int { return int(a.Page)<<8 | int(a.Addr) }

// Reset gives each register its reset value.
func (l Layout) Reset(values []uint8) {
	for _, register := range l.Registers {
		values[index(register.Address())] = register.Reset
	}
}

// Read returns what the host reads at an address: 0 if it has no register.
func (l Layout) Read(values []uint8, a regmap.Address) uint8 {
	if register := l.At(a); register != nil {
		return values[index(register.Address())]
	}
	return 0
}

// Write stores the bits of a host's byte that an address takes.
func (l Layout) Write(values []uint8, a regmap.Address, value uint8) {
	if register := l.At(a); register != nil && register.Access == regmap.ReadWrite {
		values[index(register.Address())] = value & register.Writable()
	}
}

// Field is a register, or a field of one, that the chip itself writes.
type Field struct {
	At   int
	bits regmap.Field
}

// Find returns the field with a name that is known to exist.
func (l Layout) Find(name string) Field {
	ref, err := l.Lookup(name)
	if err != nil {
		panic(err) // the names are constants
	}
	return Field{index(ref.Address), ref.Field}
}

// Get returns the field's value.
func (f Field) Get(values []uint8) int { return int(values[f.At] & f.bits.Mask() >> f.bits.LSB) }

// Set stores as many low bits of a value as the field has.
func (f Field) Set(values []uint8, value int) {
	values[f.At] = values[f.At]&^f.bits.Mask() | uint8(value<<f.bits.LSB)&f.bits.Mask()
}
