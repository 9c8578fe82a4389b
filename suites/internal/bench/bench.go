// Package bench holds what the suites share: running a scenario, and outside
// judges of its result.
package bench

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"
	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

// Suite runs a package's specs.
func Suite(t *testing.T, name string) {
	gomega.RegisterFailHandler(ginkgo.Fail)
	ginkgo.RunSpecs(t, name)
}

// Must fails the spec at an error.
func Must[T any](value T, err error) T {
	ginkgo.GinkgoHelper()
	gomega.Expect(err).NotTo(gomega.HaveOccurred())
	return value
}

// Pass runs a scenario on the RTL, and fails the spec unless it matches the
// model. The result keeps the frames that were seen at the pins.
func Pass(s scenario.Scenario) *report.Run {
	ginkgo.GinkgoHelper()
	return PassWith(s, cosim.Options{Keep: true})
}

// PassWith is [Pass] with options.
func PassWith(s scenario.Scenario, o cosim.Options) *report.Run {
	ginkgo.GinkgoHelper()
	run := cosim.Verify(context.Background(), s, o)
	gomega.Expect(run).To(matchers.MatchModel())
	return run
}

// VerifyAll runs scenarios on all cores.
func VerifyAll(list []scenario.Scenario) []*report.Run {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	runs := make([]*report.Run, len(list))
	for i, s := range list {
		group.Go(func() error {
			runs[i] = cosim.Verify(context.Background(), s, cosim.Options{})
			return nil
		})
	}
	_ = group.Wait() // each run holds its own error
	return runs
}

// Size returns a frame's width and height.
func Size(f report.Frame) [2]int { return [2]int{f.Width, f.Height} }

// BuiltIn declares a spec for each built-in scenario of a target.
func BuiltIn(target string) bool {
	return ginkgo.Describe("built-in scenario", func() {
		for _, s := range Must(cosim.Lookup(target)).Scenarios {
			ginkgo.It(s.Name, func() { PassWith(s, cosim.Options{}) })
		}
	})
}

// Tool runs an outside program and returns its output. A missing one fails the spec.
func Tool(input []byte, name string, args ...string) []byte {
	ginkgo.GinkgoHelper()
	var complaints bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &complaints
	out, err := cmd.Output()
	gomega.Expect(err).NotTo(gomega.HaveOccurred(), "%s (`make tools` installs it): %s%s", name, out, &complaints)
	return out
}

// ShowsTable reads every register after a scenario and a reset, and holds
// them to a datasheet's table: a name, an address (or page:address) and a value for each, in hex.
func ShowsTable(s scenario.Scenario, table string, registers int) {
	ginkgo.GinkgoHelper()
	want, after, form := strings.Fields(table), s.FrameCount(), "%02[2]X"
	s = s.With(scenario.Step{Reset: true}.Before(after))
	for i := 1; i < len(want); i += 3 {
		address := "0x" + want[i]
		if page, addr, paged := strings.Cut(want[i], ":"); paged {
			address, form = "P"+page+":0x"+addr, "%02X:%02X"
		}
		s = s.With(scenario.Read(address).Before(after))
	}
	var got []string
	for _, a := range Pass(s).Accesses {
		if !a.Write {
			got = append(got, a.Register, fmt.Sprintf(form, a.Address.Page, a.Address.Addr), fmt.Sprintf("%02X", a.Data[0]))
		}
	}
	gomega.Expect(got).To(gomega.And(gomega.Equal(want), gomega.HaveLen(3*registers)))
	gomega.Expect(Must(cosim.Lookup(s.Target)).Registers.Registers).To(gomega.HaveLen(registers))
}

// Word returns the write of a 16-bit value to a register and the next.
func Word(register string, value int) string {
	return fmt.Sprintf(" %s=%d,%d ", register, value>>8, value&0xFF)
}
