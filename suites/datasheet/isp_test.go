package datasheet_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	. "github.com/pixelproof/pixelproof/cosim/matchers"
)

const (
	ispTop     = "h1a424m167/h1a424m167.sv"
	ispRegs    = "h1a424m167/h1a424m167_regs.sv"
	ispConvert = "h1a424m167/h1a424m167_convert.sv"
	ispChroma  = "h1a424m167/h1a424m167_chroma.sv"
	ispMatrix  = "h1a424m167/h1a424m167_matrix.sv"
)

var ispReadings = []edit{
	{ispRegs, "rdata_o = 8'h00", "rdata_o = 8'hFF"},
	{ispRegs, "edge_control_spare_q <= 1'h1", "edge_control_spare_q <= 1'h0"},
	// The conversion rounds to the nearest, and the matrix down.
	{ispConvert, "{green, 8'd0} +", "{green, 8'd128} +"},
	{ispConvert, "10'd85, 8'd0}", "10'd85, 8'd128}"},
	{"common/colour_matrix_row.sv", "Fraction'(1 << (Fraction - 1))", "Fraction'(0)"},
	// CIF and QCIF are only subsampled.
	{ispTop, ".enlarge_i    (enlarge)", ".enlarge_i    (1'b0)"},
	// A pair has its first pixel's chroma, and in 4:2:0 the first row has none.
	{ispChroma, "8'((9'(a) + 9'(b) + 9'd1) >> 1)", "a"},
	{ispChroma, "Sampling420 && odd_row_q) chroma_o <= Neutral", "Sampling420 && !odd_row_q) chroma_o <= 8'h00"},
}

var isp = describe(variant{target: "h1a424m167", readings: ispReadings, page: "datasheet-registers", faults: []fault{
	{"a wrong reset value", ispRegs, "y_target_q <= «8'h80»", "8'h81", "datasheet-registers", "read of Y_TARGET"},
	{"JFIF's Cb for CCIR-601", ispConvert, "«jfif» ? 18'd0 : 18'd3 * 18'(blue)", "1'b1",
		"datasheet-formats", "Cb: want 239"},
	{"JFIF's Cr for CCIR-601", ispConvert, "«jfif» ? 18'd0 : 18'd3 * 18'(red)", "1'b1",
		"datasheet-ccir-601", "Cr: want 239"},
	{"Cb always first", ispChroma, "order = «cb_first_i»", "1'b1", "datasheet-formats", "frame 0, pixel"},
	{"no chroma in 4:2:0", ispChroma, "&& «!odd_row_q»)", "1'b1", "datasheet-formats", "frame 2, pixel"},
	{"a pulse too few in VSISP", "h1a424m167/h1a424m167_vsisp.sv", "rows_left_q == «5'd1»", "5'd2",
		"datasheet-formats", "want 19, got 18"},
	{"no matrix offsets", ispMatrix, "«matrix_i» ? offsets_i", "1'b0", "datasheet-matrix", "pixel"},
	{"a scale width of 8 bits", "h1a424m167/h1a424m167_scale.sv", "!= «scale_width_i»", "scale_width_i & 9'hFF",
		"datasheet-sizes", "words: want 320, got 64"},
}})

var _ = It("passes that ISP with our sensor behind it", func() {
	Expect(verify(isp(), builtIn("camera", "datasheet-grey"))).To(MatchModel())
})

var _ = describe(variant{
	target: "camera", readings: slices.Concat(ispReadings, hv7141dReadings), page: "datasheet-grey",
	faults: []fault{
		{"a sensor that ignores its reset level", "hv7141d/hv7141d_regs.sv", "arlv_o <= «arlv_q»", "6'h28",
			"datasheet-grey", "RESET_LEVEL"},
	},
})
