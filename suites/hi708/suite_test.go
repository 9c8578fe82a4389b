package hi708_test

import (
	"testing"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/suites/internal/regsuite"
)

const target = "hi708"

func TestHi708(t *testing.T) { bench.Suite(t, "Hi-708") }

const (
	manual = "AECTL1.enable=0 AWBCTL1.enable=0 "
	// small is a 48x16 window off the lens's centre, with short blanking and exposure.
	small = manual + "VDOCTL2=0x80 WINROWH=0,100,0,120,0,16,0,48 HBLANKH=0,96,0,4 EXPTIMEH=0,0x40,0 AG=0x30 "
	// brief also halves the scan, for the shortest frame.
	brief = small + "VDOCTL1.preview=1 "
)

// frames has a frame of a scene with no noise after each list of writes.
func frames(scene string, lists ...string) scenario.Scenario {
	return scenario.Scenario{Target: target, Scene: scene, BitCycles: 10, Analog: analog.Conditions{Noise: new(0)}}.Series(lists...)
}

// doze ends a run of one frame after some lines, rather than wait for its end.
func doze(lines int64) scenario.Step { return scenario.Set("PWRCTL.sleep", 1).During(0, lines*1504) }

var _ = bench.BuiltIn(target)

var _ = regsuite.Describe(regsuite.Chip{Quick: frames("noise", brief).With(doze(24)), Scratch: "UCON", Except: []string{"PWRCTL", "PAGEMODE"}})
