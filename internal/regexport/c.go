package regexport

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// C returns a header whose macros begin with the chip's name.
func C(m *regmap.Map) string {
	var b strings.Builder
	chip := strings.ToUpper(m.Chip)
	fmt.Fprintf(&b, "/* %s */\n#ifndef %s_REGS_H\n#define %[2]s_REGS_H\n", banner, chip)
	walk(m, func(comment string, isField bool, constants []constant) {
		if !isField {
			b.WriteString("\n")
		}
		if comment != "" {
			fmt.Fprintln(&b, blockComment(comment))
		}
		for _, c := range constants {
			if c.isByte {
				fmt.Fprintf(&b, "#define %s_%s 0x%02Xu\n", chip, c.name, c.value)
			} else {
				fmt.Fprintf(&b, "#define %s_%s %d\n", chip, c.name, c.value)
			}
		}
	})
	return b.String() + "\n#endif\n"
}
