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

// ResetCycles is how long RESET is high before each frame.
const ResetCycles = 64

// The idle pixels after each row, and after the last pixel that is due.
const rowGap, frameGap = 16, 256

var errLast = errors.New("the last cycle has been played")

// driver steps a simulation, and keeps its first error.
type driver struct {
	*Bench
	sim  *verilator.Sim
	last int64
	err  error

	samples []uint16
	cycles  []int64
}

func (d *driver) set(pin string, value int32) {
	d.err = cmp.Or(d.err, d.sim.Set(net(pin), uint64(value)))
}

func (d *driver) get(pin string) uint16 {
	value, err := d.sim.Get(net(pin))
	d.err = cmp.Or(d.err, err)
	return uint16(value)
}

// beat plays one pixel's time. Without an ENABLE pin, VALID is high for just its last cycle.
func (d *driver) beat(valid bool, listen bool) {
	enabled := d.wired("ENABLE")
	for i := 1; i <= d.pace && d.err == nil; i++ {
		if d.sim.Cycle() == d.last {
			d.err = errLast
			return
		}
		d.set("ENABLE", bit(i == d.pace))
		d.set("VALID", bit(valid && (enabled || i == d.pace)))
		// The outputs are read as the coming edge would sample them.
		if listen && (!enabled || i == d.pace) && d.get("OUT_VALID") == 1 {
			for _, c := range d.block.Out {
				d.samples = append(d.samples, d.get("OUT_"+c.Name))
			}
			d.cycles = append(d.cycles, d.sim.Cycle()+1)
		}
		d.err = cmp.Or(d.err, d.sim.Step(1))
	}
}

func bit(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// play sends a frame after a reset, and collects what comes, given how many pixels are due.
func (d *driver) play(registers []uint8, in [][]block.Pixel, due int) {
	for i, ref := range d.fields {
		d.set(d.block.Fields[i], int32(registers[index(ref.Address)]&ref.Field.Mask()>>ref.Field.LSB))
	}
	d.set("RESET", 1)
	for range ResetCycles {
		d.beat(false, false)
	}
	d.set("RESET", 0)
	d.samples, d.cycles = nil, nil
	for _, row := range in {
		for range rowGap {
			d.beat(false, true)
		}
		for _, p := range row {
			for i, c := range d.block.In {
				d.set(c.Name, p[i])
			}
			d.beat(true, true)
		}
	}
	for limit := d.sim.Cycle() + max(d.Leeway.Latency, score.Grace); len(d.cycles) < due && d.sim.Cycle() < limit && d.err == nil; {
		d.beat(false, true)
	}
	for range frameGap {
		d.beat(false, true)
	}
}

// Run plays every frame, up to a last cycle unless that is negative, and returns the first mismatch.
func (b *Bench) Run(ctx context.Context, sim *verilator.Sim, seen score.Observer, last int64) (*report.Mismatch, error) {
	d, format := &driver{Bench: b, sim: sim, last: last}, channels(b.block.Out)
	for number := range b.frames {
		registers, in := b.pattern(number)
		rows, begin := b.block.Run(registers, in), sim.Cycle()
		want := score.Expected{Picture: frame.New(len(rows[0]), len(rows), format), Counted: true}
		for i := range want.Picture.Pix {
			if c, at := b.block.Out[i%len(format)], i/len(format); b.wired("OUT_" + c.Name) {
				want.Picture.Pix[i] = uint16(rows[at/len(rows[0])][at%len(rows[0])][i%len(format)])
			}
		}
		due := len(rows) * len(rows[0])
		if d.play(registers, in, due); errors.Is(d.err, errLast) {
			return nil, nil
		}
		if err := cmp.Or(d.err, context.Cause(ctx)); err != nil {
			return nil, err
		}
		if len(b.Unchecked()) > 0 && !b.anyOutput() || b.Leeway.Pixels(want.Picture) == 0 {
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
	for i, ref := range b.fields {
		text += fmt.Sprintf(" %s=%d", b.block.Fields[i], registers[index(ref.Address)]&ref.Field.Mask()>>ref.Field.LSB)
	}
	return text
}
