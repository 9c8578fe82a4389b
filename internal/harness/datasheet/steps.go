package datasheet

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Number returns the write of a number to the bytes that begin at a register, the highest first.
func Number(register string, bytes, value int) string {
	values := make([]string, bytes)
	for i := range values {
		values[i] = fmt.Sprint(value >> (8 * (bytes - 1 - i)) & 0xFF)
	}
	return register + "=" + strings.Join(values, ",") + " "
}

// Walk makes steps that visit a chip's registers.
type Walk struct {
	Sheet     *Sheet
	Registers *regmap.Map
	// Bursts reaches neighbouring registers in one transfer, so that the address must count up.
	Bursts bool
	// AckLast has the host acknowledge the last byte that it reads.
	AckLast bool
	// Unwritten names the registers that take no pattern, as it would start the chip or select a reserved mode.
	Unwritten []string
}

// ResetValues returns a reset, and a read of each register that has a stated value.
func (w Walk) ResetValues() []scenario.Step {
	stated := func(r *regmap.Register) bool { return w.Sheet.fixedBits(r) != 0 }
	return append([]scenario.Step{{Reset: true}}, w.reads(w.runs(stated))...)
}

// ReadBack returns steps that give each register a value of its own and read them all, and then the same with
// every bit turned over. So a stuck bit shows, and so do two addresses that reach one register.
func (w Walk) ReadBack() (steps []scenario.Step) {
	runs := w.runs(func(r *regmap.Register) bool {
		return r.Access == regmap.ReadWrite && w.Sheet.fixedBits(r) != 0 && !slices.Contains(w.Unwritten, r.Name)
	})
	for _, turn := range []uint8{0x00, 0xFF} {
		const stride = 0x3B // it is odd, so that no two of 256 registers get the same pattern
		pattern := uint8(0)
		for _, run := range runs {
			var values []string
			for _, r := range run {
				pattern += stride
				fixed := w.Sheet.fixedBits(r)
				values = append(values, fmt.Sprint((pattern^turn)&fixed|r.Reset&^fixed))
			}
			steps = append(steps, scenario.Step{Write: run[0].Name + "=" + strings.Join(values, ",")})
		}
		steps = append(steps, w.reads(runs)...)
	}
	return steps
}

// runs groups the registers that are wanted by the transfer that reaches them.
func (w Walk) runs(wanted func(*regmap.Register) bool) (runs [][]*regmap.Register) {
	var next regmap.Address
	for i := range w.Registers.Registers {
		r := &w.Registers.Registers[i]
		if !wanted(r) {
			continue
		}
		if !w.Bursts || len(runs) == 0 || r.Address() != next {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], r)
		next = regmap.Address{Page: r.Page, Addr: r.Addr + 1}
	}
	return runs
}

func (w Walk) reads(runs [][]*regmap.Register) (steps []scenario.Step) {
	for _, run := range runs {
		steps = append(steps, scenario.Step{Read: run[0].Name, Count: len(run), AckLast: w.AckLast})
	}
	return steps
}

// Stranger returns a write to a device address that is not the chip's, and a read which shows that it did not land.
func (w Walk) Stranger(device int, register string) []scenario.Step {
	r := w.Registers.At(mustFind(w.Registers, register).Address)
	write := scenario.Set(register, int(^r.Reset))
	write.Device = &device
	return []scenario.Step{write, {Read: register, AckLast: w.AckLast}}
}

// Nap returns a wait. If the settings have the chip asleep by then, no video may come in it.
func Nap() scenario.Step { return scenario.Step{Wait: 2000} }

// Quadrants is a picture of four flat greys that meet in its middle. A flip or a misplaced window shows in it,
// but no kernel or Bayer phase does.
type Quadrants struct{ Width, Height int }

// ColorModel implements [image.Image].
func (Quadrants) ColorModel() color.Model { return color.GrayModel }

// Bounds implements [image.Image].
func (q Quadrants) Bounds() image.Rectangle { return image.Rect(0, 0, q.Width, q.Height) }

// At implements [image.Image].
func (q Quadrants) At(x, y int) color.Color {
	greys := [2][2]uint8{{0x40, 0x90}, {0xC4, 0xF0}}
	return color.Gray{Y: greys[min(2*y/q.Height, 1)][min(2*x/q.Width, 1)]}
}
