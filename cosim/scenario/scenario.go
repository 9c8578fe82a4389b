// Package scenario says what a run does: which chip, what it looks at, for how
// many frames, and what the host does on the bus. docs/scenarios.md describes
// each key.
package scenario

import (
	"image"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/textfile"
	"github.com/pixelproof/pixelproof/internal/yamlfile"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// Version is the newest version of the scenario file format.
const Version = 1

// Scenario is one run. Only Target is required.
type Scenario struct {
	// Name labels the run in reports.
	Name string `yaml:"name"`
	// Target is the chip.
	Target string `yaml:"target"`
	// Sensor picks the sensor of a target that has a choice.
	Sensor string `yaml:"sensor"`
	// Init is a file of register writes that takes the place of the built-in bring-up.
	Init string `yaml:"init"`
	// Scene is a built-in scene or a file. The default is "chart".
	Scene string `yaml:"scene"`
	// Raw describes a raw capture whose name does not, such as "642x482,10bit,RGGB".
	Raw string `yaml:"raw"`
	// Picture, if set, takes the place of Scene.
	Picture image.Image `yaml:"-"`
	// Frames is how many frames are compared. The default is 1.
	Frames *int `yaml:"frames"`
	// Seed sets the noise and the RTL's state before its first reset.
	Seed int64 `yaml:"seed"`
	// Bus is the host bus: [Serial], the default, or [Parallel].
	Bus string `yaml:"bus"`
	// BitCycles is the master-clock cycles in one bit on the serial bus. The
	// default makes 400 kHz at the chip's typical clock.
	BitCycles int64 `yaml:"bit_cycles"`
	// Source shapes the video that feeds a chip with no sensor of its own.
	Source Source `yaml:"source"`
	// Analog is the light and the sensor's flaws at the start.
	Analog analog.Conditions `yaml:"analog"`
	// Steps is what the host does after bring-up, in the order of time.
	Steps []Step `yaml:"steps"`
	// Datasheet marks a scenario whose results rest on the datasheet alone.
	Datasheet bool `yaml:"datasheet"`
	// Origin says where the scenario was written, for errors.
	Origin string `yaml:"-" origin:""`
}

// The host buses.
const (
	Serial   = "serial"
	Parallel = "parallel"
)

// Source is the timing of the Bayer video source, in pixels. Zero gives each default.
type Source struct {
	// Width and Height default to what the datasheet asks for in each frame's mode.
	Width  int `yaml:"width"`
	Height int `yaml:"height"`
	// HBlank is the gap between lines. The default is 173.
	HBlank int `yaml:"hblank"`
	// VSync is how long VSYNC is high. By default, it and Porch fill three lines.
	VSync int `yaml:"vsync"`
	// Porch is the gap from VSYNC to the first line. The default, nil, is 8.
	Porch *int `yaml:"porch"`
	// SyncLines keeps HSYNC pulsing while VSYNC is high.
	SyncLines bool `yaml:"sync_lines"`
}

// FrameCount returns Frames, or its default.
func (s Scenario) FrameCount() int {
	if s.Frames == nil {
		return 1
	}
	return *s.Frames
}

// With returns a copy of the scenario with more steps at the end.
func (s Scenario) With(steps ...Step) Scenario {
	s.Steps = slices.Concat(s.Steps, steps)
	return s
}

// Series returns a copy of the scenario with one frame for each list of
// [Writes], which comes before it.
func (s Scenario) Series(lists ...string) Scenario {
	s.Frames = new(len(lists))
	for frame, list := range lists {
		s = s.With(Writes(frame, list)...)
	}
	return s
}

// Load reads a scenario file. A file that it names is relative to its folder,
// and its name defaults to the file's.
func Load(path string) (Scenario, error) {
	var s Scenario
	text, err := textfile.Read(path)
	if err != nil {
		return s, err
	}
	if err := yamlfile.Decode(path, text, Version, &s); err != nil {
		return Scenario{}, err
	}
	s.Origin = path
	if s.Name == "" {
		s.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	for _, name := range []*string{&s.Scene, &s.Init} {
		if *name != "" && !filepath.IsAbs(*name) && (name != &s.Scene || !scene.IsBuiltIn(*name)) {
			*name = filepath.Join(filepath.Dir(path), *name)
		}
	}
	return s, nil
}
