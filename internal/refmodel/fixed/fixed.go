// Package fixed holds curves in integer arithmetic. Floating point would do,
// but its last bit varies by machine.
package fixed

import (
	"math/big"
	"sort"
	"sync"
)

// Sine returns amplitude · sin(π · phase / half), within 0.2%, by Bhaskara's
// formula. phase is not negative.
func Sine(phase, half, amplitude int64) int64 {
	p := phase % half * (half - phase%half)
	sine := amplitude * 16 * p / (5*half*half - 4*p)
	if phase%(2*half) >= half {
		return -sine
	}
	return sine
}

// Linear returns the light, from 0 to 65535, that each sRGB value stands for.
var Linear = sync.OnceValue(func() *[256]uint16 {
	power := func(base, exponent int) *big.Int {
		return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
	}
	var table [256]uint16
	for v := range table {
		// y = x^2.4, where x = (v/255 + 0.055) / 1.055, is y^5 = x^12.
		want := new(big.Int).Mul(power(1000*v+55*255, 12), power(65535, 5))
		want.Div(want, power(1055*255, 12))
		table[v] = uint16(sort.Search(65535, func(y int) bool { return power(y, 5).Cmp(want) >= 0 }))
		if v <= 10 {
			table[v] = uint16(v * 257 * 100 / 1292)
		}
	}
	return &table
})

// SRGB returns the sRGB value of each of 256 even steps of light.
var SRGB = sync.OnceValue(func() *[256]uint8 {
	var table [256]uint8
	for step := range table {
		table[step] = uint8(sort.Search(255, func(v int) bool { return int(Linear()[v]) >= 257*step }))
	}
	return &table
})
