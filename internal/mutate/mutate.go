// Package mutate plants faults in a chip's RTL, and counts those that its
// built-in scenarios find. docs/mutation.md describes the method.
package mutate

import (
	"context"
	"fmt"
	"io/fs"
	"math/big"
	"slices"
	"testing/fstest"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

// The limits of a campaign. Yosys takes its seed as a 32-bit number.
const (
	MaxMutants = 2000
	MaxSeed    = 1<<31 - 1
)

// Campaign is one measurement.
type Campaign struct {
	Target  string
	Mutants int
	Seed    int64
	// RTL has the layout of rtl.Files.
	RTL fs.FS
	// Progress is told what is under way, and the share of that which is done. Calls never overlap.
	Progress func(phase string, done float64)
}

// Result is what a campaign found.
type Result struct {
	Target    string  `json:"target"`
	Seed      int64   `json:"seed"`
	Mutants   int     `json:"mutants"`
	Killed    int     `json:"killed"`
	Survivors []Fault `json:"survivors"`
	// Kills counts the mutants that each scenario was the first to kill.
	Kills map[string]int `json:"kills,omitempty"`
}

// Run plants the faults and runs the scenarios. It is an error if the netlist
// does not build, or does not pass every scenario with no fault on.
func (c Campaign) Run(ctx context.Context) (Result, error) {
	result := Result{Target: c.Target, Seed: c.Seed, Survivors: []Fault{}}
	t, err := targets.Find(c.Target)
	if err != nil {
		return result, err
	}
	result.Target = t.Name
	scenarios, err := scenariosFor(t.Name)
	if err != nil {
		return result, err
	}
	c.Progress("planting faults", 0)
	files, faults, err := c.plant(ctx, t)
	if err != nil {
		return result, err
	}
	h := newHunt(faults, verifier(files, len(faults)), c.Progress)
	if err := h.run(ctx, scenarios); err != nil {
		return result, err
	}
	for _, i := range h.alive() {
		result.Survivors = append(result.Survivors, faults[i])
	}
	slices.SortFunc(result.Survivors, byPlace)
	result.Mutants, result.Killed, result.Kills = len(faults), len(faults)-len(result.Survivors), h.kills()
	return result, nil
}

// scenariosFor returns a chip's built-in scenarios. The ISP's loops need a sensor, so it has the camera's too.
func scenariosFor(chip string) ([]scenario.Scenario, error) {
	const isp, camera = "h1a424m167", "camera"
	names := []string{chip}
	switch chip {
	case camera:
		return nil, fmt.Errorf("%s is not one chip; mutate %s, which runs the camera's scenarios too", camera, isp)
	case isp:
		names = append(names, camera)
	}
	var scenarios []scenario.Scenario
	for _, name := range names {
		t, err := cosim.Lookup(name)
		if err != nil {
			return nil, err
		}
		scenarios = append(scenarios, t.Scenarios...)
	}
	return scenarios, nil
}

// plant returns the RTL with the netlist in place of the chip's top module.
func (c Campaign) plant(ctx context.Context, t *rig.Target) (fs.FS, []Fault, error) {
	yosys, err := FindYosys(ctx)
	if err != nil {
		return nil, nil, err
	}
	sources, err := t.Sources(c.RTL)
	if err != nil {
		return nil, nil, err
	}
	p, err := plantOnce(ctx, yosys, t.Top, sources, c.Mutants, c.Seed)
	if err != nil {
		return nil, nil, err
	}
	names, err := fs.Glob(c.RTL, "*/*.sv")
	if err != nil {
		return nil, nil, err
	}
	files := fstest.MapFS{}
	for _, name := range names {
		text, err := fs.ReadFile(c.RTL, name)
		if err != nil {
			return nil, nil, err
		}
		files[name] = &fstest.MapFile{Data: text}
	}
	files[t.Name+"/"+t.Top+".sv"] = &fstest.MapFile{Data: p.Verilog}
	return &files, p.Faults, nil
}

// verifier returns a way to run a scenario with some of a netlist's faults on.
func verifier(files fs.FS, count int) verify {
	return func(ctx context.Context, s scenario.Scenario, on []int) *report.Run {
		m := rig.Mutants{FS: files, Count: count, Select: new(big.Int)}
		for _, i := range on {
			m.Select.SetBit(m.Select, i, 1)
		}
		return cosim.Verify(ctx, s, cosim.Options{RTL: m})
	}
}
