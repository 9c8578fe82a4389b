package variants_test

import (
	"context"
	"flag"
	"runtime"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var all = flag.Bool("all", false, "give each right variant every built-in scenario and 100 seeds, as `make variants` does")

// folder holds the designs.
var folder string

func TestVariants(t *testing.T) {
	folder = t.TempDir()
	bench.Suite(t, "Right and wrong variants in the default mode")
}

// verifyAll runs scenarios on a design, on all cores.
func verifyAll(d *dut.Design, list []scenario.Scenario) []*report.Run {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	runs := make([]*report.Run, len(list))
	for i, s := range list {
		group.Go(func() error {
			runs[i] = verify(d, s)
			return nil
		})
	}
	_ = group.Wait() // each run holds its own error
	return runs
}

func verify(d *dut.Design, s scenario.Scenario) *report.Run {
	return cosim.Verify(context.Background(), s, cosim.Options{DUT: d})
}

// builtIn returns a built-in scenario.
func builtIn(target, name string) scenario.Scenario {
	for _, s := range bench.Must(cosim.Lookup(target)).Scenarios {
		if s.Name == name {
			return s
		}
	}
	Fail("no scenario " + name)
	return scenario.Scenario{}
}
