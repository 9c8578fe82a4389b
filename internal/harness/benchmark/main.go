// Command benchmark prints each figure of docs/performance.md beside its
// baseline. Its arguments are the pixelproof binary, and any tables to pick.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

// rounds is how often the two sides of a ratio take turns. Each figure is a median.
const rounds = 5

// table has a row for each target. A row that is "" does not apply.
type table struct {
	name, heading string
	row           func(t *rig.Target, dir string) (string, error)
}

var tables = []table{
	{"checked", "checked Mcycles/s   plain C++    ratio      Icarus    ratio", checked},
	{"model", "model frames/s   real chip    ratio", model},
	{"length", "8 frames: s       MB   80 frames: s       MB    ratio   warm 1 frame: s", length},
	{"regress", "one core: s   two cores: s    ratio", scaling},
}

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: benchmark PIXELPROOF [checked|model|length|regress ...]")
		os.Exit(2)
	}
	for _, table := range tables {
		if len(os.Args) > 2 && !slices.Contains(os.Args[2:], table.name) {
			continue
		}
		fmt.Printf("\n%-12s%s\n", table.name, table.heading)
		for _, t := range targets.All() {
			if err := table.print(t); err != nil {
				fmt.Fprintln(os.Stderr, "benchmark:", err)
				os.Exit(1)
			}
		}
	}
}

func (b table) print(t *rig.Target) error {
	dir, err := os.MkdirTemp("", "pixelproof-bench-")
	if err != nil {
		return err
	}
	row, err := b.row(t, dir)
	if row != "" && err == nil {
		fmt.Printf("%-12s%s\n", t.Name, row)
	}
	return errors.Join(err, os.RemoveAll(dir))
}

// medians has some measurements take turns.
func medians(turns int, measure ...func() (float64, error)) ([]float64, error) {
	all := make([][]float64, len(measure))
	for range turns {
		for i, m := range measure {
			value, err := m()
			if err != nil {
				return nil, err
			}
			all[i] = append(all[i], value)
		}
	}
	middle := make([]float64, len(all))
	for i, values := range all {
		slices.Sort(values)
		middle[i] = values[turns/2]
	}
	return middle, nil
}
