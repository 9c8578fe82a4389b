package cosim

import (
	"cmp"
	"math"
	"time"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/verilator"
)

// defaultTimeout is the seconds that one cycle of a user's design may take.
const defaultTimeout = 10

// simOptions starts the flops at random, so that a missing reset shows, and holds assertions off until the reset is over.
func simOptions(seed int64, d *dut.Design) verilator.Options {
	const resetIsOver = 32
	o := verilator.Options{Seed: 1 + int(uint64(seed)%(math.MaxInt32-1)), AssertFrom: resetIsOver}
	if d != nil {
		o.Patience = time.Duration(cmp.Or(d.Timeout, defaultTimeout)) * time.Second
	}
	return o
}

// start returns a simulation that is ready for the first cycle of a run.
func (b built) start(o verilator.Options) (*verilator.Sim, error) { return b.library.New(o) }
