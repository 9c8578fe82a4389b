// Package wave describes what a clock or control output does, in the half cycles of package timing.
package wave

import "github.com/pixelproof/pixelproof/refmodel/timing"

// Wave is what one output pin does from some time on, in half cycles.
type Wave struct {
	Pin  string
	From int64
	// Widths are the lengths of a clock's pulses: high, low, and so on, over
	// and over. The first begins at Origin, which is no later than From.
	Widths []int64
	Origin int64
	// High is the level of a steady pin, which has no Widths.
	High bool
	// Free means that the pin may do anything.
	Free bool
}

// Steady returns a pin that stays at one level from a half cycle on.
func Steady(pin string, from int64, high bool) Wave {
	return Wave{Pin: pin, From: from, High: high}
}

// PlainClock returns the widths of one period of a clock that is high for
// half its cycles, rounded up. A period of 1 follows the master clock.
func PlainClock(period int64) []int64 {
	if period == 1 {
		return []int64{1, 1}
	}
	return []int64{(period + 1) / 2 * 2, period / 2 * 2}
}

// At returns the level at a half cycle, the index in Widths of the pulse
// there, and the half cycle at which the level next changes.
func (w Wave) At(half int64) (high bool, pulse int, next int64) {
	var period int64
	for _, width := range w.Widths {
		period += width
	}
	if period == 0 {
		return w.High, 0, timing.Never
	}
	next = half - (half-w.Origin)%period + w.Widths[0]
	for next <= half {
		pulse++
		next += w.Widths[pulse]
	}
	return pulse%2 == 0, pulse, next
}
