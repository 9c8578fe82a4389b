package regexport

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Even in a string, <% begins Perl for SystemRDL's preprocessor.
var rdlText = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "<%", "< %", "`", "'")

// SystemRDL returns an address map in which a register is at 256*page + address.
// Fields are in upper case, where none is a keyword.
func SystemRDL(m *regmap.Map) string {
	var b strings.Builder
	fmt.Fprintf(&b, "// %s\naddrmap %s {\n  default regwidth = 8;\n", rdlText.Replace(banner), m.Chip)
	for _, r := range m.Registers {
		access := "sw = rw; hw = r;"
		if r.Access == regmap.ReadOnly {
			access = "sw = r; hw = w;"
		}
		fmt.Fprintf(&b, "\n  reg {\n    desc = \"%s\";\n", rdlText.Replace(oneLine(r.Doc)))
		for _, f := range r.Fields {
			fmt.Fprintf(&b, "    field { %s desc = \"%s\"; } %s[%d:%d] = 0x%X;\n", access, rdlText.Replace(oneLine(f.Doc)),
				strings.ToUpper(f.Name), f.LSB+f.Width-1, f.LSB, r.Reset&f.Mask()>>f.LSB)
		}
		fmt.Fprintf(&b, "  } %s @ 0x%02X;\n", r.Name, int(r.Page)<<8|int(r.Addr))
	}
	return b.String() + "};\n"
}
