// Package verilog reads just enough of a Verilog file to find its packages,
// strings and processes. It expands no macro and reports no syntax error:
// Verilator is the judge of what a file means.
package verilog

import (
	"regexp"
	"slices"
	"strings"
)

// Span is the bytes of a file from From up to To.
type Span struct{ From, To int }

// Holds reports whether another span lies within this one.
func (s Span) Holds(other Span) bool { return s.From <= other.From && other.To <= s.To }

type token struct {
	Span
	text string
	line int
}

// Region is a stretch of whole lines.
type Region struct {
	Span
	FirstLine, LastLine int
}

// HasLine reports whether a line is one of the region's.
func (r Region) HasLine(line int) bool { return r.FirstLine <= line && line <= r.LastLine }

// File is a source file, cut into tokens.
type File struct {
	// Unsynthesized lists what stands between translate_off and translate_on comments.
	Unsynthesized []Region
	tokens        []token
}

var (
	lexeme = regexp.MustCompile(strings.Join([]string{
		`//[^\n]*`, `/\*(?s:.*?)\*/`, // comments
		`"(?:[^"\\\n]|\\(?s:.))*"`,                           // a string
		"`define\\b(?:\\\\\r?\n|[^\n])*",                     // a macro's definition, which is not code where it stands
		`\\\S+`,                                              // an escaped name
		"[`$]?[A-Za-z_][\\w$]*",                              // a name, keyword, macro or system task
		`(?:\d[\d_]*)?'[sS]?[bodhBODH]\s*[\w?]+`, `\d[\w.]*`, // numbers
		`::|<=|>=|[=!]==?|\+\+|--|\S`,
	}, "|"))
	pragma = regexp.MustCompile(`^/[/*]\s*(?:synopsys|synthesis|pragma|cadence|ambit)\s+(?:translate|synthesis)[_ ](off|on)`)
)

// Read cuts a file's text into tokens.
func Read(text string) *File {
	f := &File{}
	var off *token
	line, counted := 1, 0
	for _, at := range lexeme.FindAllStringIndex(text, -1) {
		line, counted = line+strings.Count(text[counted:at[0]], "\n"), at[0]
		t := token{Span{at[0], at[1]}, text[at[0]:at[1]], line}
		if !strings.HasPrefix(t.text, "//") && !strings.HasPrefix(t.text, "/*") {
			f.tokens = append(f.tokens, t)
			continue
		}
		switch m := pragma.FindStringSubmatch(t.text); {
		case m == nil:
		case m[1] == "off" && off == nil:
			off = &t
		case m[1] == "on" && off != nil:
			f.Unsynthesized = append(f.Unsynthesized, Region{Span{off.From, t.To}, off.line, t.line})
			off = nil
		}
	}
	return f
}

// at returns a token's text, which is empty outside the file.
func (f *File) at(i int) string {
	if i < 0 || i >= len(f.tokens) {
		return ""
	}
	return f.tokens[i].text
}

func (f *File) is(i int, texts ...string) bool { return slices.Contains(texts, f.at(i)) }

var plainName = regexp.MustCompile(`^[A-Za-z_\\]`)

func (f *File) isName(i int) bool { return plainName.MatchString(f.at(i)) }

// Packages returns the packages that the file declares, and the names that it uses as a scope.
func (f *File) Packages() (declared, used []string) {
	for i := range f.tokens {
		switch {
		case f.is(i, "package") && f.is(i+1, "automatic", "static"):
			declared = append(declared, f.at(i+2))
		case f.is(i, "package"):
			declared = append(declared, f.at(i+1))
		case f.is(i+1, "::"):
			used = append(used, f.at(i))
		}
	}
	return declared, used
}

// Include is the name in an `include, within its quotes.
type Include struct {
	Span
	Name string
}

// Includes returns those whose name is not a macro.
func (f *File) Includes() (list []Include) {
	for i, t := range f.tokens {
		if f.is(i-1, "`include") && len(t.text) > len(`""`) && t.text[0] == '"' {
			list = append(list, Include{Span{t.From + 1, t.To - 1}, strings.Trim(t.text, `"`)})
		}
	}
	return list
}

var quoted = regexp.MustCompile(`"([^"\\]+)"`)

// InputNames returns every string that could name a file which the design reads. That is all of them, but for
// those that are plainly written to.
func (f *File) InputNames() (names []string) {
	for i, t := range f.tokens {
		opened := f.is(i-2, "$fopen")
		readMode := f.is(i+1, ",") && !strings.HasPrefix(f.at(i+2), `"w`) && !strings.HasPrefix(f.at(i+2), `"a`)
		if opened && !readMode || f.is(i-2, "$writememh", "$writememb", "$dumpfile") {
			continue
		}
		for _, m := range quoted.FindAllStringSubmatch(t.text, -1) { // a macro's definition may hold several
			names = append(names, m[1])
		}
	}
	return names
}

// AssignsWhole reports whether a line has a blocking assignment to all of a variable.
func (f *File) AssignsWhole(line int, name string) bool {
	for i, t := range f.tokens {
		if t.line == line && t.text == name && f.is(i+1, "=") && !f.is(i-1, ".") {
			return true
		}
	}
	return false
}

// parameters returns the names of the file's parameters, in any of its modules.
func (f *File) parameters() map[string]bool {
	names, declaring := map[string]bool{}, false
	for i := range f.tokens {
		switch {
		case f.is(i, "parameter", "localparam"):
			declaring = true
		case f.is(i, ";", "input", "output", "inout"):
			declaring = false
		case declaring && f.is(i+1, "="):
			names[f.at(i)] = true
		}
	}
	return names
}
