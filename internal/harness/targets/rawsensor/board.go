package rawsensor

import (
	"errors"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

var errAsleep = errors.New("the sensor is asleep, so no frame comes; see ENB, MODE_C and MODE_B.shot")

// board implements [rig.Rig] and [rig.Stream].
type board struct {
	rig.Follower
	chip    *model.Chip
	master  *bus.I2C
	analog  AnalogSide
	enbSet  bool
	frame   *model.Frame // the latest
	counted bool
}

func newBoard(chip *model.Chip, t *rig.Timeline) rig.Rig {
	b := &board{chip: chip, analog: AnalogSide{Timeline: t}}
	b.Follower = rig.Follower{Stream: b, Timeline: t, Stopped: errAsleep}
	b.master = &bus.I2C{
		Plan: t, Slave: chip, Reset: b.Reset, Device: model.Device, Shapes: t.Shapes(), Answer: model.Answer,
		SCL: inputs.Pin("SCK"), HostSDA: inputs.Pin("HOST_SDA"), SDA: outputs.Pin("SDA"), ChipOE: outputs.Pin("SDA_OE"),
	}
	return b
}

func (b *board) Master() bus.Master              { return b.master }
func (b *board) Register(a regmap.Address) uint8 { return b.chip.Written(a.Addr) }
func (b *board) Light(c analog.Conditions)       { b.chip.Analog.Set(c) }
func (b *board) Waves(int64) []wave.Wave         { return nil }
func (b *board) Next() int64                     { return b.chip.Next() }
func (b *board) Open() bool                      { return b.counted }
func (b *board) FrameEnd() (done, sent int64)    { return b.frame.Done, b.frame.Done }

func (b *board) NextFrame() (begin, latch int64) {
	begin = b.chip.NextFrame()
	return begin, begin - 1
}

func (b *board) Reset(cycle int64) int64 {
	b.Cut(cycle)
	return b.chip.Reset(b.Timeline.PulseReset(cycle, model.ResetCycles, inputs.Pin("RESET"))) + b.Timeline.Slack()
}

func (b *board) Control(cycle int64, name string, high bool) int64 {
	pin := inputs.Pin(name)
	b.Timeline.Drive(cycle, pin, pin.Level(high))
	b.chip.Enable(cycle, high)
	b.enbSet = true
	return cycle
}

func (b *board) Deciding(in bus.Input, near timing.Span) (until int64) {
	mayStop := in.Kind == bus.PinChange || in.Kind == bus.ByteWritten && b.chip.MayStop(in.Addr)
	for _, cycle := range b.chip.Decisions((near.Begin+near.End)/2, mayStop) {
		until = max(until, rig.LastOverlap(near, rig.Around(cycle, 0)))
	}
	return until
}

// BeginFrame raises ENB for the first frame, unless a step has set it.
func (b *board) BeginFrame(earliest int64, exact bool) (int64, error) {
	if !b.enbSet {
		b.Control(b.Timeline.SteerPin(b.Timeline.Now()), "ENB", true)
	}
	return b.Follower.BeginFrame(earliest, exact)
}

func (b *board) Advance(cycle int64) error {
	for _, e := range b.chip.Advance(cycle) {
		if b.analog.Serve(e.Cycle, 1, e); e.Frame != nil {
			b.expect(0)
			b.frame, b.counted = e.Frame, b.Began(e.Cycle)
			b.Timeline.Pace(video.Pace{From: e.Cycle, Period: e.Frame.Period, Gated: e.Frame.Gated})
		}
	}
	return nil
}

func (b *board) Cut(cycle int64) {
	_ = b.Advance(cycle - 1) // it cannot fail
	b.expect(cycle)
	b.frame, b.counted = nil, false
}

func (b *board) expect(cut int64) {
	if f := b.frame; f != nil {
		b.Timeline.Expect(score.Expected{
			Picture: f.Picture, Timing: f.Timing, Counted: b.counted, Cut: cut,
			Regime: f.Period, Slip: Slip(f, b.Timeline), Readings: score.Readings(f.Shot),
		})
	}
}

// Slip returns how far a frame's VSYNC moves with the inputs that woke the sensor and put it to sleep.
func Slip(f *model.Frame, t *rig.Timeline) (slip score.Slip) {
	if f.First {
		slip.Begin = t.Margin()
	}
	if f.SyncCut {
		slip.SyncEnd = t.Margin()
	}
	return slip
}
