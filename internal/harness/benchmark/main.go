// Command benchmark prints the speed of a checked run beside that of a plain
// C++ bench, and the memory of a short run beside that of a long one. Its
// argument is the pixelproof binary.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

const (
	frames = 8
	rounds = 5 // the two benches take turns, and each figure is a median
)

func main() {
	const row = "%-24s %10s %10s %6s %14s %14s\n"
	fmt.Printf(row, "", "checked", "plain C++", "", "peak MB for", "peak MB for")
	fmt.Printf(row, "scenario", "Mcycles/s", "Mcycles/s", "ratio", fmt.Sprint(frames, " frames"), fmt.Sprint(10*frames, " frames"))
	for _, t := range targets.All() {
		label := t.Name + "/" + t.Scenarios()[0].Name
		checked, plain, err := speeds(t)
		short, shortErr := peakMB(label, frames)
		long, longErr := peakMB(label, 10*frames)
		if err := errors.Join(err, shortErr, longErr); err != nil {
			fmt.Fprintln(os.Stderr, "benchmark:", err)
			os.Exit(1)
		}
		fmt.Printf("%-24s %10.2f %10.2f %5.2fx %14d %14d\n", label, checked/1e6, plain/1e6, checked/plain, short, long)
	}
}

// speeds returns the cycles a second of both benches, on the target's first scenario.
func speeds(t *rig.Target) (checked, plain float64, err error) {
	s := t.Scenarios()[0]
	s.Target, s.Frames = t.Name, new(frames)
	dir, err := os.MkdirTemp("", "pixelproof-bench-")
	if err != nil {
		return 0, 0, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	runPlain, err := buildPlain(dir, t, s)
	if err != nil {
		return 0, 0, err
	}
	var ours, theirs [rounds]float64
	for i := range rounds {
		run := cosim.Verify(context.Background(), s, cosim.Options{})
		if run.Status != report.Pass {
			return 0, 0, errors.New(run.String())
		}
		ours[i] = float64(run.Cycles) / run.Seconds
		if theirs[i], err = runPlain(); err != nil {
			return 0, 0, err
		}
	}
	slices.Sort(ours[:])
	slices.Sort(theirs[:])
	return ours[rounds/2], theirs[rounds/2], nil
}

// peakMB returns the most memory that a verify holds. GNU time measures it,
// since a child of this process would start with this process's peak.
func peakMB(label string, frames int) (int, error) {
	out, err := exec.Command("/usr/bin/time", "-f", " %M", os.Args[1], "verify", label, "--frames", strconv.Itoa(frames)).CombinedOutput()
	if err != nil {
		return 0, fmt.Errorf("%w: %s", err, out)
	}
	words := strings.Fields(string(out))
	kilobytes, err := strconv.Atoi(words[len(words)-1])
	return kilobytes >> 10, err
}
