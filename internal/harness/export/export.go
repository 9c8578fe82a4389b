// Package export writes a target's RTL with a description that runs it as a user's own.
package export

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/rtl"
)

// Write puts the RTL, a file list and dut.yaml in a folder. It writes nothing
// if that would change a file that is there.
func Write(t *rig.Target, dir string) error {
	files := map[string][]byte{"dut.yaml": description(t)}
	for _, folder := range t.Folders {
		names, err := fs.Glob(rtl.Files, folder+"/*.sv")
		for _, name := range names {
			if files[name], err = fs.ReadFile(rtl.Files, name); err != nil {
				break
			}
			files["files.f"] = fmt.Appendln(files["files.f"], name)
		}
		if err != nil {
			return err
		}
	}
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names {
		path := filepath.Join(dir, name)
		old, err := os.ReadFile(path)
		if err == nil && !bytes.Equal(old, files[name]) {
			return fmt.Errorf("%s is there and differs from ours; move it, or export to another folder", path)
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range names {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := atomicfile.Write(path, files[name]); err != nil {
			return err
		}
	}
	return nil
}

func description(t *rig.Target) []byte {
	text := fmt.Appendf(nil, `# Run it with: pixelproof verify --dut dut.yaml
version: %d
target: %s
top: %s
file_list: files.f
# sources: [rtl/*.v]
# include_dirs: [include]
# defines: {SIMULATION: 1}
# parameters: {DEPTH: 4}
# tie: {scan_enable: 0}
# exact: true  # also hold it to our RTL's latency, cycle for cycle

# The chip's pin, then the design's port: name, ~name, name[7:0] or none.
# A two-way pin can also be one inout port.
pins:
`, dut.Version, t.Name, t.Top)
	links := board.Own(t.Pins).Links
	for _, p := range t.Pins {
		for _, part := range []string{"", ".in", ".out", ".enable"} {
			if l, ok := links[p.Name+part]; ok {
				text = fmt.Appendf(text, "  %s: %s\n", p.Name+part, l.Port.Name)
			}
		}
	}
	return text
}
