package examples_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"go.yaml.in/yaml/v3"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestExamples(t *testing.T) { bench.Suite(t, "Examples") }

const examples = "../../examples/"

func verify(ctx context.Context, folder string) *report.Run {
	GinkgoHelper()
	design := bench.Must(dut.Load(filepath.Join(folder, "dut.yaml")))
	return cosim.Verify(ctx, scenario.Scenario{Target: design.Target}, cosim.Options{DUT: design})
}

var _ = Describe("the examples", func() {
	// The example suite runs the sensor's built-in scenarios.
	DescribeTable("pass with no tolerance", func(ctx context.Context, name string) {
		run := verify(ctx, examples+name)
		Expect(run).To(MatchModel())
		Expect(run.Relaxed).To(BeEmpty())
	}, Entry(nil, "sensor"), Entry(nil, "stage"))

	It("fail with one line of the sensor broken", func(ctx context.Context) {
		const line = "AdcSig > Ref ? AdcSig - Ref : 9'd0"
		folder := GinkgoT().TempDir()
		Expect(os.CopyFS(folder, os.DirFS(examples+"sensor"))).To(Succeed())
		path := filepath.Join(folder, "CisPixel.v")
		text := string(bench.Must(os.ReadFile(path)))
		Expect(text).To(ContainSubstring(line))
		Expect(os.WriteFile(path, []byte(strings.Replace(text, line, "AdcSig", 1)), 0o666)).To(Succeed())
		Expect(verify(ctx, folder)).To(FailWith(report.KindPixel))
	})

	DescribeTable("are Verilog-2001", func(name string, args ...string) {
		out := filepath.Join(GinkgoT().TempDir(), "design.vvp")
		GinkgoT().Chdir(examples + name)
		bench.Tool(nil, "iverilog", append([]string{"-g2001", "-o", out}, args...)...)
	}, Entry(nil, "sensor", "-PCisTop.OUT_STAGES=2", "-c", "files.f"), Entry(nil, "stage", "RgbToYcc.v"))

	It("have a suite that passes in its own module", func() {
		bench.Tool(nil, "go", "vet", "-C", examples+"suite", "./...")
		bench.Tool(nil, "go", "test", "-C", examples+"suite", "-count=1", "./...")
	})

	It("have a workflow that verifies, and always uploads the results", func() {
		var workflow struct {
			Jobs map[string]struct {
				Steps []struct{ Uses, Run, If string }
			}
		}
		Expect(yaml.Unmarshal(bench.Must(os.ReadFile(examples+"github/verify.yml")), &workflow)).To(Succeed())
		Expect(workflow.Jobs["verify"].Steps).To(ContainElements(
			HaveField("Run", ContainSubstring("pixelproof verify --dut")),
			And(HaveField("Uses", HavePrefix("actions/upload-artifact@")), HaveField("If", "always()"))))
	})
})
