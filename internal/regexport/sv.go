package regexport

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// SystemVerilog returns the package CHIP_map_pkg.
func SystemVerilog(m *regmap.Map) string {
	var b strings.Builder
	fmt.Fprintf(&b, "// %s\npackage %s_map_pkg;\n  // verilator lint_off UNUSEDPARAM\n", banner, m.Chip)
	walk(m, func(comment string, isField bool, constants []constant) {
		if !isField {
			b.WriteString("\n")
		}
		if comment != "" {
			fmt.Fprintln(&b, " ", blockComment(comment))
		}
		for _, c := range constants {
			if c.isByte {
				fmt.Fprintf(&b, "  localparam logic [7:0] %s = 8'h%02X;\n", c.name, c.value)
			} else {
				fmt.Fprintf(&b, "  localparam int %s = %d;\n", c.name, c.value)
			}
		}
	})
	return b.String() + "  // verilator lint_on UNUSEDPARAM\nendpackage\n"
}
