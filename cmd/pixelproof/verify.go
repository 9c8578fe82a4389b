package main

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
)

type verifyCommand struct {
	What []string `arg:"" optional:"" name:"target|scenario.yaml" help:"Targets, built-in scenarios (TARGET/NAME) or scenario files. The default is every target."`
	runFlags
	Output string `short:"o" placeholder:"FILE" help:"Write the RTL's frames: .png (the last one), .y4m or .raw (bus bytes)."`
	Trace  string `placeholder:"FILE" help:"Write a waveform: .fst or .vcd. Cycle n is at 10n ns."`
	JUnit  string `name:"junit" placeholder:"FILE" help:"Write the results as JUnit XML."`
}

func (*verifyCommand) Help() string {
	return `A target runs its built-in scenarios, unless --scene, --init, --set, --frames or --seed describe one run.
Of several runs, -o and --trace show the first that fails, or else the first.

Examples:

	pixelproof verify
	pixelproof verify h1a424m167 --scene photo.jpg --set OP_MODE=0x04 --set BASE_ENB.gamma=1 -o out.png
	pixelproof verify h1a424m167/cif --trace cif.fst
	pixelproof verify tests/*.yaml --junit results.xml --json`
}

func (c *verifyCommand) Run(ctx context.Context) error {
	scenarios, runs := c.gather()
	if len(runs) == 0 {
		runs = c.verifyAll(ctx, scenarios)
	}
	if c.JUnit != "" {
		var text bytes.Buffer
		if err := cmp.Or(report.WriteJUnit(&text, runs), atomicfile.Write(c.JUnit, text.Bytes())); err != nil {
			runs = append(runs, refused("--junit", "", err))
			c.show(runs[len(runs)-1])
		}
	}
	return c.finish(runs)
}

// gather reads every argument before anything runs, and returns a result for each that is refused.
func (c *verifyCommand) gather() (scenarios []scenario.Scenario, refusals []*report.Run) {
	args := c.What
	if len(args) == 0 {
		for _, target := range cosim.Targets() {
			args = append(args, target.Name)
		}
	}
	for _, arg := range args {
		some, err := c.scenarios(arg, true)
		if err != nil {
			refusals = append(refusals, refused(arg, "", err))
			c.show(refusals[len(refusals)-1])
		}
		scenarios = append(scenarios, some...)
	}
	return scenarios, refusals
}

func (c *verifyCommand) verifyAll(ctx context.Context, scenarios []scenario.Scenario) []*report.Run {
	var runs []*report.Run
	for i, s := range scenarios {
		// The first run writes the files, and the first failure replaces them.
		options, output := cosim.Options{Trace: c.Trace}, c.Output
		var run *report.Run
		if i > 0 {
			run = execute(ctx, cosim.Verify, s, cosim.Options{}, "")
		}
		firstFailure := run != nil && run.Status == report.Fail &&
			!slices.ContainsFunc(runs, func(r *report.Run) bool { return r.Status == report.Fail })
		switch {
		case i == 0:
			run = execute(ctx, cosim.Verify, s, options, output)
		case firstFailure && (c.Trace != "" || output != ""):
			again := execute(ctx, cosim.Verify, s, options, output)
			if run.Warnings = again.Warnings; again.Error != "" {
				run.Warnings = append(run.Warnings, again.Error)
			}
		}
		c.show(run)
		if runs = append(runs, run); ctx.Err() != nil && run.Status == report.Error {
			break
		}
	}
	return runs
}
