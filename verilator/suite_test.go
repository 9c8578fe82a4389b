package verilator_test

import (
	"context"
	"fmt"
	"os"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/verilator"
)

// builderFlag makes the test binary a process that only builds the toy and steps it.
const builderFlag = "PIXELPROOF_TEST_BUILDER"

func TestMain(m *testing.M) {
	if os.Getenv(builderFlag) == "" {
		os.Exit(m.Run())
	}
	sim := must(must(verilator.Build(context.Background(), toy())).New(verilator.Options{}))
	check(sim.Set("a", 6))
	check(sim.Step(7))
	fmt.Print(must(sim.Get("sum")))
}

func TestVerilator(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "Verilator bridge")
}

func toy() verilator.Design {
	return verilator.Design{
		Top: "toy", Sources: []verilator.Source{{Name: "rtl/toy.sv", Text: must(os.ReadFile("testdata/toy.sv"))}},
		Clock: "clk", Drive: []string{"a", "trouble"}, Watch: []string{"sum", "not__a", "falling"},
	}
}

func build(d verilator.Design) *verilator.Library {
	GinkgoHelper()
	library, err := verilator.Build(context.Background(), d)
	Expect(err).NotTo(HaveOccurred())
	return library
}

func start(d verilator.Design, o verilator.Options) *verilator.Sim {
	GinkgoHelper()
	sim, err := build(d).New(o)
	Expect(err).NotTo(HaveOccurred())
	DeferCleanup(sim.Close)
	return sim
}
