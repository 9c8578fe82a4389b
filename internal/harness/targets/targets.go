// Package targets lists the chips. Each has a package of its own below this one.
package targets

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/harness/targets/hi708"
	"github.com/pixelproof/pixelproof/internal/harness/targets/hv7151sp"
	"github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	"github.com/pixelproof/pixelproof/internal/suggest"
)

var makers = []func() *rig.Target{
	h1a424m167.Target,
	rawsensor.HV7141D,
	rawsensor.HB7122B,
	hi708.Target,
	hv7151sp.Target,
	h1a424m167.Camera,
}

// All returns every target.
func All() []*rig.Target {
	all := make([]*rig.Target, len(makers))
	for i, target := range makers {
		all[i] = target()
	}
	return all
}

// known is only for looking up names, as making every target takes longer than a short run.
var known = sync.OnceValue(All)

// Find returns a target by name, in any letter case.
func Find(name string) (*rig.Target, error) {
	var names []string
	for i, t := range known() {
		if strings.EqualFold(t.Name, name) || slices.Contains(t.Aliases, strings.ToLower(name)) {
			return makers[i](), nil
		}
		names = append(names, t.Name)
	}
	if name == "" {
		return nil, fmt.Errorf("the scenario has no target; %s", suggest.Hint(name, names))
	}
	return nil, fmt.Errorf("there is no target %q; %s", name, suggest.Hint(name, names))
}
