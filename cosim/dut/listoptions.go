package dut

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// entryKind is what an entry of a file list adds to a design. Those up to searchFolder are paths.
type entryKind int

const (
	sourceFile entryKind = iota
	libraryFile
	nestedList    // -f: its paths are from where the simulator was started
	relativeList  // -F: its paths are from its own folder
	searchFolder  // for included files and missing modules
	extension     // of the files in such a folder
	macro         // NAME or NAME=VALUE
	removedMacro  // NAME
	parameter     // NAME=VALUE
	foreignOption // another tool's, with its arguments
)

// entry is a file, or an option with one value.
type entry struct {
	kind entryKind
	word
}

func (e entry) isPath() bool { return e.kind <= searchFolder }

// separate lists the options whose value is the next word. Some are other simulators' names for Verilator's.
var separate = map[string]entryKind{
	"-f": nestedList, "-file": nestedList, "-F": relativeList, "-v": libraryFile, "-FI": sourceFile,
	"-y": searchFolder, "-I": searchFolder, "-incdir": searchFolder, "-i": searchFolder, "--include": searchFolder,
	"-libext": extension, "-D": macro, "-define": macro, "--define": macro, "-d": macro,
}

// attached lists the options whose value follows at once. Those that begin with + take several, parted by +.
var attached = []struct {
	prefix string
	kind   entryKind
}{
	{"+incdir+", searchFolder}, {"+libext+", extension}, {"+define+", macro},
	{"-I", searchFolder}, {"-D", macro}, {"-U", removedMacro}, {"-G", parameter}, {"-pvalue+", parameter},
}

var (
	// withoutEffect matches the options that ask for what is done anyway, or are about lint.
	withoutEffect = regexp.MustCompile(`^(-W.*|-timescale=.*|--?sv|-sverilog|\+v2k)$`)
	// passesFlags matches the options whose argument looks like an option itself.
	passesFlags = regexp.MustCompile(`^--?(CFLAGS|LDFLAGS|MAKEFLAGS)$`)
	verilogName = regexp.MustCompile(`(?i)^\.(s?v[hiamp]?|vlib|vg|vlg|vlt|verilog|vhdl?)$`)
	cName       = regexp.MustCompile(`(?i)^\.(c|cc|cpp|cxx|a|o|so)$`)
)

func isOption(w word) bool { return w.text[0] == '-' || w.text[0] == '+' }

// parseEntries sorts a file list's words. isFile reports whether a word names one. Its error begins with a line number.
func parseEntries(words []word, isFile func(string) bool) (entries []entry, err error) {
	for len(words) > 0 {
		w, taken := words[0], 1
		kind, takesNext := separate[w.text]
		own := attachedEntries(w)
		switch {
		case takesNext && len(words) == 1:
			return nil, fmt.Errorf("%d: %s has nothing after it", w.line, w.text)
		case takesNext:
			entries, taken = append(entries, entry{kind, words[1]}), 2
		case own != nil:
			entries = append(entries, own...)
		case withoutEffect.MatchString(w.text):
		case isOption(w):
			for ; taken < len(words) && isArgument(words[:taken], words[taken], isFile); taken++ {
				w.text += " " + words[taken].text
			}
			entries = append(entries, entry{foreignOption, w})
		case cName.MatchString(filepath.Ext(w.text)):
			entries = append(entries, entry{foreignOption, w})
		default:
			entries = append(entries, entry{sourceFile, w})
		}
		words = words[taken:]
	}
	return entries, nil
}

func attachedEntries(w word) (entries []entry) {
	for _, option := range attached {
		value, found := strings.CutPrefix(w.text, option.prefix)
		if !found || option.kind == parameter && !strings.Contains(value, "=") {
			continue
		}
		values := []string{value}
		if option.prefix[0] == '+' {
			values = strings.Split(value, "+")
		}
		for _, value := range slices.DeleteFunc(values, func(value string) bool { return value == "" }) {
			entries = append(entries, entry{option.kind, word{value, w.line}})
		}
	}
	return entries
}

// isArgument reports whether a word belongs to another tool's option, given that option and its arguments so far.
// No list of such options could be complete, so it goes by the word: a source has a source's name.
func isArgument(option []word, next word, isFile func(string) bool) bool {
	first := len(option) == 1
	switch {
	case first && passesFlags.MatchString(option[0].text):
		return true
	case option[0].text[0] == '+', isOption(next), verilogName.MatchString(filepath.Ext(next.text)):
		return false
	}
	return next.line == option[0].line || first && !isFile(next.text)
}
