package datasheet

import (
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/verilator"
)

// line is one line at the pins. Its times, and a sighting's, are half cycles.
type line struct {
	begin, end int64
	words      []uint32
	underSync  bool
}

// sighting is one frame at the pins, from the start of its vertical sync. An end that has not come is 0.
type sighting struct {
	begin, syncEnd, end int64
	lines               []line
	// stream is every word, in and out of lines, if there are framing codes.
	stream []uint32
	// launchedLate means that a line began just as the clock asked for a word to be taken.
	launchedLate bool
}

// receiver cuts the video of one watch into frames. It judges nothing, as a frame may be torn while settings change.
type receiver struct {
	Bus
	clock, vsync, hsync, data pins.Pin

	invert     uint64
	word       uint64 // the pins, with each one active high
	nextSample int64  // with no clock pin, the middle of the line's next word

	open, last *sighting // the frame under way, and the latest whole one that had lines
	whole      int       // how many of those there have been
	firstSync  int64
	lastEdge   int64 // of either sync
}

// newReceiver returns a receiver for outputs that are now at a word.
func newReceiver(outputs pins.Layout, port video.Port, bus Bus, word uint64) *receiver {
	r := &receiver{Bus: bus, vsync: outputs.Pin(port.VSync), hsync: outputs.Pin(port.HSync), data: outputs.Pin(port.Data...)}
	if port.Clock != "" {
		r.clock = outputs.Pin(port.Clock)
	}
	r.invert = r.vsync.Level(bus.VSyncLow) | r.hsync.Level(bus.HSyncLow) | r.clock.Level(bus.ClockLow)
	r.word, r.Word = word^r.invert, max(bus.Word, 1)
	return r
}

// take follows one change of the outputs.
func (r *receiver) take(c verilator.Change) {
	before, now := r.word, c.Pins^r.invert
	rose, fell := now&^before, before&^now
	r.word = now
	if (r.vsync | r.hsync).High(rose | fell) {
		r.lastEdge = c.Half
	}
	if r.open != nil {
		r.sample(c.Half, before, fell)
		if r.hsync.High(fell) && len(r.open.lines) > 0 {
			r.line().end = c.Half
		}
		if r.vsync.High(fell) {
			r.open.syncEnd = c.Half
		}
	}
	if r.vsync.High(rose) {
		r.beginFrame(c.Half)
	}
	if r.hsync.High(rose) && r.open != nil {
		r.beginLine(c.Half, r.clock.High(fell))
	}
}

func (r *receiver) line() *line { return &r.open.lines[len(r.open.lines)-1] }

// sample takes the words that are due by a half cycle, from the pins as they were before it.
func (r *receiver) sample(half int64, before, fell uint64) {
	data := uint32(r.data.Get(before))
	if r.Codes != nil && r.clock.High(fell) {
		r.open.stream = append(r.open.stream, data)
	}
	if !r.hsync.High(before) || len(r.open.lines) == 0 {
		return
	}
	switch l := r.line(); {
	case r.Pulsed:
		if r.hsync.High(fell) {
			l.words = append(l.words, data)
		}
	case r.clock != 0:
		if r.clock.High(fell) {
			l.words = append(l.words, data)
		}
	default:
		for ; r.nextSample < half; r.nextSample += 2 * r.Word {
			l.words = append(l.words, data)
		}
	}
}

func (r *receiver) beginFrame(half int64) {
	if r.firstSync == 0 {
		r.firstSync = half
	}
	if r.open != nil && len(r.open.lines) > 0 {
		r.open.end = half
		r.last = r.open
		r.whole++
	}
	r.open = &sighting{begin: half}
}

func (r *receiver) beginLine(half int64, atSamplingEdge bool) {
	room := 0
	if len(r.open.lines) > 0 {
		if nextPulse := r.Pulsed && half-r.line().end < 2*r.Word; nextPulse {
			return
		}
		room = len(r.line().words)
	}
	r.open.lines = append(r.open.lines, line{begin: half, words: make([]uint32, 0, room), underSync: r.vsync.High(r.word)})
	r.open.launchedLate = r.open.launchedLate || atSamplingEdge
	r.nextSample = half + r.Word
}

// latest returns the last frame that had lines, whole or not, and how many there have been.
func (r *receiver) latest() (*sighting, int) {
	if r.open != nil && len(r.open.lines) > 0 {
		return r.open, r.whole + 1
	}
	return r.last, r.whole
}
