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

// Subject is what the scenarios are drawn for. The zero value is our own RTL.
type Subject struct {
	// Sensor is the design's. With nil, a target that has a choice mostly gets the one with short frames.
	Sensor *string
	// Freedom is how the design's timing may differ from ours.
	Freedom rig.Freedom
	// TakesSensor means that the design is an ISP behind which our sensor can go.
	TakesSensor bool
}

// withSensor is one in how many seeds put a sensor behind a design that takes one.
const withSensor = 3

// Draw returns a seed's scenario. If the model refuses a draw, or it is too long, has
// no pixels or could fail a right design, the seed gives another.
func Draw(target string, subject Subject, seed int64) (scenario.Scenario, error) {
	t, err := targets.Find(target)
	sensor := subject.Sensor
	if err == nil && subject.TakesSensor && seed%withSensor == 0 {
		t, err = targets.Find(t.WithSensor)
		sensor = nil
	}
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
		d.OwnTiming = subject.Freedom.OwnTiming()
		variant.Draw(d)
		if _, err = measure(t, d.Scenario, subject.Freedom); err == nil {
			return d.Scenario, nil
		}
	}
	return scenario.Scenario{}, fmt.Errorf("seed %d gave no scenario that the model accepts: %w", seed, err)
}

// measure returns the most pixels in a counted frame of a scenario, by the model.
func measure(t *rig.Target, s scenario.Scenario, freedom rig.Freedom) (largest int, err error) {
	script, err := rig.Compile(t, s)
	if err != nil {
		return 0, err
	}
	// A host that allows for a design's own timing has a slower bus, and waits out its latency a few times.
	const mostWaits = 32
	script.Freedom = freedom
	longest := maxCycles + mostWaits*freedom.Latency
	if freedom != (rig.Freedom{}) {
		longest += maxCycles * script.BitCycles() / t.FastestBit()
	}
	err = script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		for _, f := range c.Frames {
			if p := f.AsSeen().Picture; f.Counted {
				largest = max(largest, p.Width*p.Height)
			}
		}
		if c.Race != "" {
			return nil, errors.New(c.Race)
		}
		if c.End > longest {
			return nil, errors.New("it is too long")
		}
		return c, nil
	})
	if err == nil && largest == 0 {
		err = errors.New("it has no pixels")
	}
	return largest, err
}
