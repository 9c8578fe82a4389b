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
	"os"
	"path/filepath"
	"slices"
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
	// Libraries names those of the Files that only supply the modules which the rest lack.
	Libraries []string
	// IncludeDirs are searched for included files and for missing modules, whose
	// files end in .v, .sv or one of the Extensions.
	IncludeDirs, Extensions []string
	// Defines are macros, and Parameters override the top module's.
	Defines, Parameters map[string]string
	// PlainVerilog reads .v files as Verilog-2005, not SystemVerilog.
	PlainVerilog bool
	// Clock is the input that each cycle lowers and raises. It may be empty.
	Clock string
	// Reset, if set, is an input that is active in the first cycle. The design then
	// gets a reset and its release before that cycle, so that the reset has an edge.
	Reset string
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

	// Strict is for a design that someone else wrote, as docs/sources.md describes: an X is
	// random, and whatever makes the design built differ from the one written is reported.
	Strict bool
	// DataDirs are searched for the files that a strict design reads, as are its sources' folders.
	DataDirs []string
	// Warnings are about how the design was described. [Library.Notes] passes them on.
	Warnings []string
}

// selfContained reports whether the Sources are all that Verilator will read.
func (d *Design) selfContained() bool {
	return !d.Strict && len(d.Files)+len(d.IncludeDirs) == 0 &&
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
