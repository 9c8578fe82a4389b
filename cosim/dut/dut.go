// Package dut describes a user's RTL: its sources, and which of its ports is
// which of the chip's pins. docs/dut.md describes each key.
package dut

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/internal/textfile"
	"github.com/pixelproof/pixelproof/internal/yamlfile"
)

// Version is the newest version of the file format.
const Version = 1

// Design is a design under test. It is built once, when it is first run, so
// load it again after its sources change.
type Design struct {
	// Target is the chip that it implements, and Sensor the camera's sensor.
	Target string `yaml:"target"`
	Sensor string `yaml:"sensor"`
	// Stage, if set, names the one stage of that chip that it implements.
	Stage string `yaml:"stage"`

	// Top is the top module.
	Top string `yaml:"top"`
	// Sources may have wildcards. FileList is a .f file, read before them.
	Sources     []string          `yaml:"sources"`
	FileList    string            `yaml:"file_list"`
	IncludeDirs []string          `yaml:"include_dirs"`
	Defines     map[string]string `yaml:"defines"`
	Parameters  map[string]string `yaml:"parameters"`

	// Pins maps the chip's pins to ports: "name", "~name", "name[7:0]" or "none".
	Pins map[string]string `yaml:"pins"`
	// Tie gives each other input a number.
	Tie map[string]string `yaml:"tie"`

	// Exact holds the design to our RTL's timing, cycle for cycle.
	Exact bool `yaml:"exact"`
	// MaxLatency is how many cycles its video may be later or earlier than ours. The default is 20,000.
	MaxLatency int64 `yaml:"max_latency"`
	// BitCycles, if set, is the fewest cycles in a bit that its I2C port can take. The default is what the datasheet allows.
	BitCycles int64 `yaml:"bit_cycles"`
	// Tolerance is how far a sample may be off, and Border how many pixels at each edge are not compared.
	Tolerance int `yaml:"tolerance"`
	Border    int `yaml:"border"`
	// Timeout is the seconds after which a cycle that has not ended is a hang. The default is 10.
	Timeout int `yaml:"timeout"`
	// Pace is the cycles from one pixel to the next, for a stage. The default is 1.
	Pace int `yaml:"pace"`
	// Width is the pixels in a stage's input row. The default is 64.
	Width int `yaml:"width"`

	// Origin says where it was described, for errors.
	Origin string `yaml:"-"`
}

// Load reads a description. The paths in it are relative to its folder.
func Load(path string) (*Design, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	d := &Design{Origin: path}
	if err := yamlfile.Decode(path, text, Version, d); err != nil {
		return nil, err
	}
	dir := filepath.Dir(path)
	for _, paths := range [][]string{d.Sources, d.IncludeDirs} {
		for i := range paths {
			paths[i] = within(dir, paths[i])
		}
	}
	if d.FileList != "" {
		d.FileList = within(dir, d.FileList)
	}
	if err := d.check(); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return d, nil
}

// within returns a path that was written, with slashes of either kind, relative to a folder.
func within(dir, path string) string {
	if path = strings.ReplaceAll(path, `\`, "/"); filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

func (d *Design) check() error {
	limit := func(name string, value, most int64) error {
		if value < 0 || value > most {
			return fmt.Errorf("%s is %d, but must be from 0 to %d", name, value, most)
		}
		return nil
	}
	switch {
	case d.Target == "" || d.Top == "":
		return errors.New("it needs a `target`, the chip, and a `top`, the module")
	case len(d.Sources) == 0 && d.FileList == "":
		return errors.New("it needs `sources` or a `file_list`")
	case d.BitCycles != 0 && (d.BitCycles < 10 || d.BitCycles > 100_000):
		return fmt.Errorf("bit_cycles is %d, but must be from 10 to 100000", d.BitCycles)
	}
	return cmp.Or(
		limit("max_latency", d.MaxLatency, 10_000_000), limit("tolerance", int64(d.Tolerance), 127),
		limit("border", int64(d.Border), 1000), limit("timeout", int64(d.Timeout), 86_400), limit("pace", int64(d.Pace), 1000),
		limit("width", int64(d.Width), 2048))
}
