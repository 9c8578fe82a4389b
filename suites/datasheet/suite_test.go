package datasheet_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/export"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// workDir holds the edited RTL.
var workDir string

func TestDatasheet(t *testing.T) {
	workDir = t.TempDir()
	bench.Suite(t, "Fair readings of the datasheets")
}

// edit replaces some text, wherever a file has it.
type edit struct{ file, text, with string }

// fault breaks something that the datasheet fixes.
type fault struct {
	name string
	// The file has text, without the « and » that mark an expression in it. The fault puts wrong in that one's place.
	file, text, wrong string
	// The scenario must then fail, with a message that has says in it.
	scenario, says string
}

// variant is our RTL of a target, edited to read the datasheet the other way. Its faults are all in the one build,
// and a write to faultSelect picks one.
type variant struct {
	target   string
	readings []edit
	faults   []fault
	// page is a datasheet scenario that the readings must fail once it is held to the chip's page.
	page string
}

// faultSelect is an address that no chip has a register at.
const faultSelect = 0xFE

const faultPackage = "package fault;\n  logic [7:0] number = 8'd0;\nendpackage\n"

func (v variant) edits() []edit {
	const selector = "always @(posedge clk_i) if (rst_ni && write_o && addr_o == %d) fault::number <= wdata_o;\nendmodule"
	edits := slices.Concat(v.readings, []edit{{"common/i2c_slave.sv", "endmodule", fmt.Sprintf(selector, faultSelect)}})
	for i, f := range v.faults {
		before, rest, _ := strings.Cut(f.text, "«")
		right, after, _ := strings.Cut(rest, "»")
		choice := fmt.Sprintf("(fault::number == %d ? %s : %s)", i+1, f.wrong, right)
		edits = append(edits, edit{f.file, before + right + after, before + choice + after})
	}
	return edits
}

// load exports the RTL as a user would, and edits it.
func (v variant) load() *dut.Design {
	dir := filepath.Join(workDir, v.target)
	Expect(export.Write(bench.Must(targets.Find(v.target)), dir)).To(Succeed())
	Expect(os.WriteFile(filepath.Join(dir, "fault.sv"), []byte(faultPackage), 0o666)).To(Succeed())
	packageFirst := edit{"files.f", "common/colour_matrix_row.sv", "fault.sv\ncommon/colour_matrix_row.sv"}
	for _, e := range append(v.edits(), packageFirst) {
		path := filepath.Join(dir, e.file)
		text := string(bench.Must(os.ReadFile(path)))
		Expect(strings.Contains(text, e.text)).To(BeTrue(), "%s should have %q", e.file, e.text)
		Expect(os.WriteFile(path, []byte(strings.ReplaceAll(text, e.text, e.with)), 0o666)).To(Succeed())
	}
	return bench.Must(dut.Load(filepath.Join(dir, "dut.yaml")))
}

func builtIn(target, name string) scenario.Scenario {
	GinkgoHelper()
	all := bench.Must(cosim.Lookup(target)).Scenarios
	i := slices.IndexFunc(all, func(s scenario.Scenario) bool { return s.Name == name })
	Expect(i).NotTo(Equal(-1), "%s has no scenario %s", target, name)
	return all[i]
}

func verify(d *dut.Design, s scenario.Scenario) *report.Run {
	return cosim.Verify(GinkgoT().Context(), s, cosim.Options{DUT: d})
}

// describe declares a variant's specs, and returns a function that gives its design.
func describe(v variant) func() *dut.Design {
	design := sync.OnceValue(v.load)
	Describe("a "+v.target+" that reads the datasheet the other way", func() {
		for _, s := range bench.Must(cosim.Lookup(v.target)).Scenarios {
			if !s.Datasheet {
				continue
			}
			It("passes "+s.Name+", which says what it left open", func() {
				run := verify(design(), s)
				Expect(run).To(MatchModel())
				Expect(run.Unchecked).To(ContainElement(ContainSubstring("only the last was compared")))
			})
		}

		It("fails a scenario that holds it to the chip's page", func() {
			s := builtIn(v.target, v.page)
			s.Datasheet = false
			Expect(verify(design(), s).Status).To(Equal(report.Fail))
		})

		for i, f := range v.faults {
			It("fails with "+f.name, func() {
				s := builtIn(v.target, f.scenario)
				s.Steps = slices.Insert(s.Steps, 0, scenario.Set(fmt.Sprintf("0x%X", faultSelect), i+1))
				run := verify(design(), s)
				Expect(run.Status).To(Equal(report.Fail), run.String())
				Expect(run.Mismatch.Message).To(ContainSubstring(f.says))
			})
		}
	})
	return design
}
