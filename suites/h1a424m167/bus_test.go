package h1a424m167_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// table is §8.1 of the datasheet, typed apart from registers.yaml: name, address, default.
const table = `OP_MODE 80 02  BASE_ENB 81 01  SCALE_UPPER 82 01  SCALE_LOWER 83 40
CMA11 8A 5A  CMA12 8B F3  CMA13 8C F3  CMA21 8D F3  CMA22 8E 5A  CMA23 8F F3  CMA31 90 F3  CMA32 91 F3  CMA33 92 5A
OFSR 93 00  OFSG 94 00  OFSB 95 00  AUTO_ENB A0 00
WIN_H_START A1 2D  WIN_H_SIDE A2 96  WIN_H_CENTER A3 FA  WIN_V_START A4 0A  WIN_V_SIDE A5 50  WIN_V_CENTER A6 0A
GAIN_TOP A7 3F  GAIN_BOTTOM A8 14  AWB_CONTROL A9 76  AWB_LOCK AA B5  AE_CONTROL AB 55  AE_LOCK AC B5
Y_TARGET AD 80  RESET_LEVEL AE 20  EXP_LMT_UPPER B0 14  EXP_LMT_MIDDLE B1 58  EXP_LMT_LOWER B2 55
AWB_CR_TARGET B3 80  AWB_CB_TARGET B4 80  AF_UT_UPPER B5 01  AF_UT_MIDDLE B6 B2  AF_UT_LOWER B7 07  STATUS_FLAGS B8 00
EDGE_CONTROL C0 0D  OUT_FORM C1 08  HSYNC_COUNT C2 06  HISTO_MODE C3 00  FIXED_FACTOR C4 00
GMA_START0 E0 20  GMA_START1 E1 2D  GMA_START2 E2 37  GMA_START3 E3 47  GMA_START4 E4 5F
GMA_START5 E5 72  GMA_START6 E6 83  GMA_START7 E7 B6  GMA_START8 E8 DE
GMA_SLOPE0 E9 19  GMA_SLOPE1 EA 28  GMA_SLOPE2 EB 1F  GMA_SLOPE3 EC 18  GMA_SLOPE4 ED 13
GMA_SLOPE5 EE 10  GMA_SLOPE6 EF 0C  GMA_SLOPE7 F0 09  GMA_SLOPE8 F1 08`

var _ = Describe("the host bus", func() {
	It("shows the datasheet's 63 registers", func() {
		bench.ShowsTable(small("chart", ""), table, 63)
	})

	It("carries I2C that sigrok decodes to the same transfers", func() {
		trace := filepath.Join(GinkgoT().TempDir(), "bus.vcd")
		s := small("chart", "OP_MODE=0x04").With(scenario.Read("CMA12"), scenario.Step{Write: "OFSR=1", Device: new(0x60)})
		s.BitCycles, s.Source = 0, scenario.Source{Width: 8, Height: 4, HBlank: 4}
		bench.PassWith(s, cosim.Options{Trace: trace})
		Expect(strings.Join(bench.Sigrok(bench.Must(os.ReadFile(trace)), "sclk_ior", "sdata_iow"), ", ")).To(Equal(
			"Start, Address write: 40, ACK, Data write: A0, ACK, Data write: 80, ACK, Stop, " +
				"Start, Address write: 40, ACK, Data write: 80, ACK, Data write: 04, ACK, Stop, " +
				"Start, Address write: 40, ACK, Data write: 8B, ACK, Start repeat, Address read: 41, ACK, Data read: F3, NACK, Stop, " +
				"Start, Address write: 60, NACK, Data write: 93, NACK, Data write: 01, NACK, Stop"))
	})

	It("takes one byte a serial transfer (§7.1.1.1)", func() {
		run := bench.Pass(small("chart", "OFSR=1,2,3").With(scenario.Step{Read: "OFSR", Count: 2}, scenario.Read("OFSG")))
		last := run.Accesses[len(run.Accesses)-3:]
		Expect(last[0].Acks).To(Equal(3))
		Expect(last[1].Data).To(Equal([]int{1, 0xFF}))
		Expect(last[2].Data).To(Equal([]int{0}))
	})

	It("lets the host acknowledge a read (§7.1.1.2), or stop before it", func() {
		run := bench.Pass(small("chart", "").With(scenario.Step{Read: "CMA11", AckLast: true}, scenario.Step{Read: "CMA12", Split: true}))
		Expect(run.Reads()).To(Equal([]uint8{0x5A, 0xF3}))
	})

	DescribeTable("needs a parallel strobe of one ISP clock (§9.3.2)", func(divider, cycles int) {
		s := small("chart", fmt.Sprint("OP_MODE.isp_div=", divider)).With(
			scenario.Step{Write: "OFSR=1", Cut: cycles - 1}, scenario.Read("OFSR"),
			scenario.Step{Write: "OFSR=2", Cut: cycles}, scenario.Read("OFSR"))
		s.Bus = scenario.Parallel
		Expect(bench.Pass(s).Reads()).To(Equal([]uint8{0, 2}))
	}, Entry(nil, 0, 3), Entry(nil, 1, 6), Entry(nil, 2, 12), Entry(nil, 3, 24))
})

var _ = Describe("a sensor that does not answer", func() {
	It("reads as FFh on both buses, and sigrok sees the ISP's transfers go unacknowledged", func() {
		trace := filepath.Join(GinkgoT().TempDir(), "bus.vcd")
		s := small("chart", "0x31=0x2A").With(scenario.Read("0x30").Expecting(0xFF))
		bench.Pass(s)
		s.Bus = scenario.Parallel
		bench.PassWith(s, cosim.Options{Trace: trace})
		Expect(strings.Join(bench.Sigrok(bench.Must(os.ReadFile(trace)), "sck", "sda"), ", ")).To(Equal(
			"Start, Address write: 22, NACK, Data write: 31, NACK, Data write: 2A, NACK, Stop, " +
				"Start, Address write: 22, NACK, Data write: 30, NACK, Start repeat, Address read: 23, NACK, Data read: FF, NACK, Stop"))
	})

	It("ends each turn's jobs at the first transfer, and leaves the video alone", func() {
		s := small("chart", "OP_MODE=4 WIN_H_START=0 WIN_V_START=0 AUTO_ENB=0x9B Y_TARGET=250", "", "", "", "", "", "", "")
		run := bench.Pass(s)
		Expect(run.SensorBus).To(And(Not(BeEmpty()), HaveEach(And(HaveField("Register", "0x01"), HaveField("Acks", 0)))))
		Expect(run.Frames[7].Hash).To(Equal(run.Frames[0].Hash))
	})
})
