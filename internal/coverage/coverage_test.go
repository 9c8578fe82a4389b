package main

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/internal/coverage/directed"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func record(page, file string, line, column int, name, span, hierarchy string, count int) string {
	return fmt.Sprintf("C '\x01f\x02%s\x01l\x02%d\x01n\x02%d\x01page\x02%s/m\x01o\x02%s\x01S\x02%s\x01h\x02.board.%s' %d\n",
		file, line, column, page, name, span, hierarchy, count)
}

const source, bins = "rtl/hi708/m.sv", "rtl/hi708/bins_m.sv"

var (
	taken    = point{line, source, 2, 3, "if", "2-3"}
	notTaken = point{line, source, 2, 4, "else", "5"}
	bit      = point{toggle, source, 1, 9, "a[0]", ""}
	files    = fstest.MapFS{"hi708/m.sv": {Data: []byte("logic [1:0] a;\n  if (a)   begin  // why\n")}}
)

func TestParseKeepsOneChipAndMergesItsInstances(t *testing.T) {
	text := "# SystemC::Coverage-3\n" +
		record("v_branch", source, 2, 3, "if", "2-3", "u_isp.u_a", 4) + record("v_line", source, 2, 3, "if", "2-3", "u_isp", 1) +
		record("v_branch", source, 2, 4, "else", "5", "u_isp.u_a", 0) + record("v_branch", source, 2, 4, "else", "5", "u_isp2.u_a", 7) +
		record("v_user", bins, 4, 1, "seen", "", "u_isp.u_bins_m.g_mode__BRA__2__KET__.seen", 3)
	NewWithT(t).Expect(parseCounts(text, "u_isp")).To(Equal(counts{taken: 5, notTaken: 0, {bin, bins, 4, 1, "g_mode[2].seen", ""}: 3}))
}

func TestABitMustGoBothWaysInOneInstanceAndRun(t *testing.T) {
	g, total := NewWithT(t), counts{}
	once := record("v_toggle", source, 1, 9, "a[0]", "", "u_chip.u_a", 1) + record("v_toggle", source, 1, 9, "a[0]", "", "u_chip.u_b", 1)
	for _, text := range []string{once, once} {
		c, err := parseCounts(text, "u_chip")
		g.Expect(err).NotTo(HaveOccurred())
		total.merge(c)
	}
	g.Expect(total).To(Equal(counts{bit: 0}))
	total.merge(counts{bit: 1, taken: 2})
	g.Expect(total).To(Equal(counts{bit: 1, taken: 2}))
}

func TestParseRefuses(t *testing.T) {
	good := record("v_line", source, 2, 3, "if", "", "u_chip", 4)
	for text, want := range map[string]string{
		"":                  "no counts",
		good[:len(good)-5]:  "unknown form",
		good[:len(good)-2]:  "invalid syntax",
		good + "nonsense\n": "unknown form",
		record("v_expr", source, 2, 3, "if", "", "u_chip", 4):        "unknown form",
		record("v_user", bins, 2, 3, "b", "", "u_chip.u_other.b", 4): "bound as u_bins_m",
	} {
		NewWithT(t).Expect(parseCounts(text, "u_chip")).Error().To(MatchError(ContainSubstring(want)))
	}
}

func TestExclusions(t *testing.T) {
	g := NewWithT(t)
	apply := func(text string) (result, error) {
		r := newResult("hi708", 1, counts{taken: 5, notTaken: 0, bit: 1, {kind: bin}: 1}, files)
		list, err := parseExclusions(fmt.Sprintf("version: 1\nexclusions:\n- {chips: [hi708], file: %s, points: [%q], reason: no}", source, text))
		g.Expect(err).NotTo(HaveOccurred())
		return r, exclude(r, list)
	}
	r, err := apply("else of if (a) begin")
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(r.shortfall()).To(Succeed())
	g.Expect(r.holes()).To(BeEmpty())
	g.Expect(strings.Fields(table([]result{r}))[8:16]).To(HaveExactElements("hi708", "1", "lines", "1", "2", "1", "50.0%", "100.0%"))

	_, err = apply("if of if (a) begin")
	g.Expect(err).To(MatchError(ContainSubstring("exclusions.yaml:3: hi708 hits")))
	r, err = apply("else of if (b) begin")
	g.Expect(err).To(MatchError(ContainSubstring("hi708 has no")))
	g.Expect(r.shortfall()).To(MatchError(ContainSubstring("50.0% of lines is below 100%")))

	g.Expect(parseExclusions("version: 1\nexclusions: [{chips: [hi708], file: f, points: [p]}]")).Error().To(MatchError(ContainSubstring("a reason")))
	g.Expect(parseExclusions("version: 1\nexclusions: [{chips: [hi709], file: f, points: [p], reason: r}]")).Error().To(MatchError(ContainSubstring("no chip")))
	g.Expect(parseExclusions(exclusionsText)).NotTo(BeEmpty())
}

func TestLcov(t *testing.T) {
	r := newResult("hi708", 1, counts{taken: 5, notTaken: 0, bit: 1}, files)
	NewWithT(t).Expect(string(r.lcov())).To(Equal("TN:hi708\nSF:" + source + "\nBRDA:2,0,3,5\nBRDA:2,0,4,0\nDA:2,0\nDA:3,5\nDA:5,0\nend_of_record\n"))
}

func TestFieldBins(t *testing.T) {
	text := string(fieldBins(&regmap.Map{Chip: "c", PageRegister: "PAGE", Registers: []regmap.Register{
		{Name: "OFS", Fields: []regmap.Field{{Name: regmap.WholeField, Width: 8, Signed: true, Effect: regmap.Latched}}},
		{Name: "PAD", Page: 16, Addr: 21, Fields: []regmap.Field{{Name: "level", LSB: 2, Width: 2, Effect: regmap.Now}, {Name: "spare", Width: 2, Effect: regmap.None}}},
	}}))
	g := NewWithT(t)
	g.Expect(strings.Count(text, ": cover")).To(Equal(3 + 4))
	g.Expect(text).To(ContainSubstring("ofs_lowest: cover (c_regs.ofs_q == 128)"))
	g.Expect(text).To(ContainSubstring("c_regs.addr_i == 21 && c_regs.page_q == 16"))
	g.Expect(text).To(ContainSubstring("pad_level_is_3: cover (c_regs.wdata_i[3:2] == 3)"))
}

func TestBinsNeedAModule(t *testing.T) {
	err := checkBinds(fstest.MapFS{"a/new.sv": {Data: []byte("module new;")}, "a/bins_m.sv": {Data: []byte("bind old bins_m u_bins_m ();")}})
	NewWithT(t).Expect(err).To(MatchError(ContainSubstring("a/bins_m.sv is not bound")))
}

func TestEachChipsBinsAreBoundAndItsScenariosCompile(t *testing.T) {
	g := NewWithT(t)
	for _, chip := range allChips() {
		g.Expect(withBins(chip)).NotTo(BeEmpty())
		for _, host := range hosts(chip) {
			for _, s := range directed.Scenarios(host) {
				g.Expect(rig.Compile(host, s)).NotTo(BeNil(), s.Name)
			}
		}
	}
}
