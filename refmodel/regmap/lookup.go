package regmap

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/internal/suggest"
)

// Ref names a whole byte of the register space, or one field of it.
type Ref struct {
	Address
	Field Field
	// Bare means that it was given as an address with no page. It is then on whichever page the chip is.
	Bare bool
}

var wholeByte = Field{Name: WholeField, Width: 8}

// Whole reports whether the reference covers all eight bits.
func (r Ref) Whole() bool { return r.Field.Width == 8 }

// Encode returns value as the referenced bits, in place. A signed field also
// takes a negative value.
func (r Ref) Encode(value int64) (uint8, error) {
	low, high := int64(0), int64(1)<<r.Field.Width-1
	if r.Field.Signed {
		low = -(high + 1) / 2
	}
	if value < low || value > high {
		return 0, fmt.Errorf("%d does not fit in %d bits (%d to %d)", value, r.Field.Width, low, high)
	}
	return uint8(value<<r.Field.LSB) & r.Field.Mask(), nil
}

var pagedAddress = regexp.MustCompile(`^[Pp]([0-9A-Fa-f]{1,2}):(.+)$`)

// Lookup finds a register's name, NAME.field, an address such as 0x81, or a
// paged address such as P10:0x48, in any letter case. An address need not
// hold a register.
func (m *Map) Lookup(text string) (Ref, error) {
	name, fieldName, hasField := strings.Cut(strings.TrimSpace(text), ".")
	address, err := m.locate(name)
	if err != nil {
		return Ref{}, err
	}
	r := m.At(address)
	_, notNumber := ParseNumber(name)
	switch bare := m.PageRegister != "" && notNumber == nil; {
	case bare && hasField:
		return Ref{}, fmt.Errorf("%s has pages, so give a field by its register's name, or with a page like P10:%s", m.Chip, text)
	case bare:
		return Ref{address, wholeByte, true}, nil
	case !hasField && r != nil && r.Fields[0].Width == 8:
		return Ref{address, r.Fields[0], false}, nil
	case !hasField:
		return Ref{address, wholeByte, false}, nil
	case r == nil:
		return Ref{}, fmt.Errorf("%s has no register at %s, so no field %q", m.Chip, address, fieldName)
	}
	var names []string
	for _, f := range r.Fields {
		if strings.EqualFold(f.Name, fieldName) {
			return Ref{address, f, false}, nil
		}
		names = append(names, f.Name)
	}
	return Ref{}, fmt.Errorf("%s has no field %q; it has %s", r.Name, fieldName, strings.Join(names, ", "))
}

func (m *Map) locate(name string) (Address, error) {
	names := make([]string, len(m.Registers))
	for i := range m.Registers {
		names[i] = m.Registers[i].Name
		if strings.EqualFold(names[i], name) {
			return m.Registers[i].Address(), nil
		}
	}
	if parts := pagedAddress.FindStringSubmatch(name); parts != nil {
		page, _ := strconv.ParseUint(parts[1], 16, 8) // the pattern admits only a hex byte
		if page != 0 && m.Registers[len(m.Registers)-1].Page == 0 {
			return Address{}, fmt.Errorf("%s has no register pages, so no %s", m.Chip, name)
		}
		return parseAddress(uint8(page), parts[2])
	}
	if _, err := ParseNumber(name); err == nil || name != "" && name[0] >= '0' && name[0] <= '9' {
		return parseAddress(0, name)
	}
	if i := suggest.Closest(name, names); i >= 0 {
		return Address{}, fmt.Errorf("%s has no register %q; did you mean %s (%s)?", m.Chip, name, names[i], m.Registers[i].Address())
	}
	return Address{}, fmt.Errorf("%s has no register %q; `pixelproof regs %[1]s` lists them", m.Chip, name)
}

// parseAddress refuses bare digits: datasheets print addresses in hex, so 80
// could mean either of two registers.
func parseAddress(page uint8, text string) (Address, error) {
	if len(text) > 1 && strings.Trim(text, "0123456789") == "" {
		return Address{}, fmt.Errorf("address %s could be hex or decimal; for hex, write 0x%[1]s", text)
	}
	n, err := ParseNumber(text)
	if err != nil {
		return Address{}, err
	}
	if n < 0 || n > 0xFF {
		return Address{}, fmt.Errorf("address %s is not within 0x00 to 0xFF", text)
	}
	return Address{page, uint8(n)}, nil
}
