package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"text/template"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/verilator"
)

//go:embed plain.cpp.tmpl
var plainText string

var plainTemplate = template.Must(template.New("").Funcs(template.FuncMap{"lower": strings.ToLower}).Parse(plainText))

// buildPlain builds, in dir, a C++ bench that plays a scenario's stimulus on
// the target's RTL. The function that it returns gives cycles a second.
func buildPlain(dir string, t *rig.Target, s scenario.Scenario) (func() (float64, error), error) {
	script, err := rig.Compile(t, s)
	if err != nil {
		return nil, err
	}
	design := t.Design(t.Board())
	var stimulus, source bytes.Buffer
	err = script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		plane := cmp.Or(c.Plane, &verilator.Plane{})
		sizes := []int64{int64(len(c.Holds)), int64(plane.Top), int64(plane.Left), int64(plane.Width), int64(len(plane.Words))}
		write := func(data any) error { return binary.Write(&stimulus, binary.NativeEndian, data) }
		return c, errors.Join(write(sizes), write(c.Holds), write(plane.Words))
	})
	if err != nil {
		return nil, err
	}
	if err := plainTemplate.Execute(&source, struct {
		verilator.Design
		Inputs pins.Layout
	}{design, t.Inputs}); err != nil {
		return nil, err
	}
	sources, err := t.Sources(rtl.Files)
	if err != nil {
		return nil, err
	}

	files := map[string][]byte{"stimulus": stimulus.Bytes(), "plain.cpp": source.Bytes()}
	args := []string{
		"--cc", "--exe", "--build", "-j", "2", "-O3", "--x-assign", "fast", "--x-initial", "fast",
		"-MAKEFLAGS", "OPT_FAST=-O2 OPT_GLOBAL=-O2", "--prefix", "Vtop", "--top-module", design.Top, "-Wno-fatal", "plain.cpp",
	}
	for _, s := range append(sources, design.Sources...) {
		files[filepath.Base(s.Name)], args = s.Text, append(args, filepath.Base(s.Name))
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o666); err != nil {
			return nil, err
		}
	}
	if _, err := runIn(dir, "verilator", args...); err != nil {
		return nil, err
	}
	return func() (float64, error) {
		out, err := runIn(dir, "obj_dir/Vtop", "stimulus")
		if err != nil {
			return 0, err
		}
		return strconv.ParseFloat(out, 64)
	}, nil
}

func runIn(dir, program string, args ...string) (string, error) {
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", program, err, out)
	}
	return string(out), nil
}
