// Package bench holds what the suites share: running a scenario, and outside
// judges of its result.
package bench

import (
	"bytes"
	"context"
	"os/exec"
	"strings"
	"testing"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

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

// Writes returns "REG=VALUE REG=VALUE" as steps before a frame.
func Writes(frame int, list string) []scenario.Step {
	var steps []scenario.Step
	for write := range strings.FieldsSeq(list) {
		steps = append(steps, scenario.Step{Frame: frame, Write: write})
	}
	return steps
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
