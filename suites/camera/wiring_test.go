package camera_test

import (
	"context"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("the host's access to the sensor", func() {
	raw := func(register string) scenario.Step { return scenario.Step{Frame: 1, Read: register, Device: new(0x22)} }
	pause := scenario.Step{Frame: 1, Wait: 8000}

	It("needs two acknowledged reads on the serial bus (§7.1.1.2)", func() {
		a := bench.Pass(small(1, "AUTO_ENB=0x80").With(
			raw("MODE_A"), raw("MODE_A"), pause, raw("FWWL"), pause, raw("FWWL"), pause, scenario.Read("FWHL").Before(1))).Accesses
		Expect(a[len(a)-5:]).To(HaveExactElements(
			And(HaveField("Acks", 3), HaveField("Data", []int{0})),
			And(HaveField("Acks", 0), HaveField("Data", []int{0xFF})),
			HaveField("Data", []int{0x12}), HaveField("Data", []int{42}),
			And(HaveField("Data", []int{22}), HaveField("Polls", BeNumerically(">", 10)))))
	})

	It("needs one strobe and a longer wait for IODONE on the parallel bus (§7.1.2)", func() {
		s := small(1, "AUTO_ENB=0x80").With(scenario.Writes(1, "OFSR=1")...).With(scenario.Read("MODE_A").Before(1), scenario.Read("OFSR").Before(1))
		s.Bus = scenario.Parallel
		a := bench.Pass(s).Accesses
		own, sensor, next := a[len(a)-3], a[len(a)-2], a[len(a)-1]
		Expect(sensor.Data).To(Equal([]int{0x12}))
		Expect(sensor.Cycle - own.Cycle).To(BeNumerically("<", 30))
		Expect(next.Cycle - sensor.Cycle).To(BeNumerically("~", 39*64*3, 80))
	})

	It("goes between the transfers of the automatic functions, and harms neither", func() {
		calm := small(2, "Y_TARGET=200 AUTO_ENB=0x91")
		run := bench.Pass(calm.With(scenario.Read("MODE_A").Expecting(0x12).During(1, 9000)))
		at := slices.IndexFunc(run.SensorBus, func(a report.Access) bool { return a.Address.Addr == 0 })
		Expect([]uint8{run.SensorBus[at-1].Address.Addr, run.SensorBus[at+1].Address.Addr}).To(HaveEach(BeElementOf(uint8(0x01), uint8(0x25), uint8(0x26))))
		Expect(exposures(run)).To(And(HaveLen(1), Equal(exposures(bench.Pass(calm)))))
	})

	It("is I2C that sigrok decodes", func() {
		trace := filepath.Join(GinkgoT().TempDir(), "bus.vcd")
		table := filepath.Join(GinkgoT().TempDir(), "wake.regs")
		Expect(os.WriteFile(table, []byte("0x02 0\n0x26 0\n0x27 0\n0x14 0\n0x15 4\nAUTO_ENB 0x80"), 0o666)).To(Succeed())
		s := scenario.Scenario{Target: "camera", Sensor: "hb7122b", Bus: scenario.Parallel, Init: table}.With(scenario.Read("MODE_A").Before(1))
		bench.PassWith(s, cosim.Options{Trace: trace})
		Expect(strings.Join(bench.Sigrok(bench.Must(os.ReadFile(trace)), "sck", "sda"), ", ")).To(HaveSuffix(
			"Start, Address write: 22, ACK, Data write: 15, ACK, Data write: 04, ACK, Stop, " +
				"Start, Address write: 22, ACK, Data write: 00, ACK, Start repeat, Address read: 23, ACK, Data read: 12, NACK, Stop"))
	})
})

var _ = Describe("the HV7141D behind the ISP", func() {
	It("gives the middle of the scene in its own colours", func() {
		s, scene := scenario.Scenario{Target: "camera"}.Series("TITU=0x05,0x20,0"), bench.Smooth(812, 612)
		s.Picture = scene
		Expect(bench.PSNR(bench.Pass(s).Frames[0].Picture.Image(), scene, image.Pt(86, 66))).To(BeNumerically(">", 28))
	})
})

var _ = Describe("the HB7122B behind the ISP, with the ISP clock at half PCLK", func() {
	cif := func(writes string) report.Frame {
		return bench.Pass(scenario.Scenario{Target: "camera", Sensor: "hb7122b", Scene: "flat:4080c0"}.Series(writes)).Frames[0]
	}

	It("gives its whole grey picture in VGA mode, if it halves its own clock", func() {
		f := cif("")
		cb, cr := chroma(f)
		Expect(bench.Size(f)).To(Equal([2]int{400, 300}))
		Expect([]float64{cb, cr}).To(HaveEach(BeNumerically("~", 128, 1)))
	})

	DescribeTable("gives less in the other ways", func(writes string, width, height int) {
		Expect(bench.Size(cif(writes))).To(Equal([2]int{width, height}))
	}, Entry("SIF", "OP_MODE=0x12", 200, 150), Entry("CIF, with no time to repeat rows", "OP_MODE=0x13", 220, 150),
		Entry("at its full clock, every other column", "TMCD=0 TVBL=6 THBL=80", 198, 300))
})

var _ = DescribeTable("a camera that the ISP's page does not define is refused", func(writes, reason string) {
	run := cosim.Verify(context.Background(), small(1, writes+" AUTO_ENB=0x80"), cosim.Options{})
	Expect(run.Status).To(Equal(report.Error))
	Expect(run.Error).To(ContainSubstring(reason))
},
	Entry(nil, "MODE_B.hs_out=1", "gated"), Entry(nil, "TVBU=0,1", "VSYNC lasts less"), Entry(nil, "FWWL=3", "lines of one length"),
	Entry(nil, "FWWU=1,146 THBL=3", "lengthen the sensor's blanking"), Entry(nil, "MODE_C=0x08", "sensor has stopped"))
