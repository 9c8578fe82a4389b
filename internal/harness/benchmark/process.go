package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// timed returns a measurement of the seconds that pixelproof takes, behind another command. It keeps the last output.
func timed(dir string, output *string, before []string, args ...string) func() (float64, error) {
	return func() (float64, error) {
		binary, err := filepath.Abs(os.Args[1])
		if err != nil {
			return 0, err
		}
		line, start := slices.Concat(before, []string{binary}, args), time.Now()
		*output, err = runIn(dir, line[0], line[1:]...)
		return time.Since(start).Seconds(), err
	}
}

// length compares a short verify with one ten times as long. GNU time
// measures the memory, since a child of this process would start with this process's peak.
func length(t *rig.Target, dir string) (string, error) {
	var outputs [3]string
	var runs []func() (float64, error)
	for i, count := range []int{1, frames, 10 * frames} {
		args := []string{"verify", t.Name, fmt.Sprint("--frames=", count)}
		for write := range strings.FieldsSeq(t.AllStages) {
			args = append(args, "--set", write)
		}
		runs = append(runs, timed(dir, &outputs[i], []string{"/usr/bin/time", "-f", "\n%M"}, args...))
	}
	if _, err := runs[0](); err != nil { // it builds
		return "", err
	}
	seconds, err := medians(1, runs...)
	var kilobytes [3]int
	for i := 0; i < len(outputs) && err == nil; i++ {
		words := strings.Fields(outputs[i])
		_, err = fmt.Sscan(words[len(words)-1], &kilobytes[i])
	}
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%11.2f %8d %14.2f %8d %7.1fx %17.2f", seconds[1], kilobytes[1]>>10, seconds[2], kilobytes[2]>>10, seconds[2]/seconds[1], seconds[0]), nil
}

// scaling compares a regression on two cores with the same on one.
func scaling(t *rig.Target, dir string) (string, error) {
	var output string
	run := func(cores string, seeds int) func() (float64, error) {
		return timed(dir, &output, []string{"taskset", "-c", cores}, "regress", t.Name, fmt.Sprint("--seeds=", seeds))
	}
	// The first run builds, and the second finds how many seeds take about twenty seconds.
	const trial = 16
	seconds, err := medians(1, run("0,1", trial), run("0", trial))
	if err == nil {
		seeds := max(int(20*trial/seconds[1]), 2*trial)
		seconds, err = medians(1, run("0", seeds), run("0,1", seeds))
	}
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%11.2f %14.2f %7.2fx", seconds[0], seconds[1], seconds[0]/seconds[1]), nil
}
