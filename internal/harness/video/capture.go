package video

import (
	"slices"
	"sort"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Capture is one frame as it crossed the bus, from one rise of the vertical sync to the next.
type Capture struct {
	Timing timing.Frame
	// Words holds the data at each clock of each line.
	Words []uint32
	// Ends holds, for each line, how many words there are up to its end.
	Ends []int
	// Around holds, where there are framing codes, the words before and then after each line.
	Around []uint64
	// Unsynced means that the vertical sync changed its polarity, so that its start could not be seen. Timing has the model's.
	Unsynced bool

	runs      []run
	due, step int64 // the cycle at which a word would go on with the last run
}

// run is words that were sampled at even steps.
type run struct {
	first       int
	cycle, step int64
}

// Line returns where line y is in Words.
func (c *Capture) Line(y int) (from, to int) {
	if y > 0 {
		from = c.Ends[y-1]
	}
	return from, c.Ends[y]
}

// Cycle returns when a word was sampled.
func (c *Capture) Cycle(word int) int64 {
	r := c.runs[sort.Search(len(c.runs), func(i int) bool { return c.runs[i].first > word })-1]
	return r.cycle + int64(word-r.first)*r.step
}

// Clone returns a copy that the monitor will not change.
func (c *Capture) Clone() *Capture {
	kept := *c
	kept.Timing.Lines, kept.Words, kept.Ends, kept.runs = slices.Clone(c.Timing.Lines), slices.Clone(c.Words), slices.Clone(c.Ends), slices.Clone(c.runs)
	return &kept
}

// restart empties the capture, and keeps its memory.
func (c *Capture) restart() {
	*c = Capture{Timing: timing.Frame{Lines: c.Timing.Lines[:0]}, Words: c.Words[:0], Ends: c.Ends[:0], runs: c.runs[:0]}
}

func (c *Capture) add(word uint32, cycle int64) {
	if cycle != c.due || len(c.Words) == cap(c.Words) {
		c.prepare(cycle)
	}
	c.Words, c.due = append(c.Words, word), cycle+c.step
}

// prepare makes room for a word, and a run.
func (c *Capture) prepare(cycle int64) {
	n, last := len(c.Words), len(c.runs)-1
	if n == cap(c.Words) {
		c.Words = slices.Grow(c.Words, 2*n) // append's smaller steps would leave four times the garbage
	}
	if last >= 0 && c.runs[last].first == n-1 {
		c.step = cycle - c.runs[last].cycle
		c.runs[last].step = c.step
	} else {
		c.runs = append(c.runs, run{n, cycle, c.step})
	}
}
