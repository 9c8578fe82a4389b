// Package datasheet holds a design to what a chip's datasheet fixes, and to nothing that is our own choice.
// docs/datasheet-only.md lists what that is.
//
// A design that reads the datasheet another way has frames of another length, so it drifts from the model.
// The host therefore leaves the settings alone for a few frames, which is a [Watch]. A [Judge] takes the last
// whole frame that the design sent in that time, and holds it to a [Claim] and to the model's picture.
package datasheet

import "github.com/pixelproof/pixelproof/refmodel/regmap"

// Sheet is what one chip's datasheet fixes.
type Sheet struct {
	// Bits gives the bits that must read back, for a register where those are not just its named fields.
	Bits map[string]uint8
	// Conflicts gives, for a register that has two values in the datasheet, the model's and then the other.
	Conflicts map[string][2]uint8
	// Claim says what the video must be like with some settings.
	Claim func(Settings) Claim
	// Asleep reports whether the settings stop the video. Resting, if set, gives the outputs' levels then.
	Asleep  func(Settings) bool
	Resting func(Settings) map[string]bool
	// Waves names the outputs that must follow the model's waves, and OpenControls the analog controls that need not.
	Waves, OpenControls []string
	// Open says what no run holds this chip to.
	Open []string
}

// Settings is what the host has told a chip.
type Settings struct {
	Registers *regmap.Map
	Written   func(regmap.Address) uint8
	// Pins holds the level of each control pin that a step has set.
	Pins map[string]bool
}

// Get returns a register or a field, or several joined with the first highest.
func (s Settings) Get(names ...string) (value int64) {
	for _, name := range names {
		ref := mustFind(s.Registers, name)
		value = value<<8 | int64(s.Written(ref.Address)&ref.Field.Mask()>>ref.Field.LSB)
	}
	return value
}

// Is reports whether a field is not 0.
func (s Settings) Is(name string) bool { return s.Get(name) != 0 }

// HeldLow reports whether a step has left a control pin low.
func (s Settings) HeldLow(pin string) bool {
	high, set := s.Pins[pin]
	return set && !high
}

func mustFind(m *regmap.Map, name string) regmap.Ref {
	ref, err := m.Lookup(name)
	if err != nil {
		panic(err) // the names are constants
	}
	return ref
}

// Watch begins or ends a time in which the host leaves the chip alone.
type Watch struct {
	Cycle int64
	// Claim is what must hold from here on. It is nil at the end.
	Claim *Claim
}
