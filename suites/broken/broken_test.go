package broken_test

import (
	"context"
	"os"
	"testing"
	"testing/fstest"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestBroken(t *testing.T) { bench.Suite(t, "Broken RTL") }

// sabotaged runs two frames with one of the faults in testdata/saboteur.sv.
func sabotaged(fault int) *report.Run {
	files := bench.Edited("h1a424m167/h1a424m167_board.sv", "h1a424m167 u_chip", "saboteur u_chip")
	files["h1a424m167/saboteur.sv"] = &fstest.MapFile{Data: bench.Must(os.ReadFile("testdata/saboteur.sv"))}
	s := scenario.Scenario{Target: "h1a424m167", Scene: "noise", Frames: new(2), Source: scenario.Source{Width: 34, Height: 14}}
	s = s.With(scenario.Set("OP_MODE", 4), scenario.Set("AWB_CB_TARGET", fault), scenario.Read("CMA11").Before(2))
	return cosim.Verify(context.Background(), s, cosim.Options{RTL: files, Keep: true})
}

var _ = Describe("an ISP with a planted fault", func() {
	It("passes with the fault off", func() {
		Expect(sabotaged(0)).To(MatchModel())
	})

	It("fails for one wrong bit in one pixel, and the matcher says where", func() {
		good, run := sabotaged(0).Frames[1], sabotaged(1)
		want := int64(good.Picture.Row(4)[2*17])
		sampled := good.Timing.Lines[4].Begin + 17*3 + 2
		Expect(run).NotTo(MatchModel())
		Expect(*run.Mismatch).To(Equal(report.Mismatch{
			Kind: report.KindPixel, Frame: new(1), X: new(17), Y: new(4), Channel: "Y", Want: &want, Got: new(want ^ 1), Cycle: sampled,
			Message: run.Mismatch.Message, Detail: "1 of 384 pixels differ",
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
