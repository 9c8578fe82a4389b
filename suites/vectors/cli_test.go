package vectors_test

import (
	"os/exec"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"github.com/onsi/gomega/gexec"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = It("has a command line that exits with 0, 1 or 2", func() {
	binary := bench.Must(gexec.Build("github.com/pixelproof/pixelproof/cmd/pixelproof"))
	DeferCleanup(gexec.CleanupBuildArtifacts)
	run := func(status int, args ...string) string {
		GinkgoHelper()
		cmd := exec.Command(binary, args...)
		out, err := cmd.CombinedOutput()
		Expect(cmd.ProcessState.ExitCode()).To(Equal(status), "%v\n%s", err, out)
		return string(out)
	}
	run(0, "vectors", "gen", "testdata/hb7122b.yaml", "--seed", "7", "--stages", "-o", dir)
	Expect(run(0, "verify", in("scenario.yaml"))).To(HavePrefix("PASS"))
	Expect(run(0, "vectors", "check", dir, "--capture", in("expected.hex"))).To(ContainSubstring("all 72 words"))
	Expect(run(1, "vectors", "check", dir, "--json", "--capture", in("codes.hex"))).To(ContainSubstring(`"kind":"pixel","frame":0,"x":0,"y":0`))
	run(2, "vectors", "check", dir, "--capture", "")
	Expect(run(2, "vectors", "check", folder)).To(ContainSubstring("no manifest.json"))
	run(2, "vectors", "gen", "nothing", "-o", dir)
})
