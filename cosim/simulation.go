package cosim

import (
	"cmp"
	"errors"
	"math"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/verilator"
)

// defaultTimeout is the seconds that one cycle of a user's design may take.
const defaultTimeout = 10

// simOptions starts the flops at random, so that a missing reset shows, and holds assertions off until the reset is over.
func simOptions(s scenario.Scenario, d *dut.Design) verilator.Options {
	const resetIsOver = 32
	o, seed := verilator.Options{AssertFrom: resetIsOver}, uint64(s.Seed)
	if d != nil {
		o.Patience = time.Duration(cmp.Or(d.Timeout, defaultTimeout)) * time.Second
		// The built-in scenarios share a seed, and one flop starts out right half the time.
		seed += xxhash.Sum64String(s.Name)
	}
	o.Seed = 1 + int(seed%(math.MaxInt32-1))
	return o
}

// withMutantSelect gives a board the input that turns faults on, if the run has any.
func withMutantSelect(b *board.Board, o Options) *board.Board {
	if m, ok := o.RTL.(rig.Mutants); ok {
		b.Inputs = append(b.Inputs, pins.Port{Name: rig.MutantSelect, Width: m.Count})
		b.Parts += "`define " + rig.MutantMacro + "\n"
	}
	return b
}

// start returns a simulation that is ready for the first cycle of a run.
func (b built) start(options verilator.Options, o Options) (*verilator.Sim, error) {
	sim, err := b.library.New(options)
	if m, ok := o.RTL.(rig.Mutants); ok && err == nil {
		if err := sim.SetBig(rig.MutantSelect, m.Select); err != nil {
			return nil, errors.Join(err, sim.Close())
		}
	}
	return sim, err
}
