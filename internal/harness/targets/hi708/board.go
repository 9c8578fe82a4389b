package hi708

import (
	"errors"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/targets/ispsensor"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hi708"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

var errAsleep = errors.New("the sensor is asleep, so no frame comes; see PWRCTL and CHIP_ENB")

// board implements [rig.Rig] and [bus.Master].
type board struct {
	ispsensor.Board
	*bus.I2C
	chip  *model.Chip
	sleep regmap.Ref
}

func newBoard(s scenario.Scenario, view *scene.Scene, t *rig.Timeline) rig.Rig {
	b := &board{chip: model.New(view, uint64(s.Seed))}
	b.sleep, _ = model.Registers().Lookup("PWRCTL.sleep") // the name is a constant
	b.Board = ispsensor.Board{
		Follower: rig.Follower{Stream: &b.Board, Timeline: t, Stopped: errAsleep},
		Bus:      b, Model: b.chip, Analog: b.chip.Analog, ResetPin: inputs.Pin("RESETB"), ResetCycles: model.ResetCycles, Events: b.events, Wake: b.wake,
	}
	b.I2C = &bus.I2C{
		Plan: t, Slave: b.chip, Reset: b.Reset, Device: model.Device, Shapes: t.Shapes(), Answer: model.Answer,
		SCL: inputs.Pin("SC"), HostSDA: inputs.Pin("HOST_SD"), SDA: outputs.Pin("SD"), ChipOE: outputs.Pin("SD_OE"),
	}
	return b
}

func (b *board) Reset(cycle int64) int64 { return b.Board.Reset(cycle) }

// Transfer leaves it to the steps to wake the chip, once one has written PWRCTL.
func (b *board) Transfer(cycle int64, r bus.Request) int64 {
	if r.Data != nil && r.Ref.Addr == b.sleep.Addr {
		b.Wake = nil
	}
	return b.I2C.Transfer(cycle, r)
}

func (b *board) wake(cycle int64) int64 {
	awake := b.chip.Written(b.sleep.Address) &^ b.sleep.Field.Mask()
	return b.Transfer(cycle, bus.Request{Register: "PWRCTL", Ref: b.sleep, Data: []uint8{awake}})
}

func (b *board) Control(cycle int64, name string, high bool) int64 {
	pin := inputs.Pin(name)
	b.Timeline.Drive(cycle, pin, pin.Level(high))
	b.chip.Standby(cycle, high)
	return cycle
}

func (b *board) events(cycle int64) (events []ispsensor.Event) {
	for _, e := range b.chip.Advance(cycle) {
		c, pin := e.Controls, outputs.Pin
		out := ispsensor.Event{Cycle: e.Cycle, Asleep: e.Asleep, Controls: controls.Pack(c.Exposure, c.Gain, c.Gains[0], c.Gains[1], c.Gains[2])}
		if f := e.Frame; f != nil {
			out.Frame = &score.Expected{Picture: f.Picture, Timing: f.Timing, Regime: f.Word, Blank: f.Blank, Stages: f.Stages, Readings: score.Readings(f.Shot)}
			out.Plane, out.Skipped, out.Waves = verilator.Plane{Width: model.PlaneWidth, Words: f.Codes}, f.Skipped, waves(2*e.Cycle, f)
			out.Update = f.Update
			out.Style = video.Style{
				Blank: f.Blank, Word: f.Word,
				Invert: pin("VSYNC").Level(f.VSyncLow) | pin("HSYNC").Level(f.HSyncLow) | pin("PCLK").Level(f.ClockFalling),
			}
		} else {
			high, driven := e.Pads == model.High, e.Pads != model.Released
			out.Style.Invert, out.Waves = pin("D", "VSYNC", "HSYNC", "PCLK").Level(high), steady(0, high, driven, driven)
			out.Style.DataHeld = driven
		}
		events = append(events, out)
	}
	return events
}

func steady(from int64, clock, clockDriven, driven bool) []wave.Wave {
	return []wave.Wave{wave.Steady("PCLK", from, clock), wave.Steady("PCLK_OE", from, clockDriven), wave.Steady("VIDEO_OE", from, driven)}
}

// waves returns PCLK and the enables of a frame that begins at a half cycle.
func waves(from int64, f *model.Frame) []wave.Wave {
	clock := wave.Wave{Pin: "PCLK", Origin: from, Widths: wave.PlainClock(f.Word)}
	if f.ClockFalling {
		clock.Origin -= f.Word
	}
	list := steady(from, false, false, true)
	for _, span := range f.Clocked {
		clock.From = 2 * span.Begin
		list = append(list, clock, wave.Steady("PCLK_OE", clock.From, true))
		if span.End != timing.Never {
			list = append(list, steady(2*span.End, false, false, true)[:2]...)
		}
	}
	return list
}
