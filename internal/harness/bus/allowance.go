package bus

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
)

// Allowance is what one byte of a read may be: any of some values, in the bits of a mask.
type Allowance struct {
	Register string
	Mask     uint8
	Values   []uint8
}

// Allower lets a read differ from the model's.
type Allower interface {
	// Allow returns what a byte of a read may be. The model's value is the first.
	Allow(t *Transfer, index int) Allowance
}

func (a Allowance) admits(got uint8) bool {
	return slices.ContainsFunc(a.Values, func(want uint8) bool { return (want^got)&a.Mask == 0 })
}

// String says what is wanted: "0x03 or 0x27 in the bits 0x04".
func (a Allowance) String() string {
	var values []string
	for _, value := range a.Values {
		values = append(values, fmt.Sprintf("0x%02X", value))
	}
	text := strings.Join(values, " or ")
	if a.Mask != 0xFF {
		text += fmt.Sprintf(" in the bits 0x%02X", a.Mask)
	}
	return text
}

// anyData returns a rule on read data that no longer says what the data is. That is judged once it is whole.
func (r Rule) anyData() Rule {
	if serial := bits.OnesCount64(uint64(r.Data)) == 1; serial {
		r.Pins, r.Want = 0, 0 // on an open drain, the enable follows the data too
	}
	r.Pins, r.Want = r.Pins&^r.Data, r.Want&^uint64(r.Data)
	return r
}
