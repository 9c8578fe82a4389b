package verilator

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/pixelproof/pixelproof/internal/textfile"
)

// maxMemoryFile is the largest file for $readmemh or $readmemb, in bytes.
const maxMemoryFile = 256 << 20

// dataFiles finds the files that a strict design opens as it runs. All its simulations share one.
type dataFiles struct {
	// dirs are the design's own folders. The current folder comes after them.
	dirs []string
	// inputs are the names, perhaps with wildcards, of all the files that the design may read.
	inputs []string

	mu            sync.Mutex
	read, written map[string]bool
	warnings      []string
}

// find returns the path of a file to read, or "" if there is none. It refuses to choose between two that differ.
func (f *dataFiles) find(name string) (string, error) {
	f.mu.Lock()
	f.read[name] = true
	ownWork := f.written[name]
	f.mu.Unlock()
	if ownWork {
		return name, nil
	}
	var found string
	for _, path := range f.candidates(name) {
		switch {
		case !isFile(path):
		case found == "":
			found = path
		case sameFile(found, path) || fileSum(found) == fileSum(path):
		case path == name:
			f.warn("the design reads %s, not the different %s in the current folder", found, name)
		default:
			return "", fmt.Errorf("the design reads %q, which could be %s or %s, and they differ; "+
				"remove one, or give its folder in the name", name, found, path)
		}
	}
	return found, nil
}

// candidates returns each path that a name could stand for. The last is the name as it is.
func (f *dataFiles) candidates(name string) (paths []string) {
	for _, dir := range f.dirs {
		if !filepath.IsAbs(name) {
			paths = append(paths, dir+"/"+name) // not cleaned, as .. may follow a symbolic link
		}
	}
	return append(paths, name)
}

func (f *dataFiles) warn(format string, args ...any) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if text := fmt.Sprintf(format, args...); !slices.Contains(f.warnings, text) {
		f.warnings = append(f.warnings, text)
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// fileSum returns a hash of a file, or of as much as can be read.
func fileSum(path string) string {
	sum := sha256.New()
	if file, err := os.Open(path); err == nil {
		_, _ = io.Copy(sum, file) // the design's own read reports the error
		_ = file.Close()          // only read
	}
	return string(sum.Sum(nil))
}

// readMemory returns the text of a memory file, in a form that Verilator reads to its end.
func (f *dataFiles) readMemory(name string) (string, error) {
	if strings.TrimSpace(name) == "" { // as a parameter's default, it means no file
		return "\n", nil
	}
	path, err := f.find(name)
	if err != nil {
		return "", err
	}
	if path == "" {
		return "", fmt.Errorf("the design reads a memory from %q, but there is no such file; put it in one of "+
			"these folders, or add its own to include_dirs: %s", name, strings.Join(f.dirs, ", "))
	}
	data, err := textfile.ReadBytes(path, maxMemoryFile)
	if err != nil {
		return "", err
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w; a memory file has numbers in hex or binary digits", path, err)
	}
	if strings.TrimSpace(text) == "" {
		f.warn("the design reads a memory from %s, which is empty", path)
	}
	// Verilator 5.006 drops a word that the file ends in.
	return text + "\n", nil
}

// pathToRead returns what $fopen is to open. A design can see for itself that a file is missing.
func (f *dataFiles) pathToRead(name string) (string, error) {
	path, err := f.find(name)
	if err != nil || path != "" {
		return path, err
	}
	if _, err := os.Stat(name); err != nil {
		f.warn("the design opens %q to read, but there is no such file in %s", name, strings.Join(f.dirs, ", "))
	}
	return name, nil
}

// pathToWrite notes that a file is the design's own work, so that it reads that one back.
func (f *dataFiles) pathToWrite(name string) string {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.written[name] = true
	return name
}

// malformed rewords Verilator's complaint about a memory file, which is no fault of the RTL.
func (f *dataFiles) malformed(e *Error) error {
	path, err := f.find(e.File)
	cure := "it may hold only numbers with no prefix, @addresses and comments"
	if strings.Contains(e.Message, "address") {
		cure = "it must have no more words than the memory"
	}
	// Verilator counts a memory file's lines from 0.
	return errors.Join(fmt.Errorf("%s:%d: %s; %s", path, e.Line+1, e.Message, cure), err)
}

// digest names the present contents of every file that the design may read.
func (f *dataFiles) digest() string {
	sums := map[string]bool{} // a file may be found by several paths, and which those are depends on the current folder
	for _, name := range f.inputs {
		for _, candidate := range f.candidates(name) {
			// A folder's own name may look like a pattern.
			dir := strings.TrimSuffix(candidate, name)
			matches, _ := filepath.Glob(literally.Replace(dir) + name) // a malformed pattern matches nothing
			for _, path := range append(matches, candidate) {
				if isFile(path) {
					sums[strings.TrimPrefix(path, dir)+fileSum(path)] = true
				}
			}
		}
	}
	return digest(slices.Sorted(maps.Keys(sums)))
}

var literally = strings.NewReplacer(`\`, `\\`, `*`, `\*`, `?`, `\?`, `[`, `\[`)
