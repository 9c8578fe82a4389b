package cli_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"github.com/onsi/gomega/gexec"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestCLI(t *testing.T) { bench.Suite(t, "Command line") }

var binary, folder string

var _ = BeforeSuite(func() {
	binary = bench.Must(gexec.Build("github.com/pixelproof/pixelproof/cmd/pixelproof"))
	DeferCleanup(gexec.CleanupBuildArtifacts)
})

// Each spec runs in an empty folder of its own.
var _ = BeforeEach(func() {
	folder = filepath.Join(GinkgoT().TempDir(), "my work")
	Expect(os.Mkdir(folder, 0o777)).To(Succeed())
})

type outcome struct{ stdout, stderr string }

// pixelproof runs a command line, and fails the spec unless it exits with the given status.
func pixelproof(status int, line string, env ...string) outcome {
	GinkgoHelper()
	var stdout, stderr strings.Builder
	cmd := exec.Command(binary, strings.Fields(line)...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr = folder, append(os.Environ(), env...), &stdout, &stderr
	err := cmd.Run()
	Expect(cmd.ProcessState.ExitCode()).To(Equal(status), "%v\n%s%s", err, &stdout, &stderr)
	return outcome{stdout.String(), stderr.String()}
}

func decode[T any](o outcome) (value T) {
	GinkgoHelper()
	Expect(json.Unmarshal([]byte(o.stdout), &value)).To(Succeed())
	return value
}

func put(name, text string) {
	Expect(os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666)).To(Succeed())
}

func get(name string) []byte {
	GinkgoHelper()
	return bench.Must(os.ReadFile(filepath.Join(folder, name)))
}

func listing() (names []string) {
	for _, entry := range bench.Must(os.ReadDir(folder)) {
		names = append(names, entry.Name())
	}
	return names
}

const tiny = "version: 1\ntarget: h1a424m167\nsource: {width: 34, height: 18}\n"
