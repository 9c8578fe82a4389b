// Package rig turns a scenario into stimulus and expectations, with a chip's
// model and no simulator. What differs from chip to chip is behind [Target]
// and [Rig].
package rig

import (
	"io/fs"

	"github.com/pixelproof/pixelproof/cosim/internal/bus"
	"github.com/pixelproof/pixelproof/cosim/internal/pins"
	"github.com/pixelproof/pixelproof/cosim/internal/video"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// Target is everything that the harness knows of one chip.
type Target struct {
	Name, Summary string
	Registers     *regmap.Map
	// ClockHz is the typical master clock.
	ClockHz int64
	// Device is the serial bus address, and Buses the host buses, the default first.
	Device uint8
	Buses  []string

	// Folders holds the RTL, whose board is Top.
	Folders         []string
	Top, Clock      string
	Inputs, Outputs pins.Layout
	Video           video.Port
	// Waves names the outputs whose waves the model predicts.
	Waves []string
	// Controls names the inputs that a scenario's steps may set.
	Controls []string

	BringUp   []scenario.Step
	Scenarios func() []scenario.Scenario
	// Check refuses what a scenario may not ask of this chip.
	Check func(scenario.Scenario) error
	// New wires the chip's model to a timeline, for a scenario that has its defaults filled in.
	New func(scenario.Scenario, *scene.Scene, *Timeline) Rig
}

// Sources reads the target's RTL from a tree with the layout of rtl.Files.
func (t *Target) Sources(files fs.FS) ([]verilator.Source, error) {
	var sources []verilator.Source
	for _, folder := range t.Folders {
		names, err := fs.Glob(files, folder+"/*.sv")
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			text, err := fs.ReadFile(files, name)
			if err != nil {
				return nil, err
			}
			sources = append(sources, verilator.Source{Name: "rtl/" + name, Text: text})
		}
	}
	return sources, nil
}

// Rig is a chip's model with what surrounds the chip on its board. Calls come
// in the order of time, and each that takes time returns where it ends.
type Rig interface {
	// Master returns the host's bus master.
	Master() bus.Master
	// Register returns what the model holds at an address.
	Register(regmap.Address) uint8
	// Reset resets the chip.
	Reset(cycle int64) (ready int64)
	// Control sets one of the target's Controls.
	Control(cycle int64, name string, high bool)
	// BeginFrame starts a frame, no earlier than a cycle. With exact set, it
	// returns the cycle that latches the registers, whatever the host does
	// around it.
	BeginFrame(earliest int64, exact bool) (latch int64, err error)
	// EndFrame plays that frame, once the host's steps in it are planned.
	EndFrame(index int) (end int64, err error)
	// Drain lets the last frame end, ahead of a reset or the run's end.
	Drain(cycle int64) (end int64, err error)
	// Waves returns the model's waves that begin before a cycle, once each.
	Waves(before int64) []timing.Wave
}
