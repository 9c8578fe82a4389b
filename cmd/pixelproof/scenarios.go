package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/suggest"
)

// runFlags are shared by the commands that run a scenario.
type runFlags struct {
	Scene  string   `placeholder:"NAME|FILE" help:"What the chip sees: ${scenes}; a picture file; or a raw capture named like park_642x482_8bit_RGGB.raw."`
	Raw    string   `placeholder:"WxH,Nbit,RGGB" help:"The size, depth and Bayer pattern of a raw capture whose name does not give them."`
	Init   string   `placeholder:"FILE" help:"A table of register writes to run in place of the built-in bring-up."`
	Set    []string `placeholder:"REG=VALUE" sep:"none" help:"Write a register after bring-up. REG is a name, NAME.field or an address. May be repeated."`
	Frames *int     `placeholder:"N" help:"How many frames to run (default 1)."`
	Seed   *int64   `placeholder:"S" help:"Seed for the noise and the RTL's state before reset (default 0)."`
	printFlags
}

// given reports whether the flags describe a run.
func (f *runFlags) given() bool {
	return f.Scene != "" || f.Init != "" || len(f.Set) > 0 || f.Frames != nil || f.Seed != nil
}

// apply puts the flags on top of a scenario. The writes follow those that it
// makes before its first frame.
func (f *runFlags) apply(s scenario.Scenario) scenario.Scenario {
	if f.Scene != "" {
		s.Scene = f.Scene
	}
	if f.Raw != "" {
		s.Raw = f.Raw
	}
	if f.Init != "" {
		s.Init = f.Init
	}
	if f.Frames != nil {
		s.Frames = f.Frames
	}
	if f.Seed != nil {
		s.Seed = *f.Seed
	}
	at := slices.IndexFunc(s.Steps, func(step scenario.Step) bool { return step.Frame > 0 || step.Cycle != nil })
	if at < 0 {
		at = len(s.Steps)
	}
	s.Steps = slices.Clone(s.Steps)
	for i, write := range f.Set {
		s.Steps = slices.Insert(s.Steps, at+i, scenario.Step{Write: write, Origin: "--set " + write})
	}
	return s
}

// scenarios returns what an argument stands for: a scenario file, one
// built-in scenario, or a target. With all set and no run flags, a target
// stands for all its built-in scenarios.
func (f *runFlags) scenarios(arg string, all bool) ([]scenario.Scenario, error) {
	name, builtIn, named := strings.Cut(arg, "/")
	target, err := cosim.Lookup(name)
	if ext := strings.ToLower(filepath.Ext(arg)); ext == ".yaml" || ext == ".yml" {
		s, err := scenario.Load(arg)
		return []scenario.Scenario{f.apply(s)}, err
	}
	switch {
	case err != nil:
		if _, missing := os.Stat(arg); missing == nil {
			err = fmt.Errorf("%s is neither a target nor a .yaml scenario; give a picture with --scene", arg)
		}
		return nil, err
	case !named && all && !f.given():
		return target.Scenarios, nil
	case !named:
		return []scenario.Scenario{f.apply(scenario.Scenario{Target: target.Name})}, nil
	}
	var names []string
	for _, s := range target.Scenarios {
		if strings.EqualFold(s.Name, builtIn) {
			return []scenario.Scenario{f.apply(s)}, nil
		}
		names = append(names, s.Name)
	}
	return nil, fmt.Errorf("%s has no built-in scenario %q; %s", target.Name, builtIn, suggest.Hint(builtIn, names))
}
