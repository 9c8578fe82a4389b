package main

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
	"testing/fstest"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/rtl"
)

// binFiles has the folders of rtl.Files. A folder's files are read in the order of their names, so bins.sv is first.
//
//go:embed bins/*/*.sv
var binFiles embed.FS

// withBins returns the RTL, with a chip's bins beside it.
func withBins(chip *rig.Target) (fstest.MapFS, error) {
	files := fstest.MapFS{chip.Name + "/bins_fields.sv": {Data: fieldBins(chip.Registers)}}
	bins, _ := fs.Sub(binFiles, "bins") // the name is valid
	if err := copyFiles(files, rtl.Files, "*/*.sv"); err != nil {
		return nil, err
	}
	for _, folder := range chip.Folders {
		if err := copyFiles(files, bins, folder+"/*.sv"); err != nil {
			return nil, err
		}
	}
	return files, checkBinds(files)
}

func copyFiles(to fstest.MapFS, from fs.FS, pattern string) error {
	names, err := fs.Glob(from, pattern)
	for _, name := range names {
		text, err := fs.ReadFile(from, name)
		if err != nil {
			return err
		}
		to[name] = &fstest.MapFile{Data: text}
	}
	return err
}

var (
	bindStatement   = regexp.MustCompile(`(?m)^bind (\w+) `)
	moduleStatement = regexp.MustCompile(`(?m)^module (\w+)`)
)

// checkBinds refuses bins that are bound to nothing, which Verilator would drop without a word.
func checkBinds(files fstest.MapFS) error {
	modules := map[string]bool{}
	for _, file := range files {
		for _, m := range moduleStatement.FindAllSubmatch(file.Data, -1) {
			modules[string(m[1])] = true
		}
	}
	for name, file := range files {
		if m := bindStatement.FindSubmatch(file.Data); strings.HasPrefix(path.Base(name), "bins_") && (m == nil || !modules[string(m[1])]) {
			return fmt.Errorf("%s is not bound to a module of the RTL", name)
		}
	}
	return nil
}
