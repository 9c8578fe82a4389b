package builds_test

import (
	"fmt"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/verilator"
)

// gather reads sim/all.f, and returns the design with its paths from the folder of dut.yaml.
func gather(f files) verilator.Design {
	GinkgoHelper()
	d := load(limitStage+"file_list: sim/all.f", f)
	v := bench.Must(d.Verilator())
	for _, texts := range [][]string{v.Files, v.Libraries, v.IncludeDirs, v.Warnings} {
		for i := range texts {
			texts[i] = strings.ReplaceAll(texts[i], filepath.Dir(d.Origin)+"/", "")
		}
	}
	return v
}

var _ = Describe("a file list", func() {
	It("may have paths from its own folder, the top list's or that of dut.yaml", func() {
		v := gather(files{
			"sim/all.f": "-f ../ip/own.f -f ip/top.f -f ip/sim.f -F ip/own.f",
			"ip/own.f":  "a.v +incdir+.", "ip/top.f": "ip/b.v -y ip d.v", "ip/sim.f": "../ip/c.v",
			"ip/a.v": "", "ip/b.v": "", "ip/c.v": "", "ip/d.v": "",
		})
		Expect(v.Files).To(Equal([]string{"ip/a.v", "ip/b.v", "ip/d.v", "ip/c.v"}))
		Expect(v.IncludeDirs).To(HaveEach("ip"))
		Expect(v.Warnings).To(BeEmpty())
	})

	It("has only its own folder after -F", func() {
		d := load(limitStage+"file_list: all.f", files{"all.f": "-F ip/ip.f", "ip/ip.f": "a.v", "a.v": ""})
		_, err := d.Verilator()
		Expect(err).To(MatchError(MatchRegexp(`ip.f:1: there is no source file .*ip/a.v`)))
	})

	It("says which of two files it took", func() {
		v := gather(files{"sim/all.f": "a.v", "sim/a.v": "", "a.v": ""})
		Expect(v.Files).To(ConsistOf("sim/a.v"))
		Expect(v.Warnings).To(ConsistOf("sim/all.f:1: a.v is taken to be sim/a.v, not a.v"))
	})

	It("skips other tools' options in one warning, and keeps those that change the design", func() {
		v := gather(files{"sim/a.v": "", "sim/b.sv": "", "sim/all.f": `-full64 a.v -timescale 1ns/1ps -access +rwc -sv
			-top
			  tb
			-l $NO_SUCH_PLACE/run.log -CFLAGS -DFAST model.c -define W=8'hFF -GDepth=4 -pvalue+Name=x -DOLD -UOLD
			+define+S=\"a\"+T="b c" -DU='"d e"' -debug
			b.sv`})
		Expect(v.Files).To(Equal([]string{"sim/a.v", "sim/b.sv"}))
		Expect(v.Defines).To(Equal(map[string]string{"W": "8'hFF", "S": `"a"`, "T": "b c", "U": `"d e"`}))
		Expect(v.Parameters).To(Equal(map[string]string{"Depth": "4", "Name": "x"}))
		Expect(v.Warnings).To(ConsistOf(HaveSuffix(
			": -full64, -timescale 1ns/1ps, -access, +rwc, -top tb, -l $NO_SUCH_PLACE/run.log, -CFLAGS -DFAST model.c, -debug")))
	})

	It("gives the same files however they are quoted, spaced and mixed with other options", func() {
		name := rapid.StringMatching(`[a-z]{1,3}( [a-z]{1,2})?/[a-z]{1,3}\.s?v`)
		spellings := rapid.SampledFrom([]func(string) string{
			func(path string) string { return `"` + path + `"` },
			func(path string) string { return `'` + path + `'` },
			func(path string) string { return `"` + strings.ReplaceAll(path, "/", `\`) + `"` },
			func(path string) string { return `"` + strings.Replace(path, "/", `"/`, 1) },
			func(path string) string { return strings.ReplaceAll(path, " ", `\ `) },
		})
		gaps := rapid.SampledFrom([]string{
			" ", "\t", "\r\n", " \\\n", " // it's \"x.v\n", "\n# -f x.f\n", " /* y.v\n */ ", " -kdb ", " -o simv\n", " +vcs+lic+wait ",
		})
		rapid.Check(GinkgoT(), func(t *rapid.T) {
			f, list := files{}, ""
			var sources, libraries []string
			for _, path := range rapid.SliceOfNDistinct(name, 1, 5, rapid.ID).Draw(t, "paths") {
				f["sim/"+path], sources = "", append(sources, "sim/"+path)
				if list += gaps.Draw(t, "gap"); rapid.Bool().Draw(t, "library") {
					list, libraries = list+"-v ", append(libraries, "sim/"+path)
				}
				list += spellings.Draw(t, "spelling")(path)
			}
			v := gather(f.with(files{"sim/all.f": list}))
			if got, want := fmt.Sprintf("%q %q", v.Files, v.Libraries), fmt.Sprintf("%q %q", sources, libraries); got != want {
				t.Fatalf("%s\ngives %s, not %s", list, got, want)
			}
		})
	})
})
