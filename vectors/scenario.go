package vectors

import (
	"fmt"
	"image/png"
	"io"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/textfile"
	"github.com/pixelproof/pixelproof/refmodel/scene"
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
	text := fmt.Sprintf("version: %d\n%s\n", scenario.Version, strings.Join(yamlPairs(reflect.ValueOf(s)), "\n"))
	set.putBytes(scenarioName, []byte(text))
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

// yamlPairs returns "key: value" for each field of a struct that is set.
func yamlPairs(v reflect.Value) (pairs []string) {
	for i := range v.NumField() {
		key, _, _ := strings.Cut(v.Type().Field(i).Tag.Get("yaml"), ",")
		if key != "" && key != "-" && !v.Field(i).IsZero() {
			pairs = append(pairs, key+":"+yamlValue(v.Field(i)))
		}
	}
	return pairs
}

func yamlValue(v reflect.Value) string {
	switch v = reflect.Indirect(v); v.Kind() {
	case reflect.Struct:
		return " {" + strings.Join(yamlPairs(v), ", ") + "}"
	case reflect.Slice:
		var list strings.Builder
		for i := range v.Len() {
			list.WriteString("\n  -" + yamlValue(v.Index(i)))
		}
		return list.String()
	case reflect.String:
		return " " + strconv.Quote(v.String())
	}
	return fmt.Sprint(" ", v)
}
