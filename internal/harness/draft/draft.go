// Package draft helps a target to draw a random scenario. A seed gives the same one on any machine.
package draft

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Draft is a scenario in the making. Its steps go before Frame, until [Draft.Each] moves on.
type Draft struct {
	scenario.Scenario
	Frame int
	// OwnTiming means that the scenario is for a design that need not keep our timing.
	OwnTiming bool

	registers *regmap.Map
	source    *rand.PCG
	cycle     *int64 // of the latest timed step in this frame
}

// New begins a scenario, with a scene and a bus speed.
func New(registers *regmap.Map, seed int64, attempt uint64) *Draft {
	d := &Draft{registers: registers, source: rand.NewPCG(uint64(seed), attempt)}
	d.Seed, d.BitCycles = seed, int64(d.Pick(10, 10, 11, 10+d.Below(30)))
	d.Scene = Of(d, "noise", "noise", "noise", "extremes", "ramps", "zoneplate", "chart", fmt.Sprintf("flat:%06X", d.Below(1<<24)), "flat:909090")
	return d
}

// Below returns a number from 0 to n − 1.
func (d *Draft) Below(n int) int { return int(d.source.Uint64() >> 1 % uint64(n)) }

// OneIn is true once in n times.
func (d *Draft) OneIn(n int) bool { return d.Below(n) == 0 }

// Of returns one of the values.
func Of[T any](d *Draft, values ...T) T { return values[d.Below(len(values))] }

// Pick returns one of the numbers.
func (d *Draft) Pick(values ...int) int { return Of(d, values...) }

// Byte returns a byte, often an extreme one.
func (d *Draft) Byte() int {
	return d.Pick(0, 0x7F, 0x80, 0xFF, d.Below(16), d.Below(256), d.Below(256), d.Below(256))
}

// Each gives the scenario some frames, and has do plan each in turn.
func (d *Draft) Each(frames int, do func()) {
	for d.Frames = &frames; d.Frame < frames; d.Frame, d.cycle = d.Frame+1, nil {
		do()
	}
}

// Add appends steps. One that follows a timed step in its frame is timed to follow it.
func (d *Draft) Add(steps ...scenario.Step) {
	for _, step := range steps {
		step.Frame, step.Cycle = d.Frame, d.cycle
		d.Steps = append(d.Steps, step)
	}
}

// At times the steps that follow: at the latch, a cycle to either side of it, or up to span cycles into the frame.
func (d *Draft) At(span int) {
	if d.cycle == nil {
		d.cycle = new(int64(d.Pick(-1, 0, 1, d.Below(300), d.Below(span), d.Below(span))))
	} else {
		d.cycle = new(*d.cycle + int64(d.Pick(1, d.Below(300), d.Below(span))))
	}
}

// Set writes a register or field. On the serial bus, the host may stall.
func (d *Draft) Set(name string, value int) {
	step := scenario.Set(name, value)
	if d.cycle == nil && d.Bus != scenario.Parallel && d.OneIn(40) {
		step.Stall = int64(1 + d.Below(200))
	}
	d.Add(step)
}

// Wide writes a number to several registers, the highest first.
func (d *Draft) Wide(value int, names ...string) {
	for i, name := range names {
		d.Set(name, value>>(8*(len(names)-1-i))&0xFF)
	}
}

// Wait does nothing for up to some cycles, often very few.
func (d *Draft) Wait(most int) {
	d.Add(scenario.Step{Wait: int64(d.Pick(1, 2, 1+d.Below(most), 1+d.Below(most)))})
}

// Pin sets a control pin.
func (d *Draft) Pin(name string, level int) { d.Add(scenario.Step{Pin: fmt.Sprint(name, "=", level)}) }

// writable lists the registers that the host can write, from an address up, but for some.
func (d *Draft) writable(from uint8, except []string) []regmap.Register {
	return slices.DeleteFunc(slices.Clone(d.registers.Registers), func(r regmap.Register) bool {
		return r.Access != regmap.ReadWrite || r.Addr < from || slices.Contains(except, r.Name)
	})
}

// Scramble writes all, some or few of those registers. A value is a corner, near the reset value, or any.
func (d *Draft) Scramble(from uint8, except ...string) {
	share := d.Pick(1, 2, 4, 12)
	for _, r := range d.writable(from, except) {
		if d.OneIn(share) || len(r.Fields) > 2 && d.OneIn(2) {
			d.Set(r.Name, d.Pick(d.Byte(), d.Byte(), d.Below(256), int(r.Reset)^1<<d.Below(8)))
		}
	}
}

// Poke writes one of them.
func (d *Draft) Poke(from uint8, except ...string) {
	d.Set(Of(d, d.writable(from, except)...).Name, d.Byte())
}

// Peek reads a few registers, from an address up.
func (d *Draft) Peek(from uint8) {
	for range 1 + d.Below(6) {
		if r := Of(d, d.registers.Registers...); r.Addr >= from {
			d.Add(scenario.Step{Read: r.Name, Split: d.Bus != scenario.Parallel && d.OneIn(4)})
		}
	}
}

// Upset may add a write to a register that is cut short, or that is for another device.
func (d *Draft) Upset(name string) {
	switch step := scenario.Set(name, d.Byte()); d.Below(8) {
	case 0:
		step.Cut = 1 + d.Below(27)
		d.Add(step)
	case 1:
		step.Device = new(0x80 + 2*d.Below(64))
		d.Add(step)
	}
}

// Light returns conditions in which the light is often near a usual level.
func (d *Draft) Light(usual int) analog.Conditions {
	return analog.Conditions{
		Lux: new(min(d.Pick(usual, usual, usual/5, usual*5, d.Below(2*usual)), 200_000)), Flicker: new(d.Pick(0, 0, 50, 60)),
		Illuminant: Of(d, "neutral", "neutral", "daylight", "tungsten", "fluorescent"),
		Noise:      new(d.Pick(0, 100, 900)), BadPixels: new(d.Pick(0, 0, 9000)), Shading: new(d.Pick(0, 0, 0, 50)),
	}
}

// Relight may change the light.
func (d *Draft) Relight(usual int) {
	if d.OneIn(4) {
		d.Add(scenario.Step{Analog: new(d.Light(usual))})
	}
}
