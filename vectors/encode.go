package vectors

import (
	"math/bits"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// encoder turns chunks into tables. A table that the target has no use for is nil.
type encoder struct {
	set    *outputs
	tables []*table // those that the bench reads
	timed  []*table // those of them that end with a record that is never due

	writes, stimulus, resets, replies  *table
	frames, lines, expected, uncounted *table
	paces, levels, planes, codes       *table
	waves                              map[string]*table
	styles                             *styles

	hold     verilator.Hold // not yet written, as the next may have the same pins
	transfer *bus.Transfer
	cycles   int64
	counted  int
}

// dataBits returns the width of a target's video data.
func dataBits(t *rig.Target) int { return bits.OnesCount64(uint64(t.Outputs.Pin(t.Video.Data...))) }

func waveTable(pin string) string { return "wave_" + strings.ToLower(pin) }

func newEncoder(set *outputs, t *rig.Target) *encoder {
	e := &encoder{set: set, waves: map[string]*table{}}
	plain := func(name string, digits int, comment string) *table {
		e.tables = append(e.tables, newTable(set, name, digits, comment))
		return e.tables[len(e.tables)-1]
	}
	timed := func(name, comment string) *table {
		e.timed = append(e.timed, plain(name, 1, comment))
		return e.timed[len(e.timed)-1]
	}
	digits := (dataBits(t) + 3) / 4
	e.writes = newTable(set, "writes", 2, "cycle, address, place in the transfer, value")
	e.stimulus = plain("stimulus", 1, "cycles, inputs")
	e.resets = timed("resets", "half cycle")
	e.replies = timed("replies", "half cycle, mask, outputs")
	e.frames = timed("frames", "begin, sync end, end, cut, number from 1 or 0 if not counted, lines, words a line, words a pixel")
	e.lines = plain("lines", 1, "begin, end")
	e.expected = plain("expected", digits, "the bus words of the counted frames")
	e.uncounted = plain("uncounted", digits, "the bus words of the other frames, then a 0")
	if t.Video.Clock == "" {
		e.paces = timed("paces", "half cycle, cycles a word, gated")
	}
	if t.Video.Free {
		e.styles = &styles{
			table:  timed("styles", "half cycle, inverted outputs, framing codes, gated"),
			blanks: timed("blanks", "half cycle, the word outside lines where it is not that of two words before"),
		}
	}
	if t.Analog != nil {
		e.levels = timed("levels", "half cycle, analog controls")
	}
	if t.Array != nil {
		e.planes = timed("planes", "cycle, top, left, width, height, first code")
		e.codes = plain("codes", (t.Array[2].Width+3)/4, "the codes of each plane, row by row")
	}
	for _, pin := range t.Waves {
		e.waves[pin] = timed(waveTable(pin), "half cycle, level or 2 if free, origin, period, pulses, the width of each")
	}
	return e
}

func (e *encoder) chunk(c *rig.Chunk) error {
	if p := c.Plane; p != nil {
		e.planes.add(uint64(e.cycles+1), uint64(p.Top), uint64(p.Left), uint64(p.Width), uint64(len(p.Words)/max(p.Width, 1)), uint64(e.codes.Words))
		for _, code := range p.Words {
			e.codes.add(uint64(code))
		}
	}
	for _, h := range c.Holds {
		if h.Pins != e.hold.Pins {
			e.release()
		}
		e.hold = verilator.Hold{Pins: h.Pins, Cycles: e.hold.Cycles + h.Cycles}
	}
	for _, half := range c.Resets {
		e.resets.add(uint64(half))
	}
	for _, r := range c.Rules {
		e.rule(r)
	}
	for i := 0; e.paces != nil && i < len(c.Paces); i++ {
		p := c.Paces[i]
		e.paces.add(uint64(2*p.From), uint64(max(p.Period, 1)), bit(p.Gated))
	}
	if e.styles != nil {
		e.styles.add(c.Styles, c.End)
	}
	for _, l := range c.Levels {
		e.levels.add(uint64(l.Half), l.Pins)
	}
	for _, w := range c.Waves {
		e.wave(w)
	}
	for _, f := range c.Frames {
		e.frame(f.AsSeen())
	}
	e.cycles = c.End
	return e.set.err
}

func (e *encoder) release() {
	if e.hold.Cycles > 0 {
		e.stimulus.add(uint64(e.hold.Cycles), e.hold.Pins)
	}
	e.hold.Cycles = 0
}

func (e *encoder) rule(r bus.Rule) {
	if t := r.Transfer; t != nil && t != e.transfer {
		e.transfer = t
		e.replies.comment("%s", t)
		for i := 0; i < len(t.Data) && t.Device == nil && t.Cut == 0 && t.ResetAt == 0 && !t.Aside; i++ {
			e.writes.add(uint64(t.Cycle), uint64(t.Ref.Addr), uint64(i), uint64(t.Data[i]))
		}
	}
	e.replies.add(uint64(r.From), uint64(r.Pins), r.Want)
}

func (e *encoder) wave(w wave.Wave) {
	record := []uint64{uint64(w.From), max(bit(w.High), 2*bit(w.Free)), 0, 0, uint64(len(w.Widths))}
	for _, width := range w.Widths {
		record[2], record[3] = uint64(w.Origin), record[3]+uint64(width)
		record = append(record, uint64(width))
	}
	if t := e.waves[w.Pin]; t != nil {
		t.add(record...)
	}
}

func (e *encoder) frame(f score.Expected) {
	p, t, to, number := f.Picture, f.Timing, e.uncounted, 0
	if f.Counted {
		e.expected.comment("frame %d: %dx%d, %s", e.counted, p.Width, p.Height, p.Format)
		e.counted++
		to, number = e.expected, e.counted
	}
	if f.Cut != 0 && t.Begin >= f.Cut {
		return // it never reaches the pins
	}
	words := make([]uint32, p.Width*p.Format.Words())
	e.frames.add(uint64(t.Begin), uint64(t.SyncEnd), uint64(t.End), bit(f.Cut != 0),
		uint64(number), uint64(p.Height), uint64(len(words)), uint64(p.Format.Words()))
	for y, line := range t.Lines {
		e.lines.add(uint64(line.Begin), uint64(line.End))
		p.Format.Pack(words, p.Row(y))
		for _, word := range words {
			to.add(uint64(word))
		}
	}
}

// end closes the tables so that none is empty, which Verilog could not declare.
func (e *encoder) end() {
	e.release()
	e.uncounted.add(0)
	for _, t := range e.timed {
		t.add(uint64(timing.Never))
	}
}
