// Package stage verifies one stage of a datapath alone, through a valid/data port list.
package stage

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/verilator"
)

// Bench is one stage with its stimulus.
type Bench struct {
	// Leeway and Wiring are set once the design is built.
	Leeway score.Leeway
	Wiring *board.Wiring

	block         block.Block
	registers     *regmap.Map
	fields        []regmap.Ref
	base          []uint8 // the registers that the design has no port for
	width, height int
	pace, frames  int
	seed          uint64
}

// New returns the bench for a design's stage. Of the scenario, it takes the frames, the seed and the writes.
func New(t *rig.Target, d *dut.Design, s scenario.Scenario) (*Bench, error) {
	names := make([]string, len(t.Blocks))
	for i, b := range t.Blocks {
		names[i] = b.Name
	}
	i := slices.Index(names, strings.ToLower(d.Stage))
	if i < 0 {
		return nil, fmt.Errorf("%s has no stage %q; %s", t.Name, d.Stage, suggest.Hint(d.Stage, names))
	}
	b := &Bench{
		block: t.Blocks[i], registers: t.Registers, width: cmp.Or(d.Width, 64), height: 16, base: make([]uint8, 1<<16),
		pace: max(d.Pace, 1), frames: s.FrameCount(), seed: uint64(s.Seed),
	}
	if s.Scene != "" || s.Init != "" || slices.ContainsFunc(s.Steps, func(step scenario.Step) bool { return step.Write == "" }) {
		return nil, errors.New("a stage gets patterns of its own, so it takes only frames, a seed and writes")
	}
	if b.width < 8 || b.width%2 == 1 {
		return nil, fmt.Errorf("width is %d, but must be even and at least 8", b.width)
	}
	for _, r := range t.Registers.Registers {
		b.base[index(r.Address())] = r.Reset
	}
	err := rig.Within("frames", b.frames, 1, 100_000)
	for _, name := range b.block.Fields {
		ref, missing := t.Registers.Lookup(name)
		if r := t.Registers.At(ref.Address); r != nil && len(r.Fields) == 1 {
			ref.Field = r.Fields[0]
		}
		b.fields, err = append(b.fields, ref), cmp.Or(err, missing)
	}
	if b.block.Enable != "" {
		err = cmp.Or(err, b.write(b.block.Enable+"=1"))
	}
	for _, step := range s.Steps {
		err = cmp.Or(err, b.write(step.Write))
	}
	return b, err
}

func (b *Bench) write(text string) error {
	name, value, _ := strings.Cut(text, "=")
	ref, err := b.registers.Lookup(name)
	number, notNumber := regmap.ParseNumber(value)
	bits, tooWide := ref.Encode(number)
	b.base[index(ref.Address)] = b.base[index(ref.Address)]&^ref.Field.Mask() | bits
	return cmp.Or(err, notNumber, tooWide)
}

func index(a regmap.Address) int { return int(a.Page)<<8 | int(a.Addr) }

// net returns the board's port for a pin.
func net(pin string) string { return strings.ToLower(strings.ReplaceAll(pin, ".", "_")) }

// Board returns the stage's pins, with no design yet.
func (b *Bench) Board() *board.Board {
	out := &board.Board{}
	add := func(kind board.Kind, name string, width int, optional bool) {
		out.Pins = append(out.Pins, board.Pin{Name: name, Core: net(name), Kind: kind, Width: width, Net: net(name), Optional: optional})
		layout := map[board.Kind]*pins.Layout{board.In: &out.Inputs, board.Out: &out.Outputs}[kind]
		*layout = append(*layout, pins.Port{Name: net(name), Width: width})
	}
	add(board.In, "CLK", 1, true)
	add(board.In, "RESET", 1, true)
	add(board.In, "ENABLE", 1, true)
	add(board.In, "VALID", 1, false)
	add(board.Out, "OUT_VALID", 1, false)
	for _, c := range b.block.In {
		add(board.In, c.Name, c.Bits, false)
	}
	for _, c := range b.block.Out {
		add(board.Out, "OUT_"+c.Name, c.Bits, false)
	}
	for i, name := range b.block.Fields {
		add(board.In, name, b.fields[i].Field.Width, true)
	}
	return out
}

// Clock is the name of the board's clock.
const Clock = "clk"

// Design returns how the bridge is to drive that board.
func (b *Bench) Design(on *board.Board) verilator.Design {
	source := verilator.Source{Name: board.Module + ".v", Text: on.Verilog()}
	return verilator.Design{
		Top: board.Module, Sources: []verilator.Source{source},
		Clock: Clock, Drive: b.driven().Ports(), Watch: b.watched().Ports(),
	}
}

// driven lists the inputs that change within a frame. As on every board, the reset is first.
func (b *Bench) driven() pins.Layout {
	layout := pins.List("RESET ENABLE VALID")
	for _, c := range b.block.In {
		layout = append(layout, pins.Port{Name: c.Name, Width: c.Bits})
	}
	return layout
}

func (b *Bench) watched() pins.Layout {
	layout := pins.List("OUT_VALID")
	for _, c := range b.block.Out {
		layout = append(layout, pins.Port{Name: "OUT_" + c.Name, Width: c.Bits})
	}
	return layout
}

func (b *Bench) wired(pin string) bool {
	_, ok := b.Wiring.Links[pin]
	return ok
}
