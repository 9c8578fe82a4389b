package main

import (
	"fmt"
	"path/filepath"
	"strings"
)

// percent rounds down, so that 100.0% means all.
func percent(part, whole int) string {
	tenths := 1000 * part / max(whole, 1)
	return fmt.Sprintf("%d.%d%%", tenths/10, tenths%10)
}

func table(results []result) string {
	const row = "%-11s %4v  %-7s %6v %6v %8v %7s %7s\n"
	var out strings.Builder
	fmt.Fprintf(&out, row, "Chip", "Runs", "Kind", "Hit", "Of", "Excluded", "Raw", "After")
	for _, r := range results {
		for _, goal := range goals {
			hit, excluded, all := r.tally(goal.kind)
			fmt.Fprintf(&out, row, r.chip, r.runs, goal.kind+"s", hit, all, excluded, percent(hit, all), percent(hit, all-excluded))
		}
	}
	return out.String()
}

func (r result) holesFile() string { return filepath.Join(outDir, r.chip+"-holes.txt") }

// holes lists what was neither hit nor excluded.
func (r result) holes() (text []byte) {
	for _, e := range r.entries {
		if e.hits == 0 && !e.excluded {
			text = fmt.Appendf(text, "%s\t%s:%d\t%s\n", e.kind, e.file, e.line, e.text)
		}
	}
	return text
}
