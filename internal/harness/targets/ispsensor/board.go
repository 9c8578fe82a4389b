// Package ispsensor is the board around a sensor with its own ISP: one that
// begins a frame as it wakes, and stops at once as it falls asleep.
package ispsensor

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Model is what the board asks of a chip's model directly.
type Model interface {
	Reset(low timing.Span) (ready int64)
	Written(regmap.Address) uint8
	Next() int64
	NextFrame() int64
}

// Board implements [rig.Stream], and all of [rig.Rig] but Control.
type Board struct {
	rig.Follower
	Bus         bus.Master
	Model       Model
	Analog      *optics.Core
	ResetPin    pins.Pin
	ResetCycles int64
	// Events advances the model up to and including a cycle.
	Events func(cycle int64) []Event
	// Wake, if set, starts the chip for its first frame, and returns the first cycle after that frame has begun.
	Wake func(cycle int64) (end int64)

	open       []score.Expected // the frame at the pins, and the next until its VSYNC begins
	latch      int64            // where the latest counted frame began
	done       int64            // where its lines end
	waves      []wave.Wave
	resetCycle int64
	decisions  decisions
}

// decisions are the latest cycles at which the chip acted on its registers, or will.
type decisions struct {
	// change is where it began a frame, fell asleep or changed its pads.
	change int64
	// update is where its loops act, and lastLine where the lines of a counted frame end.
	update, lastLine int64
}

// Deciding implements [rig.Rig]. A design with its own pipeline may take a little longer for each.
func (b *Board) Deciding(in bus.Input, near timing.Span) (until int64) {
	d := b.decisions
	cycles := []int64{d.change, d.update, b.Model.NextFrame()}
	if in.Kind == bus.PinChange { // sleep must not cut off the end of that line
		cycles = append(cycles, d.lastLine)
	}
	for _, cycle := range cycles {
		until = max(until, rig.LastOverlap(near, rig.Around(cycle, rig.Slack)))
	}
	return until
}

// Master implements [rig.Rig].
func (b *Board) Master() bus.Master { return b.Bus }

// Register implements [rig.Rig].
func (b *Board) Register(a regmap.Address) uint8 { return b.Model.Written(a) }

// Light implements [rig.Rig].
func (b *Board) Light(c analog.Conditions) { b.Analog.Set(c) }

// FrameEnd implements [rig.Stream].
func (b *Board) FrameEnd() (done, sent int64) { return b.done, b.done }

// Open implements [rig.Stream].
func (b *Board) Open() bool {
	return slices.ContainsFunc(b.open, func(e score.Expected) bool { return e.Counted })
}

// Next implements [rig.Stream].
func (b *Board) Next() int64 {
	if len(b.open) > 1 {
		return min(b.Model.Next(), b.open[1].Timing.Begin)
	}
	return b.Model.Next()
}

// NextFrame implements [rig.Stream].
func (b *Board) NextFrame() (begin, latch int64) {
	begin = b.Model.NextFrame()
	return begin, begin - 1
}

// Reset implements [rig.Rig].
func (b *Board) Reset(cycle int64) int64 {
	b.Cut(cycle)
	b.resetCycle = cycle
	return b.Model.Reset(b.Timeline.PulseReset(cycle, b.ResetCycles, b.ResetPin)) + b.Timeline.Slack()
}

// BeginFrame implements [rig.Rig]. The frame that begins as the chip wakes counts, unless a timed step has to come before it.
func (b *Board) BeginFrame(earliest int64, exact bool) (int64, error) {
	if wake, now := b.Wake, b.Timeline.Now(); wake != nil {
		b.Wake = nil
		end := wake(now)
		if exact && earliest <= now {
			_, _ = b.Follower.BeginFrame(earliest, false) // it cannot fail
		}
		if exact {
			if b.Timeline.Idle(end - 1); b.latch >= now {
				return b.latch - 1, nil
			}
			earliest += end - now
		}
	}
	return b.Follower.BeginFrame(earliest, exact)
}

// Cut implements [rig.Rig].
func (b *Board) Cut(cycle int64) {
	_ = b.Advance(cycle - 1) // it cannot fail
	b.cut(cycle)
}

// Waves implements [rig.Rig].
func (b *Board) Waves(before int64) []wave.Wave {
	n := 0
	for n < len(b.waves) && b.waves[n].From < 2*before {
		n++
	}
	due := b.waves[:n:n]
	b.waves = b.waves[n:]
	return due
}
