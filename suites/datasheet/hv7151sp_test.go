package datasheet_test

const (
	hv7151Top    = "hv7151sp/hv7151sp.sv"
	hv7151Regs   = "hv7151sp/hv7151sp_regs.sv"
	hv7151Timing = "hv7151sp/hv7151sp_timing.sv"
	hv7151Gamma  = "hv7151sp/hv7151sp_gamma.sv"
	hv7151Source = "hv7151sp/hv7151sp_source.sv"
	hv7151Adjust = "hv7151sp/hv7151sp_adjust.sv"
	hv7151Pins   = "hv7151sp/hv7151sp_pins.sv"
	hv7151Words  = "hv7151sp/hv7151sp_words.sv"
)

// lateStart integrates before the first frame.
const lateStart = `logic [14:0] start_q;
  always_ff @(posedge clk_i) start_q <= !rst_n || !enabled || sctrb_sleep ? 15'd0 : start_q + 15'(~&start_q);
  assign awake = enabled && !sctrb_sleep && &start_q;`

var hv7151Readings = []edit{
	// The reset values of the registers' own bits, and the integration time that anti-banding loads.
	{hv7151Regs, "ispfun_spare_q <= 1'h1", "ispfun_spare_q <= 1'h0"},
	{hv7151Regs, "dpcintvall_q <= 8'h49", "dpcintvall_q <= 8'hC9"},
	{hv7151Regs, "integt60m_q <= 8'h71", "integt60m_q <= 8'h00"},
	{hv7151Regs, "inth_q <= 8'h13", "inth_q <= 8'h0B"},
	{hv7151Regs, "intm_q <= 8'h88", "intm_q <= 8'hB8"},
	{hv7151Regs, "rdata_o = 8'h00", "rdata_o = 8'hFF"},
	// Two bits are dropped from a code, and gamma has other segments.
	{hv7151Source, "concealed_q[21:11]", "concealed_q[21:11] << 1"},
	{hv7151Gamma, "{sample_i[10:3], 17'd0}", "{sample_i[9:2], 17'd0}"},
	{hv7151Gamma, "segment(sample_i)", "segment(sample_i >> 1)"},
	// Saturation is as printed, and the conversion rounds down.
	{hv7151Adjust, " + 10'd128 - 10'(k)", ""},
	{"hv7151sp/hv7151sp_convert.sv", "offset, 8'd128}", "offset, 8'd0}"},
	// The idle slot does not follow HBLANK.
	{hv7151Timing, "17'(blank_i) + 17'd1024", "17'd208 + 17'd1024"},
	{hv7151Top, "assign awake     = enabled && !sctrb_sleep;", lateStart},
}

var _ = describe(variant{target: "hv7151sp", readings: hv7151Readings, page: "datasheet-bayer", faults: []fault{
	{"a third reset value", hv7151Regs, "dpcintvall_q <= «8'hC9»", "8'h48",
		"datasheet-registers", "want 0x49 or 0xC9, got 0x48"},
	{"one bit dropped from a code", hv7151Source, "[21:11] << «1»", "2", "datasheet-bayer", "frame 0, pixel"},
	{"a third idle slot", hv7151Timing, "«17'd208» +", "17'd200", "datasheet-frame-time", "cycles in the frame"},
	{"no hold slot", hv7151Timing, ">= «26'(exposure_i)»", "26'd0",
		"datasheet-frame-time", "frame 1, cycles in the frame"},
	{"no X-flip", "hv7151sp/hv7151sp_readout.sv", "flipped(«x_flip_i»", "1'b0", "datasheet-window", "frame 1, pixel"},
	{"no Y-flip", "hv7151sp/hv7151sp_readout.sv", "flipped(«y_flip_i»", "1'b0", "datasheet-window", "frame 2, pixel"},
	{"red first", "hv7151sp/hv7151sp_readout.sv", "= «top_i[0]» ^", "!top_i[0]", "datasheet-colours", "frame 0, pixel"},
	{"Y always first", hv7151Words, "(«!y_first_i»,", "1'b0", "datasheet-formats", "frame 2, pixel"},
	{"no second mode", "hv7151sp/hv7151sp_convert.sv", "if («limited_i»)", "1'b0",
		"datasheet-formats", "frame 5, pixel"},
	{"C always driven", hv7151Pins, "&& «bus16_i»", "1'b1", "datasheet-formats", "C_OE: want 0"},
	{"an unsigned brightness", hv7151Adjust, "{2{«brightness_i[7]»}}", "1'b0",
		"datasheet-adjustments", "frame 1, pixel"},
	{"no saturation of Cb", hv7151Adjust, "[15:8], «cb_saturation_i»", "8'd128",
		"datasheet-adjustments", "frame 3, pixel"},
	{"no VCLK inversion", hv7151Pins, "!= «vclk_low_i»", "1'b0", "datasheet-syncs", "wrong edge of VCLK"},
	{"no clock in HSYNC", hv7151Pins, "|| «!clocked_hsync_i»", "1'b1", "datasheet-syncs", "frame 3, line 0, words"},
}})
