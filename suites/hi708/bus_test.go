package hi708_test

import (
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// after has steps follow one short frame, with the chip asleep.
func after(steps ...scenario.Step) scenario.Scenario {
	s := frames("noise", brief).With(doze(24))
	for _, step := range steps {
		s = s.With(step.Before(1))
	}
	return s
}

func reads(register string, value int64) scenario.Step {
	return scenario.Read(register).Expecting(value)
}

var _ = Describe("the bus", func() {
	set := scenario.Set

	It("shows the datasheet's registers", func() {
		bench.ShowsTable(after(), string(bench.Must(os.ReadFile("testdata/registers.txt"))), 227)
	})

	It("has PWRCTL and PAGEMODE on every page, and the rest on their own", func() {
		for _, page := range []int{0x02, 0x10, 0x22, 0xFF} {
			bench.Pass(after(set("0x03", page), reads("0x03", int64(page)), set("0x01", 0xAD), reads("0x01", 0xAD), reads("0x04", 0),
				set("0x01", 0x51), reads("0x01", 0x51), set("0x03", 0), reads("0x04", 0x96)))
		}
	})

	It("turns the page in the middle of a transfer", func() {
		run := bench.Pass(after(set("PAGEMODE", 0), scenario.Step{Write: "0x03=0x10,0,0,0,0,0,0,0,0,0,0,0,0,0x47"}, reads("ISPCTL1", 0x47),
			scenario.Step{Read: "UCON", Count: 5}))
		Expect(run.Accesses[len(run.Accesses)-1].Data).To(Equal([]int{0x80, 0x80, 0, 0x7F, 0x80}))
	})

	It("holds every register but PWRCTL at its reset value during a soft reset", func() {
		bench.Pass(after(set("UCON", 9), set("PWRCTL", 0xF3), reads("0x03", 0), set("WINWIDL", 3), reads("WINWIDL", 0x80), reads("PWRCTL", 0xF3),
			set("PWRCTL", 0xF1), reads("UCON", 0x80), reads("AG", 0x10), set("UCON", 7), reads("UCON", 7)))
	})

	It("works in stand-by, in which no frame comes", func() {
		s := frames("noise", brief).With(scenario.Step{Pin: "CHIP_ENB=1"}, set("UCON", 7), reads("UCON", 7))
		Expect(cosim.Verify(GinkgoT().Context(), s, cosim.Options{}).Error).To(ContainSubstring("asleep"))
		bench.Pass(s.With(set("PWRCTL.sleep", 0), scenario.Step{Wait: 9000}, scenario.Step{Pin: "CHIP_ENB=0"}))
	})

	It("carries transfers that sigrok decodes", func() {
		trace := filepath.Join(GinkgoT().TempDir(), "bus.vcd")
		bench.PassWith(after(scenario.Step{Read: "UCON", Count: 2}), cosim.Options{Trace: trace})
		Expect(strings.Join(bench.Sigrok(bench.Must(os.ReadFile(trace)), "sc", "sd"), ", ")).To(HaveSuffix(
			"Start, Address write: 60, ACK, Data write: 03, ACK, Data write: 10, ACK, Stop, " +
				"Start, Address write: 60, ACK, Data write: 44, ACK, Start repeat, Address read: 61, ACK, Data read: 80, ACK, Data read: 80, NACK, Stop"))
	})

	It("takes a write at the latch into that frame, and one a cycle later into the next", func() {
		s := frames("flat:808080", brief, "", "", "").With(set("YOFS", 40).During(1, 0), set("YOFS", 80).During(3, 1))
		s.Steps = append(scenario.Writes(0, "ISPCTL3.y_offset=1"), s.Steps...)
		f := bench.Pass(s).Frames
		Expect(int(f[1].Picture.Pix[0]) - int(f[0].Picture.Pix[0])).To(Equal(40))
		Expect(f[3].Picture).To(MatchFrame(f[2].Picture))
	})

	It("answers to the part's number", func() {
		Expect(bench.Must(cosim.Lookup("YACBAE1SDDAC")).Name).To(Equal(target))
	})
})
