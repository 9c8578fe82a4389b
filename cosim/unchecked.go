package cosim

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
)

// unchecked lists what a run of a user's whole chip cannot check, as far as that is known before it.
func unchecked(script *rig.Script, l score.Leeway, open []string) (list []string) {
	t := script.Target
	if len(open) > 0 {
		list = append(list, "the pins that are not connected: "+strings.Join(open, ", "))
	}
	switch missing := missingSensorPins(t, open); {
	case t.WithSensor == "":
	case missing != "":
		list = append(list,
			"the sensor bus, the statistics and the control loops, as no sensor can go behind the design without "+missing)
	case !l.BitExact():
		list = append(list, "the statistics, AE and AWB, as they differ from the model's once a pixel may")
	default:
		list = append(list, "the statistics and the control loops, except in the runs with a sensor behind the design")
	}
	if !script.Freedom.OwnTiming() {
		return list
	}

	list = append(list,
		fmt.Sprintf("the video's latency, up to %d cycles, and the data pins where they carry nothing", script.Freedom.Latency),
		fmt.Sprintf("when a write, a pin or a reset acts, within %d cycles; the host keeps them clear of a frame's start",
			max(script.Drift(), rig.Slack)))
	if script.Scenario.Bus == scenario.Serial {
		list = append(list, fmt.Sprintf("I2C faster than %d cycles a bit", script.Freedom.FastestBit(t)),
			"spikes on the I2C lines, and clock pulses after a STOP within a byte")
	}
	if len(t.Waves) > 0 {
		list = append(list, "the phase and duty cycle of the output clocks")
	}
	list = append(list, fmt.Sprintf("clocks and controls within %d cycles of a change", video.Settle/2+script.Drift()))
	return append(list, t.Unchecked...)
}
