package h1a424m167_test

import (
	"context"
	"fmt"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("at full size", func() {
	DescribeTable("each mode has its size and VCLK rate (§7.3, §7.4) in every format", func(mode, width, height, pixelCycles int) {
		// Both samplings in each of the six bus orders; conversion and X-flip alternate.
		var lists []string
		for i, order := range []int{0, 1, 4, 5, 6, 7} {
			for sampling := 2; sampling <= 3; sampling++ {
				lists = append(lists, fmt.Sprintf("OUT_FORM=%d BASE_ENB.x_flip=%d", (i+sampling)%2<<5|sampling<<3|order, i/2%2))
			}
		}
		lists[0] += fmt.Sprintf(" OP_MODE=%d BASE_ENB=0x07", mode)
		for _, f := range bench.Pass(full("noise", lists...)).Frames {
			Expect(bench.Size(f)).To(Equal([2]int{width, height}))
			Expect(f.Timing.Lines[0].End - f.Timing.Lines[0].Begin).To(BeEquivalentTo(width * pixelCycles))
		}
	}, Entry("VGA", 4, 640, 480, 3), Entry("CIF", 3, 352, 288, 6), Entry("SIF", 2, 320, 240, 6),
		Entry("QCIF", 1, 176, 144, 6), Entry("QSIF", 0, 160, 120, 6))

	DescribeTable("CIF needs more than 64 blank clocks (§8.2.1)", func(blank, height int) {
		s := full("ramps", "OP_MODE=0x03 BASE_ENB=0x09")
		s.Source.HBlank = blank
		Expect(bench.Pass(s).Frames[0].Height).To(Equal(height))
	}, Entry(nil, 64, 240), Entry(nil, 65, 288), Entry(nil, 1, 240))

	It("X-flip needs a 483rd line (§8.2.1)", func() {
		s := full("ramps", "OP_MODE=0x04 BASE_ENB=0x09")
		s.Source.Height = 482
		Expect(bench.Pass(s).Frames[0].Height).To(Equal(479))
	})
})

var _ = Describe("timing", func() {
	DescribeTable("follows the slower divider", func(opMode string, tick int) {
		line := bench.Pass(small("noise", "OP_MODE="+opMode)).Frames[0].Timing.Lines[0]
		Expect(line.End - line.Begin).To(BeEquivalentTo(64 * tick))
	}, Entry(nil, "0x04", 3), Entry(nil, "0x14", 6), Entry(nil, "0x44", 6), Entry(nil, "0x64", 12), Entry(nil, "0xC4", 24), Entry(nil, "0xF4", 24))

	DescribeTable("puts HSYNC_COUNT lines inside VSISP (§8.4.1)", func(count int) {
		t := bench.Pass(small("noise", fmt.Sprint("OP_MODE=4 HSYNC_COUNT=", count))).Frames[0].Timing
		inside := 0
		for _, line := range t.Lines {
			if line.End <= t.SyncEnd {
				inside++
			}
		}
		Expect(inside).To(Equal(count))
	}, Entry(nil, 0), Entry(nil, 1), Entry(nil, 6), Entry(nil, 31))

	DescribeTable("sends as many columns as the scale width says", func(mode, scale, width int) {
		s := full("noise", fmt.Sprintf("OP_MODE=%d SCALE_UPPER=%d SCALE_LOWER=%d", mode, scale>>8, scale&255), "SCALE_LOWER=40")
		s.Source = scenario.Source{Width: 1031, Height: 13, HBlank: 140}
		Expect(bench.Pass(s).Frames[0].Width).To(Equal(width))
	}, Entry(nil, 2, 0, 0), Entry(nil, 2, 1, 0), Entry(nil, 2, 11, 10), Entry(nil, 3, 11, 12), Entry(nil, 2, 511, 510),
		Entry(nil, 3, 511, 562), Entry(nil, 0, 511, 256), Entry(nil, 4, 11, 1022))

	DescribeTable("gives a frame the writes that land by its latch, and no later one", func(bus string, cycle int64, width int) {
		s := small("noise", "", "").With(scenario.Set("OP_MODE.mode", 4).During(1, cycle))
		s.Bus = bus
		Expect(bench.Pass(s).Frames[1].Width).To(Equal(width))
	}, Entry(nil, scenario.Serial, int64(0), 64), Entry(nil, scenario.Serial, int64(1), 32),
		Entry(nil, scenario.Parallel, int64(0), 64), Entry(nil, scenario.Parallel, int64(1), 32))

	It("pauses a frame under SUSPEND, unharmed", func() {
		s := small("ramps", plain)
		calm := bench.Pass(s).Frames[0]
		paused := bench.Pass(s.With(scenario.Step{Pin: "SUSPEND=1"}.During(0, 3000), scenario.Step{Pin: "SUSPEND=0"}.During(0, 5400))).Frames[0]
		Expect(paused.Hash).To(Equal(calm.Hash))
		Expect(paused.PeriodCycles - calm.PeriodCycles).To(BeEquivalentTo(2400))
	})

	DescribeTable("is no pass", func(s scenario.Scenario, reason string) {
		run := cosim.Verify(context.Background(), s, cosim.Options{})
		Expect(run.Status).To(Equal(report.Error))
		Expect(run.Error).To(ContainSubstring(reason))
	},
		Entry("if SUSPEND never falls", small("chart", "").With(scenario.Step{Pin: "SUSPEND=1"}), "SUSPEND stays high"),
		Entry("if no pixel is sent", small("chart", "SCALE_UPPER=0 SCALE_LOWER=0"), "nothing to compare"),
		Entry("with no frames", small("chart"), "frames is 0"))
})
