package dut_test

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestDUT(t *testing.T) { bench.Suite(t, "Users' RTL") }

// load writes a description, and the files around it, to a folder with a space in its name.
func load(yaml string, files map[string]string) (*dut.Design, error) {
	dir := filepath.Join(GinkgoT().TempDir(), "my rtl")
	put := func(name, text string) {
		Expect(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777)).To(Succeed())
		Expect(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)).To(Succeed())
	}
	for name, text := range files {
		put(name, text)
	}
	put("dut.yaml", "version: 1\n"+yaml)
	return dut.Load(filepath.Join(dir, "dut.yaml"))
}

func verify(d *dut.Design, s scenario.Scenario) *report.Run {
	s.Target = d.Target
	return cosim.Verify(context.Background(), s, cosim.Options{DUT: d})
}
