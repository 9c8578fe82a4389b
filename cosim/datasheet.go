package cosim

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/verilator"
)

// holdToDatasheet has the checker accept any fair reading of the datasheet, if the script allows that.
// A judge then takes over the video and the analog controls, and the sensor's bus counts only by its effects.
func (c *checker) holdToDatasheet(script *rig.Script, open []string) {
	if !script.HoldToDatasheet() {
		return
	}
	t := script.Target
	c.judge = &datasheet.Judge{
		Sheet: t.Datasheet, Registers: t.Registers, Outputs: t.Outputs, Analog: t.Analog, Port: t.Video,
		Unconnected: open, Leeway: c.board.Leeway, Observer: c.board.Observer,
	}
	c.bus.Allower, c.rates, c.sensorBus = c.judge, nil, nil
	for _, name := range t.Datasheet.Waves {
		if !slices.Contains(open, name) {
			c.rates = append(c.rates, video.NewRateMonitor(t.Outputs, name, video.Settle+2*c.drift))
		}
	}
}

// checkByDatasheet is check for a checker that has a judge.
func (c *checker) checkByDatasheet(chunk *rig.Chunk, changes, levels []verilator.Change, cycle int64) *report.Mismatch {
	first := c.bus.Check(chunk.Rules, changes, 2*cycle)
	for _, m := range c.rates {
		for _, half := range chunk.Resets {
			m.Cut(half)
		}
		first = earlier(first, m.Check(chunk.Waves, changes, 2*cycle))
	}
	c.judge.Expect(chunk.Watches, chunk.Frames, chunk.Levels)
	first = earlier(first, c.judge.Check(changes, levels, cycle))
	c.board.Compared, c.board.Unchecked = c.judge.Compared, c.judge.Unchecked()
	return first
}
