// Package score compares the frames at a design's pins with the model's.
package score

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Expected is one frame as the model predicts it.
type Expected struct {
	Picture *frame.Frame
	Timing  timing.Frame
	// Counted marks one of the run's frames. The others are checked as closely, but not reported.
	Counted bool
	// Cut, if not 0, is the cycle at which a reset or the run's end takes the frame off the pins.
	Cut int64

	// The rest is for a design with a latency of its own. That is the same in
	// frames of one Regime, within Jitter; with Regime 0, only the shape is known.
	// SyncFollows means that the vertical sync ends by the lines.
	Regime, Jitter int64
	SyncFollows    bool
	Slip           Slip

	// Blank, if set, is the framing codes: the data outside lines at each cycle.
	Blank func(cycle int64) uint32

	// Misread, if set, returns the picture as each wrong Bayer phase would make it.
	Misread  func() []*frame.Frame
	Readings []Reading
	// Stages, if the model has any, shows them to a tap.
	Stages func(block.Tap)
}

// Slip is how many cycles the edges of a frame's vertical sync may move, because
// a write or a pin that the design takes in its own time decides them.
type Slip struct{ Begin, SyncEnd int64 }

// Reading is one of a frame's values for a report's plots.
type Reading struct {
	Plot, Name string
	Value      float64
}

// Readings returns a frame's exposure and gains.
func Readings(s optics.Shot) []Reading {
	readings := []Reading{{"Exposure", "ms", 1000 * float64(s.Exposure) / float64(s.ClockHz)}}
	for i, gain := range s.Gains {
		readings = append(readings, Reading{"Gains", "RGB"[i : i+1], float64(gain) / 256})
	}
	return readings
}

// Observer follows a run.
type Observer interface {
	// Settings gives a frame's registers as it begins.
	Settings([]report.Setting)
	// Frame gives each counted frame, right or wrong. got is nil if it never came.
	Frame(want Expected, got *frame.Frame, hash frame.Hash, t timing.Frame)
}

// Settings lists the registers that the host has moved from their reset values.
func Settings(m *regmap.Map, value func(regmap.Address) uint8) (list []report.Setting) {
	for _, r := range m.Registers {
		if r.Access == regmap.ReadWrite && value(r.Address()) != r.Reset {
			list = append(list, report.Setting{Name: r.Name, Address: r.Address().String(), Reset: r.Reset, Value: value(r.Address())})
		}
	}
	return list
}

// ErrNothingCompared is why a run with no pixels is no pass.
var ErrNothingCompared = errors.New("the chip sends no pixels with these settings, or the border leaves none, so there is nothing to compare")

// Grace is the cycles that the board waits for a late frame, so as to say what
// is wrong with it and not only that it is late.
const Grace = 2048

// Board is the scoreboard.
type Board struct {
	Port video.Port
	Leeway
	Observer Observer
	// Compared counts the pixels of counted frames that have been.
	Compared int
	// Unchecked lists what the frames so far have not let it check.
	Unchecked []string

	due   []Expected
	early []*video.Capture
	index int
	lag   lag
}

// Expect queues frames.
func (b *Board) Expect(frames []Expected) { b.due = append(b.due, frames...) }

// Closed compares a finished frame with the next one due: first its shape,
// then its pixels, then its timing.
func (b *Board) Closed(c *video.Capture) *report.Mismatch {
	switch {
	case len(b.due) > 0 && len(b.early) == 0:
		return b.compare(b.pop(), c)
	case b.Latency == 0:
		return b.tooEarly(c)
	}
	b.early = append(b.early, c.Clone())
	return b.catchUp(0)
}

func (b *Board) pop() Expected {
	want := b.due[0]
	b.due[0], b.due = Expected{}, b.due[1:]
	return want
}

func (b *Board) tooEarly(c *video.Capture) *report.Mismatch {
	return &report.Mismatch{
		Kind: report.KindTiming, Channel: b.Port.VSync, Cycle: c.Timing.End,
		Message: b.Port.VSync + " rises before the frame is due to end",
	}
}

func (b *Board) compare(want Expected, c *video.Capture) *report.Mismatch {
	got := decode(c, want.Picture.Format)
	if want.Counted {
		b.Observer.Frame(want, got, got.Hash(), c.Timing)
		b.Compared += b.Pixels(got)
	}

	bad := compareShape(want, c, b.Port)
	if bad == nil {
		bad = b.comparePixels(want, got, c)
	}
	if bad == nil && b.Latency > 0 {
		bad = cmp.Or(compareCodes(want, c), b.compareGeometry(want, c))
	} else if bad == nil {
		bad = compareTiming(want.Timing, c.Timing, b.Port)
	}
	if bad != nil {
		return b.inFrame(want, bad)
	}
	if want.Counted {
		b.index++
	}
	return nil
}

// Overdue reports a frame that should have ended by a cycle.
func (b *Board) Overdue(m *video.Monitor, cycle int64) *report.Mismatch {
	if bad := b.catchUp(cycle); bad != nil || len(b.due) == 0 || b.due[0].Timing.End > cycle {
		return bad
	}
	want, c := b.due[0], m.Open()
	if c == nil {
		return b.missing(want)
	}
	if got := decode(c, want.Picture.Format); want.Counted {
		b.Observer.Frame(want, got, got.Hash(), timing.Frame{Span: timing.Span{Begin: c.Timing.Begin, End: max(cycle, c.Timing.Begin+1)}})
	}
	return b.inFrame(want, &report.Mismatch{
		Kind: report.KindMissing, Channel: b.Port.VSync, Cycle: want.Timing.End,
		Message: b.Port.VSync + " does not rise to end the frame",
		Detail:  fmt.Sprintf("%d of %d lines came", len(c.Ends), want.Picture.Height),
	})
}

func (b *Board) missing(want Expected) *report.Mismatch {
	if want.Counted {
		b.Observer.Frame(want, nil, 0, timing.Frame{})
	}
	return b.inFrame(want, &report.Mismatch{
		Kind: report.KindMissing, Channel: b.Port.VSync, Cycle: want.Timing.Begin,
		Message: fmt.Sprintf("no output: %s does not rise", b.Port.VSync),
	})
}

func (b *Board) inFrame(want Expected, bad *report.Mismatch) *report.Mismatch {
	switch {
	case want.Counted:
		bad.Frame, bad.Message = new(b.index), fmt.Sprintf("frame %d, %s", b.index, bad.Message)
	case b.index == 0:
		bad.Message = "a frame before frame 0, " + bad.Message
	default:
		bad.Message = fmt.Sprintf("an extra frame after frame %d, %s", b.index-1, bad.Message)
	}
	return bad
}
