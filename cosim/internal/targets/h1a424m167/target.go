// Package h1a424m167 wires the H1A424M167 into the harness: a host on either
// bus, and either a Bayer source or a sensor.
package h1a424m167

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/internal/pins"
	"github.com/pixelproof/pixelproof/cosim/internal/rig"
	"github.com/pixelproof/pixelproof/cosim/internal/video"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	model "github.com/pixelproof/pixelproof/refmodel/h1a424m167"
)

const name = "h1a424m167"

// The ports of h1a424m167_board.
var (
	hostInputs = pins.List("RESETB SUSPEND CSB SCLK_IOR HOST_SDATA_IOW ALE HOST_AD:8")
	inputs     = slices.Concat(hostInputs, pins.List("SENSOR_PULLS_SDA VSYNC HSYNC PD:8"))
	outputs    = pins.List("Y:8 UV:8 VCLK VSISP HSISP PCLK ENB SCK SDA IODONE AD_OE AD:8 SDATA_IOW SDATA_IOW_OE")
)

// Target describes the chip.
func Target() *rig.Target {
	return &rig.Target{
		Name:      name,
		Summary:   "ISP: 8-bit Bayer in, YCbCr out",
		Registers: model.Registers(),
		ClockHz:   model.ClockHz,
		Device:    model.Device,
		Buses:     []string{scenario.Serial, scenario.Parallel},
		Folders:   []string{"common", name},
		Top:       name + "_board",
		Clock:     "mclk",
		Inputs:    inputs,
		Outputs:   outputs,
		Video:     video.Port{Clock: "VCLK", VSync: "VSISP", HSync: "HSISP", Data: []string{"Y", "UV"}},
		Waves:     []string{"PCLK", "VCLK", "ENB", "SCK", "SDA"},
		Controls:  []string{"SUSPEND"},
		BringUp:   []scenario.Step{scenario.Set("AUTO_ENB.sensor_enb", 1)},
		Scenarios: scenarios,
		CheckStep: checkStep,
		New:       newFeed,
	}
}
