package dut

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/textfile"
	"github.com/pixelproof/pixelproof/verilator"
)

// Verilator returns the design's sources as the bridge takes them, with the
// file list read and the wildcards filled in.
func (d *Design) Verilator() (verilator.Design, error) {
	v := verilator.Design{Top: d.Top, Defines: map[string]string{}, Parameters: d.Parameters}
	err := d.check()
	if err == nil && d.FileList != "" {
		err = readList(&v, d.FileList, 0)
	}
	for _, pattern := range d.Sources {
		err = cmp.Or(err, addFiles(&v, pattern))
	}
	v.IncludeDirs = append(v.IncludeDirs, d.IncludeDirs...)
	maps.Copy(v.Defines, d.Defines)
	return v, err
}

func addFiles(v *verilator.Design, pattern string) error {
	paths := []string{pattern}
	if _, err := os.Stat(pattern); err != nil {
		if paths, _ = filepath.Glob(pattern); len(paths) == 0 { // a malformed pattern matches nothing
			return fmt.Errorf("there is no source file %s", pattern)
		}
	}
	for _, path := range paths {
		if !slices.Contains(v.Files, path) {
			v.Files = append(v.Files, path)
		}
	}
	return nil
}

var (
	// listWord is a comment, or else a word in its group.
	listWord = regexp.MustCompile(`(?s)/\*.*?\*/|(?://|#)[^\n]*|("[^"\n]*"|\S+)`)
	variable = regexp.MustCompile(`\$(?:\{(\w+)\}|\((\w+)\)|(\w+))`)
)

const maxListDepth = 16

// readList reads a .f file. Its paths are relative to its own folder.
func readList(v *verilator.Design, path string, depth int) error {
	if depth > maxListDepth {
		return fmt.Errorf("%s: the file lists include each other", path)
	}
	text, err := textfile.Read(path)
	if err != nil {
		return err
	}
	var option string
	for _, m := range listWord.FindAllStringSubmatchIndex(text, -1) {
		if m[2] < 0 {
			continue
		}
		word, err := expand(strings.Trim(text[m[2]:m[3]], `"`))
		if err == nil {
			option, err = takeWord(v, filepath.Dir(path), option, word, depth)
		}
		if err != nil {
			return fmt.Errorf("%s:%d: %w", path, 1+strings.Count(text[:m[2]], "\n"), err)
		}
	}
	if option != "" {
		return fmt.Errorf("%s: %s has nothing after it", path, option)
	}
	return nil
}

func expand(word string) (_ string, err error) {
	word = variable.ReplaceAllStringFunc(word, func(use string) string {
		value, set := os.LookupEnv(strings.Trim(use, "${}()"))
		if !set {
			err = fmt.Errorf("%s is not set in the environment", use)
		}
		return value
	})
	return word, err
}

// takeWord takes one word of a file list, after an option if that is not
// empty. It returns the option that waits for the next word.
func takeWord(v *verilator.Design, dir, option, word string, depth int) (string, error) {
	define := func(text string) {
		name, value, _ := strings.Cut(text, "=")
		v.Defines[name] = value
	}
	parts := strings.FieldsFunc(word, func(r rune) bool { return r == '+' })
	switch {
	case option == "-f" || option == "-F":
		return "", readList(v, within(dir, word), depth+1)
	case option == "-y":
		v.IncludeDirs = append(v.IncludeDirs, within(dir, word))
	case option == "-v":
		return "", addFiles(v, within(dir, word))
	case slices.Contains([]string{"-f", "-F", "-y", "-v"}, word):
		return word, nil
	case strings.HasPrefix(word, "+incdir+"):
		for _, part := range parts[1:] {
			v.IncludeDirs = append(v.IncludeDirs, within(dir, part))
		}
	case strings.HasPrefix(word, "+define+"):
		for _, part := range parts[1:] {
			define(part)
		}
	case strings.HasPrefix(word, "-I") && len(word) > 2:
		v.IncludeDirs = append(v.IncludeDirs, within(dir, word[2:]))
	case strings.HasPrefix(word, "-D") && len(word) > 2:
		define(word[2:])
	case strings.HasPrefix(word, "+libext+"), strings.HasPrefix(word, "-W"), strings.HasPrefix(word, "-timescale="),
		slices.Contains([]string{"-sv", "-sverilog", "+v2k"}, word):
		// These change nothing here.
	case strings.HasPrefix(word, "-") || strings.HasPrefix(word, "+"):
		return "", fmt.Errorf("option %s is not known; a file list has files, -f, -v, -y, +incdir+ and +define+", word)
	default:
		return "", addFiles(v, within(dir, word))
	}
	return "", nil
}
