package rig

import (
	"cmp"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Slack is the cycles that a design may take to react, if it need not keep our timing.
const Slack = 128

// filterCycles is what a design's synchronisers and filters may add to the bit by which it may move a write.
const filterCycles = 32

// Freedom is how a user's design may differ from ours in time. The zero value allows nothing.
type Freedom struct {
	// Latency is how far its video may be from ours. It is 0 only for a design that must keep our timing.
	Latency int64
	// BitCycles, if not 0, is the shortest serial bit that it takes, in place of the datasheet's.
	BitCycles int64
}

// defaultLatency is how far a user's video may be from ours, in cycles, unless they say.
const defaultLatency = 20_000

// FreedomOf returns what a design's description allows it. Ours, which is nil, has none.
func FreedomOf(d *dut.Design) Freedom {
	switch {
	case d == nil:
		return Freedom{}
	case d.Exact:
		return Freedom{BitCycles: d.BitCycles}
	}
	return Freedom{Latency: cmp.Or(d.MaxLatency, defaultLatency), BitCycles: d.BitCycles}
}

// OwnTiming reports whether the design need not keep our timing.
func (f Freedom) OwnTiming() bool { return f.Latency > 0 }

// FastestBit returns the shortest serial bit that a design with its own timing is held to.
func (f Freedom) FastestBit(t *Target) int64 { return cmp.Or(f.BitCycles, t.FastestBit()) }

// BitCycles returns the serial bit that the script is played with.
func (c *Script) BitCycles() int64 {
	fastest := c.Freedom.BitCycles
	if c.Freedom.OwnTiming() {
		fastest = c.Freedom.FastestBit(c.Target)
	}
	if !c.bitGiven {
		return cmp.Or(fastest, c.Scenario.BitCycles)
	}
	return max(fastest, c.Scenario.BitCycles)
}

func (c *Script) shapes() []bus.Shape {
	if t, bit := c.Target, c.BitCycles(); c.Freedom.OwnTiming() && bit >= t.FastestBit() {
		return t.Serial.Corners(t.ClockHz, bit)
	}
	return []bus.Shape{bus.PlainShape(c.BitCycles())}
}

// Drift returns the cycles by which the design may take an input earlier or
// later than ours does. All that the input starts, such as frames, moves with it.
func (c *Script) Drift() int64 {
	switch {
	case !c.Freedom.OwnTiming():
		return 0
	case c.Scenario.Bus == scenario.Parallel:
		return Slack + filterCycles
	}
	return max(c.BitCycles(), c.Target.FastestBit()) + filterCycles
}

// Shapes returns the waveforms of the host's serial bus.
func (t *Timeline) Shapes() []bus.Shape { return t.shapes }

// Freedom returns what the design is allowed.
func (t *Timeline) Freedom() Freedom { return t.freedom }

// Drift is [Script.Drift].
func (t *Timeline) Drift() int64 { return t.drift }

// Margin is how far the host keeps an input from a decision. Each of them may drift towards the other.
func (t *Timeline) Margin() int64 { return 2 * t.drift }

// Slack implements [bus.Plan].
func (t *Timeline) Slack() int64 {
	if t.freedom.OwnTiming() {
		return Slack
	}
	return 0
}

// Settled returns the first cycle, from one on, at which any design has acted on the host's latest input.
func (t *Timeline) Settled(cycle int64) int64 {
	if t.lastInput == 0 {
		return cycle
	}
	return max(cycle, t.lastInput+t.Margin()+Slack)
}

// Steer implements [bus.Plan].
func (t *Timeline) Steer(cycle int64, in bus.Input) (delay int64) {
	// mostDecisions is how many the host lets pass before it stops looking for a gap between them.
	const mostDecisions = 12
	if !t.freedom.OwnTiming() {
		return 0
	}
	t.lastInput = cycle
	for range mostDecisions {
		t.Reach(t.lastInput - 1)
		until := t.rig.Deciding(in, timing.Span{Begin: t.lastInput - t.Margin(), End: t.lastInput + t.Margin()})
		if until == 0 {
			return t.lastInput - cycle
		}
		t.lastInput = until + t.Margin() + 1
	}
	t.Race("the frames leave the host no safe time for one of its steps")
	return t.lastInput - cycle
}

// SteerPin returns the first safe cycle, from one on, for a change of a pin.
func (t *Timeline) SteerPin(cycle int64) int64 {
	cycle = t.Settled(cycle)
	return cycle + t.Steer(cycle, bus.Input{Kind: bus.PinChange})
}

// Race notes that from here on, a right design with its own timing could differ from the model.
func (t *Timeline) Race(why string) {
	if t.freedom.OwnTiming() {
		t.chunk.Race = cmp.Or(t.chunk.Race, why)
	}
}

// Around returns the cycles that are within some of one, which may be [timing.Never].
func Around(cycle, within int64) timing.Span {
	if cycle == timing.Never || cycle == 0 {
		return timing.Span{}
	}
	return timing.Span{Begin: cycle - within, End: cycle + within}
}

// LastOverlap returns the latest end of the decisions that overlap a span, ends included, or 0 if none does.
func LastOverlap(near timing.Span, decisions ...timing.Span) (until int64) {
	for _, d := range decisions {
		if d.End > 0 && d.Begin <= near.End && d.End >= near.Begin {
			until = max(until, d.End)
		}
	}
	return until
}
