package builds_test

import (
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

var _ = Describe("modules of one name", func() {
	limit := func(value string) string {
		return "module limit (output [7:0] o); assign o = " + value + "; endmodule\n"
	}
	design := files{
		"top.v": top("wire [7:0] highest; limit u (highest);"), "right.v": limit("235"), "wrong.v": limit("200"),
		"cells/limit.cell": limit("235"),
	}
	list := func(text string) *report.Run { return run("file_list: a.f", design.with(files{"a.f": text})) }

	It("come from a library only if the sources lack them", func() {
		Expect(list("-v right.v top.v wrong.v")).To(FailWith(report.KindPixel))
		Expect(list("-y cells +libext+.cell top.v wrong.v")).To(FailWith(report.KindPixel))
		Expect(list("-v wrong.v top.v right.v")).To(MatchModel())
		Expect(list("-v right.v -v wrong.v -v top.v")).To(MatchModel())
		Expect(list("-y cells +libext+.cell top.v")).To(MatchModel())
	})

	DescribeTable("are refused among the sources, with both files named", func(first, second string) {
		run := run("sources: [top.v, right.v, a.sv, b.sv]", design.with(files{"a.sv": first, "b.sv": second, "b.svh": first}))
		Expect(run.Status).To(Equal(report.Error))
		Expect(run.Error).To(MatchRegexp(`/b\.svh?:1: twin is declared here and at .*/a\.sv:1`))
	},
		Entry(nil, "module twin; endmodule", "module twin; endmodule"),
		Entry(nil, "package twin; endpackage", "package twin; endpackage"),
		Entry(nil, "interface twin; endinterface", "`include \"b.svh\""))

	It("are one module if their file is reached twice", func() {
		d := load(limitStage+"sources: [top.v, right.v, ./cells/../right.v, link.v, again.v]",
			design.with(files{"again.v": "`include \"right.v\""}))
		Expect(os.Symlink("right.v", filepath.Join(filepath.Dir(d.Origin), "link.v"))).To(Succeed())
		Expect(verify(d, scenario.Scenario{Frames: new(4)})).To(MatchModel())
	})
})

var _ = Describe("the order of files", func() {
	It("may have a package after its user, and another after that", func() {
		Expect(run("sources: [*.sv]", files{
			"a.sv": top("import limits::*;"),
			"b.sv": "package limits; localparam highest = ranges::Studio; endpackage",
			"c.sv": "package ranges; localparam Studio = 235; endpackage",
		})).To(MatchModel())
	})

	It("may have a library whose macro a source uses", func() {
		Expect(run("file_list: a.f", files{
			"a.f": "-v lib.v top.v", "lib.v": "`define HIGHEST 235", "top.v": top("localparam highest = `HIGHEST;"),
		})).To(MatchModel())
	})
})

var _ = Describe("a pin map", func() {
	It("comes ahead of the ports' names, and takes escaped ones and bits with no quotes", func() {
		text := strings.NewReplacer("reset, valid,", `enable, \in.reset , input [7:0] \y[0] , input`, "{valid,", "{enable,",
			"[7:0] y,", "[7:0]", "clip(y,", `clip(\y[0] ,`).Replace(top(rightLimit))
		Expect(run(`sources: top.v
pins: {VALID: enable, RESET: in.reset, CLK: !clk, Y: \y[0], CB: cb[7:0]}`, files{"top.v": text})).To(MatchModel())
	})
})
