package variants_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// fault is an edit that acts only where its new text says FAULT, so that one build serves all of a chip's.
type fault struct {
	name string
	edit
	// scenario is TARGET/NAME, and says is a pattern for its failure.
	scenario, says string
}

// failsWith declares that each fault fails its scenario in the default mode, and that the scenario passes without it.
func failsWith(target string, faults ...fault) func() {
	return func() {
		var design *dut.Design
		BeforeAll(func() {
			var edits []edit
			for i, f := range faults {
				on := fmt.Sprintf("(`ifdef %s %s.%s[%d] `else 1'b0 `endif )", rig.MutantMacro, board.Module, rig.MutantSelect, i)
				edits = append(edits, edit{f.file, f.text, strings.ReplaceAll(f.with, "FAULT", on)})
			}
			design = exported(target, edits...)
		})
		passed := map[string]bool{}
		run := func(ctx context.Context, name string, selected *big.Int) *report.Run {
			target, name, _ := strings.Cut(name, "/")
			return cosim.Verify(ctx, builtIn(target, name), cosim.Options{DUT: design, RTL: rig.Mutants{Count: len(faults), Select: selected}})
		}
		for i, f := range faults {
			It("fails if "+f.name, func(ctx context.Context) {
				if !passed[f.scenario] {
					Expect(run(ctx, f.scenario, new(big.Int))).To(MatchModel())
					passed[f.scenario] = true
				}
				failed := run(ctx, f.scenario, new(big.Int).Lsh(big.NewInt(1), uint(i)))
				Expect(failed.String()).To(MatchRegexp("^FAIL .*" + f.says))
				Expect(failed.Warnings).To(BeEmpty())
			})
		}
	}
}

const (
	jobs   = "h1a424m167/h1a424m167_jobs.sv"
	master = "h1a424m167/h1a424m167_master.sv"
	locks  = "h1a424m167/h1a424m167_lock.sv"
)

var _ = Describe("a broken h1a424m167", Ordered, ContinueOnFailure, failsWith("h1a424m167",
	fault{"AE always writes 0",
		edit{jobs, "? time_i[15:8]", "? (FAULT ? 8'd0 : time_i[15:8])"},
		"camera/ae-steps", `sensor bus: want a write of 0x\w+ to 0x26, got a write of 0x00 to 0x26`},
	fault{"AWB is dead",
		edit{jobs, "end else if (pick_ae_i || pick_awb_i ||", "end else if (pick_ae_i || (pick_awb_i && !FAULT) ||"},
		"camera/awb-steps", `sensor bus: want a read of 0x31 .*, got none`},
	fault{"it moves green when it should not",
		edit{jobs, "<= g_gain_i ?", "<= g_gain_i || FAULT ?"},
		"camera/awb-steps", `sensor bus: want .*, got a read of 0x32`},
	fault{"a lock is lost one step early",
		edit{locks, "size_i <= 8'(unlock_range_i)", "size_i + 8'(FAULT) <= 8'(unlock_range_i)"},
		"camera/awb-locks", `STATUS_FLAGS|sensor bus`},
	fault{"its master runs at 750 kHz",
		edit{master, "tick_i && ticks_q == 4'd0", "tick_i && (FAULT ? ticks_q[1:0] == 2'd0 : ticks_q == 4'd0)"},
		"camera/relay-parallel", `sensor bus: the hold time of a START is 12 cycles, but I2C needs 600 ns`},
	fault{"its master acknowledges the last byte of a read",
		edit{master, "level = slot_q == AckSlot ||",
			"level = (slot_q == AckSlot && !(FAULT && part_q == Receive)) || slot_q != AckSlot &&"},
		"camera/relay-parallel", `sensor bus`},
	fault{"its master has the wrong device, with no sensor there",
		edit{master, "sent = SensorWrite;", "sent = FAULT ? 8'h42 : SensorWrite;"},
		"h1a424m167/no-sensor", `sensor bus: want S 22h N .*, got S 42h N`},
))

const hi708Pins = "hi708/hi708_pins.sv"

var _ = Describe("a broken hi708", Ordered, ContinueOnFailure, failsWith("hi708",
	fault{"VSYNC keeps its polarity",
		edit{hi708Pins, "vsync_active_i != syncctl_vsync_low_i", "vsync_active_i != (syncctl_vsync_low_i && !FAULT)"},
		"hi708/syncs", `VSYNC`},
	fault{"HSYNC keeps its polarity",
		edit{hi708Pins, "in_row_i != syncctl_hsync_low_i", "in_row_i != (syncctl_hsync_low_i && !FAULT)"},
		"hi708/syncs", `HSYNC|line`},
	fault{"PCLK's enable misses the short gaps between rows",
		edit{hi708Pins, "awake_q ? !released : driven_q", "awake_q ? !released || (FAULT && in_span_i) : driven_q"},
		"hi708/syncs", `PCLK_OE`},
	fault{"D does not rest high",
		edit{hi708Pins, "{8{high_q}}", "{8{high_q && !FAULT}}"},
		"hi708/sleep", `not at rest`},
	fault{"only frames that sleep cuts short are wrong",
		edit{hi708Pins, "awake_q ? word_i", "awake_q ? word_i ^ 8'(FAULT && word_cycles_i > 6'd4)"},
		"hi708/slow-words", `a frame before frame 0, pixel`},
	fault{"PCLK loses one pulse in 32 outside the rows",
		edit{hi708Pins, "assign pclk_o = level", "assign pclk_o = FAULT && !in_span_i && cycle_i == 6'd5 ? 1'b0 : level"},
		"hi708/yuv", `PCLK: want a period`},
))

var _ = Describe("a broken hb7122b", Ordered, ContinueOnFailure, failsWith("hb7122b",
	fault{"a gain glitches at each line",
		edit{"common/raw_sensor.sv", "green_gain_o  = agcg_i", "green_gain_o = FAULT && hsync_o ? 6'd0 : agcg_i"},
		"hb7122b/gains", `analog control GREEN_GAIN`},
	fault{"it ignores a STOP",
		edit{"common/i2c_slave.sv", "!sda_q && sda_i;", "!sda_q && sda_i && !FAULT;"},
		"hb7122b/registers", `ignore clock pulses after a STOP`},
))
