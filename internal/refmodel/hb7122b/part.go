// Package hb7122b is the HB7122B, a 400x300 monochrome sensor, as docs/chips/hb7122b.md defines it.
package hb7122b

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

// Part returns what [rawsensor.New] needs to model the chip.
func Part() *rawsensor.Part {
	return &rawsensor.Part{
		Registers:     Registers(),
		Array:         optics.Array{Width: 414, Height: 314, Monochrome: true, Bits: 8, WhiteMicros: 18_700},
		ClockHz:       15_000_000,
		Sleep:         "MODE_C.sw_enb",
		HighReference: 123,
		CountDivisor:  2,
		BaseReference: -112,
	}
}
