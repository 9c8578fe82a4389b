package dut_test

import (
	"fmt"
	"maps"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// pins reads "PIN=port PIN=port".
func pins(list string) map[string]string {
	m := map[string]string{}
	for entry := range strings.FieldsSeq(list) {
		pin, port, _ := strings.Cut(entry, "=")
		m[pin] = port
	}
	return m
}

// packed maps pins to the bytes of a port, the first highest.
func packed(port, names string) (list string) {
	all := strings.Fields(names)
	for i, name := range all {
		list += fmt.Sprintf(" %s=%s[%d:%d] ", name, port, 8*(len(all)-i)-1, 8*(len(all)-1-i))
	}
	return list
}

var _ = DescribeTable("our own stage passes alone", func(stage, top, list, ties string) {
	d := bench.Design("h1a424m167", top, "testdata/interpolate.sv")
	d.Stage, d.Pace, d.Tie = stage, 3, pins(ties)
	d.Pins = pins("CLK=clk_i RESET=~rst_ni ENABLE=en_i VALID=valid_i OUT_VALID=valid_o")
	maps.Copy(d.Pins, pins(list))
	run := verify(d, scenario.Scenario{Frames: new(16)})
	Expect(run).To(MatchModel())
	Expect(run.Relaxed).To(BeEmpty())
},
	Entry("interpolate", "interpolate", "interpolate", packed("rgb_o", "OUT_R OUT_G OUT_B"), ""),
	Entry("matrix", "matrix", "h1a424m167_matrix", "BASE_ENB.matrix=matrix_i"+packed("rgb_i", "R G B")+packed("rgb_o", "OUT_R OUT_G OUT_B")+
		packed("offsets_i", "OFSR OFSG OFSB")+packed("weights_i", "CMA11 CMA12 CMA13 CMA21 CMA22 CMA23 CMA31 CMA32 CMA33"), ""),
	Entry("gamma", "gamma", "h1a424m167_gamma", "BASE_ENB.gamma=gamma_i GMA_SLOPE8=slopes_i[70:64]"+packed("rgb_i", "R G B")+packed("rgb_o", "OUT_R OUT_G OUT_B")+
		packed("starts_i", "GMA_START8 GMA_START7 GMA_START6 GMA_START5 GMA_START4 GMA_START3 GMA_START2 GMA_START1 GMA_START0")+
		packed("slopes_i", "GMA_SLOPE7 GMA_SLOPE6 GMA_SLOPE5 GMA_SLOPE4 GMA_SLOPE3 GMA_SLOPE2 GMA_SLOPE1 GMA_SLOPE0"), "slopes_i=0"),
	Entry("convert", "convert", "h1a424m167_convert", "OUT_FORM.jfif=jfif_i OUT_Y=y_o OUT_CB=cb_o OUT_CR=cr_o"+packed("rgb_i", "R G B"), ""),
	Entry("edge", "edge", "h1a424m167_edge", "Y=y_i OUT_Y=y_o EDGE_CONTROL.transfer=transfer_i EDGE_CONTROL.wide=wide_i", "cbcr_i=0 enable_i=1"),
	Entry("stretch", "stretch", "h1a424m167_stretch", "Y=y_i OUT_Y=y_o HISTO_MODE.manual=manual_i HISTO_MODE.knee=knee_i "+
		"HISTO_MODE.knee_point=knee_point_i FIXED_FACTOR=factor_i", "cbcr_i=0 auto_i=0 large_i=0"),
	Entry("limit", "limit", "h1a424m167_limit", "OUT_FORM.jfif=jfif_i Y=y_i OUT_Y=y_o"+packed("cbcr_i", "CB CR")+packed("cbcr_o", "OUT_CB OUT_CR"), ""),
	Entry("chroma", "chroma", "h1a424m167_chroma", "OUT_FORM.sampling=sampling_i OUT_FORM.cb_first=cb_first_i Y=y_i OUT_Y=y_o OUT_C=chroma_o"+
		packed("cbcr_i", "CB CR"), "frame_i=0"))

var _ = Describe("a sensor's pixel stage in old Verilog, with no clock", func() {
	run := func(logic, keys string) *report.Run {
		return verify(bench.Must(load("target: hv7141d\nstage: pixel\ntop: cds\nsources: cds.v\n"+keys, map[string]string{"cds.v": `
			module cds (valid, level, reference, out_valid, out_data);
			  input valid; input [8:0] level; input [7:0] reference; output out_valid; output [7:0] out_data;
			  wire [9:0] final = level - reference;
			  wire [7:0] bit = final[9] ? 0 : final[8] ? 255 : final;
			  assign {out_valid, out_data} = {` + logic + `};
			endmodule`})), scenario.Scenario{})
	}

	It("passes with no map, at the registers' reset values", func() {
		Expect(run("valid, bit", "")).To(MatchModel())
	})

	It("fails if it wraps, and says what went in", func() {
		Expect(run("valid, final[7:0]", "").String()).To(MatchRegexp(`(?s)^FAIL.*with LEVEL=\d+ REFERENCE=\d+ .*wraps where it should clamp`))
	})

	It("fails if pixels are missing or extra", func() {
		Expect(run("valid && level != 7, bit", "")).To(FailWith(report.KindGeometry))
		Expect(run("1'b1, bit", "")).To(FailWith(report.KindGeometry))
	})

	It("is no pass with nothing to compare", func() {
		Expect(run("valid, bit", "pins: {OUT_DATA: none}").Error).To(ContainSubstring("nothing to compare"))
		Expect(run("valid, bit", "border: 8").Error).To(ContainSubstring("nothing to compare"))
	})
})
