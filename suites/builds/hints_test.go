package builds_test

import (
	"math/rand/v2"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// pixel is a luma sample, with the fraction that the model dropped from it.
type pixel struct {
	x, y, value int
	fraction    float64
}

// cause returns the hint for a picture of noise in which a design gives each luma sample a value.
func cause(width, height int, design func(pixel) int) string {
	random := rand.New(rand.NewPCG(1, 2))
	want, got := frame.New(width, height, frame.YCbCr{}), frame.New(width, height, frame.YCbCr{})
	for y := range height {
		for x := range width {
			p := pixel{x, y, 30 + random.IntN(180), random.Float64()}
			want.Row(y)[2*x], got.Row(y)[2*x] = uint16(p.value), uint16(design(p))
			want.Row(y)[2*x+1], got.Row(y)[2*x+1] = 128, 128
		}
	}
	return score.Leeway{}.Compare(score.Expected{Picture: want}, got, func(_, _, _ int) int64 { return 0 }).Cause
}

// plus returns a design that is off by an amount where a condition holds.
func plus(amount int, where func(pixel) bool) func(pixel) int {
	return func(p pixel) int {
		if where(p) {
			return p.value + amount
		}
		return p.value
	}
}

var _ = Describe("a hint", func() {
	const width, height = 64, 16
	advises := Or(ContainSubstring("`border`"), ContainSubstring("`tolerance`"))
	sides := func(p pixel) bool { return p.x == 0 || p.x == width-1 }
	nearest := plus(1, func(p pixel) bool { return p.fraction >= 0.5 })

	It("advises a tolerance for another rounding, and a border for other neighbours", func() {
		Expect(cause(width, height, nearest)).To(ContainSubstring("see `tolerance`"))
		Expect(cause(width, height, plus(9, sides))).To(ContainSubstring("see `border`"))
	})

	DescribeTable("advises neither, and says where to look,", func(design func(pixel) int, words string) {
		Expect(cause(width, height, design)).To(And(ContainSubstring(words), Not(advises)))
	},
		Entry("for a stuck bit", func(p pixel) int { return p.value | 1 }, "lowest bit"),
		Entry("for an offset", plus(1, func(pixel) bool { return true }), "offset"),
		Entry("for a coefficient", plus(1, func(p pixel) bool { return p.fraction+float64(p.value)/256 >= 1 }), "coefficient"),
		Entry("for one table entry", plus(1, func(p pixel) bool { return p.value/4 == 20 }), "table entries"),
		Entry("for a limit", func(p pixel) int { return min(p.value, 208) }, ""),
		Entry("for the last pixel of each row", plus(9, func(p pixel) bool { return p.x == width-1 }), "pipeline"),
		Entry("for the first row", plus(9, func(p pixel) bool { return p.y == 0 }), "pipeline"))

	It("tells a stage's other rounding from its smallest coefficient being one low", func() {
		convert := func(blueWeight, half string) string {
			d := load("target: h1a424m167\nstage: convert\ntop: top\nsources: top.v", files{"top.v": `
				module top (input valid, input [7:0] r, g, b, output out_valid, output [7:0] out_y, out_cb, out_cr);
				  reg [7:0] k [0:1]; initial $readmemh("k.hex", k);
				  assign {out_valid, out_y} = {valid, 8'((77 * r + 150 * g + k[0] * b + k[1]) >> 8)};
				  assign out_cb = (32768 + 128 * b - 43 * r - 85 * g) >> 8, out_cr = (32768 + 128 * r - 107 * g - 21 * b) >> 8;
				endmodule`, "k.hex": blueWeight + " " + half})
			return verify(d, scenario.Scenario{}.With(scenario.Set("OUT_FORM.jfif", 1))).Mismatch.Cause
		}
		Expect(convert("1d", "80")).To(ContainSubstring("see `tolerance`"))
		Expect(convert("1c", "00")).To(And(ContainSubstring("coefficient"), Not(advises)))
	})

	It("advises neither from a frame too small to tell", func() {
		Expect(cause(18, 4, plus(9, func(p pixel) bool { return p.value > 100 }))).NotTo(advises)
		Expect(cause(8, 4, nearest)).NotTo(advises)
	})

	DescribeTable("advises neither for a stage with no neighbours and no rounding", func(q quirk, words string) {
		Expect(runQuirk(clipper, q, 0).Mismatch.Cause).To(And(ContainSubstring(words), Not(advises)))
	},
		Entry(nil, staleLastPixel, "pipeline"), Entry(nil, bothEnds, "pipeline"), Entry(nil, offByOne, "nothing is rounded"))
})
