package rig

import (
	"io/fs"
	"math/big"
)

// MutantSelect is the board's input that turns faults on, with a bit for each.
const MutantSelect = "mutant_select"

// MutantMacro is defined by a board that has that input. Without it, a netlist can be read alone for its ports.
const MutantMacro = "PIXELPROOF_MUTANTS"

// Mutants is a tree of RTL with faults in it. Its board has the input
// [MutantSelect], which is set once, before the first cycle.
type Mutants struct {
	fs.FS
	Count  int
	Select *big.Int
}
