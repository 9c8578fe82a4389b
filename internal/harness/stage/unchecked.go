package stage

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Open lists the outputs and data inputs that were mapped to none.
func (b *Bench) Open() []string {
	return slices.DeleteFunc(slices.Clone(b.Wiring.Open), func(pin string) bool {
		return slices.Contains(b.block.Fields, pin) || slices.Contains([]string{"CLK", "RESET", "ENABLE"}, pin)
	})
}

// Unchecked says what a run on this bench cannot show.
func (b *Bench) Unchecked() []string {
	lines := []string{"gaps within a row, and back-pressure: the pixels of a row come at a steady pace, and none is refused"}
	add := func(format string, names []string) {
		if len(names) > 0 {
			lines = append(lines, fmt.Sprintf(format, strings.Join(names, ", ")))
		}
	}
	if b.wired("RESET") {
		lines = append(lines, "frames with no reset between them")
	} else if b.wired("CLK") {
		lines = append(lines, "a reset, as the design has no RESET pin")
	}
	var fixed, outputs, inputs, tied, extra []string
	for i, name := range b.block.Fields {
		if !b.wired(name) || b.frames == 1 || name == b.block.Enable && b.frames < enableEvery {
			fixed = append(fixed, fmt.Sprintf("%s=%d", name, b.value(b.base, i)))
		}
	}
	for _, pin := range b.Open() {
		if strings.HasPrefix(pin, "OUT_") {
			outputs = append(outputs, pin)
		} else {
			inputs = append(inputs, pin)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(b.Wiring.Ties)) {
		tied = append(tied, fmt.Sprintf("%s=%d", name, b.Wiring.Ties[name]))
	}
	for _, port := range b.Wiring.Unused() {
		extra = append(extra, port.Name)
	}
	add("other values of the registers that were tried at one: %s", fixed)
	add("the outputs that are not connected: %s", outputs)
	add("the design's outputs that no pin takes: %s", extra)
	add("the inputs that are not connected: %s", inputs)
	add("other values of the tied inputs: %s", tied)
	return lines
}
