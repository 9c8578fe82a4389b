// Package tour helps to write the dense built-in scenarios, which visit many
// settings in few cycles. Their values are arbitrary, but fixed by their names.
package tour

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Tour is a scenario in the making. Its steps go before the next frame.
type Tour struct {
	scenario.Scenario
	// Singly gives each byte a transfer of its own, for a chip without auto-increment.
	Singly bool

	registers *regmap.Map
	source    *rand.PCG
	frame     int
}

// New begins a scenario with a fast bus.
func New(name, scene string, registers *regmap.Map) *Tour {
	return &Tour{
		Scenario:  scenario.Scenario{Name: name, Scene: scene, BitCycles: 16},
		registers: registers, source: rand.NewPCG(xxhash.Sum64String(name), 0),
	}
}

// Below returns a number from 0 to n − 1.
func (t *Tour) Below(n int) int { return int(t.source.Uint64() >> 1 % uint64(n)) }

// Between returns a number from low to high.
func (t *Tour) Between(low, high int) int { return low + t.Below(high-low+1) }

// Bits returns a number with from low to high bits, each length being as likely.
func (t *Tour) Bits(low, high int) int {
	top := 1 << (t.Between(low, high) - 1)
	return top + t.Below(top)
}

// Ones returns a byte whose bits are each 0 only once in 2^n times.
func (t *Tour) Ones(n int) (bits int) {
	for range n {
		bits |= t.Below(256)
	}
	return bits
}

// Near returns a byte that is at most 1 from a value, to try a threshold from both sides.
func (t *Tour) Near(value int) int { return min(max(value+t.Between(-1, 1), 0), 0xFF) }

// Pick returns one of the numbers.
func (t *Tour) Pick(values ...int) int { return values[t.Below(len(values))] }

// Add appends steps.
func (t *Tour) Add(steps ...scenario.Step) {
	for _, step := range steps {
		t.Steps = append(t.Steps, step.Before(t.frame))
	}
}

// Frame adds a counted frame, with steps from [scenario.Step.During] whose frame it fills in.
func (t *Tour) Frame(timed ...scenario.Step) {
	for _, step := range timed {
		step.Frame = t.frame
		t.Steps = append(t.Steps, step)
	}
	t.frame++
	t.Frames = new(t.frame)
}

// Set adds the writes in a list like "REG=%d REG=%d".
func (t *Tour) Set(format string, args ...any) {
	t.Add(scenario.Writes(0, fmt.Sprintf(format, args...))...)
}

// Burst writes bytes from a register on.
func (t *Tour) Burst(first string, values ...int) {
	if !t.Singly {
		t.Add(Write(first, values...))
		return
	}
	for i, v := range values {
		t.Add(Write(t.after(first, i), v))
	}
}

// after names the address that is some way after a register's. An unknown register is a bug, and panics.
func (t *Tour) after(name string, offset int) string {
	ref, err := t.registers.Lookup(name)
	if err != nil {
		panic(err)
	}
	return t.registers.Name(regmap.Address{Page: ref.Page, Addr: ref.Addr + uint8(offset)})
}

// Write returns a step that writes bytes in one transfer, from a register on.
func Write(first string, values ...int) scenario.Step {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = fmt.Sprint(v & 0xFF)
	}
	return scenario.Step{Write: first + "=" + strings.Join(texts, ",")}
}

// Words writes 16-bit numbers, each with its high byte first.
func (t *Tour) Words(first string, values ...int) {
	var bytes []int
	for _, v := range values {
		bytes = append(bytes, v>>8, v)
	}
	t.Burst(first, bytes...)
}

// Triples is Words for 24-bit numbers.
func (t *Tour) Triples(first string, values ...int) {
	var bytes []int
	for _, v := range values {
		bytes = append(bytes, v>>16, v>>8, v)
	}
	t.Burst(first, bytes...)
}

// Fill writes some bytes from low to high.
func (t *Tour) Fill(first string, count, low, high int) {
	values := make([]int, count)
	for i := range values {
		values[i] = t.Between(low, high)
	}
	t.Burst(first, values...)
}

// Read reads some bytes from a register on.
func (t *Tour) Read(first string, count int) {
	if !t.Singly {
		t.Add(scenario.Step{Read: first, Count: count})
		return
	}
	for i := range count {
		t.Add(scenario.Read(t.after(first, i)))
	}
}

// Pin sets a control pin.
func (t *Tour) Pin(name string, level int) { t.Add(scenario.Step{Pin: fmt.Sprint(name, "=", level)}) }

// Wait does nothing for some cycles.
func (t *Tour) Wait(cycles int) { t.Add(scenario.Step{Wait: int64(cycles)}) }

// Light sets the light's level.
func (t *Tour) Light(lux int) {
	t.Add(scenario.Step{Analog: &analog.Conditions{Lux: new(min(lux, 200_000))}})
}
