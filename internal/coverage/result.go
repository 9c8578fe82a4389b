package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing/fstest"
)

// goals holds the least percentage of each kind, after exclusions.
var goals = []struct {
	kind    kind
	percent int
}{{line, 100}, {toggle, 95}, {bin, 100}}

// entry is a point with what became of it.
type entry struct {
	point
	// text names it without a line number, for exclusions.
	text     string
	hits     int64
	excluded bool
}

// result is one chip's coverage, in the order of its sources.
type result struct {
	chip    string
	runs    int
	entries []entry
}

func newResult(chip string, runs int, total counts, files fstest.MapFS) result {
	r, sources := result{chip: chip, runs: runs}, map[string][]string{}
	for name, file := range files {
		sources["rtl/"+name] = strings.Split(string(file.Data), "\n")
	}
	for p, hits := range total {
		e := entry{point: p, text: p.name, hits: hits}
		if lines := sources[p.file]; p.kind == line && p.line <= len(lines) {
			code, _, _ := strings.Cut(lines[p.line-1], "//")
			e.text = p.name + " of " + strings.Join(strings.Fields(code), " ")
		}
		r.entries = append(r.entries, e)
	}
	slices.SortFunc(r.entries, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.file, b.file), a.line-b.line, a.column-b.column,
			len(a.name)-len(b.name), cmp.Compare(a.name, b.name))
	})
	return r
}

// tally counts the points of a kind. None is both hit and excluded.
func (r result) tally(k kind) (hit, excluded, all int) {
	for _, e := range r.entries {
		if e.kind != k {
			continue
		}
		if all++; e.hits > 0 {
			hit++
		} else if e.excluded {
			excluded++
		}
	}
	return hit, excluded, all
}

// shortfall names each figure that is below its goal.
func (r result) shortfall() (err error) {
	for _, goal := range goals {
		if hit, excluded, all := r.tally(goal.kind); hit == 0 || 100*hit < goal.percent*(all-excluded) {
			err = errors.Join(err, fmt.Errorf("%s: %s of %ss is below %d%%; see %s", r.chip, percent(hit, all-excluded), goal.kind, goal.percent, r.holesFile()))
		}
	}
	return err
}
