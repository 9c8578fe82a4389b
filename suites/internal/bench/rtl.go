package bench

import (
	"io/fs"
	"strings"
	"testing/fstest"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/rtl"
)

func builtInRTL() fstest.MapFS {
	files := fstest.MapFS{}
	for _, name := range Must(fs.Glob(rtl.Files, "*/*.sv")) {
		files[name] = &fstest.MapFile{Data: Must(fs.ReadFile(rtl.Files, name))}
	}
	return files
}

// Design returns a user's design made of a target's RTL and some more sources. It must be called from a suite's folder.
func Design(target, top string, more ...string) *dut.Design {
	return &dut.Design{Target: target, Top: top, Sources: append([]string{"../../rtl/common/*.sv", "../../rtl/" + target + "/*.sv"}, more...)}
}

// Edited returns the RTL with the first of some text in one file replaced.
func Edited(path, text, with string) fstest.MapFS {
	ginkgo.GinkgoHelper()
	files := builtInRTL()
	gomega.Expect(files[path].Data).To(gomega.ContainSubstring(text))
	files[path].Data = []byte(strings.Replace(string(files[path].Data), text, with, 1))
	return files
}
