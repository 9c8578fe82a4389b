package dut_test

import (
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("a description", func() {
	const head = "target: hb7122b\ntop: t\n"

	It("takes a file list with its options, nested lists, wildcards and Windows paths", func() {
		GinkgoT().Setenv("IP", "ip")
		d := bench.Must(load(head+"file_list: sim/all.f\nsources: 'rtl\\*.v'\ndefines: {B: 3, C: }\npins:\n  RESET: !rst\n", map[string]string{
			"sim/all.f":    "// ours\r\n+incdir+../inc+../more +define+A=1+B=2\r\n../rtl/b.v # late\r\n/* -x */ -f ../${IP}/ip.f -y ../lib +libext+.v",
			"ip/ip.f":      `-v "the ram.v"`,
			"ip/the ram.v": "", "rtl/a.v": "", "rtl/b.v": "",
		}))
		v, dir := bench.Must(d.Verilator()), filepath.Dir(d.Origin)
		Expect(v.Files).To(Equal([]string{dir + "/rtl/b.v", dir + "/ip/the ram.v", dir + "/rtl/a.v"}))
		Expect(v.IncludeDirs).To(Equal([]string{dir + "/inc", dir + "/more", dir + "/lib"}))
		Expect(v.Defines).To(Equal(map[string]string{"A": "1", "B": "3", "C": ""}))
		Expect(d.Pins).To(Equal(map[string]string{"RESET": "!rst"}))
	})

	DescribeTable("names what is wrong", func(yaml, list, want string) {
		d, err := load(yaml, map[string]string{"a.f": list})
		if err == nil {
			_, err = d.Verilator()
		}
		Expect(err).To(MatchError(ContainSubstring(want)))
	},
		Entry(nil, head+"source: a.v", "", `dut.yaml:4: unknown key "source"; did you mean sources?`),
		Entry(nil, head+"pins:\n\tSDA: a", "", "indent with spaces"),
		Entry(nil, head, "", "needs `sources` or a `file_list`"),
		Entry(nil, head+"sources: [gone.v]", "", "no source file"),
		Entry(nil, head+"file_list: a.f\ntolerance: 255", "", "from 0 to 127"),
		Entry(nil, head+"file_list: a.f\npins: {SDA: a, SDA: b}", "", "SDA is given twice"),
		Entry(nil, head+"file_list: a.f", "--exe x.cpp", "a.f names no Verilog file"),
		Entry(nil, head+"file_list: a.f", "\n\n\"a.v", "a.f:3: a quote is not closed"),
		Entry(nil, head+"file_list: a.f", "\n/* a.v", "a.f:2: this comment has no end"),
		Entry(nil, head+"file_list: a.f", "-y", "a.f:1: -y has nothing after it"),
		Entry(nil, head+"file_list: a.f", "$NO_SUCH_PLACE/a.v", "$NO_SUCH_PLACE is not set"),
		Entry(nil, head+"file_list: a.f", "-f a.f", "include each other"))

	It("reads any file list, or names it", func() {
		words := rapid.SampledFrom(strings.Fields(`-f -F -v -y -top a.f +incdir+ +define+ + = " ' \ $ ${ /* */ // # [ -I -D`))
		rapid.Check(GinkgoT(), func(t *rapid.T) {
			list := strings.Join(rapid.SliceOfN(words, 0, 6).Draw(t, "words"), rapid.SampledFrom([]string{"", " ", "\n"}).Draw(t, "gap"))
			if _, err := bench.Must(load(head+"file_list: a.f", map[string]string{"a.f": list})).Verilator(); err != nil {
				Expect(err).To(MatchError(ContainSubstring("a.f")))
			}
		})
	})
})
