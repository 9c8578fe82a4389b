// Command coverage measures how much of each chip's RTL the passing runs reach. It runs from the
// repository's root, and docs/coverage.md describes it.
//
//	go run ./internal/coverage [CHIP...]
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

const outDir = "build/coverage"

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := cover(ctx, os.Args[1:])
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// allChips leaves out the targets that are made of several.
func allChips() []*rig.Target {
	return slices.DeleteFunc(targets.All(), func(t *rig.Target) bool { return t.Sensors != nil })
}

func pickChips(names []string) (chips []*rig.Target, err error) {
	if len(names) == 0 {
		return allChips(), nil
	}
	for _, name := range names {
		t, err := targets.Find(name)
		if err != nil {
			return nil, err
		}
		if t.Sensors != nil {
			return nil, fmt.Errorf("%s is not one chip; its runs count for its ISP", t.Name)
		}
		chips = append(chips, t)
	}
	return chips, nil
}

func cover(ctx context.Context, names []string) error {
	chips, err := pickChips(names)
	if err != nil {
		return err
	}
	exclusions, err := parseExclusions(exclusionsText)
	if err != nil {
		return err
	}
	var results []result
	var faults []error
	var tracefile []byte
	for _, chip := range chips {
		r, failed, err := measure(ctx, chip)
		if err != nil {
			return err
		}
		faults = append(faults, failed, exclude(r, exclusions), r.shortfall())
		results, tracefile = append(results, r), append(tracefile, r.lcov()...)
		if err := os.WriteFile(r.holesFile(), r.holes(), 0o666); err != nil {
			return err
		}
	}
	fmt.Print(table(results))
	return errors.Join(append(faults, os.WriteFile(filepath.Join(outDir, "lcov.info"), tracefile, 0o666))...)
}
