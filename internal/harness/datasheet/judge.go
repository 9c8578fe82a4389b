package datasheet

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// Judge holds a design's video, analog controls and registers to a [Sheet].
type Judge struct {
	Sheet           *Sheet
	Registers       *regmap.Map
	Outputs, Analog pins.Layout
	Port            video.Port
	// Unconnected names the pins that the design does not have.
	Unconnected []string
	// Leeway is the user's, and comes on top of each claim's.
	Leeway   score.Leeway
	Observer score.Observer

	// Compared counts the samples that have been, or the lines where the samples are open.
	Compared int

	watches []Watch
	current *watched
	ended   []*watched         // those that wait for the model's frame
	due     [][]score.Expected // each counted frame, with the others up to the next
	index   int

	word                 uint64 // the design's outputs
	wantLevels, levels   levelTrack
	launchSeen, launchIs bool // whether a frame has shown the clock edge that the design uses, and its launchedLate
	open                 []string
}

// watched is a watch with what the design did in it. Its times are half cycles.
type watched struct {
	*Claim
	seen       *receiver
	begin, end int64
}

// levelTrack follows the word of the analog controls.
type levelTrack struct {
	due  []verilator.Change
	word uint64
}

func (t *levelTrack) at(half int64) uint64 {
	for ; len(t.due) > 0 && t.due[0].Half <= half; t.due = t.due[1:] {
		t.word = t.due[0].Pins
	}
	return t.word
}

// Expect queues the host's watches, and the model's frames and analog controls.
func (j *Judge) Expect(watches []Watch, frames []score.Expected, levels []verilator.Change) {
	j.watches = append(j.watches, watches...)
	j.wantLevels.due = append(j.wantLevels.due, levels...)
	for _, f := range frames {
		if last := len(j.due) - 1; f.Counted {
			j.due = append(j.due, []score.Expected{f})
		} else if last >= 0 && len(f.Picture.Pix) > 0 {
			j.due[last] = append(j.due[last], f)
		}
	}
}

// Check takes the changes of the design's outputs and analog controls, up to and including a cycle.
func (j *Judge) Check(changes, levels []verilator.Change, cycle int64) *report.Mismatch {
	j.levels.due = append(j.levels.due, levels...)
	for ; len(j.watches) > 0 && j.watches[0].Cycle <= cycle; j.watches = j.watches[1:] {
		w := j.watches[0]
		changes = j.follow(changes, 2*w.Cycle)
		if w.Claim != nil {
			seen := newReceiver(j.Outputs, j.Port, w.Claim.Bus, j.word)
			j.current = &watched{Claim: w.Claim, seen: seen, begin: 2 * w.Cycle}
		} else if bad := j.endWatch(2 * w.Cycle); bad != nil {
			return bad
		}
	}
	j.follow(changes, timing.Never)
	return j.judgeEnded()
}

// Unchecked says what the run has left open.
func (j *Judge) Unchecked() []string {
	always := []string{"of the frames with the same settings, only the last was compared"}
	return slices.Concat(always, j.Sheet.Open, j.open)
}

func (j *Judge) leaveOpen(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(j.open, note) {
			j.open = append(j.open, note)
		}
	}
}

// follow takes the changes before a half cycle, and returns the rest.
func (j *Judge) follow(changes []verilator.Change, half int64) []verilator.Change {
	for ; len(changes) > 0 && changes[0].Half < half; changes = changes[1:] {
		j.word = changes[0].Pins
		if j.current != nil {
			j.current.seen.take(changes[0])
		}
	}
	return changes
}

func (j *Judge) endWatch(half int64) *report.Mismatch {
	w := j.current
	w.end, j.current = half, nil
	j.leaveOpen(w.Open...)
	if !w.Silent {
		j.ended = append(j.ended, w)
		return cmp.Or(j.judgeEnded(), j.checkLevels(w), j.checkControls(half))
	}
	if edge := w.seen.lastEdge; edge != 0 {
		const message = "the syncs go on while the chip should be asleep"
		return &report.Mismatch{Kind: report.KindFraming, Cycle: edge / 2, Message: message}
	}
	return j.checkLevels(w)
}

func (j *Judge) checkLevels(w *watched) *report.Mismatch {
	for _, name := range slices.Sorted(maps.Keys(w.Levels)) {
		pin := j.Outputs.Pin(name)
		if want := pin.Level(w.Levels[name]); j.word&uint64(pin) != want && !slices.Contains(j.Unconnected, name) {
			return differ(report.KindSignal, name, []int64{int64(pin.Get(want))}, int64(pin.Get(j.word)), w.end)
		}
	}
	return nil
}

// checkControls compares the analog controls at the end of a watch, when any design has long had them set.
func (j *Judge) checkControls(half int64) *report.Mismatch {
	want, got := j.wantLevels.at(half-1), j.levels.at(half-1)
	for _, port := range j.Analog {
		pin := j.Analog.Pin(port.Name)
		free := slices.Contains(j.Unconnected, port.Name) || slices.Contains(j.Sheet.OpenControls, port.Name)
		if !free && pin.High(want^got) {
			bad := differ(report.KindSignal, port.Name, []int64{int64(pin.Get(want))}, int64(pin.Get(got)), half)
			bad.Message = "analog control " + bad.Message
			return bad
		}
	}
	return nil
}

func (j *Judge) judgeEnded() *report.Mismatch {
	for len(j.ended) > 0 && len(j.due) > 0 {
		w, frames := j.ended[0], j.due[0]
		j.ended[0], j.due[0] = nil, nil
		j.ended, j.due = j.ended[1:], j.due[1:]
		if bad := j.judgeFrame(w, frames); bad != nil {
			bad.Frame, bad.Message = new(j.index), fmt.Sprintf("frame %d, %s", j.index, bad.Message)
			return bad
		}
		j.index++
	}
	return nil
}
