package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/verilator"
)

type verifyCommand struct {
	What []string `arg:"" optional:"" name:"target|scenario.yaml" help:"Targets, built-in scenarios (TARGET/NAME) or scenario files. The default is the design's target, or every one."`
	runFlags
	DUT           string `name:"dut" placeholder:"DUT.yaml" help:"Verify your own RTL in place of ours."`
	Tolerance     *int   `placeholder:"LSB" help:"With --dut: how far a sample may be off."`
	Border        *int   `placeholder:"PIXELS" help:"With --dut: how much of each edge is not compared."`
	DatasheetOnly bool   `help:"Run only the built-in scenarios that rest on the datasheet alone."`
	Output        string `short:"o" placeholder:"FILE" help:"Write the RTL's frames: .png (the last one), .y4m or .raw (bus bytes)."`
	Trace         string `placeholder:"FILE" help:"Write a waveform, .fst or .vcd: of the cycles around a mismatch, or else of the whole run."`
	TraceAll      bool   `help:"Trace from the start even if there is a mismatch."`
	resultFlags

	design *dut.Design
}

func (*verifyCommand) Help() string {
	return `A target runs its built-in scenarios, unless --scene, --init, --set, --frames or --seed describe one run.
Of several runs, -o and --trace show the first that fails, or else the first.

Examples:

	pixelproof verify
	pixelproof verify h1a424m167 --scene photo.jpg --set OP_MODE=0x04 --set BASE_ENB.gamma=1 -o out.png
	pixelproof verify --dut my-isp/dut.yaml --report report --trace fail.fst
	pixelproof verify tests/*.yaml --junit results.xml --json`
}

// job is a scenario with the argument that names it alone.
type job struct {
	scenario.Scenario
	what string
}

func (j job) name() string { return cmp.Or(j.Name, "custom") }

func (c *verifyCommand) Run(ctx context.Context) error {
	jobs, runs := c.gather(ctx)
	c.several = len(jobs) > 1
	switch {
	case len(runs) > 0:
		return c.finish(c.saveResults(runs, &c.printFlags))
	case isWorker():
		return c.work(ctx, jobs)
	case c.design != nil:
		runs = c.supervise(ctx, jobs)
	default:
		c.verifyAll(ctx, jobs, func(run *report.Run) { runs = append(runs, run) })
	}
	reason := cmp.Or(context.Cause(ctx), errors.New("the design hung or crashed in an earlier run"))
	for _, j := range jobs[len(runs):] {
		runs = append(runs, refused(j.name(), j.Target, fmt.Errorf("not run: %w", reason)))
	}
	return c.finish(c.saveResults(runs, &c.printFlags))
}

// gather reads every argument before anything runs, and returns a result for each that is refused.
func (c *verifyCommand) gather(ctx context.Context) (jobs []job, refusals []*report.Run) {
	refuse := func(what string, err error) {
		if err != nil {
			refusals = append(refusals, c.shown(refused(what, "", err)))
		}
	}
	refuse("--report", checkReportDir(c.Report))
	if refuse("--dut", c.loadDesign()); len(refusals) > 0 {
		return nil, refusals
	}
	args := c.What
	if len(args) == 0 && c.design != nil {
		args = []string{c.design.Target}
	} else if len(args) == 0 {
		for _, target := range cosim.Targets() {
			args = append(args, target.Name)
		}
	}
	for _, arg := range args {
		some, err := c.scenariosOf(ctx, arg)
		refuse(arg, err)
		for _, s := range some {
			j := job{s, arg}
			if len(some) > 1 {
				if j.what = s.Target + "/" + s.Name; c.DatasheetOnly && !s.Datasheet {
					continue
				}
			} else if c.DatasheetOnly && !s.Datasheet {
				refuse(arg, errors.New("--datasheet-only picks among built-in scenarios, and this run is not one that rests on the datasheet alone"))
			}
			jobs = append(jobs, j)
		}
	}
	if len(jobs)+len(refusals) == 0 {
		refuse("verify", errors.New("no built-in scenario fits"))
	}
	return jobs, refusals
}

// scenariosOf returns what an argument stands for. A target stands for those of its built-in scenarios that fit the design.
func (c *verifyCommand) scenariosOf(ctx context.Context, arg string) ([]scenario.Scenario, error) {
	some, err := c.scenarios(arg, c.design == nil || c.design.Stage == "")
	if err != nil || c.design == nil || len(some) == 1 {
		return some, err
	}
	fitting, err := cosim.ScenariosFor(ctx, c.design)
	if err != nil || len(fitting) > 0 && fitting[0].Target == some[0].Target {
		return fitting, err
	}
	// It is not the design's own target. If none of its scenarios fits, each run says why.
	if part := slices.DeleteFunc(fitting, func(s scenario.Scenario) bool { return s.Target != some[0].Target }); len(part) > 0 {
		return part, nil
	}
	return some, nil
}

func (c *verifyCommand) loadDesign() (err error) {
	if c.DUT == "" {
		if c.Tolerance != nil || c.Border != nil {
			return errors.New("--tolerance and --border go only with --dut")
		}
		return nil
	}
	if c.design, err = dut.Load(c.DUT); err == nil {
		c.design.Tolerance, c.design.Border = *cmp.Or(c.Tolerance, &c.design.Tolerance), *cmp.Or(c.Border, &c.design.Border)
	}
	return err
}

func hung(run *report.Run) bool {
	return run.Mismatch != nil && run.Mismatch.Channel == string(verilator.Hang)
}

// verifyAll makes and shows each run, until one hangs or the user stops it.
func (c *verifyCommand) verifyAll(ctx context.Context, jobs []job, done func(*report.Run)) {
	plain, failed := cosim.Options{DUT: c.design, Evidence: c.Report != ""}, false
	withFiles := plain
	withFiles.Trace, withFiles.TraceAll = c.Trace, c.TraceAll
	for i, j := range jobs {
		// The first run writes the files, and the first failure replaces them.
		var run *report.Run
		if i == 0 {
			run = execute(ctx, cosim.Verify, j.Scenario, withFiles, c.Output)
		} else if run = execute(ctx, cosim.Verify, j.Scenario, plain, ""); run.Status == report.Fail && !failed && c.Trace+c.Output != "" {
			again := execute(ctx, cosim.Verify, j.Scenario, withFiles, c.Output)
			if run.Warnings = again.Warnings; again.Error != "" {
				run.Warnings = append(run.Warnings, again.Error)
			}
		}
		if run.Status == report.Fail {
			failed, run.Again = true, c.again(j.what)
		}
		if c.DatasheetOnly {
			run.Relaxed = append(run.Relaxed, "datasheet scenarios only")
		}
		if done(c.shown(run)); hung(run) || ctx.Err() != nil {
			return
		}
	}
}
