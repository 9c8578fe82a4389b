package vectors

import (
	"image/png"
	"io"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/textfile"
)

// putScenario writes a scenario with copies of the files that it names.
func putScenario(set *outputs, s scenario.Scenario) error {
	var err error
	if s.Picture != nil {
		s.Scene, s.Raw = "scene.png", ""
		set.put(s.Scene, func(w io.Writer) error { return png.Encode(w, s.Picture) })
	} else if !scene.IsBuiltIn(s.Scene) {
		s.Scene, err = putCopy(set, "scene_", s.Scene)
	}
	if s.Init != "" && err == nil {
		s.Init, err = putCopy(set, "init_", s.Init)
	}
	if err != nil {
		return err
	}
	set.putBytes(scenarioName, s.YAML())
	return set.err
}

// putCopy keeps a file's name, which may say how to read it, behind a prefix.
func putCopy(set *outputs, prefix, path string) (string, error) {
	data, err := textfile.ReadBytes(path, MaxBytes)
	name := prefix + strings.ToValidUTF8(strings.TrimSpace(strings.TrimPrefix(filepath.Base(path), prefix)), "_")
	if err == nil {
		set.putBytes(name, data)
	}
	return name, err
}
