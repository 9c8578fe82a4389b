package rig

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// chunkCycles is long enough to hide the cost of a batch, and short enough for its data to stay in cache.
const chunkCycles = 1 << 15

// powerOn is the first half cycle that is checked. Until reset has been
// clocked in, a design's outputs may be anything.
const powerOn = 4

// Chunk is a stretch of a run: the inputs up to cycle End, and what is expected
// of the outputs. An expectation comes no later than the chunk that it concerns.
type Chunk struct {
	Holds  []verilator.Hold
	End    int64
	Rules  []bus.Rule
	Waves  []wave.Wave
	Styles []video.Style
	Paces  []video.Pace
	Frames []score.Expected
	// Plane, if set, is what the array port serves from the chunk's start.
	Plane *verilator.Plane
	// Levels holds each new word of the analog controls.
	Levels []verilator.Change
	// Settings holds, for each frame that begins, the registers that differ from reset.
	Settings [][]report.Setting
	// SensorBus holds the transfers that a chip makes to its sensor.
	SensorBus []bus.SensorTransfer
	// Resets holds the half cycle at which each reset takes hold.
	Resets []int64
	// Sleeps holds, for a design with its own timing, the half cycle at which the model's video pins come to rest.
	Sleeps []int64
	// Race, if set, says why a right design with its own timing could differ from the model from here on.
	Race string
	// Watches holds the times in which the host leaves the chip alone, if it is held only to its datasheet.
	Watches []datasheet.Watch
	// Progress is how many frames have been played, with the fraction.
	Progress float64
}

// Sink takes each chunk, and returns one to fill next: a new one, or any that
// it has finished with.
type Sink func(*Chunk) (*Chunk, error)

type drive struct {
	cycle int64
	pin   pins.Pin
	word  uint64
	plane *verilator.Plane
}

// Timeline merges the host's pins, which are planned ahead, with the video
// source's, which are streamed, and cuts the result into chunks.
type Timeline struct {
	// Progress goes into the chunks.
	Progress float64

	sink   Sink
	rig    Rig
	ahead  int64 // how far the model has been advanced
	chunk  *Chunk
	played int64 // the last cycle that has its inputs
	host   uint64
	video  uint64
	due    []drive
	err    error
	// watched means that the design may be anywhere in its own frame: see [Timeline.Watched].
	watched bool
	handed  int64 // the last cycle that the sink has had

	freedom   Freedom
	shapes    []bus.Shape
	drift     int64
	lastInput int64 // the cycle of the latest that was steered
}

// Err returns the sink's error or the model's. After one, the timeline plays nothing.
func (t *Timeline) Err() error { return t.err }

// Now returns the first cycle that has not been played.
func (t *Timeline) Now() int64 { return t.played + 1 }

// Drive implements [bus.Plan].
func (t *Timeline) Drive(cycle int64, pin pins.Pin, word uint64) {
	t.plan(drive{cycle, pin, word, nil})
}

// Load has the array port serve a plane after a cycle, which may be up to [Timeline.Drift] in the past.
func (t *Timeline) Load(cycle int64, p verilator.Plane) { t.plan(drive{cycle: cycle + 1, plane: &p}) }

func (t *Timeline) plan(d drive) {
	t.due = append(t.due, d)
	for i := len(t.due) - 1; i > 0 && t.due[i-1].cycle > d.cycle; i-- {
		t.due[i-1], t.due[i] = t.due[i], t.due[i-1]
	}
}

// Require implements [bus.Plan].
func (t *Timeline) Require(r bus.Rule) {
	r.From = max(r.From, powerOn+2*t.Slack())
	t.chunk.Rules = append(t.chunk.Rules, r)
}

// Expect adds a frame that the chip must send.
func (t *Timeline) Expect(f score.Expected) { t.chunk.Frames = append(t.chunk.Frames, f) }

// Pace adds how the lines from some time on are clocked.
func (t *Timeline) Pace(p video.Pace) { t.chunk.Paces = append(t.chunk.Paces, p) }

// Style adds how the video pins are used from some time on.
func (t *Timeline) Style(s video.Style) { t.chunk.Styles = append(t.chunk.Styles, s) }

// Level adds the word that the analog controls must hold from a cycle on.
func (t *Timeline) Level(cycle int64, word uint64) {
	t.chunk.Levels = append(t.chunk.Levels, verilator.Change{Half: max(2*cycle, powerOn), Pins: word})
}

// ExpectTransfer adds a transfer that the chip must make to its sensor.
func (t *Timeline) ExpectTransfer(s bus.SensorTransfer) {
	t.chunk.SensorBus = append(t.chunk.SensorBus, s)
}

// Reach advances the model to a cycle, before which the host plans nothing more.
func (t *Timeline) Reach(cycle int64) {
	if cycle > t.ahead && t.err == nil {
		t.ahead, t.err = cycle, t.rig.Advance(cycle)
	}
}

// MarkReset notes that the reset pin is active from a cycle on.
func (t *Timeline) MarkReset(cycle int64) {
	t.chunk.Resets = append(t.chunk.Resets, max(2*cycle-1, powerOn))
}

// MarkCut notes that the video stops at a cycle, as it does at a reset.
func (t *Timeline) MarkCut(cycle int64) { t.chunk.Resets = append(t.chunk.Resets, 2*cycle) }

// MarkSleep is MarkCut for a design that may stop its video, or change its resting pins, a little before or after a cycle.
func (t *Timeline) MarkSleep(cycle int64) { t.chunk.Sleeps = append(t.chunk.Sleeps, 2*cycle) }

// PulseReset holds a reset pin low for some cycles, and returns them.
func (t *Timeline) PulseReset(cycle, cycles int64, pin pins.Pin) timing.Span {
	t.Drive(cycle, pin, 0)
	t.Drive(cycle+cycles, pin, uint64(pin))
	t.MarkReset(cycle)
	return timing.Span{Begin: cycle, End: cycle + cycles}
}

// Play holds the video inputs at word, up to and including a cycle. Nothing
// may be planned for those cycles afterwards.
func (t *Timeline) Play(word uint64, last int64) {
	for t.played < last && t.err == nil {
		to := min(last, t.chunk.End)
		t.Reach(to)
		for len(t.due) > 0 && t.due[0].cycle <= t.played+1 {
			d := t.due[0]
			t.host, t.due[0], t.due = t.host&^uint64(d.pin)|d.word, drive{}, t.due[1:]
			if d.plane != nil {
				t.flush(min(d.cycle-1, t.played))
				t.chunk.Plane = d.plane
			}
		}
		if len(t.due) > 0 {
			to = min(to, t.due[0].cycle-1)
		}
		t.chunk.Holds = append(t.chunk.Holds, verilator.Hold{Pins: t.host | word, Cycles: to - t.played})
		if t.played, t.video = to, word; to == t.chunk.End {
			// The model stays ahead of the chunks, so that a design that is early finds its expectations there.
			t.flush(t.played - t.drift)
		}
	}
}

// PlayEach plays some words in turn. The first lasts up to and including a cycle, and each other for a period more.
func (t *Timeline) PlayEach(words []uint64, last, period int64) {
	for len(words) > 0 {
		t.Play(words[0], last)
		// Those that end before anything else is due need none of its checks.
		until := t.chunk.End - 1
		if len(t.due) > 0 {
			until = min(until, t.due[0].cycle-1)
		}
		n := min(int((until-last)/period), len(words)-1)
		if n > 0 && t.played == last {
			if t.Reach(last + int64(n)*period); len(t.due) > 0 && t.due[0].cycle <= last+int64(n)*period {
				n = 0 // the model has planned something meanwhile
			}
			holds := t.chunk.Holds
			for _, word := range words[1 : 1+n] {
				holds = append(holds, verilator.Hold{Pins: t.host | word, Cycles: period})
			}
			t.chunk.Holds, t.video, t.played = holds, words[n], last+int64(n)*period
			words, last = words[n:], t.played
		}
		words, last = words[1:], last+period
	}
}

// Idle plays up to and including a cycle, with the video inputs as they are.
func (t *Timeline) Idle(last int64) { t.Play(t.video, last) }

// flush hands the sink the cycles up to and including one, and keeps the rest for the next chunk.
func (t *Timeline) flush(last int64) {
	if t.err != nil {
		return
	}
	c := t.chunk
	t.handed = max(last, t.handed)
	c.End, c.Progress = t.handed, t.Progress
	for _, w := range t.rig.Waves(t.played + 1) {
		w.From = max(w.From, powerOn)
		c.Waves = append(c.Waves, w)
	}
	var kept []verilator.Hold
	c.Holds, kept = splitHolds(c.Holds, t.played-t.handed)
	if c, t.err = t.sink(c); t.err != nil {
		c = &Chunk{}
	}
	*c = Chunk{Holds: append(c.Holds[:0], kept...), End: t.played + max(chunkCycles, 2*t.drift)}
	t.chunk = c
}

// splitHolds takes some cycles off the end of a list.
func splitHolds(holds []verilator.Hold, cycles int64) (head, tail []verilator.Hold) {
	for cycles > 0 {
		last := &holds[len(holds)-1]
		taken := min(last.Cycles, cycles)
		tail, cycles = append(tail, verilator.Hold{Pins: last.Pins, Cycles: taken}), cycles-taken
		if last.Cycles -= taken; last.Cycles == 0 {
			holds = holds[:len(holds)-1]
		}
	}
	slices.Reverse(tail)
	return holds, tail
}
