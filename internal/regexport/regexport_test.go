package regexport_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/internal/regexport"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

const awkwardDoc = "a */ b /*/ \"c\" <% ???/\n`d \\"

var awkward = &regmap.Map{Chip: "odd", Registers: []regmap.Register{{
	Page: 0x10, Addr: 0x48, Name: "A", Reset: 0x50, Access: regmap.ReadWrite, Doc: awkwardDoc,
	Fields: []regmap.Field{{Name: "reg", LSB: 4, Width: 3, Doc: awkwardDoc}},
}}}

func compile(t *testing.T, name, text, tool string, flags ...string) {
	g, path := NewWithT(t), filepath.Join(t.TempDir(), name)
	g.Expect(os.WriteFile(path, []byte(text), 0o666)).To(Succeed())
	out, err := exec.CommandContext(t.Context(), tool, append(flags, path)...).CombinedOutput()
	g.Expect(err).To(Succeed(), "%s", out)
}

func TestEveryMapCompiles(t *testing.T) {
	maps := []*regmap.Map{awkward}
	for _, target := range cosim.Targets() {
		maps = append(maps, target.Registers)
	}
	for _, m := range maps {
		t.Run(m.Chip, func(t *testing.T) {
			c, sv := regexport.C(m), regexport.SystemVerilog(m)+"module top;\n"
			for _, r := range m.Registers {
				c += fmt.Sprintf("_Static_assert(%s_%s_ADDR == %d && %[1]s_%[2]s_RESET == %[4]d, \"\");\n", strings.ToUpper(m.Chip), r.Name, r.Addr, r.Reset)
				sv += fmt.Sprintf("if (%s_map_pkg::%s_ADDR != %d) $error(\"wrong\");\n", m.Chip, r.Name, r.Addr)
			}
			compile(t, "regs.c", c, "gcc", "-std=c11", "-Wall", "-Werror", "-pedantic", "-fsyntax-only")
			compile(t, "regs.sv", sv+"endmodule\n", "verilator", "--lint-only")
		})
	}
}

func TestPagesFieldsAndText(t *testing.T) {
	g := NewWithT(t)
	g.Expect(regexport.C(awkward)).To(And(ContainSubstring("ODD_A_PAGE 0x10u"), ContainSubstring("ODD_A_REG_MASK 0x70u\n#define ODD_A_REG_SHIFT 4")))
	g.Expect(regexport.SystemRDL(awkward)).To(ContainSubstring(`\"c\" < % ???/ 'd \\"; } REG[6:4] = 0x5;` + "\n  } A @ 0x1048;"))
}
