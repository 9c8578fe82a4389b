// Package hi708 wires the Hi-708 into the harness.
package hi708

import (
	"slices"
	"time"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	wiring "github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hi708"
)

// The ports of the board.
var (
	inputs   = pins.List("RESETB CHIP_ENB SC HOST_SD")
	outputs  = pins.List("D:8 HSYNC VSYNC PCLK PCLK_OE VIDEO_OE SD SD_OE")
	controls = pins.List("EXPOSURE:24 GAIN:8 RED_GAIN:7 GREEN_GAIN:7 BLUE_GAIN:7")
)

// serialLimits is the datasheet's table 6.
var serialLimits = bus.Limits{
	Low: 1200 * time.Nanosecond, High: 600 * time.Nanosecond,
	DataHold: time.Second / model.ClockHz, DataSetup: 600 * time.Nanosecond,
	StartHold: 600 * time.Nanosecond, StartSetup: 600 * time.Nanosecond,
	StopSetup: 600 * time.Nanosecond, BusFree: 600 * time.Nanosecond,
}

// bringUp undoes the modelled lens and filter, and turns on AE, AWB and the edge stage.
const bringUp = `WINROWL=6 WINCOLL=4
	EDGECTL1.enable=1 EDGELCLIPTH=0x28
	LENSCTL=1 LENSR=0x66,0x54,0x4A
	CMCCTL=1 CMCOFSGH=0 CMCSIGN=0x3F CMC11=175,46,1,28,186,30,0,66,194
	GMA13=0xEB
	YLVL=0x44 AECTL1.enable=1
	YRANGE=0xF3,0x44,0x33 RGAIN=0x39,0x20,0x3E,0x60,0x18,0x78,0x20 AWBCTL1.enable=1`

// Target describes the chip.
func Target() *rig.Target {
	enables := wiring.Simple(wiring.Out, "PCLK_OE:pclk_oe VIDEO_OE:video_oe")
	for i := range enables {
		enables[i].Optional = true
	}
	return &rig.Target{
		Name:          "hi708",
		Aliases:       []string{"yacbae1sddac"},
		Summary:       "VGA sensor with ISP: YUV, RGB or Bayer out",
		Registers:     model.Registers(),
		ClockHz:       model.ClockHz,
		FrameRate:     30,
		AllStages:     filters,
		Device:        model.Device,
		Buses:         []string{scenario.Serial},
		Serial:        serialLimits,
		AutoIncrement: true,
		Folders:       []string{"common", "hi708"},
		Top:           "hi708",
		Clock:         "mclk",
		Pins: slices.Concat(
			wiring.Simple(wiring.In, "MCLK:clk_i RESETB:rst_ni CHIP_ENB:chip_enb_i SC:sc_i CODE:code_i:10"),
			[]wiring.Pin{{Name: "SD", Core: "sd", Kind: wiring.OpenDrain, Width: 1, Net: "sd", Rest: "host_sd", Enable: "sd_oe"}},
			wiring.Simple(wiring.Out, "PCLK:pclk_o VSYNC:vsync_o HSYNC:hsync_o D:d_o:8"), enables,
			wiring.Simple(wiring.Out, "ROW:row_o:10 COLUMN:column_o:10 EXPOSURE:exposure_o:24 GAIN:gain_o:8 "+
				"RED_GAIN:red_gain_o:7 GREEN_GAIN:green_gain_o:7 BLUE_GAIN:blue_gain_o:7")),
		Inputs:    inputs,
		Outputs:   outputs,
		Analog:    controls,
		Array:     pins.List("ROW:10 COLUMN:10 CODE:10"),
		Video:     video.Port{Clock: "PCLK", VSync: "VSYNC", HSync: "HSYNC", Data: []string{"D"}, Free: true},
		Waves:     []string{"PCLK", "PCLK_OE", "VIDEO_OE"},
		Blocks:    model.Blocks(),
		Controls:  []string{"CHIP_ENB"},
		BringUp:   scenario.Writes(0, bringUp),
		Datasheet: sheet(),
		Scenarios: scenarios,
		Draw:      draw,
		New:       newBoard,
	}
}
