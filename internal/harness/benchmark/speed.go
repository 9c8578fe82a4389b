package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

const frames = 8

// leastCycles is about the shortest checked run, so that a small chip's is not mostly start-up.
const leastCycles = 20_000_000

// fullSize returns some whole frames with every stage on.
func fullSize(t *rig.Target, count int) scenario.Scenario {
	return scenario.Scenario{Target: t.Name, Frames: &count, Steps: scenario.Writes(0, t.AllStages)}
}

// checked compares a checked run with a C++ bench that checks nothing, and with the exported bench under Icarus.
func checked(t *rig.Target, dir string) (string, error) {
	one := cosim.Render(context.Background(), fullSize(t, 1), cosim.Options{}).Cycles
	s := fullSize(t, max(frames, int(leastCycles/max(one, 1))))
	plain, err := buildPlain(dir, t, s)
	if err != nil {
		return "", err
	}
	speeds, err := medians(rounds, plain, func() (float64, error) {
		run := cosim.Verify(context.Background(), s, cosim.Options{})
		if run.Status != report.Pass {
			return 0, errors.New(run.String())
		}
		return float64(run.Cycles) / run.Seconds, nil
	})
	if err != nil {
		return "", err
	}
	slow, err := icarus(dir, t, fullSize(t, 1), min(one, icarusCycles))
	return fmt.Sprintf("%17.2f %11.2f %7.2fx %11.4f %7.0fx", speeds[1]/1e6, speeds[0]/1e6, speeds[1]/speeds[0], slow/1e6, speeds[1]/slow), err
}

// model compares the model, with its stimulus and analog core, with the real chip.
func model(t *rig.Target, _ string) (string, error) {
	if t.FrameRate == 0 {
		return "", nil
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	const count = 30
	script, err := rig.Compile(t, fullSize(t, count))
	if err != nil {
		return "", err
	}
	rates, err := medians(rounds, func() (float64, error) {
		start := time.Now()
		err := script.Play(func(c *rig.Chunk) (*rig.Chunk, error) { return c, nil })
		return count / time.Since(start).Seconds(), err
	})
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%14.1f %11.0f %7.1fx", rates[0], t.FrameRate, rates[0]/t.FrameRate), nil
}
