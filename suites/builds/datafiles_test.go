package builds_test

import (
	"context"
	"path/filepath"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("a memory file", func() {
	const (
		keys         = "sources: rtl/top.sv\ninclude_dirs: include\nparameters: {Name: lim}\ndefines: {ENDING: '\"its.hex\"'}"
		right, wrong = "00 eb\n", "00 c8\n"
	)
	design := files{"include/empty.vh": "", "rtl/top.sv": top(`parameter Name = "none"; parameter Unused = "";
		reg [7:0] limits [0:1]; wire [7:0] highest = limits[1];
		initial begin $readmemh(Unused, limits); $readmemh({Name, ` + "`ENDING" + `}, limits); end`)}

	DescribeTable("is found and read whole", func(path, text string) {
		run := run(keys, design.with(files{path: text}))
		Expect(run).To(MatchModel())
		Expect(run.Warnings).To(BeEmpty())
	},
		Entry("beside dut.yaml, with no final newline", "limits.hex", "00\neb"),
		Entry("beside the source, from Windows", "rtl/limits.hex", "\uFEFF// limits\r\n@1 eb\r\n"),
		Entry("in an include folder, in UTF-16", "include/limits.hex", "\xFF\xFE0\x00 \x00e\x00b\x00"))

	It("is found in the current folder, but the design's own comes first", func() {
		here := GinkgoT().TempDir()
		files{"limits.hex": right}.write(here)
		GinkgoT().Chdir(here)
		Expect(run(keys, design)).To(MatchModel())
		own := run(keys, design.with(files{"rtl/limits.hex": wrong}))
		Expect(own).To(FailWith(report.KindPixel))
		Expect(own.Warnings).To(ConsistOf(ContainSubstring("not the different limits.hex in the current folder")))
	})

	It("gets a warning if it is empty", func() {
		Expect(run(keys, design.with(files{"limits.hex": ""})).Warnings).To(ConsistOf(HaveSuffix("limits.hex, which is empty")))
	})

	DescribeTable("is an error, and no verdict", func(more files, words string) {
		run := run(keys, design.with(more))
		Expect(run.Status).To(Equal(report.Error))
		Expect(run.Error).To(MatchRegexp(words))
	},
		Entry("if it is missing", files{}, `"limits.hex", but there is no such file.*my rtl/rtl`),
		Entry("if it could be either of two", files{"limits.hex": right, "rtl/limits.hex": wrong},
			`rtl/limits.hex or .*rtl/rtl/limits.hex`),
		Entry("if it is malformed", files{"limits.hex": "00\neb,\n"}, `my rtl/limits.hex:2: .*only numbers`),
		Entry("if it is too long", files{"limits.hex": "00 eb 00\n"}, `limits.hex:1: .*no more words than the memory`))
})

var _ = Describe("a design's identity", func() {
	It("changes with each file that it reads, early or late, and with no other", func() {
		d := load(limitStage+"sources: top.sv", files{"a1.hex": "0", "late7.hex": "0", "b.txt": "0", "top.sv": top(rightLimit + `
			reg [7:0] m [0:0]; integer file;
			initial $readmemb({"a", $sformatf("%0d", 1), ".hex"}, m);
			always @(posedge clk) if (y == 255) begin $readmemh($sformatf("late%0d.hex", cb), m); file = $fopen("b.txt", "r"); end
			always @(posedge clk) if (y == 254) begin file = $fopen("log.txt", "w"); $fdisplay(file, m[0]); end`)})
		identity := func() string {
			options := cosim.Options{DUT: bench.Must(dut.Load(d.Origin))}
			return bench.Must(cosim.Prepare(context.Background(), scenario.Scenario{Target: d.Target}, options))
		}
		before := identity()
		for _, name := range []string{"a1.hex", "late7.hex", "b.txt"} {
			files{name: "1"}.write(filepath.Dir(d.Origin))
			after := identity()
			Expect(after).NotTo(Equal(before), name)
			before = after
		}
		files{"log.txt": "1"}.write(filepath.Dir(d.Origin))
		Expect(identity()).To(Equal(before))
	})
})
