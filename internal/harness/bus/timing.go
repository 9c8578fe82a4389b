package bus

import "time"

// MaxHz is the fastest serial clock that any of the datasheets allows.
const MaxHz = 400_000

// internalHold is how long the I2C specification lets a slave delay SDA
// inside, to bridge the fall of SCL. The host sets SDA up for longer than that.
const (
	internalHold = 300 * time.Nanosecond
	leastSetup   = internalHold + 100*time.Nanosecond
)

// Limits is a datasheet's table of I2C timing. Each figure is the least that the chip must take.
type Limits struct {
	Low, High             time.Duration // of SCL
	DataHold, DataSetup   time.Duration // of SDA, after SCL falls and before it rises
	StartHold, StartSetup time.Duration
	StopSetup, BusFree    time.Duration
	// LongestDataHold is 0 if the datasheet gives none.
	LongestDataHold time.Duration
}

// Shape is the waveform of a transfer, in cycles. Hold runs from the fall of SCL until SDA changes.
type Shape struct {
	Low, High, Hold       int64
	StartHold, StartSetup int64
	StopSetup, BusFree    int64
}

// Cycles returns the fewest cycles of a clock that last a time.
func Cycles(t time.Duration, clockHz int64) int64 {
	const second = int64(time.Second)
	return (int64(t)*clockHz + second - 1) / second
}

// PlainShape returns the waveform that our RTL is held to. SCL is low for three
// fifths of a bit, and at the fastest bit SDA is not held at all.
func PlainShape(bitCycles int64) Shape {
	high := bitCycles * 2 / 5
	low := bitCycles - high
	return Shape{
		Low: low, High: high, Hold: (bitCycles - MinBitCycles) / 8,
		StartHold: high, StartSetup: high, StopSetup: high, BusFree: low,
	}
}

// shortestLow leaves room for both the hold and the setup, which in some tables is more than their low time.
func (l Limits) shortestLow(clockHz int64) int64 {
	return max(Cycles(l.Low, clockHz), Cycles(l.DataHold, clockHz)+l.setup(clockHz))
}

func (l Limits) setup(clockHz int64) int64 { return Cycles(max(l.DataSetup, leastSetup), clockHz) }

// BitCycles returns the shortest bit that keeps all the limits.
func (l Limits) BitCycles(clockHz int64) int64 {
	return max(Cycles(time.Second/MaxHz, clockHz), l.shortestLow(clockHz)+Cycles(l.High, clockHz))
}

// Corners returns the waveforms at the limits: SCL with its shortest low and its
// shortest high, each with SDA changing as early and as late as it may. They
// are stretched alike to a bit that is no shorter than [Limits.BitCycles].
func (l Limits) Corners(clockHz, bitCycles int64) []Shape {
	fastest := l.BitCycles(clockHz)
	stretch := func(cycles int64) int64 { return cycles * bitCycles / fastest }
	least := func(t time.Duration) int64 { return stretch(Cycles(t, clockHz)) }

	var corners []Shape
	for _, low := range []int64{stretch(l.shortestLow(clockHz)), bitCycles - least(l.High)} {
		latest := low - stretch(l.setup(clockHz))
		if l.LongestDataHold > 0 {
			latest = min(latest, int64(l.LongestDataHold)*clockHz/int64(time.Second))
		}
		for _, hold := range []int64{least(l.DataHold), latest} {
			corners = append(corners, Shape{
				Low: low, High: bitCycles - low, Hold: hold,
				StartHold: least(l.StartHold), StartSetup: least(l.StartSetup),
				StopSetup: least(l.StopSetup), BusFree: least(l.BusFree),
			})
		}
	}
	return corners
}
