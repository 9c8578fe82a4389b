package verilator

import (
	"errors"
	"maps"
	"path/filepath"
	"regexp"
	"runtime/cgo"
	"slices"
	"strings"
	"time"

	"github.com/pixelproof/pixelproof/internal/verilog"
)

// trialPatience is how long a design's first cycle may take in the trial start.
const trialPatience = 10 * time.Second

var (
	opensFile = regexp.MustCompile(`VL_READMEM_|VL_FOPEN_`)
	// sourceRead is a line of Verilator's list of the files that it read.
	sourceRead = regexp.MustCompile(`(?m)^S .* "(.*)"$`)
	// formatField is where $sformatf fills in part of a name.
	formatField = regexp.MustCompile(`%\d*[a-zA-Z]`)
)

// findDataFiles has a library look for the files that its design opens, and works out which those are. A name may
// be computed, so it starts the design once and sees. For what it opens later, there are the strings in its sources.
func (b *builder) findDataFiles(l *Library) error {
	if opens, err := b.generates(opensFile); !opens {
		return err
	}
	sources := b.filesRead()
	f := &dataFiles{dirs: b.dataDirs(sources), read: map[string]bool{}, written: map[string]bool{}}
	l.files, l.native.files = f, cgo.NewHandle(f) // kept, as the library is never unloaded

	sim, err := l.New(Options{AssertFrom: 2, Patience: trialPatience, Quiet: true})
	if err != nil {
		return err
	}
	err = errors.Join(sim.Step(1), sim.Close())
	if _, byRTL := errors.AsType[*Error](err); err != nil && !byRTL { // a real run will report that
		return err
	}

	f.mu.Lock()
	defer f.mu.Unlock()
	names := maps.Clone(f.read)
	for _, text := range b.stringLiterals(sources) {
		// A format with no extension is more likely a message than a name, and could match any file.
		if pattern := formatField.ReplaceAllString(text, "*"); pattern == text || isExtension(filepath.Ext(pattern)) {
			names[pattern] = true
		}
	}
	maps.DeleteFunc(names, func(name string, _ bool) bool { return f.written[name] })
	f.inputs = slices.Sorted(maps.Keys(names))
	l.findings.warnings = append(l.findings.warnings, f.warnings...)
	return nil
}

var isExtension = regexp.MustCompile(`^\.\w+$`).MatchString

// filesRead returns the sources on disk, with those that were included or found in a folder.
func (b *builder) filesRead() (paths []string) {
	for _, m := range sourceRead.FindAllStringSubmatch(b.text(b.generated("Vtop__verFiles.dat")), -1) {
		path := b.realPaths(m[1])
		name := filepath.Base(path)
		ofVerilator := strings.HasPrefix(name, "verilator_bin") || strings.HasPrefix(name, "verilated_")
		if filepath.IsAbs(path) && !ofVerilator {
			paths = append(paths, path)
		}
	}
	return paths
}

// dataDirs returns the design's own folders, each once.
func (b *builder) dataDirs(sources []string) (dirs []string) {
	all := slices.Clone(b.design.DataDirs)
	for _, path := range slices.Concat(b.design.Files, sources) {
		all = append(all, filepath.Dir(path))
	}
	for _, dir := range append(all, b.design.IncludeDirs...) {
		path, err := existing(dir)
		if err == nil && !slices.ContainsFunc(dirs, func(other string) bool { return sameFile(other, path) }) {
			dirs = append(dirs, path)
		}
	}
	return dirs
}

// stringLiterals returns those in the design's sources, macros and parameters.
func (b *builder) stringLiterals(sources []string) (list []string) {
	texts := slices.Concat(slices.Collect(maps.Values(b.design.Defines)), slices.Collect(maps.Values(b.design.Parameters)))
	for _, s := range b.design.Sources {
		texts = append(texts, string(s.Text))
	}
	for _, text := range texts {
		list = append(list, verilog.Read(text).InputNames()...)
	}
	for _, path := range sources {
		list = append(list, b.parse(path).InputNames()...)
	}
	return list
}
