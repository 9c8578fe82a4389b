// Package targets lists the chips. Each has a package of its own below this one.
package targets

import (
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
)

// All returns every target.
func All() []*rig.Target {
	return []*rig.Target{
		h1a424m167.Target(),
		rawsensor.HV7141D(),
		rawsensor.HB7122B(),
		h1a424m167.Camera(),
	}
}
