package main

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// lcov returns the line points that are not excluded, as a tracefile. Each is a branch at its first line, and a
// line of source has the least count of the blocks that cover it.
func (r result) lcov() (text []byte) {
	byFile := map[string][]entry{}
	for _, e := range r.entries {
		if e.kind == line && !e.excluded {
			byFile[e.file] = append(byFile[e.file], e)
		}
	}
	for _, file := range slices.Sorted(maps.Keys(byFile)) {
		text = fmt.Appendf(text, "TN:%s\nSF:%s\n", r.chip, file)
		lines := map[int]int64{}
		for _, e := range byFile[file] {
			text = fmt.Appendf(text, "BRDA:%d,0,%d,%d\n", e.line, e.column, e.hits)
			for _, n := range append(spanned(e.span), e.line) {
				if least, seen := lines[n]; !seen || e.hits < least {
					lines[n] = e.hits
				}
			}
		}
		for _, n := range slices.Sorted(maps.Keys(lines)) {
			text = fmt.Appendf(text, "DA:%d,%d\n", n, lines[n])
		}
		text = append(text, "end_of_record\n"...)
	}
	return text
}

// spanned lists the lines of "4,7-9".
func spanned(span string) (lines []int) {
	for part := range strings.SplitSeq(span, ",") {
		from, to, _ := strings.Cut(part, "-")
		first, err := strconv.Atoi(from)
		last, _ := strconv.Atoi(to) // 0 for one line
		for n := first; err == nil && n <= max(first, last); n++ {
			lines = append(lines, n)
		}
	}
	return lines
}
