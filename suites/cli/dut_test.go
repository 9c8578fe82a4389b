package cli_test

import (
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func edit(name, text, with string) {
	GinkgoHelper()
	Expect(get(name)).To(ContainSubstring(text))
	put(name, strings.Replace(string(get(name)), text, with, 1))
}

var _ = Describe("verify --dut", func() {
	for _, target := range cosim.Targets() {
		It("passes the exported "+target.Name+" on the datasheet's scenarios, and says that it used only those", func() {
			pixelproof(0, "rtl export "+target.Name+" rtl")
			Expect(pixelproof(0, "verify --dut rtl/dut.yaml --datasheet-only").stdout).To(ContainSubstring("relaxed: datasheet scenarios only"))
		})
	}

	It("fails an ISP whose AE always writes 0, in verify and in regress", func() {
		pixelproof(0, "rtl export h1a424m167 rtl")
		for _, bits := range []string{"23:16", "15:8", "7:0"} {
			edit("rtl/h1a424m167/h1a424m167_jobs.sv", "time_i["+bits+"]", "8'd0")
		}
		Expect(pixelproof(1, "verify camera/ae-steps --dut rtl/dut.yaml").stdout).To(ContainSubstring("got a write of 0x00 to 0x2"))
		Expect(pixelproof(1, "regress --dut rtl/dut.yaml --seed 3 --seeds 1").stdout).To(MatchRegexp(`FAIL h1a424m167/seed-3 .*sensor bus`))
	})

	It("passes a design that wakes sooner than it may take to stop", func() {
		pixelproof(0, "rtl export hv7151sp rtl")
		put("s.yaml", "version: 1\ntarget: hv7151sp\nsteps: [{write: 'WIHU=0,0,0,0'}, {write: INTH=0}, {frame: 1, reset: true}]\n")
		pixelproof(0, "verify s.yaml --dut rtl/dut.yaml")
	})

	Context("with an edited export", func() {
		const top = "rtl/hb7122b/hb7122b.sv"
		BeforeEach(func() { pixelproof(0, "rtl export hb7122b rtl") })

		It("never exports over the edit", func() {
			pixelproof(0, "rtl export hb7122b rtl")
			edit(top, "endmodule", "// mine\nendmodule")
			Expect(pixelproof(2, "rtl export hb7122b rtl").stderr).To(ContainSubstring("differs from ours"))
			Expect(get(top)).To(ContainSubstring("// mine"))
		})

		It("explains a failure, repeats it, traces around it and reports it", func() {
			edit("rtl/common/raw_sensor_window.sv", "fcs_i : 10'd0", "fcs_i - 10'd1 : 10'd0")
			o := pixelproof(1, "verify hb7122b --scene noise --set AGCG=33 --frames 2 --dut rtl/dut.yaml --report out")
			Expect(o.stdout).To(ContainSubstring("likely cause: the picture is shifted right by one pixel"))
			page := string(get("out/index.html"))
			Expect(strings.Count(page, "data:image/png")).To(BeNumerically(">=", 6))
			Expect(page).To(And(ContainSubstring("AGCG"), ContainSubstring("Exposure"), ContainSubstring("shifted right")))

			_, again, _ := strings.Cut(o.stdout, "again: pixelproof ")
			bad, _ := firstRun(pixelproof(1, again+" --json"))["mismatch"].(object)
			Expect(o.stdout).To(ContainSubstring("at cycle %v", bad["cycle"]))
			times := regexp.MustCompile(`(?m)^#(\d+)`).FindAllSubmatch(bench.Tool(nil, "fst2vcd", folder+"/fail.fst"), -1)
			cycle := func(i int) int { return bench.Must(strconv.Atoi(string(times[i][1]))) / 10 }
			Expect(bad["cycle"]).To(And(BeNumerically("~", cycle(0)+4000, 1), BeNumerically("~", cycle(len(times)-1)-500, 1)))
		})

		It("points at the reset if the design never answers, and makes the results' folders", func() {
			edit("rtl/dut.yaml", "rst_ni", "~rst_ni")
			o := pixelproof(1, "verify hb7122b/default --dut rtl/dut.yaml --trace a/b/fail.vcd --junit c/r.xml")
			Expect(o.stdout).To(ContainSubstring("check the polarity of its reset"))
			Expect(get("a/b/fail.vcd")).To(ContainSubstring("$enddefinitions"))
			Expect(get("c/r.xml")).To(ContainSubstring("<failure"))
		})

		It("names what it could not check, once for several runs, and in every form of result", func() {
			const what = "I2C faster than 41 cycles a bit"
			Expect(pixelproof(0, "verify hb7122b/latch --dut rtl/dut.yaml").stdout).To(ContainSubstring("unchecked: " + what))
			Expect(firstRun(pixelproof(0, "verify hb7122b/latch --dut rtl/dut.yaml --json"))["unchecked"]).To(ContainElement(what))
			for _, command := range []string{"verify hb7122b/latch hb7122b/naps", "regress --seeds 2 -o kept"} {
				o := pixelproof(0, command+" --dut rtl/dut.yaml --junit r.xml --report out")
				Expect(strings.Count(o.stdout, what)).To(Equal(1))
				Expect(o.stdout).To(HaveSuffix("2 passed, 0 failed\n"))
				Expect(strings.Count(string(get("r.xml")), `<property name="unchecked" value="`+what)).To(Equal(2))
				Expect(get("out/index.html")).To(ContainSubstring("<li>" + what))
			}
			Expect(pixelproof(0, "merge kept").stdout).To(ContainSubstring("unchecked: " + what))
		})

		It("keeps a page that is not its report", func() {
			put("rtl/index.html", "mine")
			Expect(pixelproof(2, "verify --dut rtl/dut.yaml --report rtl").stderr).To(ContainSubstring("not a pixelproof report"))
			Expect(get("rtl/index.html")).To(BeEquivalentTo("mine"))
		})

		DescribeTable("ends with a message and a complete JUnit file if the design", func(statement, message string) {
			edit(top, "endmodule", "int n = 0;\nalways @(posedge clk_i) if (hsync_o && rst_ni && enb_i) "+statement+"\nendmodule")
			edit("rtl/dut.yaml", "pins:", "timeout: 1\npins:")
			Expect(pixelproof(1, "verify --dut rtl/dut.yaml --junit r.xml -o out.png").stdout).To(MatchRegexp(message))
			var results struct {
				Cases []struct {
					Failure *struct{} `xml:"failure"`
					Error   *struct{} `xml:"error"`
				} `xml:"testsuite>testcase"`
			}
			Expect(xml.Unmarshal(get("r.xml"), &results)).To(Succeed())
			Expect(results.Cases).To(HaveLen(len(bench.Must(cosim.Lookup("hb7122b")).Scenarios)))
			Expect(results.Cases[0].Failure).NotTo(BeNil())
			Expect(results.Cases).To(HaveEach(Or(HaveField("Failure", Not(BeNil())), HaveField("Error", Not(BeNil())))))
			Expect(listing()).NotTo(ContainElement(HaveSuffix(".tmp")))
		},
			Entry("calls $finish", "$finish;", `hb7122b.sv:\d+: \$finish`),
			Entry("loops for ever", `while (n != 1) begin n = n + 2; $c("asm volatile(\"\");"); end`, "a loop that never ends"),
			Entry("crashes", `$c("*static_cast<volatile int *>(nullptr) = 1;");`, "crashed"),
			Entry("exits with status 0", `$c("std::exit(0);");`, "ended its process"))
	})
})
