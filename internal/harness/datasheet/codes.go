package datasheet

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
)

// preamble begins each framing code, and one more word ends it.
var preamble = []uint32{0xFF, 0x00, 0x00}

const codeWords = 4

// cut gives a frame's lines the words that its framing codes enclose, and checks the codes and the blanking.
func (c *Codes) cut(f *sighting) *report.Mismatch {
	wrong := func(y int, format string, args ...any) *report.Mismatch {
		message := fmt.Sprintf("line %d, ", y) + fmt.Sprintf(format, args...)
		return &report.Mismatch{Kind: report.KindFraming, Y: &y, Cycle: f.lines[y].begin / 2, Message: message}
	}
	var codes []int // where each begins
	for i := 0; i+codeWords <= len(f.stream); i++ {
		if slices.Equal(f.stream[i:i+len(preamble)], preamble) {
			codes = append(codes, i)
		}
	}
	if len(codes) != 2*len(f.lines) {
		return differ(report.KindFraming, "framing codes", []int64{2 * int64(len(f.lines))}, int64(len(codes)), f.begin)
	}
	for y := range f.lines {
		start, end := codes[2*y], codes[2*y+1]
		wantStart, wantEnd := c.LineStart, c.LineEnd
		if y == 0 {
			wantStart = c.FrameStart
		}
		if y == len(f.lines)-1 {
			wantEnd = c.FrameEnd
		}
		if got := f.stream[start+len(preamble)]; got != wantStart {
			return wrong(y, "the code before it: want FF0000%02X, got FF0000%02X", wantStart, got)
		}
		if got := f.stream[end+len(preamble)]; got != wantEnd {
			return wrong(y, "the code after it: want FF0000%02X, got FF0000%02X", wantEnd, got)
		}
		if y > 0 && !c.blank(f.stream[codes[2*y-1]+codeWords:start]) {
			return wrong(y, "the blanking before it is not %02X and %02X in turn", c.Blank[0], c.Blank[1])
		}
		f.lines[y].words = f.stream[start+codeWords : end]
	}
	return nil
}

func (c *Codes) blank(words []uint32) bool {
	for i, word := range words {
		if word != c.Blank[i%2] {
			return false
		}
	}
	return true
}
