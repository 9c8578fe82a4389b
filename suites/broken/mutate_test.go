package broken_test

import (
	"context"
	"io/fs"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/internal/mutate"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = Describe("mutation", func() {
	measure := func(ctx context.Context, files fs.FS) error {
		_, err := mutate.Campaign{Target: "hb7122b", Mutants: 2, RTL: files, Progress: func(string, float64) {}}.Run(ctx)
		return err
	}

	It("refuses a design that fails unmutated", func(ctx context.Context) {
		files := bench.Edited("common/raw_sensor_pixel.sv", "10'(value) + 10'(offset)", "10'(value) + 10'(offset) + 10'd1")
		Expect(measure(ctx, files)).To(MatchError(MatchRegexp(`the netlist fails hb7122b/\S+ with no fault on`)))
	})

	It("passes on what Yosys says of a design that it cannot read", func(ctx context.Context) {
		files := bench.Edited("common/raw_sensor_pixel.sv", "assign sum", "assign assign")
		Expect(measure(ctx, files)).To(MatchError(MatchRegexp(`yosys failed: rtl/common/raw_sensor_pixel.sv:\d+`)))
	})
})
