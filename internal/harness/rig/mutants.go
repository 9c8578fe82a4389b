package rig

import (
	"errors"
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
	// Until, if not 0, is a cycle after which the run may end with [ErrStopped].
	Until int64
}

// ErrStopped ends a run that has had no mismatch as far as it was asked to go.
var ErrStopped = errors.New("the run was stopped early")
