package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/internal/mutate"
	"github.com/pixelproof/pixelproof/verilator"
)

type doctorCommand struct{}

func (*doctorCommand) Help() string {
	return `Exits with 0 if verify has all that it needs, and with 2 if not.

Example:

	PIXELPROOF_CACHE=/scratch/cache pixelproof doctor`
}

func (*doctorCommand) Run(ctx context.Context) error {
	var rows []string
	ready := true
	note := func(name, found string, err error) {
		if err != nil {
			rows, ready = append(rows, fmt.Sprintf("%s\tPROBLEM\t%v", name, err)), false
		} else {
			rows = append(rows, name+"\tok\t"+found)
		}
	}
	tools := verilator.Tools(ctx)
	for _, tool := range tools {
		note(tool.Name, fmt.Sprintf("%s (%s)", tool.Version, tool.Path), tool.Err)
	}
	if ready {
		rows = append(rows, describeFST(ctx, tools[0], tools[1]))
	}
	if yosys, err := mutate.FindYosys(ctx); err != nil {
		rows = append(rows, fmt.Sprintf("yosys\toptional\tonly mutate needs it: %v", err))
	} else {
		note("yosys", fmt.Sprintf("%s (%s)", yosys.Version, yosys.Path), nil)
	}
	cache, err := describeCache()
	note("cache", cache, err)
	if err := printTable(rows); err != nil || ready {
		return err
	}
	return errors.New("verify cannot run here yet; render, regs and chips need no tools")
}

// describeFST returns the row that says whether the compiler has the headers that this Verilator's FST writer includes.
func describeFST(ctx context.Context, simulator, compiler verilator.Tool) string {
	root, err := exec.CommandContext(ctx, simulator.Path, "--getenv", "VERILATOR_ROOT").Output()
	if err == nil {
		writer := filepath.Join(strings.TrimSpace(string(root)), "include", "verilated_fst_c.cpp")
		err = exec.CommandContext(ctx, compiler.Path, "-std=gnu++17", "-M", "-I"+filepath.Dir(writer), writer).Run()
	}
	if err != nil {
		return "fst\toptional\tonly .fst traces need zlib and lz4; on Debian or Ubuntu: sudo apt-get install zlib1g-dev liblz4-dev"
	}
	return "fst\tok\tits libraries are installed"
}

// describeCache returns the cache's place and size, once it has proved writable.
func describeCache() (string, error) {
	dir, err := verilator.CacheDir()
	if err != nil {
		return "", err
	}
	var probe string
	if err = os.MkdirAll(dir, 0o777); err == nil {
		probe, err = os.MkdirTemp(dir, "doctor-")
	}
	if err != nil {
		return "", fmt.Errorf("%w; set PIXELPROOF_CACHE to a folder that you can write", err)
	}
	if err := os.Remove(probe); err != nil {
		return "", err
	}
	var size int64
	// Entries that vanish under a running build are simply not counted.
	err = filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, _ error) error {
		if entry != nil {
			if info, gone := entry.Info(); gone == nil && !entry.IsDir() {
				size += info.Size()
			}
		}
		return nil
	})
	return fmt.Sprintf("%s (%.1f MiB)", dir, float64(size)/(1<<20)), err
}
