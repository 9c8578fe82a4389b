package sensors_test

import (
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// The datasheets' tables, typed apart from registers.yaml: name, address, default.
const (
	timingTable = ` THBU 20 00  THBL 21 03  TVBU 22 00  TVBL 23 03  TITU 25 00  TITM 26 01  TITL 27 F4  TMCD 28 00 `
	lastTable   = ` APBV 34 02  OFSR 50 00  OFSG 51 00  OFSB 52 00  LOREFNOH 57 00  LOREFNOL 58 00  HIREFNOH 59 00  HIREFNOL 5A 00`
	hvTable     = `MODE_A 00 00  MODE_B 01 04  MODE_C 02 00  FRSU 10 00  FRSL 11 05  FCSU 12 00  FCSL 13 05
		FWHU 14 02  FWHL 15 5A  FWWU 16 03  FWWL 17 22` + timingTable + `ARLV 30 28  ARCG 31 28  AGCG 32 28  ABCG 33 28` + lastTable
	hbTable = `MODE_A 00 12  MODE_B 01 04  MODE_C 02 08  FRSU 10 00  FRSL 11 06  FCSU 12 00  FCSL 13 06
		FWHU 14 01  FWHL 15 2E  FWWU 16 01  FWWL 17 92` + timingTable + `ARLV 30 38  ARCG 31 1E  AGCG 32 1E  ABCG 33 1E` + lastTable
)

var _ = both("the bus", func(target string) {
	const quick = "FWHU=0,2 TITM=0,1 "

	It("shows the datasheet's registers", func() {
		bench.ShowsTable(frames(target, quick), map[string]string{hv: hvTable, hb: hbTable}[target], 31)
	})

	It("goes on through the following addresses, gaps and the wrap included", func() {
		run := bench.Pass(frames(target, quick+"TVBL=4,99,0,0,7 0xFF=1,2,0x14").With(
			scenario.Step{Read: "TVBU", Count: 6}, scenario.Read("MODE_B").Expecting(0x14)))
		Expect(run.Accesses[len(run.Accesses)-2].Data).To(Equal([]int{0, 4, 0, 0, 0, 7}))
	})
})

var _ = It("carries auto-increment transfers that sigrok decodes", func() {
	trace := filepath.Join(GinkgoT().TempDir(), "bus.vcd")
	bench.PassWith(frames(hb, "TITM=0,1 FWHU=0,2").With(scenario.Step{Read: "FWWU", Count: 2}), cosim.Options{Trace: trace})
	Expect(strings.Join(bench.Sigrok(bench.Must(os.ReadFile(trace)), "sck", "sda"), ", ")).To(HaveSuffix(
		"Start, Address write: 22, ACK, Data write: 14, ACK, Data write: 00, ACK, Data write: 02, ACK, Stop, " +
			"Start, Address write: 22, ACK, Data write: 16, ACK, Start repeat, Address read: 23, ACK, Data read: 01, ACK, Data read: 92, NACK, Stop"))
})
