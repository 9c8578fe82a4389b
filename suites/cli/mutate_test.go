package cli_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("mutate", func() {
	const few = "mutate hb7122b --mutants 6 --seed 1"

	It("accounts for every mutant", func() {
		result := decode[object](pixelproof(0, few+" --json"))
		Expect(result).To(And(HaveKeyWithValue("status", "pass"), HaveKeyWithValue("mutants", 6.0), HaveKeyWithValue("killed", BeNumerically(">=", 4))))
		killed, _ := result["killed"].(float64)
		Expect(result["survivors"]).To(HaveLen(6 - int(killed)))
	})

	It("plants faults in a user's design, with a table, an inout and a parameter, and pools seeds", func() {
		put("my table.hex", "10\nEB\n")
		put("limit.v", `module limit #(parameter LOW = 0) (input valid, input [7:0] y, cb, cr, output out_valid, output [7:0] out_y, inout spare);
			reg [7:0] ends [0:1];
			initial $readmemh("my table.hex", ends);
			assign spare = valid ? 1'b0 : 1'bz;
			assign {out_valid, out_y} = {valid, y < LOW ? ends[0] : y > ends[1] ? ends[1] : y};
			endmodule`)
		put("dut.yaml", "version: 1\ntarget: h1a424m167\nstage: limit\ntop: limit\nsources: limit.v\nparameters: {LOW: 16}\n"+
			"pins: {OUT_CB: none, OUT_CR: none}\n")
		result := decode[object](pixelproof(0, "mutate --dut dut.yaml --mutants 10 --seeds 2 --json"))
		Expect(result).To(And(HaveKeyWithValue("mutants", 20.0), HaveKeyWithValue("seeds", 2.0), HaveKeyWithValue("killed", BeNumerically(">=", 10))))
		Expect(result["survivors"]).To(And(Not(BeEmpty()), HaveEach(HaveKeyWithValue("file", HaveSuffix("limit.v")))))
		Expect(pixelproof(2, "mutate hi708 --dut dut.yaml").stderr).To(ContainSubstring("the target is the design's"))
	})

	It("refuses bad input", func() {
		for line, says := range map[string]string{
			"mutate hb7122": "did you mean", "mutate camera": "mutate h1a424m167", "mutate hb7122b --mutants 0": "--mutants is 0",
			"mutate": "name a chip", few + " --seeds 0": "--seeds is 0",
			"mutate hb7122b --seed=-1": "--seed is -1", few + " --min 101": "--min is 101", few + " --min NaN": "--min is NaN",
		} {
			Expect(pixelproof(2, line).stderr).To(ContainSubstring(says))
		}
	})

	It("says how to get Yosys", func() {
		Expect(decode[object](pixelproof(2, few+" --json", "PATH="))).To(And(
			HaveKeyWithValue("status", "error"), HaveKeyWithValue("error", ContainSubstring("apt-get install yosys"))))
		Expect(pixelproof(2, "doctor", "PATH=").stdout).To(MatchRegexp(`yosys +optional`))
	})
})
