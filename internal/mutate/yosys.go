package mutate

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Yosys is the program that plants the faults.
type Yosys struct{ Path, Version string }

// FindYosys looks for it on PATH. Its error says what to install.
func FindYosys(ctx context.Context) (Yosys, error) {
	path, err := exec.LookPath("yosys")
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return Yosys{}, errors.New("yosys is not installed, or not on PATH; on Debian or Ubuntu: sudo apt-get install yosys")
	}
	y := Yosys{Path: path}
	out, err := y.run(ctx, "", "-V")
	y.Version, _, _ = strings.Cut(out, "\n")
	return y, err
}

func (y Yosys) run(ctx context.Context, dir string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, y.Path, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	switch {
	case ctx.Err() != nil:
		return "", context.Cause(ctx)
	case err != nil:
		last := out[bytes.LastIndexByte(bytes.TrimSpace(out), '\n')+1:] // warnings come before it
		return "", fmt.Errorf("yosys failed: %s", cmp.Or(string(bytes.TrimSpace(last)), err.Error()))
	}
	return string(out), nil
}

// script runs commands in a folder.
func (y Yosys) script(ctx context.Context, dir, commands string) error {
	const name = "script.ys"
	err := os.WriteFile(filepath.Join(dir, name), []byte(commands), 0o666)
	if err == nil {
		_, err = y.run(ctx, dir, "-q", "-s", name)
	}
	return err
}
