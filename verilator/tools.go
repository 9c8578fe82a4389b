package verilator

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"time"
)

// Tool is a program that [Build] runs.
type Tool struct {
	Name, Path, Version string
	// Err says why the tool cannot be used, and what to install.
	Err error
}

// Tools finds Verilator, and the C++ compiler that $CXX names or else g++.
func Tools(ctx context.Context) []Tool {
	var verilator Tool
	var done sync.WaitGroup
	done.Go(func() { verilator = findTool(ctx, "verilator", "verilator") })
	compiler := findTool(ctx, cmp.Or(os.Getenv("CXX"), "g++"), "g++")
	done.Wait()
	if verilator.Err == nil && !supported.MatchString(verilator.Version) {
		verilator.Err = fmt.Errorf("%s is %s, but version 5 is needed", verilator.Path, verilator.Version)
	}
	return []Tool{verilator, compiler}
}

var supported = regexp.MustCompile(`^Verilator [5-9]\.`)

// versions remembers what each program said, as asking takes longer than a cached build.
var versions sync.Map

func findTool(ctx context.Context, name, debianPackage string) Tool {
	t := Tool{Name: name}
	path, err := exec.LookPath(name)
	if err == nil {
		t.Path, err = filepath.Abs(path)
	}
	if err != nil {
		t.Err = fmt.Errorf("%s is not installed, or not on PATH; on Debian or Ubuntu: sudo apt-get install %s", name, debianPackage)
		return t
	}
	if version, ok := versions.Load(t.Path); ok {
		t.Version, _ = version.(string)
		return t
	}
	var out string
	if out, t.Err = t.run(ctx, "", "--version"); t.Err == nil {
		t.Version, _, _ = strings.Cut(out, "\n")
		versions.Store(t.Path, t.Version)
	}
	return t
}

// run runs the tool in a folder and returns its standard output. Its error has the tool's complaints.
func (t Tool) run(ctx context.Context, dir string, args ...string) (string, error) {
	out, _, err := t.runAndListen(ctx, dir, args...)
	return out, err
}

// runAndListen is run, and also returns all of the tool's standard error.
func (t Tool) runAndListen(ctx context.Context, dir string, args ...string) (stdout, stderr string, err error) {
	var complaints strings.Builder
	cmd := exec.CommandContext(ctx, t.Path, args...)
	cmd.Dir, cmd.Stderr, cmd.WaitDelay = dir, &complaints, time.Second
	// Both tools are drivers: stopping one must stop its children.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	out, err := cmd.Output()
	switch {
	case ctx.Err() != nil:
		return "", "", context.Cause(ctx)
	case err != nil:
		return "", complaints.String(), errors.New(t.Name + " failed: " + cmp.Or(gist(complaints.String()), err.Error()))
	}
	return string(out), complaints.String(), nil
}

// gist returns a tool's output from its first error on, and no more than a screen of it.
func gist(output string) string {
	const screen = 30
	if i := strings.Index(output, "%Error"); i >= 0 {
		output = output[i:]
	}
	lines := strings.Split(strings.TrimSpace(output), "\n")
	if len(lines) > screen {
		lines = append(lines[:screen], "...")
	}
	return strings.Join(lines, "\n")
}
