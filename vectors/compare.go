package vectors

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// comparison holds a capture to frames, up to the first difference.
type comparison struct {
	*capture
	at      int
	words   int64 // that were right
	problem *Problem
}

// next returns the next word, which has size bytes of data.
func (c *comparison) next(size int) (word, unknown uint32, ok bool) {
	if !c.bytes {
		size = 1
	}
	if c.at+size > len(c.values) {
		return 0, 0, false
	}
	for i := range size {
		if word |= c.values[c.at] << (8 * i); c.at == c.unknownAt {
			unknown = c.unknown << (8 * i)
		}
		c.at++
	}
	return word, unknown, true
}

func (c *comparison) frame(index int, f *frame.Frame) {
	words := make([]uint32, f.Width*f.Format.Words())
	for y := 0; y < f.Height && c.problem == nil; y++ {
		f.Format.Pack(words, f.Row(y))
		for i, want := range words {
			got, unknown, ok := c.next(f.Format.WordBytes())
			if ok && got == want && unknown == 0 {
				c.words++
				continue
			}
			p := &Problem{Kind: "short", X: new(i / f.Format.Words()), Message: "the capture ends here"}
			if ok {
				p = wrongWord(f, y, words, i, got, unknown)
			} else if len(c.values) == 0 {
				p.Message = "the capture is empty"
			}
			p.Frame, p.Y, p.Message = &index, &y, fmt.Sprintf("frame %d, pixel (%d, %d), %s", index, *p.X, y, p.Message)
			c.problem = p
			break
		}
	}
}

// wrongWord names the sample that word i of row y gets wrong.
func wrongWord(f *frame.Frame, y int, words []uint32, i int, got, unknown uint32) *Problem {
	unpack := func(word uint32) []uint16 {
		row, changed := make([]uint16, len(f.Row(y))), slices.Clone(words)
		changed[i] = word
		f.Format.Unpack(row, changed)
		return row
	}
	// If no sample is wrong, it is the pins that carry none.
	p := &Problem{Kind: "pixel", X: new(i / f.Format.Words()), Channel: "bus word", Want: new(int64(words[i])), Got: new(int64(got))}
	low, high, n, known := unpack(got), unpack(got|unknown), f.Format.Samples(), unknown == 0
	for s, want := range f.Row(y) {
		if low[s] != want || high[s] != want {
			*p.X, *p.Want, *p.Got = s/n, int64(want), int64(low[s])
			p.Channel, known = f.Format.Channel(s/n, y, s%n), low[s] == high[s]
			break
		}
	}
	p.Message = fmt.Sprintf("%s: want %d, got %d", p.Channel, *p.Want, *p.Got)
	if !known {
		p.Got, p.Message = nil, fmt.Sprintf("%s: want %d, got x (an unknown digit; 0x is not a prefix)", p.Channel, *p.Want)
	}
	return p
}

func (c *comparison) end() []Problem {
	switch left := len(c.values) - c.at; {
	case c.problem != nil:
		return []Problem{*c.problem}
	case left > 0:
		return []Problem{{Kind: "long", Message: fmt.Sprintf("the capture goes on after the last frame; values left over: %d", left)}}
	}
	return nil
}
