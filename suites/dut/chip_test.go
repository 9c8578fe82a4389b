package dut_test

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func late() *dut.Design {
	d := bench.Design("h1a424m167", "late", "testdata/late.sv")
	d.Parameters, d.Tie = map[string]string{"Depth": "9", "Name": "a); b"}, map[string]string{"test": "2", "pixel": "0"}
	d.Pins = map[string]string{
		"MCLK": "clk", "resetb": "~rst", "SUSPEND": "sleep", "CSB/MODE": "cs_n", "sclk_ior_i": "scl", "SDATA_IOW": "sda", "AD": "bus",
		"IODONE": "done", "PCLK": "sensor_clk", "ENB": "!sensor_on_n", "SCK": "none", "SDA": "none", "VSYNC": "frame", "HSYNC": "line",
		"PD": "pixel[11:4]", "VCLK": "out_clk", "VSISP": "out_frame", "HSISP": "out_line", "Y": "video[7:0]", "UV": "video[15:8]",
	}
	return d
}

var _ = Describe("an ISP with its own names, pins and latency", func() {
	design := late()
	small := scenario.Scenario{Source: scenario.Source{Width: 34, Height: 14}}.Series("OP_MODE=4", "")

	for _, s := range bench.Must(cosim.Lookup("h1a424m167")).Scenarios {
		if s.Source.Width > 0 || slices.Contains([]string{"cif", "datasheet-registers", "datasheet-formats"}, s.Name) {
			It("passes "+s.Name, func() {
				run := verify(design, s)
				Expect(run).To(MatchModel())
				Expect(run.String()).To(ContainSubstring("relaxed: SCK, SDA not connected"))
			})
		}
	}

	It("gets no sensor, as its bus to one is not connected, and each result says so", func(ctx context.Context) {
		Expect(cosim.ScenariosFor(ctx, design)).To(HaveEach(HaveField("Target", "h1a424m167")))
		Expect(verify(design, small).Unchecked).To(ContainElement(HaveSuffix("no sensor can go behind the design without SCK, SDA")))
		run := cosim.Verify(ctx, scenario.Scenario{Target: "camera"}, cosim.Options{DUT: design})
		Expect(run.Error).To(ContainSubstring("needs SCK, SDA connected"))
	})

	It("fails if it must keep our timing", func() {
		exact := late()
		exact.Exact = true
		Expect(verify(exact, small)).NotTo(MatchModel())
	})

	It("fails if it is later than its limit", func() {
		tight := late()
		tight.MaxLatency = 5
		Expect(verify(tight, small).String()).To(HavePrefix("FAIL"))
		Expect(verify(tight, small).String()).To(ContainSubstring("max_latency"))
	})

	It("is refused for another chip's scenario", func() {
		run := cosim.Verify(GinkgoT().Context(), scenario.Scenario{Target: "hb7122b"}, cosim.Options{DUT: design})
		Expect(run.Error).To(ContainSubstring("implements h1a424m167, but the scenario is for hb7122b"))
	})

	DescribeTable("gets its ports listed after a wrong map", func(pin, port, want string) {
		d := late()
		if d.Pins[pin] = port; port == "" {
			delete(d.Pins, pin)
		}
		run := verify(d, small)
		Expect(run.Status).To(Equal(report.Error))
		Expect(run.Error).To(And(ContainSubstring(want), ContainSubstring("inout  bus (8 bits)"), ContainSubstring("input  cs_n")))
	},
		Entry(nil, "MCLK", "clock", `no port "clock"`), Entry(nil, "VCLOCK", "out_clk", "did you mean VCLK?"),
		Entry(nil, "HSISP", "", "pin HSISP has no port"), Entry(nil, "VSYNC", "done", "needs an input, but done is an output"),
		Entry(nil, "Y", "video", "has 8 bits"), Entry(nil, "HSYNC", "frame", "already driven"),
		Entry(nil, "SUSPEND", "none", "input sleep is not driven"), Entry(nil, "PCLK", "a); $finish; (", "is not like name"))
})

var _ = DescribeTable("an ISP whose SCK is an open drain passes with our sensor behind it", func(ctx context.Context, direction string) {
	pads := string(bench.Must(os.ReadFile("../../rtl/h1a424m167/h1a424m167_pads.sv")))
	pads = regexp.MustCompile(`output +\w+ +SCK`).ReplaceAllString(pads, direction+" wire SCK")
	pads = strings.NewReplacer("module h1a424m167_pads", "module open_drain", "(SCK)", "(sck)",
		");\n  logic", ");\n  wire sck;\n  assign SCK = sck ? 1'bz : 1'b0;\n  logic").Replace(pads)
	Expect(pads).To(And(ContainSubstring(direction+" wire SCK"), ContainSubstring("assign SCK"), ContainSubstring("(sck)")))
	path := filepath.Join(GinkgoT().TempDir(), "open_drain.sv")
	Expect(os.WriteFile(path, []byte(pads), 0o666)).To(Succeed())

	s := scenario.Scenario{Target: "camera", Sensor: "hb7122b"}.Series("FWHU=0,9").With(scenario.Read("MODE_A").Expecting(0x12))
	Expect(cosim.Verify(ctx, s, cosim.Options{DUT: bench.Design("h1a424m167", "open_drain", path)})).To(MatchModel())
}, Entry(nil, "output"), Entry(nil, "inout"))

var _ = DescribeTable("a pad wrapper passes with no map at all", func(target string, s scenario.Scenario) {
	Expect(verify(bench.Design(target, target+"_pads"), s)).To(MatchModel())
},
	Entry(nil, "h1a424m167", scenario.Scenario{Bus: scenario.Parallel, Source: scenario.Source{Width: 8, Height: 4}}.With(scenario.Read("CMA11"))),
	Entry(nil, "hv7141d", scenario.Scenario{}.Series("FWHU=0,9 TITM=0,9 MODE_B.hs_out=1").With(scenario.Step{Read: "FWHU", Count: 2})),
	Entry(nil, "hb7122b", scenario.Scenario{}.Series("FWHU=0,9 TITM=0,9 MODE_B.shot=1").With(scenario.Step{Read: "FWHU", Count: 2})))
