package datasheet_test

const (
	hi708Top      = "hi708/hi708.sv"
	hi708Regs     = "hi708/hi708_regs.sv"
	hi708Timing   = "hi708/hi708_timing.sv"
	hi708Geometry = "hi708/hi708_geometry.sv"
	hi708Pins     = "hi708/hi708_pins.sv"
	hi708Words    = "hi708/hi708_words.sv"
	hi708Range    = "hi708/hi708_range.sv"
)

var hi708Readings = []edit{
	// The reset values of the registers' own tables.
	{hi708Regs, "aefinectl1_whole_step_q <= 1'h0", "aefinectl1_whole_step_q <= 1'h1"},
	{hi708Regs, "aecenhst_q <= 8'h28", "aecenhst_q <= 8'h40"},
	{hi708Regs, "yth1_margin_q <= 4'h4", "yth1_margin_q <= 4'h2"},
	{hi708Regs, "yth1_hysteresis_q <= 4'h5", "yth1_hysteresis_q <= 4'h2"},
	{hi708Regs, "yrange_most_q <= 4'h8", "yrange_most_q <= 4'hF"},
	{hi708Regs, "yrange_least_q <= 4'h8", "yrange_least_q <= 4'h3"},
	{hi708Regs, "cdiff_high_q <= 4'h8", "cdiff_high_q <= 4'h6"},
	{hi708Regs, "cdiff_low_q <= 4'h8", "cdiff_low_q <= 4'h6"},
	{hi708Regs, "csum_high_q <= 4'h6", "csum_high_q <= 4'h4"},
	{hi708Regs, "csum_low_q <= 4'h6", "csum_low_q <= 4'h4"},
	{hi708Regs, "edgegain_gain_q <= 6'h7", "edgegain_gain_q <= 6'h3"},
	// Reserved bits are not stored, and PWRCTL is only on page 0.
	{hi708Regs, "= dpcctl_spare7_q;", "= '0;"},
	{hi708Regs, "addr_i == 8'h01 ? 8'h00 : ", ""},
	// A line has 664 clocks and HBLANK, bit 2 picks the VSYNC's type, and the first frame is skipped too.
	{hi708Timing, "13'd655", "13'd663"},
	{hi708Top, "vsync_type2_i(vdoctl1_vsync_type2)", "vsync_type2_i(vdoctl1_pclk_off_vblank)"},
	{hi708Top, "pclk_off_vblank_i(vdoctl1_pclk_off_vblank)", "pclk_off_vblank_i(1'b0)"},
	{hi708Geometry, "if (follows_q && size_q", "if (!follows_q || size_q"},
	// The clock's bit names the edge that takes the data.
	{hi708Pins, "== syncctl_pclk_falling_i", "!= syncctl_pclk_falling_i"},
	// The window counts from column 2, and green comes first.
	{hi708Geometry, "{wincolh_high_i, wincoll_i} :", "{wincolh_high_i, wincoll_i} + 9'd2 :"},
	{hi708Top, ".odd_column_i(!odd_column)", ".odd_column_i(odd_column)"},
	// UOFS and VOFS have each other's address, the range is clipped, and the conversion rounds.
	{hi708Top, ".uofs_size_i(uofs_size)", ".uofs_size_i(vofs_size)"},
	{hi708Top, ".vofs_size_i(vofs_size)", ".vofs_size_i(uofs_size)"},
	{hi708Range, "8'd16 + 8'((16'(v) * 16'(span)) >> 8)", "v < 8'd16 ? 8'd16 : v > span + 8'd15 ? span + 8'd15 : v"},
	{"hi708/hi708_convert.sv", "16'h8000", "16'h8080"},
	// Framing codes need ISPCTL4's bit too.
	{hi708Words, "ispctl1_itu656_i && !bayer_i", "ispctl1_itu656_i && ispctl4_frame_codes_i && !bayer_i"},
}

var _ = describe(variant{target: "hi708", readings: hi708Readings, page: "datasheet-registers", faults: []fault{
	{"a third reset value", hi708Regs, "aecenhst_q <= «8'h40»", "8'h30",
		"datasheet-registers", "want 0x28 or 0x40, got 0x30"},
	{"a line of a third length", hi708Timing, "«13'd663»", "13'd659",
		"datasheet-frame-rate", "want 1864 or 1880, got 1872"},
	{"a scan of 252 lines", hi708Timing, "preview_i ? «16'd254»", "16'd252",
		"datasheet-frame-rate", "cycles in the frame"},
	{"no fixed frame rate", hi708Timing, "stretch    = «vdoctl2_fixed1_i»", "1'b0",
		"datasheet-frame-rate", "frame 2, cycles in the frame"},
	{"no X-flip", "hi708/hi708_readout.sv", "flipped(«vdoctl2_x_flip_i»", "1'b0", "datasheet-window", "frame 1, pixel"},
	{"no Y-flip", "hi708/hi708_readout.sv", "flipped(«vdoctl2_y_flip_i»", "1'b0", "datasheet-window", "frame 2, pixel"},
	{"Bayer from the low bits", hi708Words, "{«shaded_i[9:2]», 8'd0}", "shaded_i[7:0]", "datasheet-bayer", "pixel"},
	{"U and V exchanged", hi708Words, "chroma_q : «ispctl1_u_phase_i» ?", "!ispctl1_u_phase_i",
		"datasheet-formats", "frame 0, pixel"},
	{"ones above RGB444", hi708Range, "pack = {«4'd0»,", "4'hF", "datasheet-formats", "frame 8, line 0, bus word 0"},
	{"a wrong end of frame", hi708Words, "last_q ? «8'h02»", "8'h01", "datasheet-codes", "want FF000002, got FF000001"},
	{"a wrong blanking word", hi708Words, "8'h10 : «8'h80»", "8'h10", "datasheet-codes", "the blanking"},
	{"no VSYNC polarity", hi708Pins, "!= «syncctl_vsync_low_i»", "1'b0", "datasheet-syncs", "frame 0"},
	{"no PCLK polarity", hi708Pins, "!= «syncctl_pclk_falling_i»", "1'b1", "datasheet-syncs", "wrong edge of PCLK"},
	{"pads that are never high", hi708Pins, "high_q   <= «padctl_level_i == High»", "1'b0",
		"datasheet-sleep", "D: want 255"},
}})
