package directed

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// script returns a scenario of the words in some texts:
//
//	REG=VALUE, cut:N:REG=VALUE   a write, whole or cut short
//	read:REG, read:REG:COUNT
//	pin:NAME=LEVEL, wait:CYCLES, reset
//	lux:N, flicker:HZ, noise:PERCENT, bad:PIXELS
//	at:CYCLE                     times the steps from here to the next frame within that frame
//	frame                        a counted frame
func script(name, scene string, texts ...string) scenario.Scenario {
	s := scenario.Scenario{Name: "directed-" + name, Scene: scene, BitCycles: 10, Frames: new(0)}
	var cycle *int64
	for word := range strings.FieldsSeq(strings.Join(texts, " ")) {
		verb, rest, _ := strings.Cut(word, ":")
		first, second, _ := strings.Cut(rest, ":")
		step := scenario.Step{Frame: *s.Frames, Cycle: cycle}
		switch verb {
		case "frame":
			*s.Frames, cycle = *s.Frames+1, nil
			continue
		case "at":
			cycle = new(int64(number(rest)))
			continue
		case "cut":
			step.Cut, step.Write = number(first), second
		case "read":
			if step.Read = first; second != "" {
				step.Count = number(second)
			}
		case "pin":
			step.Pin = rest
		case "wait":
			step.Wait = int64(number(rest))
		case "reset":
			step.Reset = true
		case "lux":
			step.Analog = &analog.Conditions{Lux: new(number(rest))}
		case "flicker":
			step.Analog = &analog.Conditions{Flicker: new(number(rest))}
		case "noise":
			step.Analog = &analog.Conditions{Noise: new(number(rest))}
		case "bad":
			step.Analog = &analog.Conditions{BadPixels: new(number(rest))}
		default:
			step.Write = word
		}
		s.Steps = append(s.Steps, step)
	}
	return s
}

func number(text string) int {
	n, err := strconv.ParseInt(text, 0, 64)
	if err != nil {
		panic(fmt.Sprintf("a directed scenario has %q for a number", text))
	}
	return int(n)
}

// each follows each of some texts with the same words.
func each(then string, texts ...string) string {
	return strings.Join(texts, " "+then+" ") + " " + then + " "
}

// wide writes a number to registers that follow each other, in one transfer.
func wide(first string, bytes, value int) string {
	values := make([]string, bytes)
	for i := range values {
		values[i] = strconv.Itoa(value >> (8 * (bytes - 1 - i)) & 0xFF)
	}
	return " " + first + "=" + strings.Join(values, ",") + " "
}

// cutWrites ends a serial write within each of its three bytes.
func cutWrites(register string) string {
	return fmt.Sprintf(" cut:4:%s=1 cut:13:%[1]s=1 cut:22:%[1]s=1 read:%[1]s ", register)
}
