package main

import (
	"context"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
)

type renderCommand struct {
	What string `arg:"" name:"target|scenario.yaml" help:"A target, a built-in scenario (TARGET/NAME) or a scenario file."`
	runFlags
	Output string `short:"o" required:"" placeholder:"FILE" help:"Where to write: .png (the last frame), .y4m or .raw (bus bytes)."`
}

func (*renderCommand) Help() string {
	return `Examples:

	pixelproof render h1a424m167 --scene photo.jpg --set OP_MODE=0x04 -o out.png
	pixelproof render h1a424m167 --scene noise --frames 30 -o out.y4m
	pixelproof render my-test.yaml -o expected.raw`
}

func (c *renderCommand) Run(ctx context.Context) error {
	var run *report.Run
	if scenarios, err := c.scenarios(c.What, false); err != nil {
		run = refused(c.What, "", err)
	} else {
		run = execute(ctx, cosim.Render, scenarios[0], cosim.Options{}, c.Output)
	}
	c.show(run)
	return c.finish([]*report.Run{run})
}
