package stage

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/verilator"
)

// Run plays every frame, up to a last cycle unless that is negative, and returns the first mismatch.
func (b *Bench) Run(ctx context.Context, sim *verilator.Sim, seen score.Observer, last int64) (*report.Mismatch, error) {
	d, samples := newDriver(b, sim, last), len(b.block.Out)
	for number := range b.frames {
		registers, in := b.pattern(number)
		rows, begin := b.block.Run(registers, in), sim.Cycle()
		format := b.format(len(rows[0]))
		want := score.Expected{Picture: frame.New(len(rows[0]), len(rows), format), Counted: true}
		for i := range want.Picture.Pix {
			if c, at := b.block.Out[i%samples], i/samples; b.wired("OUT_" + c.Name) {
				want.Picture.Pix[i] = uint16(rows[at/len(rows[0])][at%len(rows[0])][i%samples])
			}
		}
		due := len(rows) * len(rows[0])
		if d.play(registers, in, due); errors.Is(d.err, errLast) {
			return nil, nil
		}
		if err := cmp.Or(d.err, context.Cause(ctx)); err != nil {
			return nil, err
		}
		if !b.anyOutput() || b.Leeway.Pixels(want.Picture) == 0 {
			return nil, score.ErrNothingCompared
		}

		got := frame.New(len(rows[0]), len(rows), format)
		copy(got.Pix, d.samples)
		seen.Settings(score.Settings(b.registers, func(a regmap.Address) uint8 { return registers[index(a)] }))
		seen.Frame(want, got, got.Hash(), timing.Frame{Span: timing.Span{Begin: begin, End: sim.Cycle()}})
		bad := &report.Mismatch{
			Kind: report.KindGeometry, Channel: "OUT_VALID", Want: new(int64(due)), Got: new(int64(len(d.cycles))), Cycle: sim.Cycle(),
			Message: fmt.Sprintf("pixels with OUT_VALID: want %d, got %d", due, len(d.cycles)),
		}
		if len(d.cycles) == due {
			bad = b.Leeway.Compare(want, got, func(x, y, _ int) int64 { return d.cycles[y*got.Width+x] })
		}
		if bad != nil {
			bad.Frame, bad.Message = &number, fmt.Sprintf("frame %d, %s", number, bad.Message)
			bad.Detail += b.describe(registers, in, bad)
			return bad, nil
		}
	}
	return nil, nil
}

func (b *Bench) anyOutput() (found bool) {
	for _, c := range b.block.Out {
		found = found || b.wired("OUT_"+c.Name)
	}
	return found
}

// describe gives what went in at a mismatch.
func (b *Bench) describe(registers []uint8, in [][]block.Pixel, bad *report.Mismatch) string {
	text := "\nwith"
	for i := 0; bad.X != nil && len(b.block.In) > 1 && i < len(b.block.In); i++ {
		text += fmt.Sprintf(" %s=%d", b.block.In[i].Name, in[*bad.Y][*bad.X][i])
	}
	for i, name := range b.block.Fields {
		text += fmt.Sprintf(" %s=%d", name, b.value(registers, i))
	}
	return text
}
