package verilator

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/pixelproof/pixelproof/internal/verilog"
)

//go:embed shim
var shimFiles embed.FS

// The names within a build's folder and a cache entry.
const (
	generatedDir   = "obj_dir"
	headerName     = "Vtop.h"
	rootHeaderName = "Vtop___024root.h"
	libraryName    = "design.so"
)

// builder is one call of Build.
type builder struct {
	design              *Design
	verilator, compiler Tool
	args                []string
	shim                []Source
	links               links
	work                string // where Verilator has run, once it has
	unoptimised         bool

	// The rest is for a strict design.
	librariesAsSources bool
	edited             map[string]string // the text that stands in for a file, by its path
	parsed             map[string]*verilog.File
	diagnostics        []diagnostic // of Verilator's last run
	findings           findings
}

// Build returns a design as a loaded library. It compiles only what the cache
// lacks, and any number of goroutines and processes may call it at once. Lint
// warnings do not stop it.
func Build(ctx context.Context, d Design) (*Library, error) {
	b, err := newBuilder(ctx, &d)
	if err != nil {
		return nil, err
	}
	defer b.clean()

	// Only Verilator knows which files a design reads. So unless they are all
	// in memory, it runs each time, and its output stands for them.
	var contents any = d.Sources
	if !d.selfContained() {
		if err := b.verilate(ctx); err != nil {
			return nil, err
		}
		if contents, err = digestFolder(filepath.Join(b.work, generatedDir), ".cpp", ".h"); err != nil {
			return nil, err
		}
	}
	driven := []any{d.Clock, d.Reset, d.Drive, d.Watch, d.Levels, d.Array, fmt.Sprint(d.Strict)}
	name := "design-" + digest(b.toolchain(), b.shim, b.args, contents, driven)
	entry, err := cached(ctx, name, func(dir string) error {
		if err := b.verilate(ctx); err != nil {
			return err
		}
		if err := b.instrument(); err != nil {
			return err
		}
		return b.compile(ctx, dir)
	})
	if err != nil {
		return nil, err
	}
	library, err := load(entry, digest(contents), &d, b.links)
	if err != nil {
		return nil, b.explainUnloadable(err)
	}
	if !d.Strict {
		return library, nil
	}
	// A check that fails at elaboration leaves no mark on the generated code.
	if library.findings = b.findings; b.findings.elaboration != nil {
		library.id = digest(library.id, b.findings.elaboration.Message)
		return library, nil
	}
	if err := b.findDataFiles(library); err != nil {
		return nil, err
	}
	return library, nil
}

// Ports returns the top module's ports by name, without compiling it.
func Ports(ctx context.Context, d Design) ([]Port, error) {
	b, err := newBuilder(ctx, &d)
	if err != nil {
		return nil, err
	}
	defer b.clean()
	b.unoptimised = d.Strict
	if err := b.verilate(ctx); err != nil {
		return nil, err
	}
	header, err := os.ReadFile(b.generated(headerName))
	ports := parsePorts(header)
	if err != nil || !d.Strict {
		return ports, err
	}
	root, err := os.ReadFile(b.generated(rootHeaderName))
	markFloating(ports, root)
	return ports, err
}

func newBuilder(ctx context.Context, d *Design) (*builder, error) {
	tools := Tools(ctx)
	b := &builder{design: d, verilator: tools[0], compiler: tools[1]}
	if len(d.Sources) == 0 && len(d.Files) > 0 && len(d.Libraries) == len(d.Files) {
		d.Sources = []Source{{Name: "pixelproof_empty.v"}} // Verilator wants one file that is not a library
	}
	b.edited, b.parsed = map[string]string{}, map[string]*verilog.File{}
	return b, cmp.Or(b.setArguments(), b.verilator.Err, b.compiler.Err, b.readShim())
}

// generated returns the path of a file that Verilator wrote.
func (b *builder) generated(name string) string { return filepath.Join(b.work, generatedDir, name) }

func (b *builder) clean() { _ = os.RemoveAll(b.work) } // at worst, a leftover in the temporary folder

func (b *builder) readShim() error {
	entries, err := fs.ReadDir(shimFiles, "shim")
	for _, entry := range entries {
		text, err := fs.ReadFile(shimFiles, "shim/"+entry.Name())
		if err != nil {
			return err
		}
		b.shim = append(b.shim, Source{entry.Name(), text})
	}
	return err
}

// verilate turns the design into C++, unless that has been done.
func (b *builder) verilate(ctx context.Context) error {
	switch {
	case b.work != "":
		return nil
	case b.design.Strict:
		return b.review(b.runAndRepair(ctx))
	}
	return b.runVerilator(ctx)
}

// runVerilator runs it once, in a new folder.
func (b *builder) runVerilator(ctx context.Context) (err error) {
	b.clean()
	b.diagnostics = nil
	if b.work, err = os.MkdirTemp("", "pixelproof-"); err != nil {
		return fmt.Errorf("cannot make a folder to build in: %w", err)
	}
	if err := cmp.Or(b.setArguments(), writeSources(b.work, b.design.Sources), b.links.make(b.work, b.edited)); err != nil {
		return err
	}
	_, complaints, err := b.verilator.runAndListen(ctx, b.work, b.args...)
	b.diagnostics = parseDiagnostics(complaints, b.realPaths)
	if err != nil && ctx.Err() == nil {
		return errors.New(b.realPaths(err.Error()))
	}
	return err
}

// realPaths puts the user's own paths in place of those that Verilator was given.
func (b *builder) realPaths(text string) string {
	return strings.ReplaceAll(b.links.restore(text), filepath.Join(b.work, mirrorDir), "")
}

// rewrite changes each generated C++ file.
func (b *builder) rewrite(change func(code string) string) error {
	files, err := b.generatedCode()
	for name, code := range files {
		if changed := change(code); changed != code {
			err = cmp.Or(err, os.WriteFile(b.generated(name), []byte(changed), 0o666))
		}
	}
	return err
}

// generatedCode returns each generated C++ file by its name, but not the headers.
func (b *builder) generatedCode() (map[string]string, error) {
	entries, err := os.ReadDir(b.generated(""))
	files := map[string]string{}
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".cpp" {
			code, unread := os.ReadFile(b.generated(entry.Name()))
			files[entry.Name()], err = string(code), cmp.Or(err, unread)
		}
	}
	return files, err
}

// generates reports whether the generated C++ has a match for a pattern.
func (b *builder) generates(pattern *regexp.Regexp) (found bool, err error) {
	files, err := b.generatedCode()
	for _, code := range files {
		found = found || pattern.MatchString(code)
	}
	return found, err
}
