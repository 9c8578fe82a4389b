// Package h1a424m167 wires the H1A424M167 into the harness: a host on either
// bus, and either a Bayer source or a sensor.
package h1a424m167

import (
	"slices"
	"time"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	wiring "github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

const name = "h1a424m167"

// The ports of the board.
var (
	hostInputs = pins.List("RESETB SUSPEND CSB SCLK_IOR HOST_SDATA_IOW ALE HOST_AD:8")
	inputs     = slices.Concat(hostInputs, pins.List("VSYNC HSYNC PD:8"))
	outputs    = pins.List("Y:8 UV:8 VCLK VSISP HSISP PCLK ENB SCK SDA IODONE AD_OE AD:8 SDATA_IOW SDATA_IOW_OE")
)

// The chip's pins: those that a camera has too, and those that face the sensor.
var (
	hostPins = slices.Concat(
		wiring.Simple(wiring.In, "MCLK:clk_i RESETB:rst_ni SUSPEND:suspend_i SCLK_IOR:sclk_ior_i ALE:ale_i"),
		[]wiring.Pin{
			{Name: "CSB_MODE", Core: "csb_i", Width: 1, Net: "csb"},
			{Name: "SDATA_IOW", Core: "sdata_iow", Kind: wiring.OpenDrain, Width: 1, Net: "sdata_iow", Rest: "host_sdata_iow", Enable: "sdata_iow_oe"},
			{Name: "AD", Core: "ad", Kind: wiring.TwoWay, Width: 8, Net: "ad", Rest: "host_ad", Enable: "ad_oe"},
		},
		wiring.Simple(wiring.Out, "IODONE:iodone_o PCLK:pclk_o ENB:enb_o"),
		[]wiring.Pin{{Name: "SCK", Core: "sck_o", Kind: wiring.Out, Width: 1, Net: "sck", PulledUp: true}},
		wiring.Simple(wiring.Out, "VCLK:vclk_o VSISP:vsisp_o HSISP:hsisp_o Y:y_o:8 UV:uv_o:8"))
	sensorPins = append(wiring.Simple(wiring.In, "VSYNC:vsync_i HSYNC:hsync_i PD:pd_i:8"),
		wiring.Pin{Name: "SDA", Core: "sda", Kind: wiring.OpenDrain, Width: 1, Net: "sda", Rest: "1'b1"})
	toSensor = []string{"PCLK", "ENB", "SCK", "SDA", "VSYNC", "HSYNC", "PD"}
)

// serialLimits is the datasheet's §9.3.3.
var serialLimits = bus.Limits{
	Low: 1300 * time.Nanosecond, High: 600 * time.Nanosecond,
	LongestDataHold: 900 * time.Nanosecond, DataSetup: 100 * time.Nanosecond,
	StartHold: 600 * time.Nanosecond, StartSetup: 600 * time.Nanosecond,
	StopSetup: 600 * time.Nanosecond, BusFree: 1300 * time.Nanosecond,
}

// Target describes the chip.
func Target() *rig.Target {
	return &rig.Target{
		Name:       name,
		Summary:    "ISP: 8-bit Bayer in, YCbCr out",
		Registers:  model.Registers(),
		ClockHz:    model.ClockHz,
		FrameRate:  30,
		AllStages:  "OP_MODE=0x04 BASE_ENB=0x07 EDGE_CONTROL.enable=1 HISTO_MODE.manual=1",
		Device:     model.Device,
		Buses:      []string{scenario.Serial, scenario.Parallel},
		Folders:    []string{"common", name},
		Top:        name,
		Pins:       slices.Concat(hostPins, sensorPins),
		Clock:      "mclk",
		Inputs:     inputs,
		Outputs:    outputs,
		Video:      video.Port{Clock: "VCLK", VSync: "VSISP", HSync: "HSISP", Data: []string{"Y", "UV"}},
		Waves:      []string{"PCLK", "VCLK", "ENB", "SCK", "SDA"},
		Serial:     serialLimits,
		SensorBus:  &rig.SensorBus{Clock: "SCK", Data: "SDA", Device: rawsensor.Device, Pins: toSensor},
		WithSensor: "camera",
		Unchecked: []string{
			"what comes while the ISP is at work on the sensor bus: a host access, a frame, SUSPEND or a reset",
			"a change of the clock dividers within a frame, and the sync timing of a frame that is suspended",
		},
		Blocks:    model.Blocks(),
		Controls:  []string{"SUSPEND"},
		BringUp:   []scenario.Step{scenario.Set("AUTO_ENB.sensor_enb", 1)},
		Datasheet: sheet(),
		Scenarios: scenarios,
		Draw:      draw,
		CheckStep: checkStep,
		New:       newFeed,
	}
}
