package h1a424m167_test

import (
	"testing"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/regsuite"
)

const target = "h1a424m167"

func TestH1A424M167(t *testing.T) { bench.Suite(t, target) }

// full has a frame of the datasheet's size after each list of writes.
func full(scene string, lists ...string) scenario.Scenario {
	return scenario.Scenario{Target: target, Scene: scene, BitCycles: 10}.Series(lists...)
}

// small is full with a 66x34 input.
func small(scene string, lists ...string) scenario.Scenario {
	s := full(scene, lists...)
	s.Source = scenario.Source{Width: 66, Height: 34, HBlank: 20}
	return s
}

// plain is VGA mode in JFIF with matrix, gamma and edge off.
const plain = "OP_MODE=0x04 EDGE_CONTROL=0 OUT_FORM=0x31 "

var (
	_ = bench.BuiltIn(target)
	_ = regsuite.Describe(regsuite.Chip{Quick: small("chart", ""), Scratch: "OFSG", OtherDevices: []int{0x22}, FirstAddress: 0x80})
)
