package vectors_test

import (
	"context"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/vectors"
)

func TestVectors(t *testing.T) { bench.Suite(t, "Golden vectors") }

// Each spec has an empty folder, and dir is a place in it for a set.
var folder, dir string

var _ = BeforeEach(func() {
	folder = GinkgoT().TempDir()
	dir = filepath.Join(folder, "my set")
})

func load(name string) scenario.Scenario {
	return bench.Must(scenario.Load("testdata/" + name + ".yaml"))
}

func try(s scenario.Scenario, o vectors.Options) *vectors.Result {
	return vectors.Generate(context.Background(), s, dir, o)
}

func generate(s scenario.Scenario) {
	GinkgoHelper()
	Expect(try(s, vectors.Options{})).To(pass)
}

func check(capture string) *vectors.Result {
	return vectors.Check(context.Background(), dir, capture)
}

var pass = HaveField("Status", report.Pass)

func failWith(kind, message string) OmegaMatcher {
	return And(HaveField("Status", report.Fail),
		HaveField("Problems", ConsistOf(And(HaveField("Kind", kind), HaveField("Message", ContainSubstring(message))))))
}

func refuse(message string) OmegaMatcher {
	return And(HaveField("Status", report.Error), HaveField("Error", ContainSubstring(message)))
}

func in(name string) string { return filepath.Join(dir, name) }

func get(path string) string { return string(bench.Must(os.ReadFile(path))) }

func put(path, text string) string {
	GinkgoHelper()
	Expect(os.MkdirAll(filepath.Dir(path), 0o777)).To(Succeed())
	Expect(os.WriteFile(path, []byte(text), 0o666)).To(Succeed())
	return path
}

// contents returns every file of the set.
func contents() map[string]string {
	files := map[string]string{}
	for _, entry := range bench.Must(os.ReadDir(dir)) {
		files[entry.Name()] = get(in(entry.Name()))
	}
	return files
}

// words reads a table of the set.
func words(name string) (list []uint64) {
	for line := range strings.Lines(get(in(name))) {
		line, _, _ = strings.Cut(line, "//")
		for word := range strings.FieldsSeq(line) {
			list = append(list, bench.Must(strconv.ParseUint(word, 16, 64)))
		}
	}
	return list
}
