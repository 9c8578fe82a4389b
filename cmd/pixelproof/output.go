package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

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
	if bar := newBar("preparing " + s.Target); bar.drawn != nil {
		defer bar.clear()
		o.Progress = func(done float64) {
			if bar.shown < 0 {
				bar.drawn.Describe(s.Target + " " + s.Name)
			}
			bar.set(done)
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

// printFlags are shared by the commands that print runs.
type printFlags struct {
	JSON bool `help:"Print the result as one JSON object."`

	lastError string   // as shown
	warned    []string // likewise
	quiet     bool     // runs that pass have not been shown
	several   bool     // what the runs left unchecked is shown once, after them all
}

// show prints a run as it ends. Results go to standard output, unless JSON is to follow.
func (f *printFlags) show(run *report.Run) {
	for _, warning := range run.Warnings {
		if !slices.Contains(f.warned, warning) {
			f.warned = append(f.warned, warning)
			fmt.Fprintf(os.Stderr, "warning: %s: %s\n", run.Label(), warning)
		}
	}
	if f.several || run.Status == report.Error {
		brief := *run
		brief.Unchecked, run = nil, &brief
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
func (f *printFlags) shown(run *report.Run) *report.Run {
	f.show(run)
	return run
}

// uncheckedLines lists what any of the runs could not check, and says which runs if it is not all of them.
func uncheckedLines(runs []*report.Run) (lines []string) {
	labels, made := map[string][]string{}, 0
	for _, run := range runs {
		if run.Status == report.Error {
			continue
		}
		made++
		for _, what := range run.Unchecked {
			if labels[what] == nil {
				lines = append(lines, what)
			}
			labels[what] = append(labels[what], run.Label())
		}
	}
	slices.SortStableFunc(lines, func(a, b string) int { return len(labels[b]) - len(labels[a]) })
	for i, what := range lines {
		switch n := len(labels[what]); {
		case n == 1 && made > 1:
			lines[i] += " (in " + labels[what][0] + ")"
		case n < made:
			lines[i] += fmt.Sprintf(" (in %d runs)", n)
		}
	}
	return lines
}

// finish prints the JSON object or the totals, and returns the exit status.
func (f *printFlags) finish(runs []*report.Run) error {
	if f.JSON {
		if err := report.WriteJSON(os.Stdout, runs); err != nil {
			return err
		}
	} else if len(runs) > 1 || f.quiet {
		for _, line := range uncheckedLines(runs) {
			fmt.Println("unchecked:", line)
		}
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
