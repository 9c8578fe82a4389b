// Package verilator builds any Verilog design into a cached shared library and
// steps it from Go. It needs Verilator 5 and a C++ compiler when it builds a
// design, and neither when the Go program is compiled. docs/bridge.md has the
// details.
//
// Cycles count from 1. Cycle n applies the inputs with the clock low, which is
// half cycle 2n-1, and then raises the clock, which is half cycle 2n.
package verilator

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Source is a source file held in memory.
type Source struct {
	// Name is a relative path. Errors show it, and `include finds it.
	Name string
	Text []byte
}

// TraceFormat is a kind of waveform file.
type TraceFormat int

// The trace formats. A design that can be traced runs more slowly.
const (
	NoTrace TraceFormat = iota
	VCD
	FST
)

// Array is a port through which a design reads a two-dimensional memory. After
// each cycle, the input Data takes the word at the outputs Row and Column.
type Array struct{ Row, Column, Data string }

// Design says what to build.
type Design struct {
	// Top is the top module.
	Top string
	// Sources are read first, then Files. A source whose name ends in .vh or
	// .svh is only there to be included.
	Sources []Source
	Files   []string
	// IncludeDirs are searched for included files and for missing modules.
	IncludeDirs []string
	// Defines are macros, and Parameters override the top module's.
	Defines, Parameters map[string]string
	// PlainVerilog reads .v files as Verilog-2005, not SystemVerilog.
	PlainVerilog bool
	// Clock is the input that each cycle lowers and raises. It may be empty.
	Clock string
	// Drive and Watch name the ports that a [Batch] sets and records. Each list
	// is packed into a word of up to 64 bits, with the first name lowest.
	Drive, Watch []string
	// Levels is a second word to record, for outputs that seldom change.
	Levels []string
	// Array, if its ports are named, is served from the [Plane] last loaded.
	Array Array
	// Trace is the kind of waveform that its simulations can write.
	Trace TraceFormat
	// Coverage counts lines, toggles and cover statements, for [Options.CoverageFile].
	Coverage bool
}

// arguments returns Verilator's command line, for a folder that holds the Sources and the links.
func (d *Design) arguments(l *links) ([]string, error) {
	if d.Top == "" || len(d.Sources)+len(d.Files) == 0 {
		return nil, errors.New("a design needs a top module and at least one source")
	}
	args := []string{
		"--cc", "--prefix", "Vtop", "--Mdir", generatedDir, "--top-module", d.Top,
		"-O3", "--x-assign", "fast", "--x-initial", "unique", "--assert",
		"--no-timing", "--timescale-override", "1ns/1ns", "--relative-includes",
		"-Wno-fatal", "-Wno-lint", "-Wno-style", "-Wno-BLKANDNBLK",
	}
	if d.PlainVerilog {
		args = append(args, "+1364-2005ext+v")
	}
	if d.Coverage {
		// Verilator 5.006 would move a count away from the function call that decides its branch, and count the wrong one.
		args = append(args, "--coverage", "-fno-split", "-fno-reorder")
	}
	switch d.Trace {
	case VCD:
		args = append(args, "--trace")
	case FST:
		args = append(args, "--trace-fst")
	}
	for _, name := range slices.Sorted(maps.Keys(d.Defines)) {
		args = append(args, "-D"+name+"="+d.Defines[name])
	}
	for _, name := range slices.Sorted(maps.Keys(d.Parameters)) {
		args = append(args, "-G"+name+"="+d.Parameters[name])
	}
	for _, dir := range d.IncludeDirs {
		path, err := existing(dir)
		if err != nil {
			return nil, err
		}
		args = append(args, "-I"+l.to(path))
	}
	for _, s := range d.Sources {
		if !filepath.IsLocal(s.Name) || strings.ContainsAny(s.Name[:1], "-+") {
			return nil, fmt.Errorf("source name %q is not a plain relative path", s.Name)
		}
		if ext := filepath.Ext(s.Name); ext != ".vh" && ext != ".svh" {
			args = append(args, s.Name)
		}
	}
	for _, file := range d.Files {
		path, err := existing(file)
		if err != nil {
			return nil, err
		}
		args = append(args, l.to(filepath.Dir(path))+"/"+filepath.Base(path))
	}
	return args, nil
}

func existing(path string) (string, error) {
	if _, err := os.Stat(path); err != nil {
		return "", fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	return filepath.Abs(path)
}

// selfContained reports whether the Sources are all that Verilator will read.
func (d *Design) selfContained() bool {
	return len(d.Files)+len(d.IncludeDirs) == 0 &&
		!slices.ContainsFunc(d.Sources, func(s Source) bool { return bytes.Contains(s.Text, []byte("`include")) })
}

// writeSources puts sources below a folder.
func writeSources(dir string, sources []Source) error {
	for _, s := range sources {
		path := filepath.Join(dir, s.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, s.Text, 0o666); err != nil {
			return err
		}
	}
	return nil
}
