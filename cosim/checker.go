package cosim

import (
	"slices"
	"sort"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// checker holds every monitor of a run. Between them they cover each output at each half cycle.
type checker struct {
	bus    *bus.Monitor
	waves  []waveChecker
	levels *video.LevelMonitor
	video  *video.Monitor
	board  *score.Board

	slack  int64 // the half cycles after a reset in which the video may be anything
	resets []int64
	reset  int64  // the latest
	blind  int64  // the half cycle at which the latest reset has taken hold, until the video has got there
	word   uint64 // the outputs, as far as the video has been checked
}

type waveChecker interface {
	Check(waves []wave.Wave, changes []verilator.Change, end int64) *report.Mismatch
}

// newChecker returns a checker that leaves out the open pins.
func newChecker(t *rig.Target, l score.Leeway, open []string, record *recorder) *checker {
	loose := l.Latency > 0
	c := &checker{
		bus: bus.NewMonitor(t.Outputs), levels: video.NewLevelMonitor(t.Analog, open, loose),
		board: &score.Board{Port: t.Video, Leeway: l, Observer: record}, reset: timing.Never, blind: timing.Never,
	}
	c.video = video.NewMonitor(t.Outputs, t.Video, c.board.Closed)
	if c.video.Loose = loose; loose {
		c.slack = 2 * rig.Slack
	}
	for _, name := range t.Waves {
		switch {
		case slices.Contains(open, name), loose && slices.Contains(t.OwnTime, name):
		case loose:
			c.waves = append(c.waves, video.NewRateMonitor(t.Outputs, name))
		default:
			c.waves = append(c.waves, video.NewWaveMonitor(t.Outputs, name))
		}
	}
	return c
}

// check takes what the design did during a chunk, up to and including a
// cycle, and returns the earliest mismatch.
func (c *checker) check(chunk *rig.Chunk, changes, levels []verilator.Change, cycle int64) *report.Mismatch {
	first := c.bus.Check(chunk.Rules, changes, 2*cycle)
	keep := func(bad *report.Mismatch) {
		if bad != nil && (first == nil || bad.Cycle < first.Cycle) {
			first = bad
		}
	}
	for _, m := range c.waves {
		keep(m.Check(chunk.Waves, changes, 2*cycle))
	}
	keep(c.levels.Check(chunk.Levels, levels, 2*cycle))
	c.video.Expect(chunk.Paces)
	c.video.ExpectStyles(chunk.Styles)
	c.board.Expect(chunk.Frames)
	c.resets = append(c.resets, chunk.Resets...)
	keep(c.checkVideo(changes, cycle))
	return first
}

func (c *checker) checkVideo(changes []verilator.Change, cycle int64) *report.Mismatch {
	for len(c.resets) > 0 && c.resets[0] <= 2*cycle {
		reset := c.resets[0]
		n := sort.Search(len(changes), func(i int) bool { return changes[i].Half >= reset })
		if bad := c.watch(changes[:n], reset-1); bad != nil {
			return bad
		}
		if bad := c.finish((reset - 1) / 2); bad != nil {
			return bad
		}
		changes, c.resets, c.reset, c.blind = changes[n:], c.resets[1:], reset, reset+c.slack
	}
	if bad := c.watch(changes, 2*cycle); bad != nil {
		return bad
	}
	return c.board.Overdue(c.video, cycle-max(score.Grace, c.board.Latency))
}

func (c *checker) watch(changes []verilator.Change, end int64) *report.Mismatch {
	c.blind = min(c.blind, c.video.NextStyle(c.reset)-1) // a sleep can be shorter than the slack
	for ; len(changes) > 0 && changes[0].Half <= c.blind; changes = changes[1:] {
		c.word = changes[0].Pins
	}
	if c.blind > end {
		return nil
	}
	if half := c.blind; half > 0 {
		c.blind = 0
		if bad := c.video.Reset(half, c.word); bad != nil {
			return bad
		}
	}
	if len(changes) > 0 {
		c.word = changes[len(changes)-1].Pins
	}
	return c.video.Check(changes, end)
}

// finish checks that nothing is left over at the last cycle before a reset, or of the run.
func (c *checker) finish(cycle int64) *report.Mismatch { return c.board.Drained(c.video, cycle) }
