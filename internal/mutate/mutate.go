// Package mutate plants faults in our RTL or a user's, and counts those that its
// built-in scenarios find. docs/mutation.md describes the method.
package mutate

import (
	"context"
	"fmt"
	"io/fs"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"testing/fstest"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/stage"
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
	// Seed is the first of Seeds, each of which picks that many Mutants. Seeds may be 0 for one.
	Seed  int64
	Seeds int
	// RTL has the layout of rtl.Files.
	RTL fs.FS
	// DUT, if set, is a user's design to plant the faults in. It takes the place of Target and RTL.
	DUT *dut.Design
	// Progress is told what is under way, and the share of that which is done. Calls never overlap.
	Progress func(phase string, done float64)
}

// Result is what a campaign found.
type Result struct {
	Target    string  `json:"target"`
	Seed      int64   `json:"seed"`
	Seeds     int     `json:"seeds"`
	Mutants   int     `json:"mutants"`
	Killed    int     `json:"killed"`
	Survivors []Fault `json:"survivors"`
	// Kills counts the mutants that each scenario was the first to kill.
	Kills map[string]int `json:"kills,omitempty"`
}

func (c Campaign) sample() sample {
	s := sample{count: c.Mutants}
	for i := range max(c.Seeds, 1) {
		s.seeds = append(s.seeds, c.Seed+int64(i))
	}
	return s
}

// Run plants the faults and runs the scenarios. It is an error if the netlist
// does not build, or does not pass every scenario with no fault on.
func (c Campaign) Run(ctx context.Context) (Result, error) {
	result := Result{Target: c.Target, Seed: c.Seed, Seeds: max(c.Seeds, 1), Survivors: []Fault{}}
	if c.DUT != nil {
		result.Target = c.DUT.Target
	}
	t, err := targets.Find(result.Target)
	if err != nil {
		return result, err
	}
	result.Target = t.Name
	yosys, err := FindYosys(ctx)
	if err != nil {
		return result, err
	}
	prepare := c.prepareOwn
	if c.DUT != nil {
		prepare = c.prepareUsers
	}
	c.Progress("planting faults", 0)
	m, err := prepare(ctx, t, yosys)
	if m.folder != "" {
		defer func() { _ = os.RemoveAll(m.folder) }() // at worst, a leftover in the temporary folder
	}
	if err != nil {
		return result, err
	}
	faults := m.faults
	h := newHunt(faults, m.verify, c.Progress)
	if err := h.run(ctx, m.scenarios); err != nil {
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

// mutants is a netlist with faults in it, and the scenarios to try on it.
type mutants struct {
	faults    []Fault
	scenarios []scenario.Scenario
	// Our chip's netlist is among files. A user's is the design, whose source is in a temporary folder.
	files  fs.FS
	design *dut.Design
	folder string
}

// prepareOwn returns the RTL with the netlist in place of the chip's top module.
func (c Campaign) prepareOwn(ctx context.Context, t *rig.Target, yosys Yosys) (m mutants, err error) {
	if m.scenarios, err = scenariosFor(t.Name); err != nil {
		return m, err
	}
	sources, err := t.Sources(c.RTL)
	if err != nil {
		return m, err
	}
	p, err := plantOnce(ctx, yosys, ownDesign(t.Top, t.Clock, sources), c.sample())
	if err != nil {
		return m, err
	}
	names, err := fs.Glob(c.RTL, "*/*.sv")
	if err != nil {
		return m, err
	}
	files := fstest.MapFS{}
	for _, name := range names {
		text, err := fs.ReadFile(c.RTL, name)
		if err != nil {
			return m, err
		}
		files[name] = &fstest.MapFile{Data: text}
	}
	files[t.Name+"/"+t.Top+".sv"] = &fstest.MapFile{Data: p.Verilog}
	m.files, m.faults = &files, p.Faults
	return m, nil
}

// prepareUsers returns the user's description with the netlist in place of its sources.
func (c Campaign) prepareUsers(ctx context.Context, t *rig.Target, yosys Yosys) (m mutants, err error) {
	clock := t.Clock
	if c.DUT.Stage != "" {
		clock, m.scenarios = stage.Clock, []scenario.Scenario{{Target: t.Name}}
	} else if m.scenarios, err = cosim.ScenariosFor(ctx, c.DUT); err != nil {
		return m, err
	}
	d, err := usersDesign(ctx, c.DUT, clock)
	if err != nil {
		return m, err
	}
	p, err := plantOnce(ctx, yosys, d, c.sample())
	if err != nil {
		return m, rig.Locate(c.DUT.Origin, err)
	}
	if m.folder, err = os.MkdirTemp("", "pixelproof-"); err != nil {
		return m, fmt.Errorf("cannot make a folder for the netlist: %w", err)
	}
	netlist, path := *c.DUT, filepath.Join(m.folder, "netlist.sv")
	netlist.Sources, netlist.FileList = []string{path}, ""
	netlist.IncludeDirs, netlist.Defines, netlist.Parameters = nil, nil, nil
	m.design, m.faults = &netlist, p.Faults
	return m, os.WriteFile(path, p.Verilog, 0o666)
}

// verify runs a scenario with some of the faults on.
func (m mutants) verify(ctx context.Context, s scenario.Scenario, on []int, until int64) *report.Run {
	chosen := rig.Mutants{FS: m.files, Count: len(m.faults), Select: new(big.Int), Until: until}
	for _, i := range on {
		chosen.Select.SetBit(chosen.Select, i, 1)
	}
	return cosim.Verify(ctx, s, cosim.Options{RTL: chosen, DUT: m.design})
}
