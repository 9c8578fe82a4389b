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
	"strings"
)

//go:embed shim
var shimFiles embed.FS

// The names within a build's folder and a cache entry.
const (
	generatedDir = "obj_dir"
	headerName   = "Vtop.h"
	libraryName  = "design.so"
)

// builder is one call of Build.
type builder struct {
	design              *Design
	verilator, compiler Tool
	args                []string
	shim                []Source
	links               links
	work                string // where Verilator has run, once it has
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
	name := "design-" + digest(b.toolchain(), b.shim, b.args, contents, d.Clock, d.Drive, d.Watch, d.Levels, d.Array)
	entry, err := cached(ctx, name, func(dir string) error {
		if err := b.verilate(ctx); err != nil {
			return err
		}
		if err := b.quickenCoverage(filepath.Join(b.work, generatedDir)); err != nil {
			return err
		}
		return b.compile(ctx, dir)
	})
	if err != nil {
		return nil, err
	}
	return load(entry, digest(contents), &d, b.links)
}

// Ports returns the top module's ports by name, without compiling it.
func Ports(ctx context.Context, d Design) ([]Port, error) {
	b, err := newBuilder(ctx, &d)
	if err != nil {
		return nil, err
	}
	defer b.clean()
	if err := b.verilate(ctx); err != nil {
		return nil, err
	}
	header, err := os.ReadFile(filepath.Join(b.work, generatedDir, headerName))
	return parsePorts(header), err
}

func newBuilder(ctx context.Context, d *Design) (*builder, error) {
	tools := Tools(ctx)
	b := &builder{design: d, verilator: tools[0], compiler: tools[1]}
	var err error
	b.args, err = d.arguments(&b.links)
	if !strings.HasPrefix(b.verilator.Version, "Verilator 5.006") {
		// With this optimisation, 5.032 runs the statements of a function that is called inside a ?: in the wrong order.
		b.args = append(b.args, "-fno-reorder")
	}
	return b, cmp.Or(err, b.verilator.Err, b.compiler.Err, b.readShim())
}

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
func (b *builder) verilate(ctx context.Context) (err error) {
	if b.work != "" {
		return nil
	}
	if b.work, err = os.MkdirTemp("", "pixelproof-"); err != nil {
		return fmt.Errorf("cannot make a folder to build in: %w", err)
	}
	if err := cmp.Or(writeSources(b.work, b.design.Sources), b.links.make(b.work)); err != nil {
		return err
	}
	if _, err = b.verilator.run(ctx, b.work, b.args...); err != nil && ctx.Err() == nil {
		return errors.New(b.links.restore(err.Error()))
	}
	return err
}
