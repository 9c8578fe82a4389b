package broken_test

import (
	"context"
	"fmt"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestBroken(t *testing.T) { bench.Suite(t, "Broken RTL") }

// The design in testdata/saboteur.sv, held to our timing and free of it.
var exact, loose = bench.Design("h1a424m167", "saboteur", "testdata/saboteur.sv"), bench.Design("h1a424m167", "saboteur", "testdata/saboteur.sv")

func init() { exact.Exact = true }

// planted runs two frames with one of the saboteur's faults.
func planted(d *dut.Design, fault int, writes string) *report.Run {
	s := scenario.Scenario{Target: "h1a424m167", Scene: "noise", Source: scenario.Source{Width: 34, Height: 14}}
	s = s.Series(fmt.Sprintf("OP_MODE=4 %s AWB_CB_TARGET=%d", writes, fault), "").With(scenario.Read("CMA11").Before(2))
	return cosim.Verify(context.Background(), s, cosim.Options{DUT: d, Keep: true})
}

func sabotaged(fault int) *report.Run { return planted(exact, fault, "") }

var _ = Describe("an ISP with a planted fault", func() {
	It("passes with the fault off", func() {
		Expect(sabotaged(0)).To(MatchModel())
		Expect(planted(loose, 0, "")).To(MatchModel())
	})

	It("fails for one wrong bit in one pixel, and the matcher says where", func() {
		good, run := sabotaged(0).Frames[1], sabotaged(1)
		want := int64(good.Picture.Row(4)[2*17])
		sampled := good.Timing.Lines[4].Begin + 17*3 + 2
		Expect(run).NotTo(MatchModel())
		Expect(*run.Mismatch).To(Equal(report.Mismatch{
			Kind: report.KindPixel, Frame: new(1), X: new(17), Y: new(4), Channel: "Y", Want: &want, Got: new(want ^ 1), Cycle: sampled,
			Message: run.Mismatch.Message, Detail: "1 of 384 pixels differ, all by 1, all in Y",
		}))
		Expect(MatchModel().FailureMessage(run)).To(ContainSubstring("frame 1, pixel (17, 4), Y: want %d, got %d, at cycle %d", want, want^1, sampled))
		Expect(run.Frames[1].Picture).NotTo(MatchFrame(good.Picture))
		Expect(MatchFrame(good.Picture).FailureMessage(run.Frames[1].Picture)).To(ContainSubstring("pixel (17, 4), Y"))
	})

	DescribeTable("fails", func(fault int, kind report.Kind, words string) {
		run := sabotaged(fault)
		Expect(run).To(FailWith(kind))
		Expect(run.Status).To(Equal(report.Fail))
		Expect(run.String()).To(MatchRegexp(words))
	},
		Entry("for a dropped line", 2, report.KindGeometry, `lines: want 12, got 11(?s).*out of place is 7`),
		Entry("for swapped chroma", 3, report.KindPixel, `pixel \(0, 0\), C[br]`),
		Entry("for no output at all", 4, report.KindMissing, `frame 0, no output`),
		Entry("for the very last pixel of the run", 5, report.KindPixel, `frame 1, pixel \(31, 11\), Y`),
		Entry("for a short line", 6, report.KindGeometry, `line 2, VCLK pulses: want 32, got 31`),
		Entry("for a VSISP pulse that ends late", 7, report.KindTiming, `VSISP falling`),
		Entry("for data outside a line", 8, report.KindFraming, `while HSISP is low`),
		Entry("for a missing PCLK pulse", 9, report.KindSignal, `PCLK: want 1, got 0`),
		Entry("for a stuck ENB", 10, report.KindSignal, `ENB: want 1, got 0`),
		Entry("for a bus that no longer answers", 11, report.KindBus, `should acknowledge`),
		Entry("for a fight on the idle bus", 12, report.KindBus, `AD_OE: want 0, got 1`),
		Entry("for $finish", 13, report.KindRTL, `saboteur.sv:\d+: \$finish`),
		Entry("for a line after the last frame", 14, report.KindGeometry, `extra frame after frame 1, lines: want 0, got 1`),
		Entry("for data that changes on the wrong edge", 15, report.KindFraming, `VCLK is not rising`))

	DescribeTable("fails with its latency free too", func(fault int, kind report.Kind) {
		Expect(planted(loose, fault, "HSYNC_COUNT=0")).To(FailWith(kind))
	},
		Entry(nil, 1, report.KindPixel), Entry(nil, 2, report.KindGeometry), Entry(nil, 3, report.KindPixel), Entry(nil, 4, report.KindMissing),
		Entry(nil, 5, report.KindPixel), Entry(nil, 6, report.KindGeometry), Entry(nil, 7, report.KindTiming), Entry(nil, 10, report.KindSignal),
		Entry(nil, 11, report.KindBus), Entry(nil, 12, report.KindBus), Entry(nil, 13, report.KindRTL), Entry(nil, 14, report.KindGeometry),
		Entry("for a stopped PCLK", 16, report.KindSignal), Entry("for one late line", 17, report.KindTiming),
		Entry("for a frame that begins late", 18, report.KindTiming))

	DescribeTable("is diagnosed", func(fault int, writes, cause string) {
		Expect(planted(loose, fault, writes).String()).To(ContainSubstring("likely cause: " + cause))
	},
		Entry(nil, 3, "", "Cb and Cr are swapped"),
		Entry(nil, 20, "", "the two bytes of each pixel are swapped"),
		Entry(nil, 21, "", "the picture is shifted right by one pixel"),
		Entry(nil, 22, "", "the picture is shifted down by one line"),
		Entry(nil, 23, "", "the Bayer phase is wrong: the mosaic is read as GRBG"),
		Entry(nil, 24, "", "only the borders differ"),
		Entry(nil, 25, "", "the rounding differs by one"),
		Entry(nil, 26, "OUT_FORM=0x30 HISTO_MODE=8 FIXED_FACTOR=60", "it differs only where values reach their limits"))

	It("passes within a tolerance or border, and no further, and says so", func() {
		eased := *loose
		eased.Tolerance, eased.Border = 1, 1
		for _, fault := range []int{24, 25} {
			run := planted(&eased, fault, "")
			Expect(run).To(MatchModel())
			Expect(run.String()).To(ContainSubstring("relaxed: tolerance 1; border 1 ignored"))
		}
		Expect(planted(&eased, 27, "")).To(FailWith(report.KindPixel))
		eased.Border = 6
		Expect(planted(&eased, 0, "").Error).To(ContainSubstring("nothing to compare"))
	})

	It("fails for a wrong reset value", func() {
		s := scenario.Scenario{Target: "h1a424m167", Source: scenario.Source{Width: 8, Height: 4}}.With(scenario.Read("Y_TARGET"))
		run := cosim.Verify(context.Background(), s, cosim.Options{RTL: bench.Edited("h1a424m167/h1a424m167_regs.sv", "y_target_q <= 8'h80", "y_target_q <= 8'h81")})
		Expect(run).To(FailWith(report.KindRegister))
		Expect(run.String()).To(ContainSubstring("read of Y_TARGET: want 0x80, got 0x81"))
	})
})

var _ = Describe("a run with no RTL compared", func() {
	It("satisfies neither the matcher nor its negation", func() {
		s := scenario.Scenario{Target: "h1a424m167", Source: scenario.Source{Width: 8, Height: 4}}
		unbuilt := cosim.Verify(context.Background(), s, cosim.Options{RTL: bench.Edited("common/line_ram.sv", "endmodule", "")})
		Expect(unbuilt.Error).To(ContainSubstring("syntax error"))
		stopped, cancel := context.WithCancel(context.Background())
		cancel()
		for _, run := range []*report.Run{unbuilt, cosim.Verify(stopped, s, cosim.Options{}), cosim.Render(context.Background(), s, cosim.Options{})} {
			Expect(MatchModel().Match(run)).Error().To(HaveOccurred())
		}
	})
})

var _ = DescribeTable("a sensor with a planted fault fails",
	func(target, file, text, with string, kind report.Kind, words string) {
		s := bench.Must(cosim.Lookup(target)).Scenarios[0]
		run := cosim.Verify(context.Background(), s, cosim.Options{RTL: bench.Edited(file, text, with)})
		Expect(run).To(FailWith(kind))
		Expect(run.String()).To(MatchRegexp(words))
	},
	Entry("for reading the wrong column", "hb7122b", "common/raw_sensor_window.sv", "fcs_i : 10'd0", "fcs_i + 10'd1 : 10'd0",
		report.KindPixel, `frame 0, pixel \(\d+, 0\)`),
	Entry("for a line that is one clock long", "hb7122b", "common/raw_sensor_timing.sv", "17'd1 : 17'(thb_i)", "17'd1 : 17'(thb_i) + 17'd1",
		report.KindTiming, `VSYNC rising`),
	Entry("for a wrong analog control", "hb7122b", "hb7122b/hb7122b_regs.sv", "apbv_o <= apbv_q", "apbv_o <= apbv_q + 4'd1",
		report.KindSignal, `analog control BIAS: want 2, got 3`))
