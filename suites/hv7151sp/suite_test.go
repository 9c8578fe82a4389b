package hv7151sp_test

import (
	"os"
	"testing"

	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/regsuite"
)

const target, grey = "hv7151sp", "flat:808080"

func TestHV7151SP(t *testing.T) { bench.Suite(t, "HV7151SP") }

const (
	manual = "AEMODE1.mode=0 AWBMODE1.enable=0 "
	// small is a 48x32 window with a short exposure, which suits bright light.
	small  = manual + "RSAU=3,32,2,0,0,32,0,48 VBLL=2 INTH=0,0x30,0 "
	bright = 64_000
)

// lit is a scene with no noise.
func lit(scene string, lux int) scenario.Scenario {
	return scenario.Scenario{Target: target, Scene: scene, BitCycles: 10, Analog: analog.Conditions{Noise: new(0), Lux: &lux}}
}

var asleep = lit("noise", bright).Series(small).With(scenario.Step{Pin: "ENB=0"}.Before(1))

var _ = bench.BuiltIn(target)

var _ = regsuite.Describe(regsuite.Chip{Quick: asleep, Scratch: "SATCR"})

var _ = It("shows the datasheet's registers", func() {
	bench.ShowsTable(asleep, string(bench.Must(os.ReadFile("testdata/registers.txt"))), 125)
})
