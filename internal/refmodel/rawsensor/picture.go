package rawsensor

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Frame is one frame. The chip cuts it short if it falls asleep, and ends its
// timing as the next begins.
type Frame struct {
	Picture *frame.Frame
	Timing  timing.Frame
	// Done is the cycle at which the last line's blanking ends.
	Done int64
	// Period is the cycles in a pixel, and Gated means that HSYNC pulses with each.
	Period int64
	Gated  bool
	// First marks the frame that follows a start-up, and SyncCut one whose VSYNC ended as the sensor fell asleep.
	First, SyncCut bool
	// Shot is the exposure and gains that it was taken with.
	Shot optics.Shot
	// Codes is what the converters give for Window: the level, then 8 bits of reference.
	Window image.Rectangle
	Codes  []uint32

	first, line int64    // when line 0 begins, and the cycles in a line
	counts      []counts // after each line
}

// counts is how many references were too low and too high.
type counts struct{ low, high int }

const (
	lowReference = 5
	// The converters' ramp ends where the highest good reference still has 8 bits above it.
	rampCodes = 256

	referenceOnly, levelOnly = 1, 2
)

// shot returns the analog part's response to the controls.
func (c *Chip) shot(f *Frame) optics.Shot {
	s := &c.settings
	shot := optics.Shot{
		Window: s.window, Black: c.part.BaseReference + 4*s.ResetLevel - 8*s.Bias,
		Exposure: s.Integration * s.period, FirstRow: f.first, RowCycles: f.line, ClockHz: c.ClockHz,
	}
	if !s.PixelUnit {
		shot.Exposure *= s.line
	}
	for i, code := range s.Gains {
		shot.Gains[i] = 256 * 48 / (code + 8)
	}
	return shot
}

// pixel returns what DATA carries for a pixel's codes.
func pixel(level, reference, offset int32, dataType int64) int32 {
	value := max(level-reference, 0)
	switch dataType {
	case referenceOnly:
		value = reference
	case levelOnly:
		value = level
	}
	return min(value+offset, 255)
}

// Blocks returns the stage that can be verified alone, with one offset for every pixel.
func (p *Part) Blocks() []block.Block {
	return []block.Block{{
		Name: "pixel", In: []block.Channel{{Name: "LEVEL", Bits: 9}, {Name: "REFERENCE", Bits: 8}}, Out: block.Bytes("DATA"),
		Fields: []string{"MODE_B.data_type", "OFSG"},
		Run: func(at []uint8, in [][]block.Pixel) (out [][]block.Pixel) {
			r := registers{p.Registers, [256]uint8(at)}
			offset, dataType := int32(r.get("OFSG")), r.get("MODE_B.data_type")
			for y, row := range in {
				out = append(out, make([]block.Pixel, len(row)))
				for x, codes := range row {
					out[y][x][0] = pixel(codes[0], codes[1], offset, dataType)
				}
			}
			return out
		},
	}}
}

// shoot makes the frame that begins at a cycle.
func (c *Chip) shoot(begin int64) *Frame {
	s, array := &c.settings, &c.part.Array
	f := &Frame{Period: s.period, Gated: s.gated, Window: s.window, first: begin + s.sync*s.period, line: s.line * s.period}
	f.Done = f.first + int64(s.window.Dy())*f.line
	f.Timing = timing.Frame{Span: timing.Span{Begin: begin, End: timing.Never}, SyncEnd: f.first}

	f.Shot = c.shot(f)

	var format frame.Raw
	for i := 0; i < 4 && !array.Monochrome; i++ {
		format.Pattern += "RGB"[array.Colour(s.window.Min.X+i%2, s.window.Min.Y+i/2):][:1]
	}
	if f.Picture = frame.New(0, 0, format); s.window.Empty() {
		return f
	}
	width := s.window.Dx()
	f.Picture, f.Codes = frame.New(width, s.window.Dy(), format), make([]uint32, width*s.window.Dy())

	var sum counts
	high := int32(c.part.HighReference)
	c.Analog.Expose(f.Shot, func(y int, black, signal []int32) {
		pixels, codes := f.Picture.Row(y), f.Codes[y*width:]
		left, top := s.window.Min.X, s.window.Min.Y+y
		offsets := [2]int32{s.offsets[array.Colour(left, top)], s.offsets[array.Colour(left+1, top)]}
		for x := range pixels {
			reference, level := min(max(black[x], 0), 255), min(max(black[x]+signal[x], 0), high+rampCodes)
			codes[x] = uint32(level<<8 | reference)

			pixels[x] = uint16(pixel(level, reference, offsets[x&1], s.dataType))

			if reference < lowReference {
				sum.low++
			} else if reference > high {
				sum.high++
			}
		}
		start := f.first + int64(y)*f.line + s.period
		f.Timing.Lines, f.counts = append(f.Timing.Lines, timing.Span{Begin: start, End: start + int64(width)*s.period}), append(f.counts, sum)
	})
	return f
}

// stop returns where the frame lets the sensor sleep, from a cycle on, and drops what would follow.
func (f *Frame) stop(cycle int64) int64 {
	if cycle >= f.Done {
		return cycle
	}
	lines := 0
	if cycle > f.first {
		lines = int((cycle - f.first + f.line - 1) / f.line)
		cycle = f.first + int64(lines)*f.line
	}
	lines = min(lines, f.Picture.Height)
	f.SyncCut = cycle < f.Timing.SyncEnd
	f.Done, f.Timing.SyncEnd = cycle, min(f.Timing.SyncEnd, cycle)
	f.Picture, f.Timing.Lines, f.counts = f.Picture.Top(lines), f.Timing.Lines[:lines], f.counts[:lines]
	return cycle
}

// LineCycles returns the length of a line.
func (f *Frame) LineCycles() int64 { return f.line }

// LineAt returns the cycle at which a line of the picture begins, with its first address.
func (f *Frame) LineAt(y int) int64 { return f.first + int64(y)*f.line }
