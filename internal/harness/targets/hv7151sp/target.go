// Package hv7151sp wires the HV7151SP into the harness.
package hv7151sp

import (
	"slices"
	"time"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	wiring "github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	model "github.com/pixelproof/pixelproof/internal/refmodel/hv7151sp"
)

// The ports of the board.
var (
	inputs   = pins.List("RESETB ENB SCK HOST_SDA")
	outputs  = pins.List("Y:8 C:8 HSYNC VSYNC VCLK C_OE STROBE POWER_DOWN SDA SDA_OE")
	controls = pins.List("EXPOSURE:24 GAIN:7 RED_GAIN:5 GREEN_GAIN:5 BLUE_GAIN:5 PLL_FEEDBACK:14 PLL_POST:2 PLL_BYPASS PLL_OFF")
	waves    = []string{"VCLK", "C_OE", "STROBE", "POWER_DOWN"}
)

// serialLimits is the datasheet's table of I2C timing.
var serialLimits = bus.Limits{
	Low: 1200 * time.Nanosecond, High: 1000 * time.Nanosecond,
	DataHold: 100 * time.Nanosecond, DataSetup: 250 * time.Nanosecond,
	StartHold: 1000 * time.Nanosecond, StartSetup: 1200 * time.Nanosecond,
	StopSetup: 1200 * time.Nanosecond, BusFree: 1200 * time.Nanosecond,
}

// bringUp doubles MCLK, turns the picture the right way round, and starts AE where it would go by itself.
const bringUp = "PCTRA=0 SCTRA=0x03 INTH=0x0B,0xB8,0x00 AMPGAIN=0x10"

// Target describes the chip.
func Target() *rig.Target {
	enable := wiring.Simple(wiring.Out, "C_OE:c_oe")
	enable[0].Optional = true
	return &rig.Target{
		Name:          "hv7151sp",
		Summary:       "1152x864 sensor with ISP: YCbCr, RGB or Bayer out",
		Registers:     model.Registers(),
		ClockHz:       model.ClockHz,
		FrameRate:     15,
		AllStages:     "DPCMODE=2 CHSUPFNC=0x80 AFCMODE=1",
		Device:        model.Device,
		Buses:         []string{scenario.Serial},
		Serial:        serialLimits,
		AutoIncrement: true,
		Folders:       []string{"common", "hv7151sp"},
		Top:           "hv7151sp",
		Clock:         "mclk",
		Pins: slices.Concat(
			wiring.Simple(wiring.In, "MCLK:clk_i RESETB:rst_ni ENB:enb_i SCK:sck_i CODE:code_i:11"),
			[]wiring.Pin{{Name: "SDA", Core: "sda", Kind: wiring.OpenDrain, Width: 1, Net: "sda", Rest: "host_sda", Enable: "sda_oe"}},
			wiring.Simple(wiring.Out, "VCLK:vclk_o VSYNC:vsync_o HSYNC:hsync_o Y:y_o:8 C:c_o:8 STROBE:strobe_o"), enable,
			wiring.Simple(wiring.Out, "ROW:row_o:10 COLUMN:column_o:11 EXPOSURE:exposure_o:24 GAIN:gain_o:7 "+
				"RED_GAIN:red_gain_o:5 GREEN_GAIN:green_gain_o:5 BLUE_GAIN:blue_gain_o:5 POWER_DOWN:power_down_o "+
				"PLL_BYPASS:pll_bypass_o PLL_OFF:pll_off_o PLL_FEEDBACK:pll_feedback_o:14 PLL_POST:pll_post_o:2")),
		Inputs:    inputs,
		Outputs:   outputs,
		Analog:    controls,
		Array:     pins.List("ROW:10 COLUMN:11 CODE:11"),
		Video:     video.Port{Clock: "VCLK", VSync: "VSYNC", HSync: "HSYNC", Data: []string{"Y", "C"}, Free: true},
		Waves:     waves,
		Blocks:    model.Blocks(),
		Controls:  []string{"ENB"},
		BringUp:   scenario.Writes(0, bringUp),
		Datasheet: sheet(),
		Scenarios: scenarios,
		Draw:      draw,
		New:       newBoard,
	}
}
