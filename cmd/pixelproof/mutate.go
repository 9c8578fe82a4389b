package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/mutate"
	"github.com/pixelproof/pixelproof/rtl"
)

type mutateCommand struct {
	Target  string  `arg:"" optional:"" help:"The chip, unless --dut names a design."`
	DUT     string  `name:"dut" placeholder:"DUT.yaml" help:"Plant the faults in your own RTL, and compare it as verify --dut does."`
	Mutants int     `default:"200" placeholder:"N" help:"How many faults to plant (default: ${default})."`
	Seed    int64   `default:"1" placeholder:"S" help:"Picks the faults (default: ${default})."`
	Seeds   int     `default:"1" placeholder:"N" help:"Pool the faults of this many seeds, from --seed on (default: ${default})."`
	Min     float64 `placeholder:"PERCENT" help:"Exit with 1 if a smaller share is killed."`
	JSON    bool    `help:"Print the result as one JSON object."`
}

func (*mutateCommand) Help() string {
	return `Needs Yosys. A mutant is killed if a built-in scenario fails with it. The survivors are listed by source line.

Examples:

	pixelproof mutate hb7122b
	pixelproof mutate hi708 --mutants 50 --seed 7
	pixelproof mutate --dut mine/dut.yaml
	pixelproof mutate h1a424m167 --min 90 --json

Exit status: 0 measured, 1 below --min, 2 could not measure.`
}

// mutation is the command's JSON object.
type mutation struct {
	Status report.Status `json:"status"`
	mutate.Result
	Seconds float64 `json:"seconds"`
	Error   string  `json:"error,omitempty"`
}

func (c *mutateCommand) Run(ctx context.Context) error {
	start := time.Now()
	result, err := c.measure(ctx)
	return c.conclude(mutation{Status: report.Pass, Result: result, Seconds: time.Since(start).Seconds()}, err)
}

// conclude prints a measurement, and holds it to --min.
func (c *mutateCommand) conclude(m mutation, err error) error {
	if err != nil {
		m.Status, m.Error = report.Error, err.Error()
	} else if m.percent() < c.Min {
		m.Status = report.Fail
	}
	if c.JSON {
		out := json.NewEncoder(os.Stdout)
		out.SetIndent("", "  ")
		err = cmp.Or(err, out.Encode(m))
	} else if err == nil {
		m.print()
	}
	if m.Status == report.Fail && err == nil {
		fmt.Fprintf(os.Stderr, "pixelproof: %d of %d is below --min %v%%\n", m.Killed, m.Mutants, c.Min)
		return exitStatus(exitDiffer)
	}
	return err
}

func (c *mutateCommand) measure(ctx context.Context) (mutate.Result, error) {
	err := cmp.Or(rig.Within("--mutants", c.Mutants, 1, mutate.MaxMutants),
		rig.Within("--seeds", c.Seeds, 1, mutate.MaxMutants/max(c.Mutants, 1)),
		rig.Within("--seed", c.Seed, 0, mutate.MaxSeed-int64(c.Seeds-1)))
	if inRange := c.Min >= 0 && c.Min <= 100; !inRange { // NaN is not
		err = fmt.Errorf("--min is %v, but must be from 0 to 100", c.Min)
	}
	design, badDesign := c.loadDesign()
	if err = cmp.Or(err, badDesign); err != nil {
		return mutate.Result{Target: c.Target, Seed: c.Seed, Survivors: []mutate.Fault{}}, err
	}
	shown, label := &bar{}, ""
	defer func() { shown.clear() }()
	progress := func(phase string, done float64) {
		if phase != label {
			shown.clear()
			shown, label = newBar(phase), phase
		}
		shown.set(done)
	}
	campaign := mutate.Campaign{
		Target: c.Target, Mutants: c.Mutants, Seed: c.Seed, Seeds: c.Seeds, RTL: rtl.Files, DUT: design, Progress: progress,
	}
	return campaign.Run(ctx)
}

// loadDesign returns nil if the faults go into our own RTL.
func (c *mutateCommand) loadDesign() (design *dut.Design, err error) {
	switch {
	case c.DUT == "" && c.Target == "":
		return nil, errors.New("name a chip, or a design with --dut")
	case c.DUT == "":
		return design, nil
	}
	if design, err = dut.Load(c.DUT); err == nil && c.Target != "" && !strings.EqualFold(c.Target, design.Target) {
		err = errors.New("with --dut, the target is the design's: " + design.Target)
	}
	return design, err
}

func (m mutation) percent() float64 { return float64(100*m.Killed) / float64(m.Mutants) }

func (m mutation) print() {
	for _, f := range m.Survivors {
		fmt.Println("SURVIVED", f)
		if f.Error != "" {
			fmt.Println("         could not run", f.Error)
		}
	}
	seeds := fmt.Sprint("seed ", m.Seed)
	if m.Seeds > 1 {
		var killed []string
		for seed := m.Seed; seed < m.Seed+int64(m.Seeds); seed++ {
			alive := slices.DeleteFunc(slices.Clone(m.Survivors), func(f mutate.Fault) bool { return f.Seed != seed })
			killed = append(killed, fmt.Sprint(m.Mutants/m.Seeds-len(alive)))
		}
		seeds = fmt.Sprintf("seeds %d to %d (%s)", m.Seed, m.Seed+int64(m.Seeds-1), strings.Join(killed, ", "))
	}
	fmt.Printf("%s: %d of %d mutants killed (%.1f%%), %s, in %.0f s\n", m.Target, m.Killed, m.Mutants, m.percent(), seeds, m.Seconds)
}
