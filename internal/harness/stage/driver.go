package stage

import (
	"cmp"
	"errors"

	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/verilator"
)

// ResetCycles is how long RESET is high before each frame.
const ResetCycles = 64

// The idle pixels after each row, and after the last pixel that is due.
const rowGap, frameGap = 16, 256

var errLast = errors.New("the last cycle has been played")

// driver plays frames to a simulation, and keeps its first error.
type driver struct {
	*Bench
	sim  *verilator.Sim
	last int64
	err  error

	reset, enable, valid, outValid pins.Pin
	in, out                        []pins.Pin

	batch   verilator.Batch // what is planned and not yet played
	data    uint64          // the latest pixel, which stays on the inputs
	outputs uint64          // as the last change left them

	samples []uint16
	cycles  []int64
}

func newDriver(b *Bench, sim *verilator.Sim, last int64) *driver {
	driven, watched := b.driven(), b.watched()
	d := &driver{Bench: b, sim: sim, last: last, outValid: watched.Pin("OUT_VALID")}
	d.reset, d.enable, d.valid = driven.Pin("RESET"), driven.Pin("ENABLE"), driven.Pin("VALID")
	for _, c := range b.block.In {
		d.in = append(d.in, driven.Pin(c.Name))
	}
	for _, c := range b.block.Out {
		d.out = append(d.out, watched.Pin("OUT_"+c.Name))
	}
	return d
}

// beats plans some pixels' time with some pins high. Without an ENABLE pin, VALID is high for just a beat's last cycle.
func (d *driver) beats(count int, high pins.Pin) {
	waiting, taken := d.data|uint64(high), d.data|uint64(high|d.enable)
	if !d.wired("ENABLE") {
		waiting &^= uint64(d.valid)
	}
	for range count {
		if d.pace > 1 {
			d.batch.Holds = append(d.batch.Holds, verilator.Hold{Pins: waiting, Cycles: int64(d.pace - 1)})
		}
		d.batch.Holds = append(d.batch.Holds, verilator.Hold{Pins: taken, Cycles: 1})
	}
}

// flush plays what is planned, and collects the pixels that come meanwhile.
func (d *driver) flush() {
	if d.err != nil {
		return
	}
	begin := d.sim.Cycle()
	left := d.last - begin
	for i := 0; d.last >= 0 && i < len(d.batch.Holds); i++ {
		hold := &d.batch.Holds[i]
		hold.Cycles = min(hold.Cycles, left)
		left -= hold.Cycles
	}
	d.batch.Changes = d.batch.Changes[:0]
	if _, d.err = d.sim.Play(&d.batch); d.err == nil && d.sim.Cycle() == d.last {
		d.err = errLast
	}
	d.collect(begin+1, d.batch.Changes)
}

// collect reads the outputs as each rising edge samples them, from a cycle on. With an ENABLE pin, only its edges count.
func (d *driver) collect(first int64, changes []verilator.Change) {
	every := int64(1)
	if d.wired("ENABLE") {
		every = int64(d.pace)
	}
	for cycle := first; cycle <= d.sim.Cycle(); cycle++ {
		for ; len(changes) > 0 && changes[0].Half < 2*cycle; changes = changes[1:] {
			d.outputs = changes[0].Pins
		}
		if cycle%every == 0 && d.outValid.High(d.outputs) {
			for _, pin := range d.out {
				d.samples = append(d.samples, uint16(pin.Get(d.outputs)))
			}
			d.cycles = append(d.cycles, cycle)
		}
	}
	if len(changes) > 0 {
		d.outputs = changes[len(changes)-1].Pins
	}
}

// play sends a frame after a reset, and collects what comes, given how many pixels are due.
func (d *driver) play(registers []uint8, in [][]block.Pixel, due int) {
	for i, name := range d.block.Fields {
		d.err = cmp.Or(d.err, d.sim.Set(net(name), uint64(d.value(registers, i))))
	}
	d.beats(ResetCycles, d.reset)
	d.flush()
	d.samples, d.cycles = nil, nil // the outputs mean nothing in a reset

	for _, row := range in {
		d.beats(rowGap, 0)
		for _, p := range row {
			d.data = 0
			for i, pin := range d.in {
				d.data |= pin.Put(uint64(p[i]))
			}
			d.beats(1, d.valid)
		}
	}
	d.flush()
	limit := d.sim.Cycle() + max(d.Leeway.Latency, score.Grace)
	for len(d.cycles) < due && d.sim.Cycle() < limit && d.err == nil {
		d.beats(1, 0)
		d.flush()
	}
	d.beats(frameGap, 0)
	d.flush()
}
