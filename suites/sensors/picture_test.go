package sensors_test

import (
	"image"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// sites returns the mean of a frame's top left, top right and bottom right pixels of each 2x2 block: R, G and B by default.
func sites(f report.Frame) []float64 {
	p := f.Picture
	return []float64{bench.Mean(p.Row(0), 2), bench.Mean(p.Row(0)[1:], 2), bench.Mean(p.Row(1)[1:], 2)}
}

func mean(f report.Frame) float64 { return bench.Mean(f.Picture.Pix, 1) }

func near(want float64) OmegaMatcher { return BeNumerically("~", want, 1.5) }

// under has a frame in each of some conditions.
func under(s scenario.Scenario, conditions ...analog.Conditions) []report.Frame {
	s.Frames = new(len(conditions))
	for i, c := range conditions {
		s = s.With(scenario.Step{Frame: i, Analog: &c})
	}
	return bench.Pass(s).Frames
}

var _ = both("the picture", func(target string) {
	const window = "FWHU=0,40,0,200 "

	It("looks like its scene at the reset values", func() {
		size, corner := map[string]image.Point{hv: {812, 612}, hb: {414, 314}}[target], map[string]int{hv: 5, hb: 6}[target]
		scene := bench.Smooth(size.X, size.Y)
		for i := 0; target == hb && i < len(scene.Pix); i += 4 {
			scene.Pix[i], scene.Pix[i+2] = scene.Pix[i+1], scene.Pix[i+1]
		}
		got := bench.Pass(scenario.Scenario{Target: target, Picture: scene}).Frames[0].Picture.Image()
		Expect(bench.PSNR(got, scene, image.Pt(corner, corner))).To(BeNumerically(">", 30))
	})

	It("is linear in integration time, in both units, and in light until it saturates", func() {
		line := map[string]int{hv: 815, hb: 417}[target]
		run := bench.Pass(frames(target, window+"TITM=0,100", "TITM=0,200", "MODE_B=5"+bench.Word("TITM", 50*line)))
		Expect(mean(run.Frames[1])).To(near(2 * mean(run.Frames[0])))
		Expect(mean(run.Frames[2])).To(near(mean(run.Frames[0]) / 2))

		got := under(frames(target, window+"TITM=0,100"), analog.Conditions{Lux: new(4000)}, analog.Conditions{Lux: new(8000)}, analog.Conditions{Lux: new(99_000)})
		Expect(mean(got[1])).To(near(2 * mean(got[0])))
		Expect(got[2].Picture.Pix).To(HaveEach(BeEquivalentTo(255)))
	})

	It("has a gain and an offset for each colour, or only green's in monochrome", func() {
		run := bench.Pass(frames(target, window+"MODE_C=0 ARCG=40,40,40", "ARCG=16,40,56", "ARCG=40,40,40 OFSR=10,20,30", "ARCG=0 MODE_C.color=1"))
		grey := mean(run.Frames[0])
		Expect(sites(run.Frames[1])).To(HaveExactElements(near(2*grey), near(grey), near(0.75*grey)))
		Expect(sites(run.Frames[2])).To(HaveExactElements(near(grey+10), near(grey+20), near(grey+30)))
		Expect(sites(run.Frames[3])).To(HaveEach(near(grey + 20)))
	})

	It("is the data level minus the reference, which follows reset level and bias", func() {
		f := bench.Pass(frames(target, window+"MODE_B.data_type=1", "MODE_B.data_type=2", "MODE_B.data_type=0", "MODE_B.data_type=1 APBV=4", "ARLV=60")).Frames
		for i, sample := range f[2].Picture.Pix {
			Expect(sample).To(Equal(f[1].Picture.Pix[i] - f[0].Picture.Pix[i]))
		}
		Expect(f[0].Picture.Row(0)).NotTo(HaveEach(f[0].Picture.Pix[0]), "the reference has a column pattern")
		Expect(f[2].Picture.Row(0)).To(HaveEach(f[2].Picture.Pix[0]), "which the subtraction removes")
		Expect(mean(f[3])).To(BeNumerically("<", mean(f[0])))
		Expect(mean(f[4])).To(BeNumerically(">", mean(f[3])))
	})

	DescribeTable("has its references counted", func(level map[string]string, counter int) {
		s := frames(target, window+"MODE_B.data_type=1 ARLV="+level[target]).With(scenario.Step{Read: "LOREFNOH", Count: 4}.Before(1))
		s.Analog.Noise = new(200)
		run, rule := bench.Pass(s), map[string][2]int{hv: {147, 8}, hb: {123, 2}}[target]
		var counts [2]int
		for _, reference := range run.Frames[0].Picture.Pix {
			if reference < 5 {
				counts[0]++
			} else if int(reference) > rule[0] {
				counts[1]++
			}
		}
		Expect(counts[counter]).To(And(BeNumerically(">", 1000), BeNumerically("<", 7000)), "the threshold cuts through them")
		low, high := counts[0]/rule[1], counts[1]/rule[1]
		Expect(run.Accesses[len(run.Accesses)-1].Data).To(Equal([]int{low >> 8, low & 0xFF, high >> 8, high & 0xFF}))
	}, Entry("when low", map[string]string{hv: "22", hb: "33"}, 0), Entry("when high", map[string]string{hv: "58", hb: "63"}, 1))
})

var _ = Describe("the analog core", func() {
	It("starts the HV7141D's default window on red, and pans over the filter", func() {
		s := frames(hv, "", "FCSL=6")
		s.Scene = "flat:c00040"
		run := bench.Pass(s)
		Expect(sites(run.Frames[0])).To(HaveExactElements(BeNumerically(">", 100), BeZero(), near(12)))
		Expect(sites(run.Frames[1])).To(HaveExactElements(BeZero(), BeNumerically(">", 100), BeZero()))
		Expect(run.Frames[1].Format).To(Equal("raw 8-bit GRBG"))
	})

	It("colours the light", func() {
		f := under(frames(hv, ""), analog.Conditions{Illuminant: "tungsten"}, analog.Conditions{Illuminant: "Daylight"})
		grey := sites(f[0])[1]
		Expect(sites(f[0])).To(HaveExactElements(near(1.3*grey), near(grey), near(0.65*grey)))
		Expect(sites(f[1])).To(HaveExactElements(near(0.82*grey), near(grey), near(1.22*grey)))
	})

	It("shades the corners, plants bad pixels, and adds noise that is new in each frame", func() {
		f := under(frames(hb, "MODE_B=0"), analog.Conditions{Shading: new(50)}, analog.Conditions{Shading: new(0), BadPixels: new(40)},
			analog.Conditions{BadPixels: new(0), Noise: new(100)}, analog.Conditions{})
		Expect(float64(f[0].Picture.Pix[0])).To(near(float64(f[0].Picture.Row(157)[207]) / 2))
		levels := map[uint16]int{}
		for _, sample := range f[1].Picture.Pix {
			levels[sample]++
		}
		Expect(levels).To(And(HaveLen(3), HaveKeyWithValue(uint16(0), 20), HaveKeyWithValue(uint16(255), 20)))
		Expect(f[3].Hash).NotTo(Equal(f[2].Hash))
		Expect(mean(f[3])).To(BeNumerically("~", mean(f[2]), 0.05))
	})

	DescribeTable("makes bands unless the exposure is whole periods of the flicker", func(mains int, whole string) {
		s := frames(hv, "MODE_B=5 TITU=0,0xC3,0x50", whole)
		s.Analog.Flicker, s.Analog.Lux = &mains, new(4000)
		run := bench.Pass(s)
		Expect(bench.Banding(run.Frames[0].Picture)).To(BeNumerically(">", mean(run.Frames[0])/2))
		Expect(bench.Banding(run.Frames[1].Picture)).To(BeNumerically("<=", 1))
	}, Entry("at 50 Hz", 50, "TITU=0x02,0x49,0xF0"), Entry("at 60 Hz", 60, "TITU=0x01,0xE8,0x48"))
})
