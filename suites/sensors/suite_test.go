package sensors_test

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/regsuite"
)

const hv, hb = "hv7141d", "hb7122b"

func TestSensors(t *testing.T) { bench.Suite(t, "HV7141D and HB7122B") }

// frames has a frame of a flat, noiseless grey after each list of writes.
func frames(target string, lists ...string) scenario.Scenario {
	return scenario.Scenario{Target: target, Scene: "flat:808080", BitCycles: 10, Analog: analog.Conditions{Noise: new(0)}}.Series(lists...)
}

func enb(level string) scenario.Step { return scenario.Step{Pin: "ENB=" + level} }

// both declares the same specs for each sensor.
func both(text string, specs func(target string)) bool { //nolint:unparam // the result lets it be called at the top level, as Describe is
	return Describe(text, func() {
		for _, target := range []string{hv, hb} {
			Context("of "+target, func() { specs(target) })
		}
	})
}

var _ = both("the common specs", func(target string) {
	bench.BuiltIn(target)
	regsuite.Describe(regsuite.Chip{Quick: frames(target, "FWHU=0,2 TITM=0,1").With(enb("0").Before(1)), Scratch: "TVBU"})
})
