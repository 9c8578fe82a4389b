package camera_test

import (
	"testing"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestCamera(t *testing.T) { bench.Suite(t, "Camera") }

var _ = bench.BuiltIn("camera")

// The bits of STATUS_FLAGS.
const aeLocked, awbLocked, stretching = 1, 2, 4

// camera looks at a grey card for some frames, and reads STATUS_FLAGS early in each.
func camera(frames int, writes string) scenario.Scenario {
	s := scenario.Scenario{Target: "camera", Scene: "flat:909090", Frames: &frames, BitCycles: 10}.With(scenario.Writes(0, writes)...)
	for frame := range frames {
		s = s.With(scenario.Read("STATUS_FLAGS").During(frame, 1000))
	}
	return s
}

// small is camera with a 42x22 window of the HB7122B, whose frames are short but outlast the ISP's jobs.
func small(frames int, writes string) scenario.Scenario {
	s := camera(frames, "FWHU=0,22,0,42 TMCD=0 TVBU=0xA0,0 TITU=0,0x10,0 OP_MODE=0x04 EXP_LMT_UPPER=0 EXP_LMT_MIDDLE=0x40 AE_CONTROL.slow=0 "+
		"WIN_H_START=0 WIN_H_SIDE=10 WIN_H_CENTER=20 WIN_V_START=0 WIN_V_SIDE=5 WIN_V_CENTER=10 AUTO_ENB=0 "+writes)
	s.Sensor, s.Analog.Lux = "hb7122b", new(30_000)
	return s
}

// chroma returns a frame's mean Cb and Cr.
func chroma(f report.Frame) (cb, cr float64) {
	return bench.Mean(f.Picture.Pix[1:], 4), bench.Mean(f.Picture.Pix[3:], 4)
}

func luma(f report.Frame) float64 { return bench.Mean(f.Picture.Pix, 2) }

// written returns what the ISP wrote to a sensor's register, from the first frame on.
func written(run *report.Run, addr uint8) (values []int) {
	for _, a := range run.SensorBus {
		if a.Write && a.Address.Addr == addr && a.Cycle > run.Frames[0].Timing.Begin {
			values = append(values, a.Data[0])
		}
	}
	return values
}

// exposures returns each integration time that AE wrote.
func exposures(run *report.Run) (times []int) {
	upper, middle := written(run, 0x25), written(run, 0x26)
	for i, lower := range written(run, 0x27) {
		times = append(times, upper[i]<<16|middle[i]<<8|lower)
	}
	return times
}

func last[T any](values []T) T { return values[len(values)-1] }
