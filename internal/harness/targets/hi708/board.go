package hi708

import (
	"errors"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	model "github.com/pixelproof/pixelproof/refmodel/hi708"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

var errAsleep = errors.New("the sensor is asleep, so no frame comes; see PWRCTL and CHIP_ENB")

// board implements [rig.Rig], [rig.Stream] and [bus.Master].
type board struct {
	rig.Follower
	*bus.I2C
	chip     *model.Chip
	sleep    regmap.Ref
	powerSet bool // a step has written PWRCTL

	open       []score.Expected // the frame at the pins, and the next until its VSYNC begins
	done       int64            // where the latest counted frame's lines end
	waves      []timing.Wave
	resetCycle int64
}

func newBoard(s scenario.Scenario, view *scene.Scene, t *rig.Timeline) rig.Rig {
	b := &board{chip: model.New(view, uint64(s.Seed))}
	b.sleep, _ = model.Registers().Lookup("PWRCTL.sleep") // the name is a constant
	b.Follower = rig.Follower{Stream: b, Timeline: t, Stopped: errAsleep}
	b.I2C = &bus.I2C{
		Plan: t, Slave: b.chip, Reset: b.Reset, Device: model.Device, BitCycles: s.BitCycles, Answer: model.Answer,
		SCL: inputs.Pin("SC"), HostSDA: inputs.Pin("HOST_SD"), SDA: outputs.Pin("SD"), ChipOE: outputs.Pin("SD_OE"),
	}
	return b
}

func (b *board) Master() bus.Master              { return b }
func (b *board) Register(a regmap.Address) uint8 { return b.chip.Written(a) }
func (b *board) Light(c analog.Conditions)       { b.chip.Analog.Set(c) }
func (b *board) FrameEnd() (done, sent int64)    { return b.done, b.done }

func (b *board) Transfer(cycle int64, r bus.Request) int64 {
	b.powerSet = b.powerSet || r.Data != nil && r.Ref.Addr == b.sleep.Addr
	return b.I2C.Transfer(cycle, r)
}

func (b *board) Open() bool {
	return slices.ContainsFunc(b.open, func(e score.Expected) bool { return e.Counted })
}

func (b *board) Next() int64 {
	if len(b.open) > 1 {
		return min(b.chip.Next(), b.open[1].Timing.Begin)
	}
	return b.chip.Next()
}

func (b *board) NextFrame() (begin, latch int64) {
	begin = b.chip.NextFrame()
	return begin, begin - 1
}

func (b *board) Reset(cycle int64) int64 {
	b.Cut(cycle)
	b.resetCycle = cycle
	return b.chip.Reset(b.Timeline.PulseReset(cycle, model.ResetCycles, inputs.Pin("RESETB"))) + b.Timeline.Slack()
}

func (b *board) Control(cycle int64, name string, high bool) {
	pin := inputs.Pin(name)
	b.Timeline.Drive(cycle, pin, pin.Level(high))
	b.chip.Standby(cycle, high)
}

// BeginFrame wakes the chip for the first frame, unless a step has written PWRCTL.
func (b *board) BeginFrame(earliest int64, exact bool) (int64, error) {
	if !b.powerSet {
		awake := b.chip.Written(b.sleep.Address) &^ b.sleep.Field.Mask()
		end := b.Transfer(b.Timeline.Now(), bus.Request{Register: "PWRCTL", Ref: b.sleep, Data: []uint8{awake}})
		if exact {
			earliest += end - b.Timeline.Now()
			b.Timeline.Idle(end - 1)
		}
	}
	return b.Follower.BeginFrame(earliest, exact)
}

func (b *board) Advance(cycle int64) error {
	for _, e := range b.chip.Advance(cycle) {
		b.closeBy(e.Cycle - 1)
		b.Timeline.Level(e.Cycle, word(e.Controls))
		if e.Frame != nil {
			b.begin(e.Cycle, e.Frame)
		} else if e.Asleep {
			b.rest(e)
		}
	}
	b.closeBy(cycle)
	return nil
}

// closeBy ends the frame at the pins if the next one's VSYNC has begun by a cycle.
func (b *board) closeBy(cycle int64) {
	if len(b.open) > 1 && b.open[1].Timing.Begin <= cycle {
		b.open[0].Timing.End = b.open[1].Timing.Begin
		b.Timeline.Expect(b.open[0])
		b.open = slices.Delete(b.open, 0, 1)
	}
}

func (b *board) Cut(cycle int64) {
	_ = b.Advance(cycle - 1) // it cannot fail
	b.cut(cycle)
}

func (b *board) cut(cycle int64) {
	for _, e := range b.open {
		e.Cut = cycle
		b.Timeline.Expect(e)
	}
	b.open, b.done = nil, 0
}

func (b *board) Waves(before int64) []timing.Wave {
	var due, later []timing.Wave
	for _, w := range b.waves {
		if w.From < 2*before {
			due = append(due, w)
		} else {
			later = append(later, w)
		}
	}
	b.waves = later
	return due
}
