package verilator

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// place is a line of a source.
type place struct {
	file string
	line int
}

func (p place) String() string { return fmt.Sprintf("%s:%d", p.file, p.line) }

// onDisk tells one of a design's Files, or what they include, from its Sources.
func (p place) onDisk() bool { return filepath.IsAbs(p.file) }

// remark is something that Verilator says about a place.
type remark struct {
	place
	text string
}

// diagnostic is one of Verilator's errors or warnings.
type diagnostic struct {
	remark
	isError bool
	code    string // such as WIDTH. Many errors have none
	// related has the other places that it points to.
	related []remark
}

var (
	diagnosticHead = regexp.MustCompile(`^%(Error|Warning)(?:-(\w+))?: (?:(.+?):(\d+):(?:\d+:)? )?(.*)`)
	diagnosticMore = regexp.MustCompile(`^\s+([^\s|][^|]*?):(\d+):(?:\d+:)? \.\.\. (.*)`)
)

// parseDiagnostics reads Verilator's standard error. realPaths undoes the names that the build gave to folders.
func parseDiagnostics(output string, realPaths func(string) string) (list []diagnostic) {
	read := func(file, digits, text string) remark {
		line, _ := strconv.Atoi(digits) // 0 if there is no place
		return remark{place{realPaths(file), line}, realPaths(text)}
	}
	for line := range strings.Lines(output) {
		if m := diagnosticHead.FindStringSubmatch(line); m != nil {
			list = append(list, diagnostic{remark: read(m[3], m[4], m[5]), isError: m[1] == "Error", code: m[2]})
		} else if m := diagnosticMore.FindStringSubmatch(line); m != nil && list != nil {
			last := &list[len(list)-1]
			last.related = append(last.related, read(m[1], m[2], m[3]))
		}
	}
	return list
}

// find returns the first related remark that has some words.
func (d diagnostic) find(words string) (remark, bool) {
	for _, r := range d.related {
		if strings.Contains(r.text, words) {
			return r, true
		}
	}
	return remark{}, false
}

var quotedName = regexp.MustCompile(`'([^']+)'`)

// subject returns the first name that it quotes.
func (d diagnostic) subject() string {
	if m := quotedName.FindStringSubmatch(d.text); m != nil {
		return m[1]
	}
	return ""
}

// signal returns its subject without the instances above it.
func (d diagnostic) signal() string {
	path := d.subject()
	return path[strings.LastIndex(path, ".")+1:]
}

// rootFile returns the file that Verilator was reading, which may have included the diagnostic's own.
func (d diagnostic) rootFile() string {
	file := d.file
	for _, r := range d.related {
		if !strings.Contains(r.text, "In file included from") {
			break
		}
		file = r.file
	}
	return file
}
