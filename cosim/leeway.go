package cosim

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
)

// defaultLatency is how far a user's video may be from ours, in cycles.
const defaultLatency = 20_000

// leeway returns how far a design may differ from the model. Ours, which is nil, may not.
func leeway(d *dut.Design) score.Leeway {
	if d == nil {
		return score.Leeway{}
	}
	l := score.Leeway{Tolerance: d.Tolerance, Border: d.Border}
	if !d.Exact {
		l.Latency = cmp.Or(d.MaxLatency, defaultLatency)
	}
	return l
}

// relaxed words what a run does not hold a design to.
func relaxed(l score.Leeway, open []string) (notes []string) {
	if l.Tolerance > 0 {
		notes = append(notes, fmt.Sprintf("tolerance %d", l.Tolerance))
	}
	if l.Border > 0 {
		notes = append(notes, fmt.Sprintf("border %d ignored", l.Border))
	}
	if len(open) > 0 {
		notes = append(notes, strings.Join(open, ", ")+" not connected")
	}
	return notes
}

// fits refuses a design that implements something else than a target.
func fits(d *dut.Design, t *rig.Target, sensor string) error {
	switch {
	case d == nil:
	case !strings.EqualFold(d.Target, t.Name) && !slices.Contains(t.Aliases, strings.ToLower(d.Target)):
		return rig.Locate(d.Origin, fmt.Errorf("the design implements %s, but the scenario is for %s", d.Target, t.Name))
	case cmp.Or(t.Sensors[strings.ToLower(d.Sensor)], t.Sensors[""]) != t.Sensors[strings.ToLower(sensor)]:
		return rig.Locate(d.Origin, fmt.Errorf("the design and the scenario have different sensors: %q and %q", d.Sensor, sensor))
	}
	return nil
}
