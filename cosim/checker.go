package cosim

import (
	"sort"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/verilator"
)

// checker holds every monitor of a run. Between them they cover each output at each half cycle.
type checker struct {
	bus    *bus.Monitor
	waves  []*video.WaveMonitor
	levels *video.LevelMonitor
	video  *video.Monitor
	board  *score.Board

	resets  []int64
	powered bool   // the first reset has taken hold
	word    uint64 // the outputs, as far as the video has been checked
}

func newChecker(t *rig.Target, record *recorder) *checker {
	c := &checker{bus: bus.NewMonitor(t.Outputs), board: &score.Board{Port: t.Video, Seen: record.frame}}
	c.levels = video.NewLevelMonitor(t.Analog)
	c.video = video.NewMonitor(t.Outputs, t.Video, c.board.Closed)
	for _, name := range t.Waves {
		c.waves = append(c.waves, video.NewWaveMonitor(t.Outputs, name))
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
		if bad := c.board.Drained(c.video, reset/2); bad != nil {
			return bad
		}
		if changes = changes[n:]; len(changes) > 0 && changes[0].Half == reset {
			c.word, changes = changes[0].Pins, changes[1:]
		}
		c.resets, c.powered = c.resets[1:], true
		if bad := c.video.Reset(reset, c.word); bad != nil {
			return bad
		}
	}
	if bad := c.watch(changes, 2*cycle); bad != nil {
		return bad
	}
	return c.board.Overdue(c.video, cycle-score.Grace)
}

func (c *checker) watch(changes []verilator.Change, end int64) *report.Mismatch {
	if len(changes) > 0 {
		c.word = changes[len(changes)-1].Pins
	}
	if !c.powered {
		return nil
	}
	return c.video.Check(changes, end)
}

// finish checks that nothing is left over at the run's last cycle.
func (c *checker) finish(cycle int64) *report.Mismatch { return c.board.Drained(c.video, cycle) }
