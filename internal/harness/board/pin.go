// Package board wires a design's ports to a chip's pins, and writes the Verilog
// that goes between them and the harness.
package board

import (
	"fmt"
	"strings"
)

// Kind says who drives a pin.
type Kind int

// The kinds of pin.
const (
	In  Kind = iota // the board drives it
	Out             // the chip does
	// OpenDrain lines are pulled low by either side. On a TwoWay bus, they take turns.
	OpenDrain
	TwoWay
)

// Pin is one of a chip's pins.
type Pin struct {
	// Name is the datasheet's, and Core the port of our RTL. A two-way pin's has no _i, _o or _oe.
	Name, Core string
	Kind       Kind
	Width      int
	// Net is what it is wired to, among the board's ports.
	Net string
	// Optional means that a design need not have it.
	Optional bool
	// PulledUp marks an output that is an I2C line. A design may release it, or have it as an inout.
	PulledUp bool
	// A two-way pin has the level that the rest of the board gives it, and perhaps a port for the chip's enable.
	Rest, Enable string
}

// Simple returns the one-way pins in "NAME:core NAME:core:width". Each one's net is its name in lower case.
func Simple(kind Kind, list string) []Pin {
	var pins []Pin
	for entry := range strings.FieldsSeq(list) {
		p := Pin{Kind: kind, Width: 1}
		// The lists are constants, and the width is optional.
		_, _ = fmt.Sscan(strings.ReplaceAll(entry, ":", " "), &p.Name, &p.Core, &p.Width)
		p.Net = strings.ToLower(p.Name)
		pins = append(pins, p)
	}
	return pins
}
