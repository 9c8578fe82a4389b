package dut

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/textfile"
)

const maxListDepth = 16

// list is a .f file that is being read.
type list struct {
	*gatherer
	path  string
	depth int
	// bases are the folders that its paths may be relative to, the likeliest first.
	bases []string
}

// readList reads a .f file. Its paths are relative to its own folder or, unless it came by -F, to a top folder.
func (g *gatherer) readList(path string, ownFolderOnly bool, depth int) error {
	if depth > maxListDepth {
		return fmt.Errorf("%s: the file lists include each other", path)
	}
	text, err := textfile.Read(path)
	if err != nil {
		return err
	}
	l := &list{gatherer: g, path: path, depth: depth, bases: []string{filepath.Dir(path)}}
	if !ownFolderOnly {
		l.bases = append(l.bases, g.topFolders...)
	}
	entries, err := l.parse(text)
	if err != nil {
		return fmt.Errorf("%s:%w", path, err)
	}
	l.rankBases(entries)
	for _, e := range entries {
		if err := l.take(e); err != nil {
			return fmt.Errorf("%s:%d: %w", path, e.line, err)
		}
	}
	return nil
}

// parse returns the list's entries with their variables filled in. Its error begins with a line number.
func (l *list) parse(text string) ([]entry, error) {
	words, err := splitWords(text)
	if err != nil {
		return nil, err
	}
	// A variable may hold an option. One that is not set matters only in an entry that is used.
	for i, w := range words {
		if filled, unset := expand(w.text); unset == nil {
			words[i].text = filled
		}
	}
	words = slices.DeleteFunc(words, func(w word) bool { return w.text == "" })
	entries, err := parseEntries(words, func(name string) bool { return exists(l.locate(name)) })
	for _, e := range entries {
		if _, unset := expand(e.text); unset != nil && e.kind != foreignOption {
			return nil, fmt.Errorf("%d: %w", e.line, unset)
		}
	}
	return entries, err
}

func exists(pattern string) bool { return len(matches(pattern)) > 0 }

// rankBases puts first the folder in which most of the list's paths are found. At a tie, its own stays ahead.
func (l *list) rankBases(entries []entry) {
	missing := func(base string) (count int) {
		for _, e := range entries {
			if e.isPath() && !exists(within(base, e.text)) {
				count++
			}
		}
		return count
	}
	slices.SortStableFunc(l.bases, func(a, b string) int { return missing(a) - missing(b) })
}

// locate returns the path that a name stands for, or where it would be if there is none.
func (l *list) locate(name string) string {
	for _, base := range l.bases {
		if path := within(base, name); exists(path) {
			return path
		}
	}
	return within(l.bases[0], name)
}

// locateFile is locate for a file. As in Verilator, that may also be in a folder that is searched for modules.
func (l *list) locateFile(e entry) string {
	path := l.locate(e.text)
	for _, dir := range l.IncludeDirs {
		if !exists(path) && exists(within(dir, e.text)) {
			return within(dir, e.text)
		}
	}
	chosen, err := os.Stat(path)
	for _, base := range l.bases {
		other := within(base, e.text)
		if info, absent := os.Stat(other); err == nil && absent == nil && !os.SameFile(chosen, info) {
			l.Warnings = append(l.Warnings, fmt.Sprintf("%s:%d: %s is taken to be %s, not %s", l.path, e.line, e.text, path, other))
			break
		}
	}
	return path
}

func (l *list) take(e entry) error {
	name, value, _ := strings.Cut(e.text, "=")
	switch e.kind {
	case sourceFile, libraryFile:
		return l.addFiles(l.locateFile(e), e.kind == libraryFile)
	case nestedList, relativeList:
		return l.readList(l.locateFile(e), e.kind == relativeList, l.depth+1)
	case searchFolder:
		l.IncludeDirs = append(l.IncludeDirs, l.locate(e.text))
	case extension:
		l.Extensions = append(l.Extensions, e.text)
	case macro:
		l.Defines[name] = value
	case removedMacro:
		delete(l.Defines, name)
	case parameter:
		l.Parameters[name] = value
	case foreignOption:
		if !slices.Contains(l.skipped, e.text) {
			l.skipped = append(l.skipped, e.text)
		}
	}
	return nil
}
