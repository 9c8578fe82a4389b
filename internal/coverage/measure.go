package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/verilator"
)

// measure makes those of a chip's runs whose counts are not kept, and merges all that pass. failed has the others.
func measure(ctx context.Context, chip *rig.Target) (r result, failed, err error) {
	files, err := withBins(chip)
	if err != nil {
		return r, nil, err
	}
	kept, err := openStore(chip, files, verilator.Tools(ctx)[0].Version)
	if err != nil {
		return r, nil, err
	}
	// A design that does not build is reported once, not by each run.
	if _, err := cosim.Prepare(ctx, scenario.Scenario{Target: chip.Name}, cosim.Options{RTL: files, Coverage: os.DevNull}); err != nil {
		return r, nil, err
	}

	runs, total := stimuli(chip), counts{}
	failures := make([]error, len(runs))
	var merging sync.Mutex
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, run := range runs {
		group.Go(func() error {
			text, err := kept.load(run)
			if err != nil {
				if text, failures[i] = simulate(ctx, run, files, kept.path(run)+".new"); failures[i] != nil {
					return context.Cause(ctx)
				}
				if err := kept.save(run, text); err != nil {
					return err
				}
			}
			c, err := parseCounts(string(text), run.instance)
			merging.Lock()
			defer merging.Unlock()
			total.merge(c)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return r, nil, err
	}
	failures = slices.DeleteFunc(failures, func(err error) bool { return err == nil })
	return newResult(chip.Name, len(runs)-len(failures), total, files), errors.Join(failures...), kept.prune(runs)
}

// simulate returns a run's counts, if it passes.
func simulate(ctx context.Context, run stimulus, files fs.FS, scratch string) ([]byte, error) {
	s, err := run.scenario()
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.Remove(scratch) }() // at worst, it is pruned
	verdict := cosim.Verify(ctx, s, cosim.Options{RTL: files, Coverage: scratch})
	if verdict.Status != report.Pass {
		saved := fmt.Sprintf("%s/%s-%s.yaml", outDir, s.Target, s.Name)
		return nil, errors.Join(fmt.Errorf("%v\n     again: pixelproof verify %s", verdict, saved), os.WriteFile(saved, s.YAML(), 0o666))
	}
	fmt.Fprintln(os.Stderr, verdict)
	return os.ReadFile(scratch)
}
