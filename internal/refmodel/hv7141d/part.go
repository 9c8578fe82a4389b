// Package hv7141d is the HV7141D, an SVGA Bayer sensor, as docs/chips/hv7141d.md defines it.
package hv7141d

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

// Part returns what [rawsensor.New] needs to model the chip.
func Part() *rawsensor.Part {
	return &rawsensor.Part{
		Registers:     Registers(),
		Array:         optics.Array{Width: 812, Height: 612, Red: image.Pt(1, 1), Bits: 8, WhiteMicros: 29_000},
		ClockHz:       15_000_000,
		Sleep:         "MODE_C.pwr_dn",
		ScansAll:      true,
		HighReference: 147,
		CountDivisor:  8,
		BaseReference: -68,
	}
}
