package hi708

import "github.com/pixelproof/pixelproof/refmodel/internal/calc"

func clamp10(v int32) int32 { return calc.Limit(v, 0, 1023) }

// near returns d if |d| ≤ t, and else 0.
func near(d, t int32) int32 {
	if uint32(d+t) > uint32(2*t) {
		d = 0
	}
	return d
}
