package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// runner is cosim.Verify or cosim.Render.
type runner func(context.Context, scenario.Scenario, cosim.Options) *report.Run

// refused returns the result of a run that could not begin.
func refused(name, target string, err error) *report.Run {
	return &report.Run{Name: name, Target: target, Status: report.Error, Error: err.Error()}
}

// execute makes one run, with a progress bar on a terminal, and writes its
// frames to the file output unless that is empty.
func execute(ctx context.Context, do runner, s scenario.Scenario, o cosim.Options, output string) *report.Run {
	if term.IsTerminal(int(os.Stderr.Fd())) {
		const steps = 1000
		bar := progressbar.NewOptions(steps,
			progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription("preparing "+s.Target),
			progressbar.OptionSetRenderBlankState(true), progressbar.OptionSetWidth(24), progressbar.OptionSetPredictTime(true))
		shown := -1
		// A bar that cannot be drawn is no reason to stop a run.
		defer func() { _ = bar.Clear() }()
		o.Progress = func(done float64) {
			if shown < 0 {
				bar.Describe(s.Target + " " + s.Name)
			}
			if step := min(int(done*steps), steps-1); step/10 != shown {
				shown, _ = step/10, bar.Set(step)
			}
		}
	}
	target, err := cosim.Lookup(s.Target)
	if output == "" || err != nil {
		return do(ctx, s, o)
	}

	file, err := atomicfile.Create(output)
	if err != nil {
		return refused(s.Name, s.Target, err)
	}
	defer file.Discard()
	if o.Output, err = frame.NewWriter(file, output, target.ClockHz); err != nil {
		return refused(s.Name, s.Target, err)
	}
	run := do(ctx, s, o)
	if run.Status == report.Error {
		return run
	}
	if err = o.Output.Close(); err == nil {
		err = file.Commit()
	}
	switch {
	case errors.Is(err, frame.ErrNoFrames):
		run.Warnings = append(run.Warnings, fmt.Sprintf("%s was not written: %v", output, err))
	case err != nil && run.Status == report.Fail:
		run.Warnings = append(run.Warnings, err.Error())
	case err != nil:
		run.Status, run.Error = report.Error, err.Error()
	}
	return run
}

// show prints a run as it ends. Results go to standard output, unless JSON is to follow.
func (f *runFlags) show(run *report.Run) {
	for _, warning := range run.Warnings {
		fmt.Fprintf(os.Stderr, "warning: %s: %s\n", run.Label(), warning)
	}
	switch {
	case run.Status == report.Error && run.Error == f.lastError:
		fmt.Fprintf(os.Stderr, "ERROR %s  the same\n", run.Label())
	case run.Status == report.Error:
		f.lastError = run.Error
		fmt.Fprintln(os.Stderr, run)
	case !f.JSON:
		fmt.Println(run)
	}
}

// shown is show, and returns the run.
func (f *runFlags) shown(run *report.Run) *report.Run {
	f.show(run)
	return run
}

// finish prints the JSON object or the totals, and returns the exit status.
func (f *runFlags) finish(runs []*report.Run) error {
	if f.JSON {
		if err := report.WriteJSON(os.Stdout, runs); err != nil {
			return err
		}
	} else if len(runs) > 1 {
		counts := map[report.Status]int{}
		for _, run := range runs {
			counts[run.Status]++
		}
		fmt.Printf("%d passed, %d failed", counts[report.Pass], counts[report.Fail])
		if n := counts[report.Error]; n > 0 {
			fmt.Printf(", %d could not run", n)
		}
		fmt.Println()
	}
	switch report.Overall(runs) {
	case report.Pass:
		return nil
	case report.Fail:
		return exitStatus(exitDiffer)
	}
	return exitStatus(exitError)
}
