package vectors_test

import (
	"context"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// build compiles the set's bench under Icarus, with a target's RTL from a tree.
func build(target string, tree fs.FS) {
	GinkgoHelper()
	args := []string{"-g2012", "-s", "pixelproof_bench", "-o", filepath.Join(folder, "bench.vvp"), in("bench.v"), in("board.v")}
	for _, t := range targets.All() {
		for _, source := range bench.Must(t.Sources(tree)) {
			if t.Name == target {
				args = append(args, put(filepath.Join(folder, source.Name), string(source.Text)))
			}
		}
	}
	out, err := exec.Command("iverilog", args...).CombinedOutput()
	Expect(err).NotTo(HaveOccurred(), "%s", out)
}

// simulate runs the bench, and fails the spec unless its exit status agrees with what it prints.
func simulate() string {
	GinkgoHelper()
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "vvp", "bench.vvp", "+vectors="+dir, "+capture=seen.hex")
	cmd.Dir = folder
	out, err := cmd.CombinedOutput()
	Expect(strings.Contains(string(out), "PASS")).To(Equal(err == nil), "%v\n%s", err, out)
	return string(out)
}

var _ = Describe("The bench under Icarus", func() {
	passes := func(name string) {
		s := load(name)
		generate(s)
		build(s.Target, rtl.Files)
		Expect(simulate()).To(HavePrefix("PASS"))
		Expect(check(filepath.Join(folder, "seen.hex"))).To(pass)
	}
	for _, t := range targets.All() {
		It("passes the RTL of "+t.Name+", and so does its capture", func() { passes(t.Name) })
	}
	It("passes on the parallel bus", func() { passes("parallel") })

	It("is Verilog-2001", func() {
		for _, name := range []string{"h1a424m167", "hb7122b"} {
			generate(load(name))
			out, _ := exec.Command("iverilog", "-g2001", "-tnull", in("bench.v"), in("board.v")).CombinedOutput()
			Expect(string(out)).To(And(ContainSubstring("Unknown module type: "+name), Not(ContainSubstring("bench.v"))))
		}
	})

	DescribeTable("fails broken RTL", func(target, file, text, with, message string) {
		generate(load(target))
		build(target, bench.Edited(file, text, with))
		Expect(simulate()).To(MatchRegexp("^FAIL " + message))
	},
		Entry("with a wrong pixel", "hb7122b", pixel, "10'(offset);", "10'(offset) + 10'(odd_row_i && odd_column_i);", `frame 0, pixel \(\d, \d\).*: want \w\w, got \w\w`),
		Entry("with an unknown pixel", "hb7122b", pixel, ": sum[7:0]", ": 8'bx", `.*(got xx|DATA is X)`),
		Entry("with no reset of an output", "hb7122b", pixel, "data_o <= 8'd0;", "data_o <= data_o;", "DATA is X or Z after reset"),
		Entry("with no output", "hb7122b", sync, "vsync_o    <= part_d == Blank", "vsync_o <= 0", "no output"),
		Entry("with no acknowledge", "hb7122b", "common/i2c_slave.sv", "sda_oe  <= pull_q", "sda_oe <= 0", "bus reply on SDA"),
	)

	DescribeTable("fails a broken pin", func(target, net, value, message string) {
		generate(load(target))
		before, after, found := strings.Cut(get(in("board.v")), "assign "+net+" = ")
		Expect(found).To(BeTrue())
		port, after, _ := strings.Cut(after, ";")
		put(in("board.v"), before+"assign "+net+" = "+strings.ReplaceAll(value, "PIN", port)+";"+after)
		build(target, rtl.Files)
		Expect(simulate()).To(MatchRegexp("^FAIL " + message))
	},
		Entry("an analog control", "hb7122b", "bias", "PIN ^ 1", "analog control BIAS"),
		Entry("a clock", "h1a424m167", "pclk", "0", "output PCLK"),
		Entry("chroma", "h1a424m167", "uv", "PIN & 8'hFE", "frame 0, pixel"),
		Entry("a short line", "hb7122b", "hsync", "PIN && !(pixelproof_bench.x === 5 && mclk && 2 * pixelproof_bench.cycle == pixelproof_bench.next_word)",
			"frame 0, line 0, words in the line: want 9, got 5"),
		Entry("a missing line", "hb7122b", "hsync", "PIN && pixelproof_bench.y !== 3", "(the data pins are not 0|frame 0, line 3, number of lines)"),
		Entry("a framing code", "hi708", "d", "PIN == 1 && hsync ? 8'd2 : PIN", "frame 0, line 1, framing code: want 1, got 2"),
		Entry("a floating output", "h1a424m167", "enb", "1'bz", "ENB is X or Z"),
	)

	It("fails if any table is missing or short", func() {
		generate(load("hb7122b"))
		build("hb7122b", rtl.Files)
		tables := bench.Must(filepath.Glob(in("*.hex")))
		Expect(len(tables)).To(BeNumerically(">", 10))
		for _, path := range tables {
			name, text := filepath.Base(path), get(path)
			if name == "writes.hex" {
				continue // the bench has them in the stimulus
			}
			put(path, text[:strings.LastIndex(text[:len(text)-1], "\n")+1])
			Expect(simulate()).To(ContainSubstring("FAIL " + name + " is missing, short"))
			Expect(os.Remove(path)).To(Succeed())
			Expect(simulate()).To(ContainSubstring("FAIL " + name + " is missing, short"))
			put(path, text)
		}
	})

	It("fails if nothing was compared", func() {
		generate(load("hb7122b"))
		put(in("bench.v"), strings.Replace(get(in("bench.v")), "CYCLES = 64'd", "CYCLES = 20 + 0 * 64'd", 1))
		build("hb7122b", rtl.Files)
		Expect(simulate()).To(HavePrefix("FAIL nothing was compared"))
	})
})

const pixel, sync = "common/raw_sensor_pixel.sv", "common/raw_sensor_timing.sv"
