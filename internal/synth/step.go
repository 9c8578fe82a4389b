package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// tool is a program, with a text that changes when the program does.
type tool struct{ path, version string }

type tools struct{ yosys, nextpnr, verilator, pixelproof tool }

func findTools(binary string) (t tools, err error) {
	t = tools{yosys: tool{path: "yosys"}, nextpnr: tool{path: "nextpnr-ice40"}, verilator: tool{path: "verilator"}}
	for _, each := range []*tool{&t.yosys, &t.nextpnr, &t.verilator} {
		out, err := exec.Command(each.path, "--version").CombinedOutput()
		if err != nil {
			return t, fmt.Errorf("%s --version: %w", each.path, err)
		}
		each.version = strings.TrimSpace(string(out))
	}
	content, err := os.ReadFile(binary)
	if err != nil {
		return t, err
	}
	t.pixelproof.version = fmt.Sprintf("%x with %s", sha256.Sum256(content), t.verilator.version)
	t.pixelproof.path, err = filepath.Abs(binary)
	return t, err
}

// flow is the work on one chip. Its tools run inside dir, so no result depends on where that is.
type flow struct {
	tools
	chip    chip
	dir     string
	sources []string
}

func (f *flow) path(name string) string { return filepath.Join(f.dir, name) }

// step is one run of a tool. It leaves NAME.log, and NAME.done if it succeeds.
type step struct {
	name            string
	tool            tool
	args            []string
	inputs, outputs []string
}

// do returns a step's log. It runs the step unless the same tool, arguments and inputs succeeded last time.
func (f *flow) do(s step) (string, error) {
	stamp, err := f.stamp(s)
	if err != nil {
		return "", err
	}
	logPath, donePath := f.path(s.name+".log"), f.path(s.name+".done")
	done, _ := os.ReadFile(donePath) // if it cannot be read, the step runs
	if string(done) == stamp && f.has(s.name+".log") && f.has(s.outputs...) {
		log, err := os.ReadFile(logPath)
		return string(log), err
	}

	fmt.Fprintf(os.Stderr, "%s: %s\n", f.chip.name, s.name)
	if err := os.Remove(donePath); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", err
	}
	cmd := exec.Command(s.tool.path, s.args...)
	cmd.Dir = f.dir
	log, failure := cmd.CombinedOutput()
	if err := os.WriteFile(logPath, log, 0o666); err != nil {
		return "", err
	}
	if failure != nil {
		return string(log), fmt.Errorf("%s failed (%w); see %s\n%s", s.name, failure, logPath, excerpt(string(log)))
	}
	return string(log), os.WriteFile(donePath, []byte(stamp), 0o666)
}

func (f *flow) stamp(s step) (string, error) {
	hash := sha256.New()
	hash.Write(fmt.Appendf(nil, "%q %q\n", s.tool.version, s.args))
	for _, name := range s.inputs {
		content, err := os.ReadFile(f.path(name))
		if err != nil {
			return "", err
		}
		hash.Write(fmt.Appendf(nil, "%q %x\n", name, sha256.Sum256(content)))
	}
	return fmt.Sprintf("%x\n", hash.Sum(nil)), nil
}

func (f *flow) has(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		_, err := os.Stat(f.path(name))
		return err != nil
	})
}

var complaint = regexp.MustCompile(`(?m)^(.*ERROR|FAIL|Latch inferred)`)

// excerpt returns a few lines of a log from its first complaint, or else its end.
func excerpt(log string) string {
	const most = 6
	if at := complaint.FindStringIndex(log); at != nil {
		lines := strings.Split(strings.TrimSpace(log[at[0]:]), "\n")
		return strings.Join(lines[:min(most, len(lines))], "\n")
	}
	lines := strings.Split(strings.TrimSpace(log), "\n")
	return strings.Join(lines[max(0, len(lines)-most):], "\n")
}

// export puts the chip's RTL in export/, as a user would get it.
func (f *flow) export() error {
	if err := os.RemoveAll(f.path("export")); err != nil {
		return err
	}
	if out, err := exec.Command(f.pixelproof.path, "rtl", "export", f.chip.name, f.path("export")).CombinedOutput(); err != nil {
		return fmt.Errorf("rtl export: %w\n%s", err, out)
	}
	list, err := os.ReadFile(f.path("export/files.f"))
	for name := range strings.FieldsSeq(string(list)) {
		f.sources = append(f.sources, "export/"+name)
	}
	return err
}
