package main

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// narrow is the most bits in a field that has a bin for each value.
const narrow = 4

// fieldBins returns a module with the bins of each field that has an effect, bound to the chip's register block.
// Its covers are immediate, so that they cost time only at a latch or a write.
func fieldBins(m *regmap.Map) []byte {
	block := m.Chip + "_regs."
	text := []byte("// verilator coverage_off\nmodule bins_fields (input logic clk_i);\n")
	for _, r := range m.Registers {
		for _, f := range r.Fields {
			name := strings.ToLower(r.Name)
			if f.Name != regmap.WholeField {
				name += "_" + f.Name
			}
			when, value := "", block+name+"_q"
			switch f.Effect {
			case regmap.Latched:
				when = block + "latch_i"
			case regmap.Control:
				when = block + "latch_control_i"
			case regmap.Now:
				when, value = fmt.Sprintf("%swrite_i && %[1]saddr_i == %d", block, r.Addr), fmt.Sprintf("%swdata_i[%s]", block, f.Bits())
				if m.PageRegister != "" && !r.Common {
					when += fmt.Sprintf(" && %s%s_q == %d", block, strings.ToLower(m.PageRegister), r.Page)
				}
			default:
				continue
			}
			text = fmt.Appendf(text, "  always @(posedge clk_i) if (%s) begin\n", when)
			for _, b := range valueBins(f, value) {
				text = fmt.Appendf(text, "    %s_%s: cover (%s);\n", name, b[0], b[1])
			}
			text = append(text, "  end\n"...)
		}
	}
	return fmt.Appendf(text, "endmodule\nbind %s_regs bins_fields u_bins_fields (.clk_i);\n", m.Chip)
}

// valueBins returns the name and the condition of each of a field's bins.
func valueBins(f regmap.Field, value string) (bins [][2]string) {
	if f.Width <= narrow {
		for v := range 1 << f.Width {
			bins = append(bins, [2]string{fmt.Sprint("is_", v), fmt.Sprint(value, " == ", v)})
		}
		return bins
	}
	lowest, highest := 0, 1<<f.Width-1
	if f.Signed {
		lowest, highest = 1<<(f.Width-1), 1<<(f.Width-1)-1
	}
	return [][2]string{
		{"lowest", fmt.Sprint(value, " == ", lowest)},
		{"between", fmt.Sprintf("%s != %d && %[1]s != %[3]d", value, lowest, highest)},
		{"highest", fmt.Sprint(value, " == ", highest)},
	}
}
