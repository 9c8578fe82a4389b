package rig

import (
	"github.com/pixelproof/pixelproof/cosim/internal/bus"
	"github.com/pixelproof/pixelproof/cosim/internal/pins"
	"github.com/pixelproof/pixelproof/cosim/internal/score"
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
	Waves  []timing.Wave
	Frames []score.Expected
	// Resets holds the half cycle at which each reset takes hold.
	Resets []int64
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
}

// Timeline merges the host's pins, which are planned ahead, with the video
// source's, which are streamed, and cuts the result into chunks.
type Timeline struct {
	// Progress goes into the chunks.
	Progress float64

	sink   Sink
	waves  func(before int64) []timing.Wave
	chunk  *Chunk
	played int64 // the last cycle that has its inputs
	host   uint64
	video  uint64
	due    []drive
	err    error
}

// Err returns the sink's error. After one, the timeline plays nothing.
func (t *Timeline) Err() error { return t.err }

// Drive implements [bus.Plan].
func (t *Timeline) Drive(cycle int64, pin pins.Pin, word uint64) {
	t.due = append(t.due, drive{cycle, pin, word})
	for i := len(t.due) - 1; i > 0 && t.due[i-1].cycle > cycle; i-- {
		t.due[i-1], t.due[i] = t.due[i], t.due[i-1]
	}
}

// Require implements [bus.Plan].
func (t *Timeline) Require(r bus.Rule) {
	r.From = max(r.From, powerOn)
	t.chunk.Rules = append(t.chunk.Rules, r)
}

// Expect adds a frame that the chip must send.
func (t *Timeline) Expect(f score.Expected) { t.chunk.Frames = append(t.chunk.Frames, f) }

// MarkReset notes that the reset pin is active from a cycle on.
func (t *Timeline) MarkReset(cycle int64) {
	t.chunk.Resets = append(t.chunk.Resets, max(2*cycle-1, powerOn))
}

// Play holds the video inputs at word, up to and including a cycle. Nothing
// may be planned for those cycles afterwards.
func (t *Timeline) Play(word uint64, last int64) {
	for t.played < last && t.err == nil {
		for len(t.due) > 0 && t.due[0].cycle <= t.played+1 {
			t.host, t.due = t.host&^uint64(t.due[0].pin)|t.due[0].word, t.due[1:]
		}
		to := min(last, t.chunk.End)
		if len(t.due) > 0 {
			to = min(to, t.due[0].cycle-1)
		}
		t.chunk.Holds = append(t.chunk.Holds, verilator.Hold{Pins: t.host | word, Cycles: to - t.played})
		if t.played, t.video = to, word; to == t.chunk.End {
			t.flush()
		}
	}
}

// Idle plays up to and including a cycle, with the video inputs as they are.
func (t *Timeline) Idle(last int64) { t.Play(t.video, last) }

func (t *Timeline) flush() {
	c := t.chunk
	c.End, c.Progress = t.played, t.Progress
	for _, w := range t.waves(t.played + 1) {
		w.From = max(w.From, powerOn)
		c.Waves = append(c.Waves, w)
	}
	if c, t.err = t.sink(c); t.err != nil {
		c = &Chunk{}
	}
	*c = Chunk{Holds: c.Holds[:0], End: t.played + chunkCycles}
	t.chunk = c
}
