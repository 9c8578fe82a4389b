package rig

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/inittable"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// The limits on a scenario.
const (
	maxFrames    = 100_000
	maxCycles    = 1_000_000_000 // in a wait, or from a frame's latch to a step
	maxBitCycles = 100_000
	maxBytes     = 256 // in one transfer
)

// Script is a scenario that has been checked and is ready to play.
type Script struct {
	Target *Target
	// Scenario has its defaults filled in.
	Scenario scenario.Scenario
	// Warnings lists what is allowed but probably not meant.
	Warnings []string

	// Freedom is how the design may differ from ours in time. The host plans for any design within it.
	Freedom Freedom
	// Settings asks for each frame's registers in the chunks.
	Settings bool

	bitGiven bool // the scenario has a bit_cycles of its own
	watched  bool // it is played for a datasheet.Judge
	scene    *scene.Scene
	actions  []action
	pager    regmap.Ref // the page register, if there is one
	page     uint8      // as the steps so far leave it, for messages
}

// Compile checks a scenario against its target, and loads its scene.
func Compile(t *Target, s scenario.Scenario) (*Script, error) {
	if s.Sensor != "" {
		variant, names := t.Sensors[strings.ToLower(s.Sensor)], slices.Sorted(maps.Keys(t.Sensors))[min(len(t.Sensors), 1):]
		if variant == nil && len(names) == 0 {
			return nil, Locate(s.Origin, fmt.Errorf("%s has no choice of sensor", t.Name))
		}
		if variant == nil {
			return nil, Locate(s.Origin, fmt.Errorf("%s has no sensor %q; %s", t.Name, s.Sensor, suggest.Hint(s.Sensor, names)))
		}
		t = variant
	}
	s.Scene, s.Bus = cmp.Or(s.Scene, "chart"), strings.ToLower(cmp.Or(s.Bus, t.Buses[0]))
	bitGiven := s.BitCycles != 0
	s.BitCycles = cmp.Or(s.BitCycles, (t.ClockHz+bus.MaxHz-1)/bus.MaxHz)
	script := &Script{Target: t, Scenario: s, bitGiven: bitGiven}
	if err := script.load(); err != nil {
		return nil, Locate(s.Origin, err)
	}

	script.pager, _ = t.Registers.Lookup(t.Registers.PageRegister) // it is used only if there is one
	bringUp := t.BringUp
	if s.Init != "" {
		var err error
		if bringUp, err = inittable.Load(s.Init, t.ClockHz); err != nil {
			return nil, err
		}
	}
	steps := slices.Concat(bringUp, s.Steps)
	for i, step := range steps {
		a, err := script.compile(step)
		if err == nil && i > 0 && earlier(step, steps[i-1]) {
			err = errors.New("this step is due before the one above it; give it a later `frame`, or move it up")
		}
		if err != nil {
			return nil, Locate(cmp.Or(step.Origin, fmt.Sprintf("step %d", i+1-len(bringUp))), err)
		}
		script.actions = append(script.actions, a)
	}
	script.warn()
	return script, nil
}

// Locate puts where something was written before an error about it.
func Locate(origin string, err error) error {
	if origin == "" {
		return err
	}
	return fmt.Errorf("%s: %w", origin, err)
}

// Within refuses a number outside its limits.
func Within[T int | int64](name string, value, low, high T) error {
	if value < low || value > high {
		return fmt.Errorf("%s is %d, but must be from %d to %d", name, value, low, high)
	}
	return nil
}

func (c *Script) load() error {
	s := c.Scenario
	if !slices.Contains(c.Target.Buses, s.Bus) {
		return fmt.Errorf("%s has no bus %q; %s", c.Target.Name, s.Bus, suggest.Hint(s.Bus, c.Target.Buses))
	}
	err := cmp.Or(
		Within("frames", s.FrameCount(), 1, maxFrames),
		Within("bit_cycles", s.BitCycles, bus.MinBitCycles, maxBitCycles),
		c.checkSource(s.Source), c.checkAnalog(s.Analog))
	switch {
	case err != nil:
	case s.Picture == nil:
		c.scene, err = scene.OpenAs(s.Scene, s.Raw)
	case s.Picture.Bounds().Empty():
		err = errors.New("the picture has no pixels")
	default:
		c.scene = scene.FromImage(s.Picture)
	}
	return err
}

func (c *Script) checkAnalog(to analog.Conditions) error {
	if c.Target.Analog == nil && to != (analog.Conditions{}) {
		return fmt.Errorf("%s has no sensor, so it takes no `analog`", c.Target.Name)
	}
	return optics.Check(to)
}

func (c *Script) checkSource(s scenario.Source) error {
	if c.Target.Analog != nil && s != (scenario.Source{}) {
		return fmt.Errorf("%s has a sensor, so it takes no `source`; set the window's registers", c.Target.Name)
	}
	const largest, longest = 2048, 1 << 20
	return cmp.Or(
		Within("source width", cmp.Or(s.Width, largest), 4, largest),
		Within("source height", cmp.Or(s.Height, largest), 1, largest),
		Within("source hblank", cmp.Or(s.HBlank, 1), 1, 1<<16),
		Within("source vsync", cmp.Or(s.VSync, longest), 2, longest),
		Within("source porch", *cmp.Or(s.Porch, new(0)), 0, longest))
}

// earlier reports whether step a is due before step b.
func earlier(a, b scenario.Step) bool {
	if a.Frame != b.Frame || b.Cycle == nil {
		return a.Frame < b.Frame
	}
	return a.Cycle == nil || *a.Cycle < *b.Cycle
}

// warn sums up the writes that can have no effect.
func (c *Script) warn() {
	var unmapped, readOnly []string
	for _, a := range c.actions {
		r := c.Target.Registers.At(a.request.Ref.Address)
		switch {
		case a.request.Data == nil || a.Device != nil:
		case r == nil:
			unmapped = append(unmapped, a.request.Register)
		case r.Access == regmap.ReadOnly:
			readOnly = append(readOnly, r.Name)
		}
	}
	for _, group := range []struct {
		what  string
		names []string
	}{{"undocumented addresses", unmapped}, {"read-only registers", readOnly}} {
		const shown = 8
		names := slices.Compact(slices.Sorted(slices.Values(group.names)))
		if len(names) > shown {
			names = append(names[:shown], fmt.Sprintf("and %d more", len(names)-shown))
		}
		if len(names) > 0 {
			c.Warnings = append(c.Warnings, fmt.Sprintf("writes to %s have no effect: %s", group.what, strings.Join(names, ", ")))
		}
	}
}
