package hi708

import (
	"slices"
	"sort"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Frame is a frame as it would be if nothing cut it short. The chip never
// changes it afterwards. All times are cycles.
type Frame struct {
	// Picture holds the rows that are sent. It is 0x0 if there are none.
	Picture *frame.Frame
	// Timing has VSYNC active from Begin to SyncEnd, and HSYNC in Lines. Its End is [timing.Never].
	Timing timing.Frame
	// Update is where the control loops act, and Word the cycles in a word.
	Update, Word int64

	Skipped, VSyncLow, HSyncLow, ClockFalling bool
	// Clocked is when PCLK is driven, in order. A span that lasts to the frame's end ends at [timing.Never].
	Clocked []timing.Span
	// Blank returns D at a cycle of this frame outside its rows. It is nil if there are no framing codes.
	Blank func(cycle int64) uint32
	// Codes is what the converters give: 493 rows of [PlaneWidth]. Pixels that no stage needs may be 0.
	Codes []uint32
	Shot  optics.Shot
	// Stages works the frame out again, and shows each stage to a tap.
	Stages func(block.Tap)

	firstRow int // the row of the output that Picture begins with
}

const firstWordClock = 80

// period returns P, the cycles in a clock.
func (s *settings) period() int64 { return 2 << s.syncctlDivider() }

// line returns the cycles in a line.
func (s *settings) line() int64 { return int64(656+max(s.hblank(), 96)) * s.period() }

// syncLines returns V, scanLines H and firstLine F.
func (s *settings) syncLines() int { return max(s.vsync(), 4) }
func (s *settings) scanLines() int { return calc.Pick(s.preview, 254, 500) }
func (s *settings) firstLine() int { return calc.Pick(s.bayer, 2, 10) }

// lineAt returns the cycles from the frame's start to a line of the scan.
func (s *settings) lineAt(line int) int64 { return int64(s.syncLines()+line) * s.line() }

// cycles converts an exposure from units of 8 clocks.
func (s *settings) cycles(t int) int64 { return 8 * int64(t) * s.period() }

// length returns the cycles until the next frame.
func (s *settings) length() int64 {
	least := s.lineAt(0) + s.cycles(s.exposure)
	if s.vdoctl2Fixed1() {
		least = calc.Pick(s.vdoctl2Fixed2(), 0, s.lineAt(0)) + s.cycles(s.expfix())
	}
	return max(s.lineAt(s.scanLines()), least)
}

// framed reports whether the frame has framing codes.
func (s *settings) framed() bool { return s.ispctl1Itu656() && !s.bayer }

// schedule returns the timing of the frame that begins at a cycle, with an empty picture.
func (s *settings) schedule(begin int64, skipped bool) *Frame {
	at := func(line int) int64 { return begin + s.lineAt(line) }
	h, first, words := s.scanLines(), s.firstLine(), s.format(0).Words()
	f := &Frame{
		Update: at(h - 1), Word: s.period() * int64(s.xs) / int64(words), Skipped: skipped,
		VSyncLow: s.syncctlVsyncLow(), HSyncLow: s.syncctlHsyncLow(), ClockFalling: s.syncctlPclkFalling(),
	}

	f.Timing.End = timing.Never
	a, b := 0, h
	if s.vdoctl1VsyncType2() {
		a = min(first-2+s.vsStart(), h-2)
		b = calc.Limit(first-2+s.vsStop(), a+1, h-1)
		f.Timing.Begin, f.Timing.SyncEnd = at(a), at(b)
	} else {
		clipped := calc.When(s.syncctlVsyncClip(), min(s.vsclip(), s.syncLines()-1))
		f.Timing.Begin, f.Timing.SyncEnd = at(clipped-s.syncLines()), at(0)
	}

	for y := 0; y < s.output.Y && !skipped; y++ {
		if line := first + y*s.ys; line < a {
			f.firstRow++
		} else if line < b {
			start := at(line) + firstWordClock*s.period()
			f.Timing.Lines = append(f.Timing.Lines, timing.Span{Begin: start, End: start + int64(s.output.X*words)*f.Word})
		}
	}
	rows := slices.Clone(f.Timing.Lines)
	f.Picture = frame.New(calc.When(len(rows) > 0, s.output.X), len(rows), s.format(f.firstRow))
	if f.Clocked = s.clocked(begin, rows); s.framed() {
		f.Blank = s.blank(begin, f.Word, rows)
	}
	return f
}

// clocked returns when PCLK is driven.
func (s *settings) clocked(begin int64, rows []timing.Span) []timing.Span {
	offOutside, offBetween := s.vdoctl1PclkOffVblank() && !s.framed(), s.vdoctl1PclkOffHblank() && !s.framed()
	if len(rows) == 0 {
		return calc.Pick(offOutside, nil, []timing.Span{{Begin: begin, End: timing.Never}})
	}
	spans := []timing.Span{{Begin: rows[0].Begin, End: rows[len(rows)-1].End}}
	if offBetween {
		spans = slices.Clone(rows)
	}
	if !offOutside {
		spans[0].Begin, spans[len(spans)-1].End = begin, timing.Never
	}
	return spans
}

// The last words of the framing codes (§4.9).
const lineStart, lineEnd, frameStart, frameEnd = 0x10, 0x01, 0x20, 0x02

// blank returns the words outside the rows of a frame with framing codes.
func (s *settings) blank(begin, word int64, rows []timing.Span) func(int64) uint32 {
	idle, marked := calc.Pick(s.ispctl4ZeroBlank(), [2]uint32{}, [2]uint32{0x80, 0x10}), s.ispctl4FrameCodes()
	code := func(i int64, last uint32) uint32 { return [...]uint32{0xFF, 0, 0, last}[i] }
	return func(cycle int64) uint32 {
		y := sort.Search(len(rows), func(y int) bool { return cycle < rows[y].End+4*word })
		switch {
		case y == len(rows):
		case cycle >= rows[y].End:
			return code((cycle-rows[y].End)/word, calc.Pick[uint32](marked && y == len(rows)-1, frameEnd, lineEnd))
		case cycle < rows[y].Begin && cycle >= rows[y].Begin-4*word:
			return code(3-(rows[y].Begin-1-cycle)/word, calc.Pick[uint32](marked && y == 0, frameStart, lineStart))
		}
		return idle[(cycle-begin)/word&1]
	}
}
