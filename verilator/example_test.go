package verilator_test

import (
	"context"
	"fmt"
	"log"

	"github.com/pixelproof/pixelproof/verilator"
)

const counter = `
module counter (input clk, input enable, output reg [3:0] count, output wrap);
  assign wrap = count == 15;
  always @(posedge clk) if (enable) count <= count + 1;
endmodule`

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func Example() {
	library := must(verilator.Build(context.Background(), verilator.Design{
		Top:     "counter",
		Sources: []verilator.Source{{Name: "counter.v", Text: []byte(counter)}},
		Clock:   "clk",
		Drive:   []string{"enable"},
		Watch:   []string{"wrap", "count"},
	}))
	sim := must(library.New(verilator.Options{}))
	defer func() { check(sim.Close()) }()

	// A step at a time, by name.
	check(sim.Set("enable", 1))
	check(sim.Step(3))
	fmt.Println("count:", must(sim.Get("count")))

	// A batch: rest for 10 cycles, then count until wrap changes.
	batch := verilator.Batch{Holds: []verilator.Hold{{Pins: 0, Cycles: 10}, {Pins: 1, Cycles: 1000}}, Until: 1}
	must(sim.Play(&batch))
	fmt.Println("wraps at cycle", sim.Cycle(), "with", batch.Holds[0].Cycles, "cycles unplayed")
	// Output:
	// count: 3
	// wraps at cycle 25 with 988 cycles unplayed
}
