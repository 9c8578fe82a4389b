package cosim

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
)

// unchecked lists what a run of a whole chip cannot check, as far as that is known before it.
func unchecked(script *rig.Script, open []string) (list []string) {
	t := script.Target
	if len(open) > 0 {
		list = append(list, "the pins that are not connected: "+strings.Join(open, ", "))
	}
	if missing := missingSensorPins(t, open); t.WithSensor != "" && missing != "" {
		list = append(list, "the sensor bus, the statistics and the control loops: no sensor can go behind the design without "+missing)
	} else if t.WithSensor != "" {
		list = append(list, fmt.Sprintf("the statistics and the control loops, in scenarios with no sensor; those of `%s` check them", t.WithSensor))
	}
	if !script.Freedom.OwnTiming() {
		return list
	}

	list = append(list,
		fmt.Sprintf("the video's latency, up to %d cycles, and the data pins where they carry nothing", script.Freedom.Latency),
		fmt.Sprintf("the cycle at which a write, a pin or a reset acts, within %d, and so inputs that close to a frame's start",
			max(script.Drift(), rig.Slack)))
	if script.Scenario.Bus == scenario.Serial {
		list = append(list, fmt.Sprintf("I2C faster than %d cycles a bit", script.Freedom.FastestBit(t)))
	}
	if len(t.Waves) > 0 {
		list = append(list, "the phase and duty cycle of the output clocks")
	}
	list = append(list, fmt.Sprintf("clocks and controls within %d cycles of a change", video.Settle/2+script.Drift()))
	return append(list, t.Unchecked...)
}
