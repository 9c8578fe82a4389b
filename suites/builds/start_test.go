package builds_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

// seeds is enough that a verdict which is right by the toss of a coin would show.
const seeds = 10

func expectAtEverySeed(d *dut.Design, q quirk, want report.Status) {
	GinkgoHelper()
	for seed := range int64(seeds) {
		run := runQuirk(d, q, seed)
		Expect(run.Status).To(Equal(want), "seed %d: %s", seed, run)
	}
}

var _ = DescribeTable("a stage, at every seed,", func(q quirk, want report.Status) { expectAtEverySeed(clipper, q, want) },
	Entry("passes, with an assertion that the first reset must precede", none, report.Pass),
	Entry("passes with X and Z on data that is not valid", xWhileIdle, report.Pass),
	Entry("passes with the known bits of a wide constant that has X bits", partlyX, report.Pass),
	Entry("passes with an asynchronous reset on an idle clock", asyncReset, report.Pass),
	Entry("fails with X on its valid output", xOnValid, report.Fail),
	Entry("fails with X on one bit of few pixels", xOnce, report.Fail),
	Entry("fails with X from a case's default", xByDefault, report.Fail),
	Entry("fails for reading past a table", pastTheTable, report.Fail),
	Entry("fails with an undriven net", undriven, report.Fail),
	Entry("fails with a submodule's input open", openInput, report.Fail),
	Entry("fails with an output that floats where it should be 0", floats, report.Fail),
	Entry("fails with a synchronous reset on an idle clock", syncReset, report.Fail),
	Entry("fails with one flop that has no reset", noReset, report.Fail))

var _ = DescribeTable("a whole chip, at every seed,", func(q quirk, want report.Status) { expectAtEverySeed(sensor, q, want) },
	Entry("passes with X on its data between lines", xWhileIdle, report.Pass),
	Entry("passes with asynchronous resets on an idle clock", asyncReset, report.Pass),
	Entry("fails with X on a sync", xOnValid, report.Fail),
	Entry("fails with an undriven net", undriven, report.Fail),
	Entry("fails with a sync that floats where it should be low", floats, report.Fail),
	Entry("fails with a synchronous reset on an idle clock", syncReset, report.Fail))

var _ = Describe("the power-up", func() {
	It("leaves every cycle where our own RTL has it", func() {
		expectAtEverySeed(exactSensor, asyncReset, report.Pass)
	})
})

var _ = Describe("a design's own checks", func() {
	DescribeTable("fail it with their message", func(d **dut.Design, q quirk, words string) {
		run := runQuirk(*d, q, 0)
		Expect(run).To(FailWith(report.KindRTL))
		Expect(run.String()).To(MatchRegexp(`\.sv:\d+: .*` + words))
	},
		Entry("in a stage's initial block", &clipper, failsAtOnce, "the quirk is 12"),
		Entry("in a chip's initial block", &sensor, failsAtOnce, "the quirk is 12"),
		Entry("on a clock", &clipper, failsLater, "the count is 500"),
		Entry("on constants", &clipper, failsOnConstants, "a constant is wrong"))

	It("count at elaboration, for the parameters that it has", func() {
		f := files{"top.sv": top(rightLimit + `parameter Width = 0; if (Width != 8) $error("Width is %0d", Width);`)}
		Expect(run("sources: top.sv\nparameters: {Width: 8}", f)).To(MatchModel())
		failed := run("sources: top.sv\nparameters: {Width: 7}", f)
		Expect(failed).To(FailWith(report.KindRTL))
		Expect(failed.String()).To(MatchRegexp(`top.sv:2: .*Width is 7`))
	})
})

var _ = Describe("a stage's result", func() {
	It("names what was not checked", func() {
		Expect(runQuirk(clipper, none, 0).Unchecked).To(ContainElements(
			ContainSubstring("gaps within a row, and back-pressure"), "frames with no reset between them",
			"the design's outputs that no pin takes: busy"))

		const keys = "sources: top.sv\npins: {OUT_CB: none}\ntie: {reset: 0, out_form_jfif: 0}"
		d := load(limitStage+keys, files{"top.sv": top(rightLimit)})
		run := verify(d, scenario.Scenario{})
		Expect(run).To(MatchModel())
		Expect(run.Relaxed).To(ConsistOf("OUT_CB not connected"))
		Expect(run.Unchecked).To(ContainElements(
			"a reset, as the design has no RESET pin", "the outputs that are not connected: OUT_CB",
			"other values of the registers that were tried at one: OUT_FORM.jfif=0",
			"other values of the tied inputs: out_form_jfif=0, reset=0"))
	})
})
