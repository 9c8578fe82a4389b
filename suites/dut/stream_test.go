package dut_test

import (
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
	"github.com/pixelproof/pixelproof/refmodel/block"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// wrap gives one of our free-running modules a stage's ports. It looks reach pixels along the row and
// rows up and down, with a latency in steps. wires has PORT=VALUE for those that are not a register's; others get 0.
func wrap(module string, b block.Block, header string, reach, rows, latency int, wires string) string {
	ports, given := "input clk, reset, valid, output out_valid", pins("clk_i=clk en_i=1 prepare_i=reset step_i=step "+wires)
	for _, c := range b.In {
		ports += fmt.Sprintf(", input [%d:0] %s", c.Bits-1, strings.ToLower(c.Name))
	}
	for _, c := range b.Out {
		ports += fmt.Sprintf(", output [%d:0] out_%s", c.Bits-1, strings.ToLower(c.Name))
	}
	var links []string
	for _, m := range regexp.MustCompile(`(?m)^  (input|output) +logic +(\[\d+:0\])? *(\w+)`).FindAllStringSubmatch(header, -1) {
		name := strings.TrimSuffix(m[3], "_i")
		value, ok := given[m[3]]
		if ok && slices.Contains(b.Fields, value) {
			name, ok = strings.ToLower(strings.ReplaceAll(value, ".", "_")), false
		}
		if !ok && slices.ContainsFunc(b.Fields, func(f string) bool { return strings.EqualFold(strings.ReplaceAll(f, ".", "_"), name) }) {
			ports, value = ports+", input "+m[2]+" "+name+"_", name+"_"
		} else if !ok && m[1] == "input" {
			value = "0"
		}
		links = append(links, "."+m[3]+"("+value+")")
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
	blocks := bench.Must(targets.Find(chip)).Blocks
	b := blocks[slices.IndexFunc(blocks, func(b block.Block) bool { return b.Name == stage })]
	path := filepath.Join(GinkgoT().TempDir(), "wrapper.sv")
	text := wrap(module, b, string(bench.Must(os.ReadFile("../../rtl/"+chip+"/"+module+".sv"))), reach, rows, latency, wires)
	Expect(os.WriteFile(path, []byte(text), 0o666)).To(Succeed())

	d := bench.Design(chip, "wrapper", path)
	d.Stage, d.Pins = stage, map[string]string{}
	for _, field := range b.Fields {
		d.Pins[field] = strings.ToLower(strings.ReplaceAll(field, ".", "_")) + "_"
	}
	Expect(verify(d, scenario.Scenario{})).To(MatchModel())
},
	Entry(nil, "hi708_conceal", "conceal", 2, 2, 6, "shaded_i=sample smooth_o=out_sample"),
	Entry(nil, "hi708_conceal", "b_lpf", 2, 2, 6, "shaded_i=sample smooth_o=out_sample green_i=step[0]==(row[0]^(step<8))"),
	Entry(nil, "hi708_interpolate", "interpolate", 1, 1, 4, "smooth_i=sample linear_o={out_r,out_g,out_b} odd_column_i=!step[0] odd_row_i=row[0]==(step<8)"),
	Entry(nil, "hi708_matrix", "matrix", 0, 0, 2, "linear_i={r,g,b} corrected_o={out_r,out_g,out_b} red_gain_i=RGAIN.code"),
	Entry(nil, "hi708_gamma", "gamma", 0, 0, 2, "corrected_i={r,g,b} rgb_o={out_r,out_g,out_b}"),
	Entry(nil, "hi708_convert", "convert", 0, 0, 1, "rgb_i={r,g,b} yuv_o={out_y,out_u,out_v}"),
	Entry(nil, "hi708_edge", "z_lpf", 1, 1, 6, "yuv_i={y,16'd0} sharp_o={out_y,spare}"),
	Entry(nil, "hi708_edge", "edge", 1, 1, 6, "yuv_i={y,16'd0} sharp_o={out_y,spare}"),
	Entry(nil, "hi708_row_filters", "yc_lpf", 1, 0, 7, "sharp_i={y,u,v} filtered_o={out_y,out_u,out_v}"),
	Entry(nil, "hi708_row_filters", "second_edge", 2, 0, 7, "sharp_i={y,16'd0} filtered_o={out_y,spare}"),
	Entry(nil, "hi708_effects", "effects", 1, 0, 5, "filtered_i={y,u,v} styled_o={out_y,out_u,out_v}"))
