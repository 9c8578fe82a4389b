package hv7151sp

import (
	"errors"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/targets/ispsensor"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hv7151sp"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/verilator"
)

var errAsleep = errors.New("the sensor is asleep, so no frame comes; see ENB and SCTRB.sleep")

// board implements [rig.Rig].
type board struct {
	ispsensor.Board
	chip *model.Chip
}

func newBoard(s scenario.Scenario, view *scene.Scene, t *rig.Timeline) rig.Rig {
	b := &board{chip: model.New(view, uint64(s.Seed))}
	b.Board = ispsensor.Board{
		Follower: rig.Follower{Stream: &b.Board, Timeline: t, Stopped: errAsleep},
		Model:    b.chip, Analog: b.chip.Analog, ResetPin: inputs.Pin("RESETB"), ResetCycles: model.ResetCycles, Events: b.events, Wake: b.wake,
		Bus: &bus.I2C{
			Plan: t, Slave: b.chip, Reset: b.Reset, Device: model.Device, Shapes: t.Shapes(), Answer: model.Answer,
			SCL: inputs.Pin("SCK"), HostSDA: inputs.Pin("HOST_SDA"), SDA: outputs.Pin("SDA"), ChipOE: outputs.Pin("SDA_OE"),
		},
	}
	return b
}

func (b *board) wake(cycle int64) int64 {
	return b.Control(b.Timeline.SteerPin(cycle), "ENB", true) + 3
}

// Control leaves it to the steps to wake the chip, once one has set ENB.
func (b *board) Control(cycle int64, name string, high bool) int64 {
	pin := inputs.Pin(name)
	b.Timeline.Drive(cycle, pin, pin.Level(high))
	b.chip.Enable(cycle, high)
	b.Wake, b.ResetCycles = nil, model.ResetCycles
	if high { // a frame begins as a reset ends, so the pins must have had their time to come to rest
		b.ResetCycles += b.Timeline.Slack() + b.Timeline.Margin()
	}
	return cycle
}

func (b *board) events(cycle int64) (events []ispsensor.Event) {
	for _, e := range b.chip.Advance(cycle) {
		c, pin := e.Controls, outputs.Pin
		out := ispsensor.Event{
			Cycle: e.Cycle, Asleep: e.Asleep,
			Controls: controls.Pack(c.Exposure, c.Gain, c.Gains[0], c.Gains[1], c.Gains[2], c.Feedback, c.Post) |
				controls.Pin("PLL_BYPASS").Level(c.Bypass) | controls.Pin("PLL_OFF").Level(c.Off),
		}
		if f := e.Frame; f != nil {
			out.Frame = &score.Expected{Picture: f.Picture, Timing: f.Timing, Regime: f.Regime, Stages: f.Stages, Readings: score.Readings(f.Shot)}
			out.Plane, out.Waves, out.Style.Gated = verilator.Plane{Top: f.Top, Width: model.PlaneWidth, Words: f.Codes}, f.Waves, f.Gated
			out.Update = f.Update
			out.Style.Invert = pin("VSYNC").Level(f.VSyncLow) | pin("HSYNC").Level(f.HSyncLow) | pin("VCLK").Level(f.ClockLow)
		} else {
			for _, name := range waves {
				out.Waves = append(out.Waves, wave.Steady(name, 0, name == "POWER_DOWN"))
			}
		}
		events = append(events, out)
	}
	return events
}
