// Package rig turns a scenario into stimulus and expectations, with a chip's
// model and no simulator. What differs from chip to chip is behind [Target]
// and [Rig].
package rig

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// Target is everything that the harness knows of one chip.
type Target struct {
	Name, Summary string
	Aliases       []string
	Registers     *regmap.Map
	// ClockHz is the typical master clock.
	ClockHz int64
	// FrameRate is the datasheet's highest at full size, and AllStages the writes that give the model most work there.
	FrameRate float64
	AllStages string
	// Device is the serial bus address, and Buses the host buses, the default first.
	Device uint8
	Buses  []string
	// Serial is the datasheet's timing of that bus.
	Serial bus.Limits

	// AutoIncrement means that a serial transfer goes on through the following addresses.
	AutoIncrement bool
	// Sensors holds the target again with each sensor that it can have, if it has a choice. The default is also under "".
	Sensors map[string]*Target
	// QuickSensor is the one with the shortest frames.
	QuickSensor string

	// Folders holds the RTL, whose core is Top, with the Pins. The other
	// fields name ports of the board around it.
	Folders         []string
	Top, Clock      string
	Pins            []board.Pin
	Parameters      map[string]string
	Inputs, Outputs pins.Layout
	Video           video.Port
	// Analog is the analog controls, and Array the port for the converters' codes. A target with no sensor has neither.
	Analog pins.Layout
	Array  pins.Layout // row, column and code
	// Waves names the outputs whose waves the model predicts.
	Waves []string
	// SensorBus is the bus to a sensor, if the chip is the master of one.
	SensorBus *SensorBus
	// WithSensor, for a chip that has no sensor of its own, names the target that gives it one.
	WithSensor string
	// Parts and PartSources are what else the board has, as [board.Board.Parts] and the modules that it needs.
	Parts       string
	PartSources []verilator.Source
	// ChipAlone, for a target that is a chip with its sensor, returns the target
	// whose design is that chip alone, with ours on the board.
	ChipAlone func() (*Target, error)
	// NeedOurTiming names the built-in scenarios whose results depend on how fast the chip programs its sensor.
	NeedOurTiming []string
	// NoStatistics names those in which nothing depends on the statistics of the pixels.
	NoStatistics []string
	// Unchecked lists what no run of this target checks in a design with its own timing, besides what holds for all.
	Unchecked []string
	// Blocks lists the stages that can be verified alone.
	Blocks []block.Block
	// Controls names the inputs that a scenario's steps may set.
	Controls []string

	BringUp   []scenario.Step
	Scenarios func() []scenario.Scenario
	// Datasheet, if set, is what the datasheet fixes.
	Datasheet *datasheet.Sheet
	// Draw fills in a random scenario. The model may refuse it.
	Draw func(*draft.Draft)
	// CheckStep, if set, refuses a transfer that this chip's host cannot make.
	CheckStep func(busName string, r bus.Request) error
	// New wires the chip's model to a timeline, for a scenario that has its defaults filled in.
	New func(scenario.Scenario, *scene.Scene, *Timeline) Rig
}

// SensorBus describes the bus on which a chip programs its sensor. Another design may time it in its own way.
type SensorBus struct {
	Clock, Data string
	Device      uint8
	// Pins lists all that a sensor needs of the chip, these two among them.
	Pins []string
}

// FastestBit returns the cycles in the shortest serial bit that the datasheet allows.
func (t *Target) FastestBit() int64 { return t.Serial.BitCycles(t.ClockHz) }

// Board returns the board around our RTL.
func (t *Target) Board() *board.Board {
	b := &board.Board{
		Inputs: slices.Concat(pins.List(t.Clock), t.Inputs), Outputs: slices.Concat(t.Outputs, t.Analog),
		Pins: t.Pins, Top: t.Top, Parameters: t.Parameters, Wiring: board.Own(t.Pins), Parts: t.Parts,
	}
	if t.Array != nil {
		b.Inputs, b.Outputs = append(b.Inputs, t.Array[2]), append(b.Outputs, t.Array[:2]...)
	}
	return b
}

// Design returns how the bridge is to drive a board. It has no other source yet.
func (t *Target) Design(b *board.Board) verilator.Design {
	d := verilator.Design{
		Top: board.Module, Sources: append([]verilator.Source{{Name: board.Module + ".v", Text: b.Verilog()}}, t.PartSources...),
		Clock: t.Clock, Drive: t.Inputs.Ports(), Watch: t.Outputs.Ports(), Levels: t.Analog.Ports(),
	}
	if ports := t.Array.Ports(); t.Array != nil {
		d.Array = verilator.Array{Row: ports[0], Column: ports[1], Data: ports[2]}
	}
	return d
}

// Sources reads the target's RTL from a tree with the layout of rtl.Files. It leaves out the pad wrappers.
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
			if !strings.HasSuffix(name, "_pads.sv") {
				sources = append(sources, verilator.Source{Name: "rtl/" + name, Text: text})
			}
		}
	}
	return sources, nil
}

// Rig is a chip's model with what surrounds the chip on its board. Calls come
// in the order of time, and each that takes time returns where it ends.
type Rig interface {
	// Master returns the host's bus master.
	Master() bus.Master
	// Register returns what was last written to an address.
	Register(regmap.Address) uint8
	// Reset resets the chip.
	Reset(cycle int64) (ready int64)
	// Control sets one of the target's Controls, at a cycle or soon after.
	Control(cycle int64, name string, high bool) (set int64)
	// Deciding returns the last cycle of the latest decision that is near a time and
	// depends on an input there, or 0 if there is none. A decision is where the chip acts on
	// its registers or changes them: a latch, an update of its loops, or falling asleep.
	Deciding(in bus.Input, near timing.Span) (until int64)
	// Light changes the conditions of the analog part.
	Light(analog.Conditions)
	// BeginFrame starts a frame, no earlier than a cycle. With exact set, it
	// returns the last cycle at which a write reaches that frame.
	BeginFrame(earliest int64, exact bool) (latch int64, err error)
	// EndFrame plays that frame, once the host's steps in it are planned.
	EndFrame(index int) (end int64, err error)
	// Drain lets the last frame end, ahead of a reset or the run's end.
	Drain(cycle int64) (end int64, err error)
	// Advance runs the model up to and including a cycle.
	Advance(cycle int64) error
	// Cut ends the frames under way just before a cycle.
	Cut(cycle int64)
	// Waves returns the model's waves that begin before a cycle, once each.
	Waves(before int64) []wave.Wave
}

// Sweep returns a list of writes for each of n values.
func Sweep(format string, n int) []string {
	lists := make([]string, n)
	for i := range lists {
		lists[i] = fmt.Sprintf(format, i)
	}
	return lists
}

// ResetValues returns a reset, and a read of each register that the host can write, before a frame.
func ResetValues(m *regmap.Map, frame int) []scenario.Step {
	steps := []scenario.Step{{Frame: frame, Reset: true}}
	for _, r := range m.Registers {
		if r.Access == regmap.ReadWrite {
			steps = append(steps, scenario.Read(r.Name).Before(frame))
		}
	}
	return steps
}

// After returns a scenario with more steps after its last frame.
func After(s scenario.Scenario, steps ...scenario.Step) scenario.Scenario {
	for _, step := range steps {
		s = s.With(step.Before(s.FrameCount()))
	}
	return s
}
