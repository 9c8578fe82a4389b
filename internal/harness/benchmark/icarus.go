package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/vectors"
)

// icarusCycles is the most that Icarus plays, which takes it up to a minute.
const icarusCycles = 900_000

// icarus returns the cycles a second of the exported bench, without the time that it takes to load its tables.
func icarus(dir string, t *rig.Target, s scenario.Scenario, cycles int64) (float64, error) {
	dir = filepath.Join(dir, "set")
	if r := vectors.Generate(context.Background(), s, dir, vectors.Options{}); r.Status != report.Pass {
		return 0, errors.New(r.Error)
	}
	sources, err := t.Sources(rtl.Files)
	bench, missing := os.ReadFile(filepath.Join(dir, "bench.v"))
	args := []string{"-g2012", "-s", "pixelproof_bench", "-o", "bench.vvp", "bench.v", "board.v"}
	for _, source := range sources {
		args = append(args, filepath.Base(source.Name))
		err = cmp.Or(err, os.WriteFile(filepath.Join(dir, filepath.Base(source.Name)), source.Text, 0o666))
	}
	if err = cmp.Or(err, missing); err != nil {
		return 0, err
	}
	var seconds [2]float64
	for i := range seconds {
		stop := fmt.Appendf(nil, "initial #%d $$finish; endmodule", 10*int64(i)*cycles+1)
		if err := os.WriteFile(filepath.Join(dir, "bench.v"), regexp.MustCompile(`endmodule`).ReplaceAll(bench, stop), 0o666); err != nil {
			return 0, err
		}
		if _, err := runIn(dir, "iverilog", args...); err != nil {
			return 0, err
		}
		start := time.Now()
		if _, err := runIn(dir, "vvp", "bench.vvp"); err != nil {
			return 0, err
		}
		seconds[i] = time.Since(start).Seconds()
	}
	return float64(cycles) / (seconds[1] - seconds[0]), nil
}
