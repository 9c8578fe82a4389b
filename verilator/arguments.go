package verilator

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// setArguments works out Verilator's command line, for a folder that holds the Sources and the links.
func (b *builder) setArguments() error {
	d := b.design
	if d.Top == "" || len(d.Sources)+len(d.Files) == 0 {
		return errors.New("a design needs a top module and at least one source")
	}
	inputs, err := b.inputArguments()
	b.args = slices.Concat(b.optionArguments(), inputs)
	return err
}

func (b *builder) optionArguments() []string {
	d := b.design
	args := []string{
		"--cc", "--prefix", "Vtop", "--Mdir", generatedDir, "--top-module", d.Top,
		"--x-initial", "unique", "--assert", "--no-timing", "--timescale-override", "1ns/1ns", "--relative-includes",
		"-Wno-fatal", "-Wno-lint", "-Wno-style",
	}
	if b.unoptimised {
		args = append(args, "-O0")
	} else {
		args = append(args, "-O3")
	}
	if d.Strict {
		// review.go reads these warnings, and those that are not lint.
		args = append(args, "--x-assign", "unique", "-Wwarn-BLKANDNBLK", "-Wwarn-UNDRIVEN", "-Wwarn-WIDTH")
	} else {
		args = append(args, "--x-assign", "fast", "-Wno-BLKANDNBLK")
	}
	if !strings.HasPrefix(b.verilator.Version, "Verilator 5.006") {
		// With this optimisation, 5.032 runs the statements of a function that is called inside a ?: in the wrong order.
		args = append(args, "-fno-reorder")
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
	for _, extension := range d.Extensions {
		args = append(args, "+libext+"+extension)
	}
	return args
}

func (b *builder) inputArguments() (args []string, err error) {
	d := b.design
	for _, dir := range d.IncludeDirs {
		path, err := existing(dir)
		if err == nil {
			args = append(args, "-I"+b.links.to(path))
		} else if !d.Strict { // for which it is a warning
			return nil, err
		}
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
		if b.isLibrary(file) {
			args = append(args, "-v")
		}
		args = append(args, b.links.to(filepath.Dir(path))+"/"+filepath.Base(path))
	}
	return args, nil
}

func (b *builder) isLibrary(file string) bool {
	return !b.librariesAsSources && slices.Contains(b.design.Libraries, file)
}

func existing(path string) (string, error) {
	if _, err := os.Stat(path); err != nil {
		return "", fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	return filepath.Abs(path)
}
