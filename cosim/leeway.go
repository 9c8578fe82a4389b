package cosim

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
)

// leeway returns how far a design may differ from the model. Ours, which is nil, may not.
func leeway(d *dut.Design) score.Leeway {
	if d == nil {
		return score.Leeway{}
	}
	return score.Leeway{Latency: rig.FreedomOf(d).Latency, Tolerance: d.Tolerance, Border: d.Border}
}

// slowBus words a design's own limit on the serial bus, if that is below the datasheet's.
func slowBus(script *rig.Script) []string {
	if bit := script.Freedom.BitCycles; bit > script.Target.FastestBit() {
		return []string{fmt.Sprintf("I2C at %d cycles a bit, where the datasheet allows %d", bit, script.Target.FastestBit())}
	}
	return nil
}

// relaxed words what a run does not hold a design to.
func relaxed(l score.Leeway, open []string) (notes []string) {
	if l.Tolerance > 0 {
		notes = append(notes, fmt.Sprintf("tolerance %d", l.Tolerance))
	}
	if l.Border > 0 {
		notes = append(notes, fmt.Sprintf("border %d ignored", l.Border))
	}
	if len(open) > 0 {
		notes = append(notes, strings.Join(open, ", ")+" not connected")
	}
	return notes
}
