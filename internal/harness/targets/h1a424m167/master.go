package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// A design's I2C master may have its own timing, between these two. The host then leaves
// the chip alone until the slowest would be done, so that all of them give the same frames.
const (
	// slowestMaster is how many times as long as ours it may take: at the typical clock, down to 62 kHz.
	slowestMaster = 3
	// fastestTransfer is the cycles in the 27 pulses of a write at 400 kHz.
	fastestTransfer = 27 * model.ClockHz / bus.MaxHz
)

// turnCycles is the longest from a frame's latch to the turn of the automatic functions.
const turnCycles = 8 * model.Round

// Transferred implements [model.Listener].
func (b *board) Transferred(t model.Transfer) {
	b.masterDone = max(b.masterDone, t.Cycle+b.timeline.Margin()) + slowestMaster*(t.End-t.Cycle)
	if b.hostWaits = b.masterDone; b.outrun {
		b.hostWaits = t.End + b.timeline.Margin()
	}
	address := regmap.Address{Addr: t.Addr}
	b.timeline.ExpectTransfer(bus.SensorTransfer{
		Access: report.Access{
			Write: t.Write, Register: address.String(), Address: address,
			Data: []int{int(t.Data)}, Acks: t.Acks, Cycle: t.Cycle,
		},
		Device: rawsensor.Device, Deadline: b.masterDone,
	})
}

// awaitMaster returns the first cycle, from one on, at which no design is still at work on the sensor's bus.
func (b *board) awaitMaster(cycle int64) int64 {
	if !b.timeline.Freedom().OwnTiming() {
		return cycle
	}
	b.chip.Finish()
	return max(cycle, b.hostWaits+1)
}

// deciding is [rig.Rig.Deciding] for the work on the sensor's bus, and for the frames that latch at some cycles.
func (b *board) deciding(near timing.Span, latches ...int64) (until int64) {
	b.chip.Finish()
	until = rig.LastOverlap(near, timing.Span{End: b.hostWaits})
	for _, latch := range latches {
		if decision := rig.Around(latch, rig.Slack); decision.End > 0 {
			decision.End += turnCycles
			until = max(until, rig.LastOverlap(near, decision))
		}
	}
	return until
}

// tickCycles returns the length of a tick, as OP_MODE stands.
func (b *board) tickCycles() int64 {
	_, tick := model.Periods(b.chip.Written(model.OpModeAddress))
	return tick
}

// changesClocks reports whether an input is a write that changes a divider.
func (b *board) changesClocks(in bus.Input) bool {
	if in.Kind != bus.ByteWritten || in.Addr != model.OpModeAddress || in.Device == rawsensor.Device {
		return false
	}
	oldPclk, oldTick := model.Periods(b.chip.Written(model.OpModeAddress))
	pclk, tick := model.Periods(in.Value)
	return pclk != oldPclk || tick != oldTick
}

// parallelPort is the chip's parallel bus, on which an access to the sensor takes as long as the design's master does.
type parallelPort struct {
	*model.Chip
	board *board
}

// Access implements [bus.ParallelSlave].
func (p parallelPort) Access(cycle int64, addr uint8, write bool, value uint8) (done int64, read uint8) {
	if done, read = p.Chip.Access(cycle, addr, write, value); addr < model.FirstAddress && p.board.timeline.Freedom().OwnTiming() {
		done = max(done, p.board.hostWaits)
	}
	return done, read
}

// Soonest implements [bus.ParallelSlave].
func (parallelPort) Soonest(addr uint8) int64 {
	if addr < model.FirstAddress {
		return fastestTransfer
	}
	return 0
}
