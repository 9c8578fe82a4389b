package cosim

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/verilator"
)

// ScenariosFor returns the built-in scenarios that verify a whole chip, as `pixelproof verify --dut` runs them.
// For an ISP they include the camera's, in which our sensor is on the board behind it. It builds the design.
func ScenariosFor(ctx context.Context, d *dut.Design) ([]scenario.Scenario, error) {
	t, err := targets.Find(d.Target)
	if err != nil {
		return nil, rig.Locate(d.Origin, err)
	}
	list := slices.DeleteFunc(builtInsFor(d, t), func(s scenario.Scenario) bool { return !sameSensor(t, d.Sensor, s.Sensor) })
	if t.WithSensor == "" {
		return list, nil
	}
	// A design that does not build gets that error from each of its runs.
	if b := build(ctx, t, Options{DUT: d}, verilator.NoTrace); b.err != nil || missingSensorPins(t, b.wiring.Open) != "" {
		return list, context.Cause(ctx)
	}
	camera, err := targets.Find(t.WithSensor)
	if err != nil {
		return nil, err
	}
	withSensor := slices.DeleteFunc(builtInsFor(d, camera), func(s scenario.Scenario) bool {
		return !leeway(d).BitExact() && !slices.Contains(camera.NoStatistics, s.Name)
	})
	return append(list, withSensor...), nil
}

// builtInsFor leaves out the scenarios that would hold a design to a timing that it need not keep.
func builtInsFor(d *dut.Design, t *rig.Target) []scenario.Scenario {
	return slices.DeleteFunc(describe(t).Scenarios, func(s scenario.Scenario) bool {
		return !d.Exact && slices.Contains(t.NeedOurTiming, s.Name)
	})
}

func sameSensor(t *rig.Target, a, b string) bool {
	return t.Sensors[strings.ToLower(a)] == t.Sensors[strings.ToLower(b)]
}

// missingSensorPins names the pins to a sensor that a design leaves open.
func missingSensorPins(t *rig.Target, open []string) string {
	if t.SensorBus == nil {
		return ""
	}
	needed := func(pin string) bool { return slices.Contains(t.SensorBus.Pins, pin) }
	return strings.Join(slices.DeleteFunc(slices.Clone(open), func(pin string) bool { return !needed(pin) }), ", ")
}

// boardFor returns the target on whose board a design runs a scenario for another, or the same one.
func boardFor(d *dut.Design, t *rig.Target, sensor string) (*rig.Target, error) {
	if d != nil && t.ChipAlone != nil {
		if own, err := targets.Find(d.Target); err == nil && own.WithSensor == t.Name {
			return t.ChipAlone()
		}
	}
	return t, fits(d, t, sensor)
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
