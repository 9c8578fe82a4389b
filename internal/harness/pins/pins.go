// Package pins places a board's ports in the words that a batch drives and watches.
package pins

import (
	"cmp"
	"math/bits"
	"strconv"
	"strings"
)

// Pin is the bits of one port within a word.
type Pin uint64

// Get returns the port's value in a word.
func (p Pin) Get(word uint64) uint64 { return word & uint64(p) >> bits.TrailingZeros64(uint64(p)) }

// High reports whether any of the port's bits is set in a word.
func (p Pin) High(word uint64) bool { return word&uint64(p) != 0 }

// Put returns a value in the port's place.
func (p Pin) Put(value uint64) uint64 { return value << bits.TrailingZeros64(uint64(p)) & uint64(p) }

// Level returns the port with all its bits high, or all low.
func (p Pin) Level(high bool) uint64 {
	if high {
		return uint64(p)
	}
	return 0
}

// Port is a pin or bus by its datasheet name. The RTL has it in lower case.
type Port struct {
	Name  string
	Width int
}

// Layout lists the ports of a word, from the lowest bits up.
type Layout []Port

// Pin returns the named ports' bits. A target names only its own ports, so an
// unknown one is a bug, and panics.
func (l Layout) Pin(names ...string) Pin {
	var found Pin
	for _, name := range names {
		before, shift := found, 0
		for _, port := range l {
			if port.Name == name {
				found |= (1<<port.Width - 1) << shift
			}
			shift += port.Width
		}
		if found == before {
			panic("pins: no port " + name)
		}
	}
	return found
}

// Differ returns the first port in which two words differ, and its value in each.
func (l Layout) Differ(want, got uint64) (name string, wantValue, gotValue int64) {
	for _, port := range l {
		if pin := l.Pin(port.Name); pin.High(want ^ got) {
			return port.Name, int64(pin.Get(want)), int64(pin.Get(got))
		}
	}
	return "", 0, 0
}

// Ports returns the names that the RTL has.
func (l Layout) Ports() []string {
	names := make([]string, len(l))
	for i, port := range l {
		names[i] = strings.ToLower(port.Name)
	}
	return names
}

// List returns the layout of "VCLK Y:8": names, each with its width unless that is 1.
func List(ports string) Layout {
	var l Layout
	for port := range strings.FieldsSeq(ports) {
		name, digits, _ := strings.Cut(port, ":")
		width, err := strconv.Atoi(cmp.Or(digits, "1"))
		if err != nil {
			panic("pins: bad width in " + port)
		}
		l = append(l, Port{name, width})
	}
	return l
}

// Pack returns the word in which the first ports have these values.
func (l Layout) Pack(values ...int64) (word uint64) {
	for i, value := range values {
		word |= l.Pin(l[i].Name).Put(uint64(value))
	}
	return word
}
