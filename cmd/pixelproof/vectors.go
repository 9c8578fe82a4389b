package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/vectors"
)

type vectorsCommand struct {
	Gen   vectorsGenCommand   `cmd:"" help:"Write a scenario's stimulus, expected output and Verilog bench. Needs no simulator."`
	Check vectorsCheckCommand `cmd:"" help:"Check that a set is whole and up to date, and compare a capture with it."`
}

type vectorsGenCommand struct {
	What string `arg:"" name:"target|scenario.yaml" help:"A target, a built-in scenario (TARGET/NAME) or a scenario file."`
	runFlags
	Stages bool   `help:"Add an image of each of the model's stages, for the first 16 frames."`
	Output string `short:"o" required:"" placeholder:"DIR" help:"Where to write. Only an earlier set's unchanged files are replaced."`
}

func (*vectorsGenCommand) Help() string {
	return `A set is at most 1 GiB. The top of its bench.v says how to run it.

Examples:

	pixelproof vectors gen h1a424m167/qsif -o qsif
	pixelproof vectors gen h1a424m167 --scene photo.jpg --set OP_MODE=0x04 --stages -o photo
	pixelproof vectors gen my-test.yaml --frames 3 -o my-test`
}

func (c *vectorsGenCommand) Run(ctx context.Context) error {
	scenarios, err := c.scenarios(c.What, false)
	if err == nil && c.Output == "" {
		err = errors.New("-o needs the name of a folder")
	}
	if err != nil {
		return showVectors(&vectors.Result{Status: report.Error, Error: err.Error()}, c.JSON, "")
	}
	r := vectors.Generate(ctx, scenarios[0], c.Output, vectors.Options{Stages: c.Stages})
	return showVectors(r, c.JSON, fmt.Sprintf("wrote %s/%s to %s  frames: %d, files: %d", r.Target, r.Name, c.Output, r.Frames, r.Files))
}

type vectorsCheckCommand struct {
	Dir     string  `arg:"" help:"A folder that vectors gen wrote."`
	Capture *string `placeholder:"FILE" help:"Output to compare: hex text of bus words or bytes, or binary bus bytes in a .raw or .bin file."`
	JSON    bool    `help:"Print the result as one JSON object."`
}

func (*vectorsCheckCommand) Help() string {
	return `Exit status: 0 passed, 1 the vectors or the capture differ, 2 could not run.

Examples:

	pixelproof vectors check qsif
	pixelproof vectors check qsif --capture seen.hex
	pixelproof vectors check qsif --capture board.raw --json`
}

func (c *vectorsCheckCommand) Run(ctx context.Context) error {
	capture := ""
	if c.Capture != nil {
		// An unset shell variable must not turn the comparison off.
		if capture = *c.Capture; capture == "" {
			return showVectors(&vectors.Result{Status: report.Error, Error: "--capture needs the name of a file"}, c.JSON, "")
		}
	}
	r := vectors.Check(ctx, c.Dir, capture)
	passed := fmt.Sprintf("PASS %s/%s  the set is whole and up to date", r.Target, r.Name)
	if capture != "" {
		passed += fmt.Sprintf(", and all %d words of the capture are right", r.Captured)
	}
	return showVectors(r, c.JSON, passed)
}

// showVectors prints a result, and returns the exit status.
func showVectors(r *vectors.Result, asJSON bool, passed string) error {
	for _, warning := range r.Warnings {
		fmt.Fprintln(os.Stderr, "warning:", warning)
	}
	switch {
	case asJSON:
		if err := json.NewEncoder(os.Stdout).Encode(r); err != nil {
			return err
		}
	case r.Status == report.Pass:
		fmt.Println(passed)
	default:
		for _, p := range r.Problems {
			fmt.Printf("FAIL %s/%s  %s: %s\n", r.Target, r.Name, p.Kind, p.Message)
		}
	}
	switch r.Status {
	case report.Pass:
		return nil
	case report.Fail:
		return exitStatus(exitDiffer)
	}
	return errors.New(r.Error)
}
