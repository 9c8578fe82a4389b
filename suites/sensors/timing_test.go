package sensors_test

import (
	"context"
	"fmt"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/timing"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// measured is a frame's timing at the pins, in cycles.
type measured struct{ sync, line, low, period int64 }

func measure(f report.Frame) measured {
	t := f.Timing
	return measured{t.SyncEnd - t.Begin, t.Lines[1].Begin - t.Lines[0].Begin, t.Lines[1].Begin - t.Lines[0].End, f.PeriodCycles}
}

// startUp returns the cycles from ENB rising to VSYNC. A read marks ENB's cycle, as it begins on the next.
func startUp(target, writes string) int64 {
	run := bench.Pass(frames(target, writes).With(enb("1"), scenario.Read("MODE_A")))
	return run.Frames[0].Timing.Begin - (run.Accesses[len(run.Accesses)-1].Cycle - 1)
}

var _ = Describe("the HB7122B's datasheet numbers", func() {
	It("give 113 lines from row 200", func() {
		Expect(bench.Pass(frames(hb, bench.Word("FRSU", 200)+bench.Word("FWHU", 300))).Frames[0].Height).To(Equal(113))
	})

	It("give a 417-clock line, HSYNC low for 15, VSYNC for 3, and an idle slot for 600 lines", func() {
		run := bench.Pass(frames(hb, bench.Word("TITM", 200), bench.Word("TITM", 600), "MODE_B=5 TITU=0x02,0x49,0xF0"))
		Expect(bench.Size(run.Frames[0])).To(Equal([2]int{402, 302}))
		Expect(measure(run.Frames[0])).To(Equal(measured{3, 417, 15, 3 + 302*417}))
		Expect(run.Frames[1].PeriodCycles - run.Frames[0].PeriodCycles).To(BeEquivalentTo((600 - 302) * 1024))
		Expect(run.Frames[2].PeriodCycles - run.Frames[0].PeriodCycles).To(BeEquivalentTo(150_000 - 302*414))
	})

	It("give the start-up slots of figures 1 and 5", func() {
		Expect(startUp(hb, bench.Word("TITM", 200))).To(BeEquivalentTo(2 + 314 + 200*414 + 417))
		Expect(startUp(hb, bench.Word("TITM", 600))).To(BeEquivalentTo(2 + 314 + 600*414 + 417))
	})

	It("leave it asleep after reset, until sw_enb is cleared", func() {
		s := frames(hb, "").With(scenario.Step{Reset: true})
		Expect(cosim.Verify(context.Background(), s, cosim.Options{}).Error).To(ContainSubstring("asleep"))
		run := bench.Pass(s.With(enb("1"), scenario.Step{Wait: 400_000}, scenario.Set("MODE_C.sw_enb", 0)))
		Expect(run.Frames[0].Timing.Begin).To(BeNumerically(">", 400_000+500*414))
	})

	DescribeTable("divide the clock", func(code int, divisor int64) {
		f := bench.Pass(frames(hb, fmt.Sprint("FWHU=0,2 TITM=0,0 TMCD=", code))).Frames[0]
		Expect(measure(f)).To(Equal(measured{3 * divisor, 417 * divisor, 15 * divisor, (3 + 2*417) * divisor}))
	}, Entry(nil, 1, int64(2)), Entry(nil, 5, int64(32)), Entry(nil, 6, int64(64)), Entry(nil, 11, int64(2048)), Entry(nil, 15, int64(2048)))
})

var _ = Describe("the HV7141D's datasheet numbers", func() {
	It("give integration + 1426 + HSYNC blank from ENB to VSYNC", func() {
		Expect(startUp(hv, "MODE_B=5 TITM=0x27,0x10 THBL=9")).To(BeEquivalentTo(10_000 + 1426 + 9))
	})

	It("make both syncs grow as the window shrinks, at 30 frames a second", func() {
		run := bench.Pass(frames(hv, "MODE_B=0", "MODE_B=4", bench.Word("FWHU", 252)+bench.Word("FWWU", 302)))
		Expect(bench.Size(run.Frames[0])).To(Equal([2]int{812, 612}))
		Expect(bench.Size(run.Frames[1])).To(Equal([2]int{802, 602}))
		Expect(measure(run.Frames[0])).To(Equal(measured{3 * 815, 815, 3, 615 * 815}))
		Expect(measure(run.Frames[2])).To(Equal(measured{(3 + 360) * 815, 815, 3 + 510, 615 * 815}))
		Expect(15e6 / float64(run.Frames[1].PeriodCycles)).To(BeNumerically("~", 30, 0.1))
	})
})

var _ = both("the frames", func(target string) {
	const small = "FWHU=0,10,0,20 TITM=0,5 "
	array := map[string][2]int{hv: {812, 612}, hb: {414, 314}}[target]

	It("stop at the array's edges", func() {
		run := bench.Pass(frames(target, small+bench.Word("FRSU", array[1]-5)+bench.Word("FCSU", array[0]-7), bench.Word("FRSU", array[1])))
		Expect(bench.Size(run.Frames[0])).To(Equal([2]int{7, 4}))
		Expect(bench.Size(run.Frames[1])).To(BeZero())
	})

	It("are the same with HSYNC gated", func() {
		run := bench.Pass(frames(target, small, "MODE_B.hs_out=1"))
		Expect(run.Frames[1].Hash).To(Equal(run.Frames[0].Hash))
	})

	It("come one for each pulse of ENB in single shot", func() {
		s := frames(target, small+"MODE_B.shot=1", "")
		Expect(cosim.Verify(context.Background(), s, cosim.Options{}).Error).To(ContainSubstring("asleep"))
		run := bench.Pass(s.With(scenario.Step{Wait: 700_000}.Before(1), enb("0").Before(1), enb("1").Before(1)))
		Expect(run.Frames[0].PeriodCycles).To(BeNumerically(">", 700_000))
	})

	It("end with the line in which ENB falls", func() {
		s := frames(target, small)
		t := bench.Pass(s).Frames[0].Timing
		cut := bench.Pass(s.With(enb("0").During(0, t.Lines[3].Begin+5-t.Begin))).Frames[0]
		Expect(cut.Timing.Lines).To(HaveLen(4))
		Expect(cut.Timing.Lines[3]).To(WithTransform(func(s timing.Span) int64 { return s.End - s.Begin }, BeEquivalentTo(20)))
	})

	DescribeTable("take the writes that land before their latch", func(cycle int64, width int) {
		Expect(bench.Pass(frames(target, small, "").With(scenario.Set("FWWL", 9).During(1, cycle))).Frames[1].Width).To(Equal(width))
	}, Entry(nil, int64(0), 9), Entry(nil, int64(1), 20))
})

var _ = It("stops the HV7141D with pwr_dn", func() {
	Expect(cosim.Verify(context.Background(), frames(hv, "MODE_C.pwr_dn=1"), cosim.Options{}).Error).To(ContainSubstring("asleep"))
})
