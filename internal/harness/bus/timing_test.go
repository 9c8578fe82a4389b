package bus

import (
	"testing"
	"time"

	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"
)

func TestCornersKeepAndReachTheLimits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) time.Duration { return time.Duration(rapid.IntRange(0, 2000).Draw(t, name)) }
		l := Limits{
			Low: draw("low"), High: draw("high"), DataHold: draw("hold"), DataSetup: draw("setup"),
			StartHold: draw("start hold"), StartSetup: draw("start setup"), StopSetup: draw("stop setup"), BusFree: draw("free"),
		}
		clockHz := rapid.Int64Range(10e6, 50e6).Draw(t, "clock")
		slower := rapid.SampledFrom([]int64{0, 0, 1, 77, 1000}).Draw(t, "slower")
		bit := l.BitCycles(clockHz) + slower
		lasts := func(cycles int64, least time.Duration) bool { return cycles*1e9 >= int64(least)*clockHz }

		var shortestHigh, shortestHold bool
		for _, s := range l.Corners(clockHz, bit) {
			legal := lasts(s.Low, l.Low) && lasts(s.High, l.High) && lasts(s.Hold, l.DataHold) && lasts(s.Low-s.Hold, l.DataSetup) &&
				lasts(s.StartHold, l.StartHold) && lasts(s.StartSetup, l.StartSetup) && lasts(s.StopSetup, l.StopSetup) &&
				lasts(s.BusFree, l.BusFree) && lasts(s.Low+s.High, time.Second/MaxHz)
			if !legal || s.Low+s.High != bit {
				t.Fatalf("%+v breaks the limits, or is no bit of %d cycles", s, bit)
			}
			shortestHigh, shortestHold = shortestHigh || !lasts(s.High-1, l.High), shortestHold || !lasts(s.Hold-1, l.DataHold)
		}
		if slower == 0 && (!shortestHigh || !shortestHold) {
			t.Fatal("no corner is at the limit")
		}
	})
}
