package main

import (
	"errors"
	"fmt"
	"path"
	"strconv"
	"strings"
)

type kind string

const (
	line   kind = "line" // a block, or a branch of an if or a case
	toggle kind = "toggle"
	bin    kind = "bin"
)

var kindOfPage = map[string]kind{"v_line": line, "v_branch": line, "v_toggle": toggle, "v_user": bin}

// point is one thing to be covered. A module's instances share their points.
type point struct {
	kind         kind
	file         string
	line, column int
	name         string // the kind of branch, the bit, or the bin
	span         string // the lines that a block covers, such as "4,7-9"
}

// counts says how often each point was hit. It has those that were not, too.
type counts map[point]int64

func (c counts) merge(more counts) {
	for p, n := range more {
		c[p] += n
	}
}

var unmangle = strings.NewReplacer("__BRA__", "[", "__KET__", "]")

// parseCounts reads one run's file from Verilator, and keeps the RTL's points in and below one instance.
func parseCounts(text, instance string) (counts, error) {
	c := counts{}
	for record := range strings.Lines(text) {
		if strings.HasPrefix(record, "#") {
			continue
		}
		p, hierarchy, n, err := parseRecord(record)
		if err != nil {
			return nil, fmt.Errorf("cannot read the count %q: %w", record, err)
		}
		if !strings.Contains(hierarchy+".", "."+instance+".") {
			continue
		}
		if p.kind == toggle {
			n /= 2 // Verilator counts each change, and a bit must go both ways
		}
		c[p] += n
	}
	if len(c) == 0 {
		return nil, fmt.Errorf("there are no counts for the instance %s", instance)
	}
	return c, nil
}

// parseRecord reads "C '\x01key\x02value...' count".
func parseRecord(record string) (p point, hierarchy string, n int64, err error) {
	body, opens := strings.CutPrefix(record, "C '\x01")
	body, count, closes := strings.Cut(body, "' ")
	keys := map[string]string{}
	for pair := range strings.SplitSeq(body, "\x01") {
		key, value, _ := strings.Cut(pair, "\x02")
		keys[key] = value
	}
	page, _, _ := strings.Cut(keys["page"], "/")
	p, hierarchy = point{kind: kindOfPage[page], file: keys["f"], name: keys["o"], span: keys["S"]}, keys["h"]
	if !opens || !closes || p.kind == "" {
		return p, "", 0, errors.New("it is of an unknown form")
	}
	if p.kind == bin {
		// Its path within its module tells the bins of a generate loop apart.
		module := strings.TrimSuffix(path.Base(p.file), ".sv")
		_, within, found := strings.Cut(hierarchy, ".u_"+module+".")
		if p.name = unmangle.Replace(within); !found {
			return p, "", 0, fmt.Errorf("its module must be bound as u_%s", module)
		}
	}
	var errs [3]error
	p.line, errs[0] = strconv.Atoi(keys["l"])
	p.column, errs[1] = strconv.Atoi(keys["n"])
	n, errs[2] = strconv.ParseInt(strings.TrimSpace(count), 10, 64)
	return p, hierarchy, n, errors.Join(errs[:]...)
}
