package bench

import (
	"io/fs"
	"os"
	"strings"
	"testing/fstest"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/rtl"
)

func builtInRTL() fstest.MapFS {
	files := fstest.MapFS{}
	for _, name := range Must(fs.Glob(rtl.Files, "*/*.sv")) {
		files[name] = &fstest.MapFile{Data: Must(fs.ReadFile(rtl.Files, name))}
	}
	return files
}

// Replaced returns the RTL with one file taken from disk.
func Replaced(path, with string) fstest.MapFS {
	files := builtInRTL()
	files[path].Data = Must(os.ReadFile(with))
	return files
}

// Edited returns the RTL with the first of some text in one file replaced.
func Edited(path, text, with string) fstest.MapFS {
	ginkgo.GinkgoHelper()
	files := builtInRTL()
	gomega.Expect(files[path].Data).To(gomega.ContainSubstring(text))
	files[path].Data = []byte(strings.Replace(string(files[path].Data), text, with, 1))
	return files
}
