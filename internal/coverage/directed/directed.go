// Package directed holds the scenarios that reach what the built-in and the random ones miss.
//
// Most have one counted frame, and then wake the chip for just as long as each case needs. Frames that are cut short
// are held to the model like any other.
package directed

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// Scenarios returns a target's, if it has any. They lack only its name.
func Scenarios(t *rig.Target) []scenario.Scenario {
	switch t.Name {
	case "h1a424m167":
		return h1a424m167(t.Registers)
	case "camera":
		return camera()
	case "hv7141d", "hb7122b":
		return rawSensor(t.Registers)
	case "hi708":
		return hi708(t.Registers)
	case "hv7151sp":
		return hv7151sp(t.Registers)
	}
	return nil
}
