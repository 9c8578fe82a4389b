// Package timing describes when a chip's pins change.
//
// A cycle is a rising edge of the master clock, counted from 1. Half cycle 2n
// begins at edge n, and half cycle 2n-1 at the falling edge before it, where
// the inputs for cycle n are applied.
package timing

import "math"

// Never is later than any cycle or half cycle.
const Never int64 = math.MaxInt64

// Span is the cycles from Begin up to, but not including, End.
type Span struct {
	Begin, End int64
}

// Frame is the sync timing of one frame, in cycles.
type Frame struct {
	// Span runs from the start of the vertical sync pulse to the next one's.
	Span
	// SyncEnd is where the vertical sync pulse ends.
	SyncEnd int64
	// Lines holds each pulse of the horizontal sync.
	Lines []Span
}
