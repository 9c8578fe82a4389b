package builds_test

import (
	"os"
	"path/filepath"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

var _ = Describe("Verilator's warnings", func() {
	It("make no noise if they are lint", func() {
		run := runWith(`/* verilator lint_on CASEINCOMPLETE */ /* verilator lint_on UNUSED */
			wire [1:0] cut = y; wire [0:7] ascending = cb; assign implicit = clk;
			reg latch, late, memory [0:3]; reg [3:0] chain; integer i;
			always @* case (cut) 0: latch <= 1; endcase
			always @(posedge clk) begin late <= #1 latch; chain[3:1] <= chain[2:0]; end
			always @* chain[0] = late;
			always @(posedge clk) if (reset) for (i = 0; i < 4; i = i + 1) memory[i] = 0; else memory[cut] <= chain[3];
			always @(posedge clk) if (memory[0] && {reset, valid} == 3) $display(ascending, y > 255);`)
		Expect(run).To(MatchModel())
		Expect(run.Warnings).To(BeEmpty())
		Expect(run.Unchecked).NotTo(ContainElement(ContainSubstring("top.sv")))
	})

	It("are passed on if the design built may not be the one written", func() {
		run := run("sources: top.sv\ndefines: {DEPTH: 2}\ninclude_dirs: gone", files{"top.sv": "`define DEPTH 3\n" + top(rightLimit+`
			wire loose; reg [7:0] few [0:3]; reg late;
			wire [7:0] wrapped = few[y] | y[8] | loose;
			always @(posedge clk) #1 {late, few[0]} <= {1'b0, wrapped};
			if (1) $warning("not tuned");`)})
		Expect(run).To(MatchModel())
		Expect(run.Warnings).To(ConsistOf(
			MatchRegexp(`no folder .*gone`), MatchRegexp(`top.sv:[12]: this defines DEPTH`),
			ContainSubstring("top.sv:4: nothing drives all of loose"), ContainSubstring("top.sv:7: $warning: not tuned")))
		Expect(run.Unchecked).To(ContainElements(
			ContainSubstring("top.sv:5: an index has more bits"), ContainSubstring("top.sv:5: a constant index is out of range"),
			ContainSubstring("top.sv:6: a delay is dropped")))
	})

	It("let no assignment be lost, where = and <= are mixed", func() {
		run := runWith(`reg [7:0] q; always @(posedge clk) begin if (reset) q = 0; else q <= q + 1; if (q == 3 && reset) $stop; end
			reg in_reset = 0; always @(posedge clk) in_reset <= reset; always @(negedge clk) assert (!in_reset || q == 0);`)
		// Later Verilators build this as it is written.
		if run.Status != report.Pass {
			Expect(run.Error).To(MatchRegexp(`top.sv:2: q is assigned with = .*use <= for both`))
		}
	})

	DescribeTable("stop the run, with the place and the cure, if it surely is not", func(code, words string) {
		run := runWith(code + "\nalways @(posedge clk) if (reset && valid) $display(q);")
		Expect(run.Status).To(Equal(report.Error))
		Expect(run.Error).To(MatchRegexp(`top.sv:2: ` + words))
	},
		Entry("for two drivers", "reg [7:0] q; always @* q = y; always @* q = cb;", "q has more than one driver"),
		Entry("for a clocked and an unclocked driver", "reg [7:0] q; always @* q = y;\nalways @(posedge clk) q <= cb;",
			"q is driven here and by a clocked block"),
		Entry("for a wait in hardware", "reg [7:0] q; initial begin @(posedge clk) q = 1; end", "a process waits .*translate_off"),
		Entry("for a clock of its own", "reg [7:0] q; always #5 q = ~q;", "this loop is timed by a delay"),
		Entry("for a C function", `import "DPI-C" function byte twice(byte a); wire [7:0] q = twice(y);`,
			"twice is imported from C .*write it in Verilog"))
})

var _ = Describe("code for a test bench", func() {
	It("is left out where it would wait, and named, in included files too", func() {
		const monitor = `initial begin : watchdog
			  if (highest != 235) $fatal(1, "wrong limit");
			  if (highest > 0) #(100 * 1000) $fatal(1, "timeout"); else $finish;
			  $finish;
			end
			integer errors; initial #500 if (!out_valid) begin errors++; $error("nothing came"); end
			// synthesis translate_off
			integer seen; reg own_clock;
			initial begin seen = 0; forever begin @(posedge clk); wait (valid) seen = seen + 1; end end
			always #5 own_clock = !own_clock;
			/* synthesis translate_on */
			// pragma translate_off
			task pause; @(posedge clk); endtask
			// pragma translate_on
			`
		d := load(limitStage+"sources: rtl/top.sv", files{
			"rtl/top.sv": top(rightLimit + "`include \"../bench/monitor.svh\""), "bench/monitor.svh": monitor,
		})
		run := verify(d, scenario.Scenario{Frames: new(4)})
		Expect(run).To(MatchModel())
		for _, line := range []string{"3: an initial", "6: an initial", "9: an initial", "10: an always", "13: .*12 to 14"} {
			Expect(run.Unchecked).To(ContainElement(MatchRegexp(`my rtl/.*bench/monitor.svh:` + line)))
		}
		Expect(os.ReadFile(filepath.Join(filepath.Dir(d.Origin), "bench/monitor.svh"))).To(BeEquivalentTo(monitor))
	})

	DescribeTable("still fails a design", func(code string) {
		run := runWith(code)
		Expect(run).To(FailWith(report.KindRTL))
		Expect(run.String()).To(ContainSubstring("misused"))
	},
		Entry("ahead of a wait",
			"// synopsys translate_off\ninitial begin $error(\"misused\"); @(negedge reset); end\n// synopsys translate_on"),
		Entry("if it checks a parameter after a delay", `initial #1000 if (highest != 8) $fatal(1, "misused");`))
})
