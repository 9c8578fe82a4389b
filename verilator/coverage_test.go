package verilator_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/verilator"
)

const countedCounters = `module counters (input logic clk, output logic [7:0] small_q, output logic [39:0] long_q, output logic [99:0] wide_q);
  always_ff @(posedge clk) begin
    small_q <= small_q + 8'd1;
    long_q <= long_q + (40'd1 << 30);
    wide_q <= wide_q + (100'd1 << 60);
  end
  fourth: cover property (@(posedge clk) small_q[1:0] == 0);
endmodule`

var _ = Describe("coverage", func() {
	It("counts each bit's toggles and each cover, from AssertFrom on", func() {
		file := filepath.Join(GinkgoT().TempDir(), "counts.dat")
		design := verilator.Design{Top: "counters", Clock: "clk", Coverage: true, Sources: []verilator.Source{{Name: "counters.sv", Text: []byte(countedCounters)}}}
		sim := start(design, verilator.Options{CoverageFile: file, AssertFrom: 257})
		Expect(sim.Step(512)).To(Succeed())
		Expect(sim.Close()).To(Succeed())

		counts := map[string]string{}
		for _, m := range regexp.MustCompile("\x01o\x02([^\x01]+).*' (\\d+)").FindAllStringSubmatch(string(must(os.ReadFile(file))), -1) {
			counts[m[1]] = m[2]
		}
		Expect(counts).To(HaveKeyWithValue("fourth", "64"))
		for name, lowest := range map[string]int{"small_q": 0, "long_q": 30, "wide_q": 60} {
			for bit := range lowest + 8 {
				want := 0
				if bit >= lowest {
					want = 256 >> (bit - lowest)
				}
				Expect(counts).To(HaveKeyWithValue(fmt.Sprintf("%s[%d]", name, bit), fmt.Sprint(want)))
			}
		}
	})

	It("is refused by a design that was built without it", func() {
		_, err := build(toy()).New(verilator.Options{CoverageFile: "counts.dat"})
		Expect(err).To(MatchError(ContainSubstring("build the design with Coverage")))
	})
})
