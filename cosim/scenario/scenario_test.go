package scenario_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/cosim/scenario"
)

func load(dir, text string) (scenario.Scenario, error) {
	path := filepath.Join(dir, "s.yaml")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		return scenario.Scenario{}, err
	}
	return scenario.Load(path)
}

func wide(text string) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune("\uFEFF" + text)) {
		out = append(out, byte(unit), byte(unit>>8))
	}
	return string(out)
}

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	dir := t.TempDir()
	savers := []func(string) string{
		wide,
		func(s string) string { return "\uFEFF" + s },
		func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		func(s string) string { return s + "# caf\xE9\n" },
		strings.NewReplacer("frames", "FRAMES", "write", "Write").Replace,
	}
	rapid.Check(t, func(t *rapid.T) {
		frames, cycle := rapid.IntRange(1, 9999).Draw(t, "frames"), rapid.Int64Range(-999, 999).Draw(t, "cycle")
		text := fmt.Sprintf("version: 1\ntarget: x\nscene: a.png\nframes: %#x\nsteps:\n  - {write: OFSR=1, cycle: %d}\n", frames, cycle)
		NewWithT(t).Expect(load(dir, rapid.SampledFrom(savers).Draw(t, "saver")(text))).To(Equal(scenario.Scenario{
			Name: "s", Target: "x", Scene: filepath.Join(dir, "a.png"), Frames: &frames, Origin: filepath.Join(dir, "s.yaml"),
			Steps: []scenario.Step{{Write: "OFSR=1", Cycle: &cycle, Origin: filepath.Join(dir, "s.yaml:6")}},
		}))
	})
}

func TestAnyTextLoadsOrNamesItsFile(t *testing.T) {
	dir := t.TempDir()
	words := rapid.SampledFrom([]string{"steps:", "source:", "frames:", "read:", "- ", "\n", "  ", "&a ", "*a", "[", "]", "{", "}", "1", "~", "---\n", "<<: "})
	rapid.Check(t, func(t *rapid.T) {
		if _, err := load(dir, "version: 1\n"+strings.Join(rapid.SliceOf(words).Draw(t, "words"), " ")); err != nil {
			NewWithT(t).Expect(err).To(MatchError(ContainSubstring("s.yaml")))
		}
	})
}

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"":                                 "empty",
		"target: x":                        ":1: the file has no version",
		"version: 1\nseed: 1\nseed: 2":     ":3: seed is given twice",
		"version: 1\nframes: 010":          ":2: frames: \"010\" is not a number with a clear base",
		"version: 1\nsteps: 3":             ":2: steps takes a list",
		"version: 1\n---\nversion: 1":      "one document",
		"version: 1\nsteps: [{reset: 2}]":  "true or false",
		strings.Repeat("#", 4<<20+1) + "a": "over the limit",
	} {
		NewWithT(t).Expect(load(t.TempDir(), text)).Error().To(MatchError(ContainSubstring(want)))
	}
}
