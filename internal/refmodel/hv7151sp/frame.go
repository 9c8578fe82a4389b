package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Frame is a frame as it would be if nothing cut it short. The chip never
// changes it afterwards. All times but those of Waves are cycles.
type Frame struct {
	// Picture holds the rows that are sent: blank, black and output. It is 0x0 if there are none.
	Picture *frame.Frame
	// Timing has VSYNC active from Begin to SyncEnd, and HSYNC in Lines, as if
	// it were not Gated. Its End is [timing.Never].
	Timing timing.Frame
	// Update is where the control loops act, or [timing.Never].
	Update int64
	// Waves holds VCLK, C_OE, STROBE and POWER_DOWN from the frame's first cycle on, in the order of From.
	Waves []wave.Wave

	VSyncLow, HSyncLow, ClockLow bool
	// Gated means that HSYNC is active only while VCLK, before its inversion, is high.
	Gated bool
	// Regime is not 0, and differs between frames whose divider, mode or format does.
	Regime int64

	// Codes is what the converters give: the array's rows from Top to 889, each
	// of [PlaneWidth]. Pixels that no stage needs may be 0.
	Codes []uint32
	Top   int
	Shot  optics.Shot
	// Stages works the frame out again, and shows each stage to a tap.
	Stages func(block.Tap)
}

const firstPixelClock = 64

// period returns P, the cycles in a clock.
func (s *settings) period() int64 { return 2 << s.sctrbDivider() }

// The lengths of a frame's parts, in clocks.

func (s *settings) hBlank() int { return max(s.hbl(), 208) }
func (s *settings) line() int   { return s.width + 6 + s.hBlank() }
func (s *settings) scan() int   { return (s.rows+4)*s.line() + 4*(s.hBlank()+1024) }
func (s *settings) sync() int64 {
	return int64(max(s.vbl(), 1)) * int64(calc.Pick(s.sctrcPixelUnit(), 1, s.line()))
}

// at returns the cycles from the frame's start to a clock of a line of the scan. VSYNC's lines are negative.
func (s *settings) at(line, clock int) int64 {
	return (s.sync() + int64(line)*int64(s.line()) + int64(clock)) * s.period()
}

// length returns the cycles until the next frame.
func (s *settings) length() int64 { return s.at(0, max(s.scan(), s.exposure())) }

func (s *settings) updates() bool { return !s.sctrbDatapathSleep() && !s.sctrbAutoSleep() }

// blankRows and blackRows return how many of each come before the output's rows.
func (s *settings) blankRows() int {
	return calc.When(s.sctrcHsyncInVblank() && !s.sctrcPixelUnit(), max(s.vbl(), 1))
}
func (s *settings) blackRows() int { return calc.When(s.sctrcBlackData(), blackLines) }

// sentLines returns the line of each row that is sent.
func (s *settings) sentLines() (lines []int) {
	if s.sctrbDatapathSleep() {
		return nil
	}
	for line := -s.blankRows(); line < s.blackRows(); line++ {
		lines = append(lines, line)
	}
	for v := range s.output.Y {
		lines = append(lines, s.gridRow(v)+calc.Pick(s.bayer, 4, 6))
	}
	return lines
}

// schedule returns the timing of the frame that begins at a cycle, with an empty picture.
func (s *settings) schedule(begin int64) *Frame {
	f := &Frame{
		Timing:   timing.Frame{Span: timing.Span{Begin: begin, End: timing.Never}, SyncEnd: begin + s.at(0, 0)},
		Update:   calc.Pick(s.updates(), begin+s.at(0, s.scan()-1), timing.Never),
		VSyncLow: s.outinvVsyncLow(), HSyncLow: s.outinvHsyncLow(), ClockLow: s.outinvVclkLow(), Gated: s.outinvClockedHsync(),
		Regime: s.regime(),
	}
	from, to := firstPixelClock+s.gridColumn(0), firstPixelClock+s.gridColumn(s.output.X)
	for _, line := range s.sentLines() {
		f.Timing.Lines = append(f.Timing.Lines, timing.Span{Begin: begin + s.at(line, from), End: begin + s.at(line, to)})
	}
	rows := len(f.Timing.Lines)
	f.Picture = frame.New(calc.When(rows > 0, s.output.X), rows, s.format())
	f.Waves = s.waves(f.Timing, f.Picture.Format)
	return f
}

var outfmtAt = description.Find("OUTFMT")

// regime packs the divider, the mode and what picks the format.
func (s *settings) regime() int64 {
	return s.period()<<12 | int64(s.sctraMode()<<9|calc.When(s.cscmodeLimited(), 1<<8)|s.get(outfmtAt))
}
