package dut

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/verilator"
)

// Verilator returns the design's sources as the bridge takes them, with the
// file list read and the wildcards filled in.
func (d *Design) Verilator() (verilator.Design, error) {
	g := &gatherer{Design: verilator.Design{
		Top: d.Top, Strict: true, Defines: map[string]string{}, Parameters: map[string]string{},
	}}
	if d.Origin != "" {
		g.DataDirs = []string{filepath.Dir(d.Origin)}
	}
	err := d.check()
	if err == nil && d.FileList != "" {
		g.DataDirs = append(g.DataDirs, filepath.Dir(d.FileList))
		g.topFolders = []string{filepath.Dir(d.FileList), g.DataDirs[0], "."}
		err = g.readList(d.FileList, false, 0)
	}
	for _, pattern := range d.Sources {
		err = cmp.Or(err, g.addFiles(pattern, false))
	}
	if err == nil && len(g.Files) == 0 {
		err = fmt.Errorf("%s names no Verilog file; list the design's sources in it", d.FileList)
	}
	if g.skipped != nil {
		g.Warnings = append(g.Warnings, fmt.Sprintf("%s: skipped, as they do not apply here: %s",
			d.FileList, strings.Join(g.skipped, ", ")))
	}
	g.IncludeDirs = append(g.IncludeDirs, d.IncludeDirs...)
	maps.Copy(g.Defines, d.Defines)
	maps.Copy(g.Parameters, d.Parameters)
	return g.Design, err
}

// gatherer collects a design from its description and its file lists.
type gatherer struct {
	verilator.Design
	// topFolders are where a simulator could have been started.
	topFolders []string
	// skipped has the options of other tools, with their arguments.
	skipped []string
	// identities has one for each of the Files.
	identities []os.FileInfo
}

// matches returns the file with a name, or else those that it matches as a pattern.
func matches(pattern string) []string {
	if _, err := os.Stat(pattern); err == nil {
		return []string{pattern}
	}
	paths, _ := filepath.Glob(pattern) // a malformed pattern matches nothing
	return paths
}

// addFiles takes each file once, by whatever path. One that is both a source and a library is a source.
func (g *gatherer) addFiles(pattern string, library bool) error {
	paths := matches(pattern)
	if len(paths) == 0 {
		return fmt.Errorf("there is no source file %s", pattern)
	}
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return err
		}
		if info.IsDir() && path == pattern {
			return fmt.Errorf("%s is a folder; name its files, as in %s", path, filepath.Join(path, "*.v"))
		}
		switch i := slices.IndexFunc(g.identities, func(seen os.FileInfo) bool { return os.SameFile(seen, info) }); {
		case info.IsDir():
		case i < 0:
			g.Files, g.identities = append(g.Files, path), append(g.identities, info)
			if library {
				g.Libraries = append(g.Libraries, path)
			}
		case !library:
			g.Libraries = slices.DeleteFunc(g.Libraries, func(file string) bool { return file == g.Files[i] })
		}
	}
	return nil
}
