// Package cosim runs a scenario on a chip's RTL and on its reference model,
// and compares them at the pins.
//
//	run := cosim.Verify(ctx, scenario.Scenario{Target: "h1a424m167"}, cosim.Options{})
//	fmt.Println(run)
package cosim

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Options says what to do besides comparing. The zero value is fine.
type Options struct {
	// Output is given each frame: the RTL's in [Verify], right or wrong, and
	// the model's in [Render]. The caller closes it.
	Output frame.Writer
	// Keep leaves each frame's picture and timing in the result. Without it,
	// memory does not grow with the number of frames.
	Keep bool
	// Trace names a waveform file to write, ending in .vcd or .fst. After a
	// mismatch it has only the cycles around that, unless TraceAll is set.
	Trace    string
	TraceAll bool
	// Evidence adds to the result what [report.WriteHTML] shows.
	Evidence bool
	// DUT is a design to verify in place of ours.
	DUT *dut.Design
	// Progress is told the share of the run that is done, from 0 to 1.
	Progress func(done float64)
	// RTL replaces the built-in sources. It has the layout of rtl.Files.
	RTL fs.FS
	// Coverage names a file for Verilator's coverage counts of the built-in sources, or of RTL.
	// The design then starts from zeros, and the counts begin after its first reset.
	Coverage string
}

// Target describes a chip that the harness can verify.
type Target struct {
	Name, Summary string
	Registers     *regmap.Map
	// ClockHz is the chip's typical master clock.
	ClockHz int64
	// Device is its serial bus address, with the read bit clear.
	Device uint8
	// Buses lists its host buses, the default first.
	Buses []string
	// Scenarios lists its built-in scenarios.
	Scenarios []scenario.Scenario
	// Stages lists the parts of its datapath that can be verified alone.
	Stages []Stage
}

// Stage describes one part of a datapath, by the pins that it has besides its clock and handshake.
type Stage struct {
	Name string `json:"name"`
	// Data holds the pixels' pins, such as "R[9:0]" and "OUT_Y[7:0]".
	Data []string `json:"data"`
	// Registers holds the optional pins, one for each field that the stage depends on.
	Registers []string `json:"registers"`
}

// Targets lists every target.
func Targets() []Target {
	var list []Target
	for _, t := range targets.All() {
		list = append(list, describe(t))
	}
	return list
}

// Lookup finds a target by name, in any letter case.
func Lookup(name string) (Target, error) {
	t, err := targets.Find(name)
	if err != nil {
		return Target{}, err
	}
	return describe(t), nil
}

func describe(t *rig.Target) Target {
	scenarios := t.Scenarios()
	for i := range scenarios {
		scenarios[i].Target = t.Name
	}
	stages := make([]Stage, len(t.Blocks))
	for i, b := range t.Blocks {
		stages[i] = Stage{Name: b.Name, Registers: b.Fields}
		for n, c := range slices.Concat(b.In, b.Out) {
			if n >= len(b.In) {
				c.Name = "OUT_" + c.Name
			}
			stages[i].Data = append(stages[i].Data, fmt.Sprintf("%s[%d:0]", c.Name, c.Bits-1))
		}
	}
	return Target{t.Name, t.Summary, t.Registers, t.ClockHz, t.Device, t.Buses, scenarios, stages}
}

// compile returns a scenario's script, and its result so far: an error, until
// [conclude] says otherwise. The script is nil if the scenario is refused.
func compile(s scenario.Scenario) (*rig.Script, *report.Run) {
	run := &report.Run{Name: cmp.Or(s.Name, "custom"), Target: s.Target, Status: report.Error}
	t, err := targets.Find(s.Target)
	if err != nil {
		run.Error = rig.Locate(s.Origin, err).Error()
		return nil, run
	}
	run.Target = t.Name
	script, err := rig.Compile(t, s)
	if err != nil {
		run.Error = err.Error()
		return nil, run
	}
	run.Warnings = script.Warnings
	return script, run
}

// errMismatch stops a run whose result holds a mismatch.
var errMismatch = errors.New("mismatch")

// conclude gives a run its status. It is the only place that gives a pass.
func conclude(run *report.Run, want int, err error) *report.Run {
	pixels := 0
	for _, f := range run.Frames {
		pixels += f.Width * f.Height
	}
	switch {
	case run.Mismatch != nil:
		run.Status = report.Fail
	case err != nil:
		run.Error = err.Error()
	case len(run.Frames) != want:
		run.Error = fmt.Sprintf("%d of %d frames were compared", len(run.Frames), want)
	case pixels == 0:
		run.Error = score.ErrNothingCompared.Error()
	default:
		run.Status = report.Pass
	}
	return run
}
