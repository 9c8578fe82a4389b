package datasheet_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

const (
	rawCore   = "common/raw_sensor.sv"
	rawTiming = "common/raw_sensor_timing.sv"
	rawPixel  = "common/raw_sensor_pixel.sv"
)

// familyReadings are open on both sensors.
var familyReadings = []edit{
	{rawPixel, "data_type_i == Level ? level_i", "data_type_i == Level ? level_i >> 1"},
	{rawPixel, "10'(value) + 10'(offset)", "10'(value) - 10'(offset)"},
	{rawPixel, "!valid_i ? 8'd0", "!valid_i ? 8'hA5"},
	{rawCore, "pwr_dn_i && asleep", "!pwr_dn_i"},
	{"common/raw_sensor_counter.sv", "count_q[Shift+:16]", "count_q[Shift+:16] + 16'(|count_q)"},
	// A line of integration is a whole line, and sleep does not wait for a line's end.
	{rawTiming, "int_sel_i ? 17'd1 : 17'(ArrayWidth)", "int_sel_i ? 17'd1 : line_clocks"},
	{rawTiming, "(!enabled_i || stopping_q) && !in_line", "!enabled_i"},
}

var hv7141dReadings = slices.Concat(familyReadings, []edit{
	{rawTiming, "line_clocks = 17'(ArrayWidth) +", "line_clocks = 17'd802 +"},
	{rawTiming, "17'(ArrayHeight) - 17'(height_i)", "17'd602 - 17'(height_i)"},
	{rawCore, "LowReference = 8'd5", "LowReference = 8'd3"},
	{"hv7141d/hv7141d.sv", "(8'h00)", "(8'h5A)"},
	{"hv7141d/hv7141d_regs.sv", "rdata_o = 8'h00", "rdata_o = 8'hFF"},
})

var _ = describe(variant{target: "hv7141d", readings: hv7141dReadings, page: "default", faults: []fault{
	{"a line of a third length", rawTiming, "«17'd802» +", "17'd807", "default", "want 815 or 805, got 810"},
	{"a VSYNC of a third width", rawTiming, "«17'd602» -", "17'd607", "default", "cycles with VSYNC active"},
	{"no start-up exposure", rawTiming, "spans     = «integration_i»;", "24'd1", "default", "until the first VSYNC"},
	{"a wrong reset value", "hv7141d/hv7141d_regs.sv", "arlv_q <= «6'h28»", "6'h29",
		"datasheet-registers", "read of ARLV"},
	{"a second device address", "common/sensor_bus.sv", "(«wdata_o[7:1] == Device[7:1]»)", "wdata_o[7:3] == Device[7:3]",
		"datasheet-registers", "not acknowledge"},
	{"a window one column off", "common/raw_sensor_address.sv", "column_o    <= «left_i»", "left_i + 10'd1",
		"datasheet-window", "pixel"},
	{"only the low byte of THB", rawTiming, "17'(«thb_i»)", "thb_i & 16'hFF", "datasheet-window", "frame 1, line 1"},
	{"a counter of a quarter", "common/raw_sensor_counter.sv", "«count_q[Shift+:16]» +", "count_q[Shift-1+:16]",
		"datasheet-counters", "want 0xEB or 0xF2"},
	{"red gain in monochrome", rawCore, "«color_i» ? agcg_i : arcg_i", "1'b0",
		"datasheet-outputs", "analog control RED_GAIN"},
}})

var hb7122b = describe(variant{
	target: "hb7122b", page: "datasheet-window",
	readings: slices.Concat(familyReadings, []edit{
		{rawTiming, "line_clocks = 17'(ArrayWidth) +", "line_clocks = 17'(u_window.width_o) + 17'd12 +"},
		{"hb7122b/hb7122b.sv", "(RevNum)", "(4'd3)"},
		{"hb7122b/hb7122b_regs.sv", "rdata_o = 8'h00", "rdata_o = 8'hFF"},
		{"hb7122b/hb7122b_regs.sv", "ofsg_q <= 7'h0", "ofsg_q <= 7'h9"},
	}),
	faults: []fault{
		{"HSYNC low for THB + 11", rawTiming, "+ «17'd12» +", "17'd11", "default", "want 417, got 416"},
		{"another model number", "hb7122b/hb7122b.sv", "_i(«ModelName»)", "4'd2",
			"datasheet-registers", "read of MODE_A"},
		{"114 lines from row 200", "common/raw_sensor_window.sv", "«ArrayHeight - 10'd1»", "ArrayHeight",
			"datasheet-frame-timing", "lines: want 113, got 114"},
		{"an idle slot of 1000 clocks a line", rawTiming, "17'd1 : «IdleLine»", "17'd1000",
			"datasheet-frame-timing", "last line to VSYNC"},
		{"a divider of two bits", "common/raw_sensor_divider.sv", "<< «tmcd_i»", "tmcd_i & 4'd3",
			"datasheet-divider", "frame 3"},
		{"no single shot", rawTiming, "holds     = «shot_i»", "1'b0", "datasheet-single-shot", "frames: want 1"},
		{"no sw_enb", rawCore, "&& «!sleep_i»", "1'b1", "datasheet-sleep", "should be asleep"},
		{"no clock in HSYNC", "common/raw_sensor_hsync.sv", "short_pulse = «hs_out_i»", "1'b0",
			"datasheet-outputs", "words: want 37"},
		{"the level for the reference", rawPixel, "? «9'(reference_i)»", "level_i",
			"datasheet-outputs", "frame 0, pixel"},
	},
})

var _ = Describe("a fair reading is not enough", func() {
	It("with `exact`", func() {
		exact := *hb7122b()
		exact.Exact = true
		run := verify(&exact, builtIn("hb7122b", "datasheet-registers"))
		Expect(run.Status).To(Equal(report.Fail))
		Expect(run.Unchecked).NotTo(ContainElement(ContainSubstring("only the last was compared")))
	})

	It("for a scenario of the user's own", func() {
		own := builtIn("hb7122b", "datasheet-window")
		own.Name = "mine"
		Expect(verify(hb7122b(), own).Status).To(Equal(report.Fail))
	})

	It("for a step that is timed within a frame", func() {
		timed := builtIn("hb7122b", "datasheet-window").With(scenario.Read("FWWL").During(1, 5000))
		Expect(verify(hb7122b(), timed).Status).To(Equal(report.Fail))
	})
})
