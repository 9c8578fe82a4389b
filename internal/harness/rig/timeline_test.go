package rig

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"
	"github.com/pixelproof/pixelproof/verilator"
)

func eachCycle(holds []verilator.Hold) (words []uint64) {
	for _, h := range holds {
		words = append(words, slices.Repeat([]uint64{h.Pins}, int(h.Cycles))...)
	}
	return words
}

func TestSplitHoldsKeepsEveryCycle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var holds []verilator.Hold
		for i, cycles := range rapid.SliceOf(rapid.Int64Range(1, 9)).Draw(t, "lengths") {
			holds = append(holds, verilator.Hold{Pins: uint64(i), Cycles: cycles})
		}
		whole := eachCycle(holds)
		kept := rapid.IntRange(0, len(whole)).Draw(t, "kept")
		head, tail := splitHolds(holds, int64(kept))
		if len(eachCycle(tail)) != kept || !slices.Equal(slices.Concat(eachCycle(head), eachCycle(tail)), whole) {
			t.Fatalf("%v and %v are not %v", head, tail, whole)
		}
	})
}
