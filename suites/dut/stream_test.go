package dut_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func port(field string) string { return strings.ToLower(strings.ReplaceAll(field, ".", "_")) + "_" }

// wrap gives one of our free-running modules a stage's ports. It looks reach pixels along the row and rows up and down,
// with a latency in steps. wires has PORT=VALUE for the ports that are not named after a register; other inputs get 0.
func wrap(module string, m *regmap.Map, b block.Block, header string, reach, rows, latency int, wires string) string {
	ports, given := "input clk, reset, valid, output out_valid", pins("clk_i=clk rst_ni=1 en_i=1 valid_i=1 prepare_i=reset step_i=step "+wires)
	for _, c := range b.In {
		ports += fmt.Sprintf(", input [%d:0] %s", c.Bits-1, strings.ToLower(c.Name))
	}
	for _, c := range b.Out {
		ports += fmt.Sprintf(", output [%d:0] out_%s", c.Bits-1, strings.ToLower(c.Name))
	}
	for _, field := range b.Fields {
		ref := bench.Must(m.Lookup(field))
		if r := m.At(ref.Address); len(r.Fields) == 1 {
			ref.Field = r.Fields[0]
		}
		ports, given[port(field)+"i"] = ports+fmt.Sprintf(", input [%d:0] %s", ref.Field.Width-1, port(field)), port(field)
	}
	var links []string
	for _, p := range regexp.MustCompile(`(?m)^  (input|output) +logic +(?:\[\d+:0\])? *(\w+)`).FindAllStringSubmatch(header, -1) {
		links = append(links, "."+p[2]+"("+cmp.Or(given[p[2]], map[string]string{"input": "0"}[p[1]])+")")
	}
	return fmt.Sprintf(`module wrapper (%s);
		logic [9:0] step, row; logic [15:0] due; logic [15:0] spare;
		always @(posedge clk) begin
		  {row, step} <= reset ? 0 : step == 79 ? {row + 10'd1, 10'd0} : {row, step + 10'd1};
		  due <= reset ? 0 : {due, valid && step >= 16 + 2 * %[2]d && row >= 2 * %[3]d};
		end
		assign out_valid = due[%[4]d - %[2]d - 1];
		%[5]s u_stage (%s);
		endmodule`, ports, reach, rows, latency, module, strings.Join(links, ", "))
}

var _ = DescribeTable("a stage of our sensors passes alone", func(module, stage string, reach, rows, latency int, wires string) {
	chip, _, _ := strings.Cut(module, "_")
	t := bench.Must(targets.Find(chip))
	b := t.Blocks[slices.IndexFunc(t.Blocks, func(b block.Block) bool { return b.Name == stage })]
	path := filepath.Join(GinkgoT().TempDir(), "wrapper.sv")
	text := wrap(module, t.Registers, b, string(bench.Must(os.ReadFile("../../rtl/"+chip+"/"+module+".sv"))), reach, rows, latency, wires)
	Expect(os.WriteFile(path, []byte(text), 0o666)).To(Succeed())

	d := bench.Design(chip, "wrapper", path)
	d.Stage, d.Pins = stage, map[string]string{}
	for _, field := range b.Fields {
		d.Pins[field] = port(field)
	}
	Expect(verify(d, scenario.Scenario{})).To(MatchModel())
},
	Entry(nil, "hi708_conceal", "conceal", 2, 2, 6, "shaded_i=sample smooth_o=out_sample"),
	Entry(nil, "hi708_conceal", "b_lpf", 2, 2, 6, "shaded_i=sample smooth_o=out_sample green_i=step[0]==(row[0]^(step<8))"),
	Entry(nil, "hi708_interpolate", "interpolate", 1, 1, 4, "smooth_i=sample linear_o={out_r,out_g,out_b} odd_column_i=!step[0] odd_row_i=row[0]==(step<8)"),
	Entry(nil, "hi708_matrix", "matrix", 0, 0, 2, "linear_i={r,g,b} corrected_o={out_r,out_g,out_b} red_gain_i=rgain_code_"),
	Entry(nil, "hi708_gamma", "gamma", 0, 0, 2, "corrected_i={r,g,b} rgb_o={out_r,out_g,out_b}"),
	Entry(nil, "hi708_convert", "convert", 0, 0, 1, "rgb_i={r,g,b} yuv_o={out_y,out_u,out_v}"),
	Entry(nil, "hi708_edge", "z_lpf", 1, 1, 6, "yuv_i={y,16'd0} sharp_o={out_y,spare}"),
	Entry(nil, "hi708_edge", "edge", 1, 1, 6, "yuv_i={y,16'd0} sharp_o={out_y,spare}"),
	Entry(nil, "hi708_row_filters", "yc_lpf", 1, 0, 7, "sharp_i={y,u,v} filtered_o={out_y,out_u,out_v}"),
	Entry(nil, "hi708_row_filters", "second_edge", 2, 0, 7, "sharp_i={y,16'd0} filtered_o={out_y,spare}"),
	Entry(nil, "hi708_effects", "effects", 1, 0, 5, "filtered_i={y,u,v} styled_o={out_y,out_u,out_v}"),
	Entry(nil, "hv7151sp_conceal", "conceal", 2, 0, 3, "sample_i=sample sample_o=out_sample green_i=step[0]^row[0] mode_i=dpcmode_ exposure_i={inth_,intm_,intl_} "+
		"gain_i=ampgain_ dark_exposure_i={dpcintvalh_,dpcintvalm_,dpcintvall_} dark_gain_i=dpcgainval_ green_threshold_i=dpcgth_ colour_threshold_i=dpccth_"),
	Entry(nil, "hv7151sp_gamma", "gamma", 0, 0, 2, "sample_i=sample sample_o=out_sample on_i=ispfun_gamma_ "+
		"points_i={gmap9_,gmap8_,gmap7_,gmap6_,gmap5_,gmap4_,gmap3_,gmap2_,gmap1_,gmap0_} slopes_i={gmas9_,gmas8_,gmas7_,gmas6_,gmas5_,gmas4_,gmas3_,gmas2_,gmas1_,gmas0_}"),
	Entry(nil, "hv7151sp_interpolate", "interpolate", 2, 2, 4, "sample_i=sample rgb_o={out_r,out_g,out_b} on_i=ispfun_interpolate_ y_i=row-(step<8) rows_i=99 "+
		"odd_row_i=row[0]^(step<8) odd_column_i=step[0]"),
	Entry(nil, "hv7151sp_matrix", "matrix", 0, 0, 3, "rgb_i={r,g,b} rgb_o={out_r,out_g,out_b} on_i=ispfun_matrix_ "+
		"weights_i={crcm11_,crcm12_,crcm13_,crcm21_,crcm22_,crcm23_,crcm31_,crcm32_,crcm33_}"),
	Entry(nil, "hv7151sp_convert", "convert", 0, 0, 1, "rgb_i={r,g,b} ycbcr_o={out_y,out_cb,out_cr} on_i=ispfun_convert_ limited_i=cscmode_limited_"),
	Entry(nil, "hv7151sp_edge", "edge", 1, 0, 3, "ycbcr_i={y,16'd0} ycbcr_o={out_y,spare} on_i=ispfun_edge_ weight_i=edgewt_ low_i=edthlo_ high_i=edthhi_"),
	Entry(nil, "hv7151sp_adjust", "adjust", 0, 0, 2, "ycbcr_i={y,cb,cr} ycbcr_o={out_y,out_cb,out_cr} contrast_on_i=ispfun_contrast_ contrast_i=conty_ "+
		"brightness_i=brighty_ cb_saturation_i=satcb_ cr_saturation_i=satcr_ suppress_on_i=ispfun_suppress_ suppress_level_i=chsupfnc_level_ "+
		"least_gain_i=chsupfnc_least_gain_ gain_i=ampgain_ limited_i=cscmode_limited_"))
