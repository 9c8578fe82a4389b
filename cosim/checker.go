package cosim

import (
	"cmp"
	"slices"
	"sort"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// checker holds every monitor of a run. Between them they cover each output at each half cycle.
type checker struct {
	bus    *bus.Monitor
	levels *video.LevelMonitor
	video  *video.Monitor
	board  *score.Board
	// A design that keeps our timing has waves. Another has rates, and perhaps a sensorBus.
	waves     []*video.WaveMonitor
	rates     []*video.RateMonitor
	sensorBus *bus.SensorMonitor
	// judge, if set, holds the design only to the datasheet.
	judge *datasheet.Judge

	ownTiming bool
	drift     int64
	// race, if set, says why a right design could differ from the model from here on.
	race string

	cuts  []cut
	blind int64  // the half cycle at which the latest cut has taken hold, until the video has got there
	word  uint64 // the outputs, as far as the video has been checked
}

// cut is a reset or sleep, which takes the video off the pins. All are half cycles.
type cut struct {
	// at is the model's. The design's is from first to last, and its outputs may be anything meanwhile.
	at, first, last int64
}

// newChecker returns a checker that leaves out the open pins.
func newChecker(script *rig.Script, l score.Leeway, open []string, record *recorder) *checker {
	t := script.Target
	c := &checker{
		bus: bus.NewMonitor(t.Outputs), board: &score.Board{Port: t.Video, Leeway: l, Observer: record},
		ownTiming: script.Freedom.OwnTiming(), drift: script.Drift(), blind: timing.Never,
	}
	c.video = video.NewMonitor(t.Outputs, t.Video, c.board.Closed)
	waves := slices.DeleteFunc(slices.Clone(t.Waves), func(name string) bool { return slices.Contains(open, name) })
	if !c.ownTiming {
		c.levels = video.NewLevelMonitor(t.Analog, open, 0)
		for _, name := range waves {
			c.waves = append(c.waves, video.NewWaveMonitor(t.Outputs, name))
		}
		return c
	}

	settle := video.Settle + 2*c.drift
	c.levels = video.NewLevelMonitor(t.Analog, open, settle)
	c.video.Loose, c.video.Drift, c.video.Latency = true, c.drift, l.Latency
	if s := t.SensorBus; s != nil {
		if slices.Contains(waves, s.Clock) && slices.Contains(waves, s.Data) {
			c.sensorBus = bus.NewSensorMonitor(t.Outputs.Pin(s.Clock), t.Outputs.Pin(s.Data), s.Device, t.ClockHz)
		}
		waves = slices.DeleteFunc(waves, func(name string) bool { return name == s.Clock || name == s.Data })
	}
	for _, name := range waves {
		c.rates = append(c.rates, video.NewRateMonitor(t.Outputs, name, settle))
	}
	return c
}

// earlier returns the mismatch that comes first. Either may be nil.
func earlier(a, b *report.Mismatch) *report.Mismatch {
	if a == nil || b != nil && b.Cycle < a.Cycle {
		return b
	}
	return a
}

// check takes what the design did during a chunk, up to and including a
// cycle, and returns the earliest mismatch.
func (c *checker) check(chunk *rig.Chunk, changes, levels []verilator.Change, cycle int64) *report.Mismatch {
	if c.judge != nil {
		return c.checkByDatasheet(chunk, changes, levels, cycle)
	}
	c.expect(chunk)
	first := c.bus.Check(chunk.Rules, changes, 2*cycle)
	for _, m := range c.waves {
		first = earlier(first, m.Check(chunk.Waves, changes, 2*cycle))
	}
	for _, m := range c.rates {
		first = earlier(first, m.Check(chunk.Waves, changes, 2*cycle))
	}
	first = earlier(first, c.levels.Check(chunk.Levels, levels, 2*cycle))
	return earlier(first, c.checkVideo(changes, cycle))
}

// expect queues a chunk's frames, transfers and cuts.
func (c *checker) expect(chunk *rig.Chunk) {
	c.race = cmp.Or(c.race, chunk.Race)
	c.video.Expect(chunk.Paces)
	c.video.ExpectStyles(chunk.Styles)
	c.board.Expect(chunk.Frames)
	if c.sensorBus != nil {
		c.sensorBus.Expect(chunk.SensorBus)
	}

	var slack int64
	if c.ownTiming {
		slack = 2 * rig.Slack
	}
	known := len(c.cuts)
	for _, half := range chunk.Resets {
		c.cuts = append(c.cuts, cut{at: half, first: half, last: half + slack})
	}
	for _, half := range chunk.Sleeps {
		c.cuts = append(c.cuts, cut{at: half, first: half - 2*c.drift, last: half + 2*c.drift + slack})
	}
	slices.SortStableFunc(c.cuts[known:], func(a, b cut) int { return cmp.Compare(a.at, b.at) })
	for _, m := range c.rates {
		for _, next := range c.cuts[known:] {
			m.Cut(next.at)
		}
	}
}

func (c *checker) checkVideo(changes []verilator.Change, cycle int64) *report.Mismatch {
	for len(c.cuts) > 0 && c.cuts[0].first <= 2*cycle {
		next := c.cuts[0]
		n := sort.Search(len(changes), func(i int) bool { return changes[i].Half >= next.first })
		if bad := c.watch(changes[:n], next.first-1); bad != nil {
			return bad
		}
		// A cut that comes before the one ahead of it has taken hold finds nothing more to end.
		if stillBlind := c.blind > 0; !stillBlind || !c.ownTiming {
			if bad := c.drained((next.first-1)/2, (next.at+1)/2); bad != nil {
				return bad
			}
		}
		changes, c.cuts, c.blind = changes[n:], c.cuts[1:], next.last
	}
	if bad := c.watch(changes, 2*cycle); bad != nil || c.ownTiming && c.blind > 0 {
		return bad
	}
	return c.board.Overdue(c.video, cycle-max(score.Grace, c.board.Latency))
}

// watch follows the video, and the sensor's bus, up to and including a half cycle.
func (c *checker) watch(changes []verilator.Change, end int64) *report.Mismatch {
	for ; len(changes) > 0 && changes[0].Half <= c.blind; changes = changes[1:] {
		c.word = changes[0].Pins
	}
	if c.blind > end {
		return nil
	}
	if half := c.blind; half > 0 {
		c.blind = 0
		bad := c.video.Reset(half, c.word)
		if bad == nil && c.sensorBus != nil {
			bad = c.sensorBus.Reset(half, c.word)
		}
		if bad != nil {
			return bad
		}
	}
	if len(changes) > 0 {
		c.word = changes[len(changes)-1].Pins
	}
	bad := c.video.Check(changes, end)
	if c.sensorBus != nil {
		bad = earlier(bad, c.sensorBus.Check(changes, end))
	}
	return bad
}

// drained checks that nothing is left over at a cut, of which the monitors have seen the cycles up to an earlier one.
func (c *checker) drained(watched, cut int64) *report.Mismatch {
	if !c.ownTiming {
		return c.board.Drained(c.video, watched)
	}
	// After a race, the model may have been stopped in the middle of a transfer that the design had ended.
	if c.sensorBus != nil && c.race == "" {
		if bad := c.sensorBus.Drained(); bad != nil {
			return bad
		}
	}
	return c.board.DrainedLoosely(c.video, watched, cut)
}

// finish checks that nothing is left over at the run's last cycle.
func (c *checker) finish(cycle int64) *report.Mismatch { return c.drained(cycle, cycle+1) }
