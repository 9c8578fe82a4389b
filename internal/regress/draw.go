// Package regress runs random scenarios, shrinks those that fail, and keeps
// the results in files that can be resumed and merged. docs/regress.md describes it.
package regress

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

// maxCycles is the longest that a random run may be.
const maxCycles = 5_000_000

// Name labels a seed's run.
func Name(seed int64) string { return fmt.Sprint("seed-", seed) }

// Draw returns a seed's scenario. If the model refuses a draw, or it is too
// long or has no pixels, the seed gives another. With a nil sensor, a
// target that has a choice mostly gets the one with short frames.
func Draw(target string, sensor *string, seed int64) (scenario.Scenario, error) {
	t, err := targets.Find(target)
	if err != nil {
		return scenario.Scenario{}, err
	}
	if sensor == nil && seed%16 != 0 {
		sensor = &t.QuickSensor
	}
	name := strings.ToLower(*cmp.Or(sensor, new("")))
	const attempts = 200
	for attempt := range uint64(attempts) {
		variant := cmp.Or(t.Sensors[name], t)
		d := draft.New(variant.Registers, seed, attempt)
		d.Name, d.Target, d.Sensor = Name(seed), t.Name, name
		variant.Draw(d)
		if _, err = measure(t, d.Scenario); err == nil {
			return d.Scenario, nil
		}
	}
	return scenario.Scenario{}, fmt.Errorf("seed %d gave no scenario that the model accepts: %w", seed, err)
}

// measure returns the most pixels in a counted frame of a scenario, by the model.
func measure(t *rig.Target, s scenario.Scenario) (largest int, err error) {
	script, err := rig.Compile(t, s)
	if err != nil {
		return 0, err
	}
	err = script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		for _, f := range c.Frames {
			if p := f.AsSeen().Picture; f.Counted {
				largest = max(largest, p.Width*p.Height)
			}
		}
		if c.End > maxCycles {
			return nil, errors.New("it is too long")
		}
		return c, nil
	})
	if err == nil && largest == 0 {
		err = errors.New("it has no pixels")
	}
	return largest, err
}
