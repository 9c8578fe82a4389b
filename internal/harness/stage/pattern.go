package stage

import (
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// enableEvery is how often the field that turns a stage on is drawn too, in frames.
const enableEvery = 8

// pattern returns a frame's registers and input. Frame 0 has the registers as
// they were set. The others draw each field that the design has a port for.
func (b *Bench) pattern(number int) (registers []uint8, in [][]block.Pixel) {
	random := rand.NewPCG(b.seed, uint64(number))
	draw := func(bits int, corners bool) int32 {
		r, top := random.Uint64(), int32(1)<<bits-1
		if corners {
			return [...]int32{0, top, top / 2, top/2 + 1, 1, top - 1}[r>>32%6]
		}
		return int32(r) & top
	}
	registers = slices.Clone(b.base)
	for i, ref := range b.fields {
		value := draw(ref.Field.Width, draw(2, false) == 0)
		if name := b.block.Fields[i]; number > 0 && b.wired(name) && (name != b.block.Enable || number%enableEvery == enableEvery-1) {
			registers[index(ref.Address)] = registers[index(ref.Address)]&^ref.Field.Mask() | uint8(value)<<ref.Field.LSB
		}
	}

	// Noise, corners, gentle noise, and a sweep of every value take turns.
	for y := range b.height {
		row := make([]block.Pixel, b.width)
		for x := range row {
			for i, c := range b.block.In {
				row[x][i] = [...]int32{draw(c.Bits, false), draw(c.Bits, true), 90<<(c.Bits-8) + draw(c.Bits-3, false), int32(y*b.width+x+85*i) & (1<<c.Bits - 1)}[number%4]
			}
		}
		in = append(in, row)
	}
	return registers, in
}

// value returns one of the stage's fields, by its place in the list.
func (b *Bench) value(registers []uint8, field int) uint8 {
	ref := b.fields[field]
	return registers[index(ref.Address)] & ref.Field.Mask() >> ref.Field.LSB
}

// output is the format of a stage's pictures. It implements [score.Chooser].
type output struct {
	channels
	choices score.Choices
}

func (o output) Choices() score.Choices { return o.choices }

// wholeNumberStages only select, add and clamp.
var wholeNumberStages = []string{"limit", "pixel"}

// format returns that of the stage's output. Most stages that look at neighbours leave out the pixels which lack
// one. An edge filter that keeps its rows' length has to make them up.
func (b *Bench) format(outputWidth int) output {
	return output{b.block.Out, score.Choices{
		Border:   b.block.Name == "edge" && outputWidth == b.width,
		Rounding: !slices.Contains(wholeNumberStages, b.block.Name),
	}}
}

// channels is the format of a stage's output: a sample for each, all of one width, in one word.
type channels []block.Channel

func (c channels) String() string {
	names := make([]string, len(c))
	for i := range c {
		names[i] = c[i].Name
	}
	return strings.Join(names, " ")
}

func (c channels) Samples() int               { return len(c) }
func (c channels) Channel(_, _, i int) string { return c[i].Name }
func (c channels) WordBytes() int             { return (len(c)*c[0].Bits + 7) / 8 }
func (channels) Group() int                   { return 1 }
func (channels) Words() int                   { return 1 }
func (channels) Word(x, _ int) int            { return x }

func (c channels) Pack(words []uint32, row []uint16) {
	clear(words)
	for i, sample := range row {
		words[i/len(c)] |= uint32(sample) << (c[0].Bits * (i % len(c)))
	}
}

func (c channels) Unpack(row []uint16, words []uint32) {
	for i := range row {
		row[i] = uint16(words[i/len(c)] >> (c[0].Bits * (i % len(c))) & (1<<c[0].Bits - 1))
	}
}

// Color shows three channels as R, G and B, and fewer by the first alone.
func (c channels) Color(f *frame.Frame, x, y int) color.RGBA {
	p, step := f.Row(y)[x*len(c):], len(c)/3
	top := func(sample uint16) uint8 { return uint8(sample >> (c[0].Bits - 8)) }
	return color.RGBA{top(p[0]), top(p[step]), top(p[2*step]), 0xFF}
}
