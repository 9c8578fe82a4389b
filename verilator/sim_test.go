package verilator_test

import (
	"errors"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/verilator"
)

var _ = Describe("ports", func() {
	var sim *verilator.Sim
	BeforeEach(func() { sim = start(toy(), verilator.Options{}) })

	It("are listed by their Verilog names", func() {
		shapes := map[string][2]any{}
		for _, p := range build(toy()).Ports() {
			shapes[p.Name] = [2]any{p.Width, p.Direction}
		}
		Expect(shapes).To(HaveLen(11))
		Expect(shapes).To(HaveKeyWithValue("long", [2]any{40, verilator.Input}))
		Expect(shapes).To(HaveKeyWithValue("not__a", [2]any{8, verilator.Output}))
		Expect(shapes).To(HaveKeyWithValue("wide_q", [2]any{200, verilator.Output}))
	})

	It("follow an input with no clock", func() {
		Expect(sim.Set("a", 0x0F)).To(Succeed())
		Expect(sim.Get("not__a")).To(BeEquivalentTo(0xF0))
		Expect(sim.Get("sum")).To(BeZero())
	})

	It("carry any width", func() {
		top := new(big.Int).Lsh(big.NewInt(1), 199)
		middle := new(big.Int).Lsh(big.NewInt(0x1234567), 90)
		Expect(sim.SetBig("wide", new(big.Int).Or(top, middle))).To(Succeed())
		Expect(sim.Set("long", 0xAB_1234_5678)).To(Succeed())
		Expect(sim.Step(1)).To(Succeed())
		Expect(sim.Get("long_q")).To(BeEquivalentTo(0xAB_1234_5678))
		Expect(must(sim.GetBig("wide_q")).Text(16)).To(Equal(middle.SetBit(middle.Lsh(middle, 1), 0, 1).Text(16)))
	})

	It("refuse what does not fit, and leave the simulation usable", func() {
		Expect(sim.Set("a", 256)).To(MatchError(ContainSubstring("has 8 bits")))
		Expect(sim.SetBig("wide", big.NewInt(-1))).To(MatchError(ContainSubstring("negative")))
		Expect(sim.Set("sum", 1)).To(MatchError(ContainSubstring("is an output")))
		Expect(sim.Set("clk", 1)).To(MatchError(ContainSubstring("is the clock")))
		Expect(sim.Set("b", 1)).To(MatchError(ContainSubstring(`no port "b"; it has a, clk,`)))
		Expect(sim.Get("wide_q")).Error().To(MatchError(ContainSubstring("use GetBig")))
		Expect(sim.Step(1)).To(Succeed())
	})

	It("are gone once it is closed", func() {
		Expect(sim.Close()).To(Succeed())
		Expect(sim.Get("sum")).Error().To(MatchError(ContainSubstring("closed")))
		Expect(sim.Set("a", 1)).To(MatchError(ContainSubstring("closed")))
		Expect(sim.Step(1)).To(MatchError(ContainSubstring("closed")))
	})
})

var _ = Describe("a batch", func() {
	It("records both edges as arithmetic predicts, however it is cut up", func() {
		library := build(toy())
		rapid.Check(GinkgoT(), func(t *rapid.T) {
			holds := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) verilator.Hold {
				return verilator.Hold{Pins: uint64(rapid.Uint8().Draw(t, "a")), Cycles: rapid.Int64Range(0, 900).Draw(t, "cycles")}
			}), 1, 8).Draw(t, "holds")

			var want []verilator.Change
			var sum, falling, half uint64
			for _, h := range holds {
				for range 2 * h.Cycles {
					if half++; half%2 == 0 {
						sum = (sum + h.Pins) & 0xFFFF
					} else {
						falling = sum & 0xFF
					}
					if pins := sum | (h.Pins^0xFF)<<16 | falling<<24; len(want) == 0 || want[len(want)-1].Pins != pins {
						want = append(want, verilator.Change{Half: int64(half), Pins: pins})
					}
				}
			}

			sim := must(library.New(verilator.Options{}))
			defer func() { check(sim.Close()) }()
			batch := verilator.Batch{Holds: holds, Until: rapid.SampledFrom([]uint64{0, 0x80, 1 << 16}).Draw(t, "until")}
			for len(batch.Holds) > 0 {
				must(sim.Play(&batch))
			}
			if !slices.Equal(batch.Changes, want) || sim.Cycle() != int64(half/2) {
				t.Fatalf("got %d changes in %d cycles, want %d in %d", len(batch.Changes), sim.Cycle(), len(want), half/2)
			}
		})
	})

	It("reports an event in its very last cycle", func() {
		batch := verilator.Batch{Holds: []verilator.Hold{{Pins: 1, Cycles: 8}}, Until: 8}
		Expect(start(toy(), verilator.Options{}).Play(&batch)).To(BeTrue())
		Expect(batch.Holds).To(BeEmpty())
	})
})

var _ = DescribeTable("a design that ends its simulation",
	func(trouble int, want verilator.Error) {
		for range 2 { // Verilator's own handler exits the process at a second $finish
			sim := start(toy(), verilator.Options{})
			batch := verilator.Batch{Holds: []verilator.Hold{{Pins: 2, Cycles: 4}, {Pins: uint64(trouble) << 8, Cycles: 9}}}
			_, err := sim.Play(&batch)
			got, ok := errors.AsType[*verilator.Error](err)
			Expect(ok).To(BeTrue(), "%v", err)
			Expect(got.Message).To(ContainSubstring(want.Message))
			Expect(got).To(Equal(&verilator.Error{Kind: want.Kind, File: "rtl/toy.sv", Line: want.Line, Message: got.Message, Cycle: 5}))
			Expect(batch.Changes).NotTo(BeEmpty())
			Expect(sim.Step(1)).To(MatchError(err))
		}
	},
	Entry("$finish", 1, verilator.Error{Kind: verilator.Finish, Line: 30}),
	Entry("$stop", 2, verilator.Error{Kind: verilator.Stop, Line: 31}),
	Entry("$fatal", 3, verilator.Error{Kind: verilator.Fatal, Line: 32, Message: "sum is 8"}),
	Entry("a failed assertion", 4, verilator.Error{Kind: verilator.Fatal, Line: 33, Message: "'assert' failed"}),
	Entry("logic that never settles", 5, verilator.Error{Kind: verilator.Unsettled, Line: 2, Message: "converge"}),
)

var _ = Describe("many simulations at once", func() {
	It("keep their own state, faults and seeds", func() {
		library := build(toy())
		type result struct {
			sum, junk uint64
			err       error
		}
		run := func(i int) (r result) {
			sim := must(library.New(verilator.Options{Seed: i}))
			defer func() { check(sim.Close()) }()
			check(sim.Set("a", uint64(i)))
			for range 1000 {
				check(sim.Step(1))
			}
			r.sum, r.junk = must(sim.Get("sum")), must(sim.Get("never_set"))
			check(sim.Set("trouble", uint64(i%2*3)))
			r.err = sim.Step(1)
			return r
		}
		results, junk := make([]result, 32), map[uint64]bool{}
		var all sync.WaitGroup
		for i := range results {
			all.Go(func() { results[i] = run(i) })
		}
		all.Wait()
		for i, r := range results {
			Expect(r.sum).To(BeEquivalentTo(1000 * i))
			Expect(r.err != nil).To(Equal(i%2 == 1))
			Expect(r).To(Equal(run(i)))
			junk[r.junk] = true
		}
		Expect(results[0].junk).To(BeZero())
		Expect(junk).To(HaveLen(len(results)))
	})
})

var _ = Describe("a trace", func() {
	record := func(format verilator.TraceFormat, path string) error {
		d := toy()
		d.Trace = format
		sim := start(d, verilator.Options{TraceFile: path})
		Expect(sim.Set("a", 5)).To(Succeed())
		Expect(sim.Step(3)).To(Succeed())
		return sim.Close()
	}
	const fifteenAtCycle3 = `\$timescale\s+1ns(?s:.*)\n#30\n([^#\n].*\n)*b0*1111 `

	It("is written as VCD", func() {
		path := filepath.Join(GinkgoT().TempDir(), "a trace.vcd")
		Expect(record(verilator.VCD, path)).To(Succeed())
		Expect(os.ReadFile(path)).To(MatchRegexp(fifteenAtCycle3))
	})

	It("is written as FST that GTKWave's converter reads", func() {
		path := filepath.Join(GinkgoT().TempDir(), "a trace.fst")
		Expect(record(verilator.FST, path)).To(Succeed())
		Expect(exec.Command("fst2vcd", path).Output()).To(MatchRegexp(fifteenAtCycle3))
	})

	It("reports a full disk", func() {
		Expect(record(verilator.VCD, "/dev/full")).To(MatchError(ContainSubstring("No space left")))
	})

	It("needs a design built for it", func() {
		Expect(build(toy()).New(verilator.Options{TraceFile: "x.vcd"})).Error().To(MatchError(ContainSubstring("Trace set")))
	})
})

var _ = Describe("an array port", func() {
	It("serves the plane last loaded, and slow outputs are recorded apart", func() {
		sim := start(verilator.Design{
			Top: "reader", Clock: "clk", Drive: []string{"unused"}, Watch: []string{"word_q"}, Levels: []string{"row"},
			Array: verilator.Array{Row: "row", Column: "column", Data: "word"},
			Sources: []verilator.Source{{Name: "reader.v", Text: []byte(`
				module reader (input clk, unused, output reg [1:0] row, column, input [7:0] word, output reg [7:0] word_q);
				  always @(posedge clk) {word_q, row, column} <= {word, {row, column} + 4'd1};
				endmodule`)}},
		}, verilator.Options{})
		Expect(sim.Load(verilator.Plane{Width: 2, Words: []uint32{1, 2, 3}})).To(MatchError(ContainSubstring("whole rows")))
		Expect(sim.Load(verilator.Plane{Top: 1, Left: 1, Width: 2, Words: []uint32{11, 12, 21, 0x116}})).To(Succeed())
		batch := verilator.Batch{Holds: []verilator.Hold{{Cycles: 12}}}
		Expect(sim.Play(&batch)).To(BeFalse())
		Expect(fmt.Sprint(batch.Changes)).To(Equal("[{1 0} {12 11} {14 12} {16 0} {20 21} {22 22} {24 0}]"))
		Expect(fmt.Sprint(batch.Levels)).To(Equal("[{2 0} {8 1} {16 2} {24 3}]"))
	})
})

var _ = Describe("a design that loops for ever", func() {
	It("is given up after the patience, at its cycle", func() {
		// The loop sleeps, so that the thread that is left behind costs nothing.
		sim := start(verilator.Design{Top: "stuck", Clock: "clk", Sources: []verilator.Source{{Name: "stuck.sv", Text: []byte(`
			module stuck (input clk);
			  int n = 0;
			  always @(posedge clk) begin n++; while (n == 7) $c("std::this_thread::sleep_for(std::chrono::hours(1));"); end
			endmodule`)}}}, verilator.Options{Patience: 300 * time.Millisecond})
		Expect(sim.Step(6)).To(Succeed())
		Expect(sim.Step(6)).To(And(HaveField("Kind", verilator.Hang), HaveField("Cycle", int64(7))))
	})
})
