package main

import (
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const barSteps = 1000

// bar is a progress bar on a terminal, and nothing elsewhere. One that cannot be drawn is no reason to stop a run.
type bar struct {
	drawn *progressbar.ProgressBar
	shown int
}

func newBar(label string) *bar {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return &bar{}
	}
	return &bar{shown: -1, drawn: progressbar.NewOptions(barSteps,
		progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(label),
		progressbar.OptionSetRenderBlankState(true), progressbar.OptionSetWidth(24), progressbar.OptionSetPredictTime(true))}
}

func (b *bar) set(done float64) {
	if step := min(int(done*barSteps), barSteps-1); b.drawn != nil && step/10 != b.shown {
		b.shown, _ = step/10, b.drawn.Set(step)
	}
}

func (b *bar) clear() {
	if b.drawn != nil {
		_ = b.drawn.Clear()
	}
}
