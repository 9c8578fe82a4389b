package verilator_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/verilator"
)

var _ = Describe("building", func() {
	It("follows defines, parameters and a changed include, in folders with spaces", func() {
		dir := filepath.Join(GinkgoT().TempDir(), "my rtl")
		Expect(os.MkdirAll(filepath.Join(dir, "inc dir"), 0o777)).To(Succeed())
		top := "`include \"k.vh\"\nmodule t #(parameter P = 0) (output [7:0] o); wire [1:0] lint = 99; assign o = `K + `D + P; endmodule"
		Expect(os.WriteFile(filepath.Join(dir, "t.v"), []byte(top), 0o666)).To(Succeed())
		d := verilator.Design{
			Top: "t", Files: []string{filepath.Join(dir, "t.v")}, IncludeDirs: []string{filepath.Join(dir, "inc dir")},
			Defines: map[string]string{"D": "(5 + 5)"}, Parameters: map[string]string{"P": "100"},
		}
		for k, text := range []string{"`define K 0", "`define K 1"} {
			Expect(os.WriteFile(filepath.Join(dir, "inc dir", "k.vh"), []byte(text), 0o666)).To(Succeed())
			Expect(start(d, verilator.Options{}).Get("o")).To(BeEquivalentTo(110 + k))
		}
	})

	DescribeTable("names what is wrong",
		func(change func(*verilator.Design), want string) {
			d := toy()
			change(&d)
			Expect(verilator.Build(context.Background(), d)).Error().To(MatchError(MatchRegexp(want)))
		},
		Entry("a syntax error", func(d *verilator.Design) { d.Sources[0].Text = []byte("module toy;\n wire = ;") }, `rtl/toy.sv:2:.*syntax error`),
		Entry("no such top", func(d *verilator.Design) { d.Top = "joy" }, `joy`),
		Entry("no such file", func(d *verilator.Design) { d.Files = []string{"gone.v"} }, `gone.v: no such file`),
		Entry("no sources", func(d *verilator.Design) { d.Sources = nil }, `at least one source`),
		Entry("a source outside the build", func(d *verilator.Design) { d.Sources[0].Name = "../toy.sv" }, `plain relative path`),
		Entry("no such clock", func(d *verilator.Design) { d.Clock = "clock" }, `no port "clock"`),
		Entry("a word too wide", func(d *verilator.Design) { d.Watch = []string{"wide_q"} }, `wide_q does not fit`),
	)

	It("names the package of a missing tool", func() {
		GinkgoT().Setenv("PATH", GinkgoT().TempDir())
		Expect(verilator.Build(context.Background(), toy())).Error().To(MatchError(ContainSubstring("apt-get install verilator")))
	})
})

var _ = Describe("a cache shared by processes", Ordered, func() {
	var cache string
	builder := func() *exec.Cmd {
		cmd := exec.Command(os.Args[0])
		cmd.Env = append(os.Environ(), builderFlag+"=1", "PIXELPROOF_CACHE="+cache, "TMPDIR="+filepath.Dir(cache))
		return cmd
	}
	find := func(pattern string) []string { return must(filepath.Glob(filepath.Join(cache, pattern))) }
	BeforeAll(func() { cache = filepath.Join(GinkgoT().TempDir(), "the cache") })

	It("has nothing to load after a killed build", func() {
		cmd := builder()
		Expect(cmd.Start()).To(Succeed())
		Eventually(find, "60s", "5ms").WithArguments("runtime-*.part*").ShouldNot(BeEmpty())
		Expect(cmd.Process.Kill()).To(Succeed())
		Expect(cmd.Wait()).NotTo(Succeed())
		Expect(find("design-*/*.so")).To(BeEmpty())
	})

	It("serves several that build at once, and clears what was left", func() {
		cmds, outputs := []*exec.Cmd{builder(), builder(), builder()}, make([]strings.Builder, 3)
		for i, cmd := range cmds {
			cmd.Stdout, cmd.Stderr = &outputs[i], &outputs[i]
			Expect(cmd.Start()).To(Succeed())
		}
		for i, cmd := range cmds {
			Expect(cmd.Wait()).To(Succeed(), outputs[i].String())
			Expect(outputs[i].String()).To(Equal("42"))
		}
		Expect(find("design-*/*.so")).To(HaveLen(1))
		Expect(find("*.part*")).To(BeEmpty())
	})

	It("does not build again", func() {
		library := find("design-*/*.so")[0]
		before := must(os.Stat(library))
		Expect(builder().Output()).To(BeEquivalentTo("42"))
		Expect(must(os.Stat(library)).ModTime()).To(Equal(before.ModTime()))
	})

	It("rebuilds a damaged entry", func() {
		Expect(os.Truncate(find("design-*/*.so")[0], 5000)).To(Succeed())
		Expect(builder().Output()).To(BeEquivalentTo("42"))
	})
})
