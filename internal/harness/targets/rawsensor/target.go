// Package rawsensor wires the HV7141D and the HB7122B into the harness.
package rawsensor

import (
	"slices"
	"strings"
	"time"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	wiring "github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/hb7122b"
	"github.com/pixelproof/pixelproof/internal/refmodel/hv7141d"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
)

// The ports of either sensor's board.
var (
	inputs   = pins.List("RESET ENB SCK HOST_SDA")
	outputs  = pins.List("DATA:8 HSYNC VSYNC SDA SDA_OE")
	controls = pins.List("INTEGRATION:24 PIXEL_UNIT RED_GAIN:6 GREEN_GAIN:6 BLUE_GAIN:6 RESET_LEVEL:6 BIAS:4 POWER_DOWN")
)

// serialLimits is both datasheets' table "I2C Bus Interface Timing".
var serialLimits = bus.Limits{
	Low: 1200 * time.Nanosecond, High: 1000 * time.Nanosecond,
	DataHold: 1300 * time.Nanosecond, DataSetup: 250 * time.Nanosecond,
	StartHold: 1000 * time.Nanosecond, StartSetup: 1200 * time.Nanosecond,
	StopSetup: 1200 * time.Nanosecond, BusFree: 1200 * time.Nanosecond,
}

// HV7141D describes that chip.
func HV7141D() *rig.Target {
	return target(hv7141d.Part(), "SVGA sensor: raw Bayer out", "", 30)
}

// HB7122B describes that chip. Its bring-up wakes it, in monochrome.
func HB7122B() *rig.Target {
	return target(hb7122b.Part(), "400x300 sensor: raw monochrome out", "MODE_C=0x02", 60)
}

func target(part *model.Part, summary, bringUp string, frameRate float64) *rig.Target {
	name := part.Registers.Chip
	return &rig.Target{
		Name:          name,
		Summary:       summary,
		Registers:     part.Registers,
		ClockHz:       part.ClockHz,
		FrameRate:     frameRate,
		Device:        model.Device,
		Buses:         []string{scenario.Serial},
		Serial:        serialLimits,
		AutoIncrement: true,
		Folders:       []string{"common", name},
		Top:           name,
		Pins: slices.Concat(
			wiring.Simple(wiring.In, "MCLK:clk_i RESET:rst_ni ENB:enb_i SCK:sck_i"),
			[]wiring.Pin{{Name: "SDA", Core: "sda", Kind: wiring.OpenDrain, Width: 1, Net: "sda", Rest: "host_sda", Enable: "sda_oe"}},
			wiring.Simple(wiring.Out, "VSYNC:vsync_o HSYNC:hsync_o DATA:data_o:8"), AnalogPins()),
		Clock:     "mclk",
		Inputs:    inputs,
		Outputs:   outputs,
		Analog:    controls,
		Array:     pins.List("ROW:10 COLUMN:10 CODE:17"),
		Video:     video.Port{VSync: "VSYNC", HSync: "HSYNC", Data: []string{"DATA"}},
		Blocks:    part.Blocks(),
		Controls:  []string{"ENB"},
		BringUp:   scenario.Writes(0, bringUp),
		Datasheet: Sheet(part),
		Scenarios: func() []scenario.Scenario { return scenarios(part) },
		Draw:      func(d *draft.Draft) { draw(d, part) },
		New: func(s scenario.Scenario, view *scene.Scene, t *rig.Timeline) rig.Rig {
			return newBoard(model.New(part, view, uint64(s.Seed)), t)
		},
	}
}

// AnalogPins returns the ports that face the analog part.
func AnalogPins() []wiring.Pin {
	list := append(wiring.Simple(wiring.Out, "ROW:row_o:10 COLUMN:column_o:10"),
		wiring.Pin{Name: "REFERENCE", Core: "reference_i", Width: 8, Net: "code[7:0]"},
		wiring.Pin{Name: "LEVEL", Core: "level_i", Width: 9, Net: "code[16:8]"})
	for _, c := range controls {
		net := strings.ToLower(c.Name)
		list = append(list, wiring.Pin{Name: c.Name, Core: net + "_o", Kind: wiring.Out, Width: c.Width, Net: net})
	}
	return list
}
