package regress_test

import (
	"context"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/cespare/xxhash/v2"
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/regress"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestRegress(t *testing.T) { bench.Suite(t, "Random regression") }

func draw(target string, seed int64) scenario.Scenario {
	return bench.Must(regress.Draw(target, regress.Subject{}, seed))
}

var _ = DescribeTable("a fixed slice passes", func(target string, seeds int) {
	var list []scenario.Scenario
	for seed := range int64(seeds) {
		list = append(list, draw(target, seed+1))
	}
	for _, run := range bench.VerifyAll(list) {
		Expect(run).To(MatchModel())
	}
},
	Entry(nil, "h1a424m167", 40), Entry(nil, "hv7141d", 10), Entry(nil, "hb7122b", 40),
	Entry(nil, "hi708", 12), Entry(nil, "hv7151sp", 40), Entry(nil, "camera", 16))

var _ = Describe("a scenario that once showed a bug passes", func() {
	for _, path := range bench.Must(filepath.Glob("testdata/*.yaml")) {
		It(path, func() { bench.Pass(bench.Must(scenario.Load(path))) })
	}
})

var _ = It("draws the same scenario from a seed on any machine", func() {
	var all []byte
	for _, t := range cosim.Targets() {
		all = append(all, draw(t.Name, 7).YAML()...)
	}
	Expect(fmt.Sprintf("%016x", xxhash.Sum64(all))).To(Equal("62e265d549f7462d"))
})

var _ = It("shrinks a failure to the write that shows it, and a tiny frame", func() {
	broken := cosim.Options{RTL: bench.Edited("common/raw_sensor_pixel.sv", "10'(offset);", "10'(offset & 8'hBF);")}
	fails := func(s scenario.Scenario) bool {
		return cosim.Verify(context.Background(), s, broken).Status == report.Fail
	}
	seed := int64(1)
	for ; !fails(draw("hb7122b", seed)); seed++ {
		Expect(seed).To(BeNumerically("<", 30))
	}
	small := regress.Shrink(draw("hb7122b", seed), rig.Freedom{}, fails)
	Expect(fails(small)).To(BeTrue())
	Expect(len(small.Steps)).To(BeNumerically("<=", 6), "%s", small.YAML())
	Expect(small.Steps).To(ContainElement(HaveField("Write", HavePrefix("OFS"))))
	Expect(bench.Pass(small).Frames).To(ConsistOf(And(HaveField("Width", BeNumerically("<=", 2)), HaveField("Height", BeNumerically("<=", 2)))))
})
