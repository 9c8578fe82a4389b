package vectors

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// folder is where a set goes. Files are written aside, and replace only an earlier set's own.
type folder struct {
	dir, aside string
	earlier    *manifest
	made       []string // the folders that were not there, the deepest first
	names      []string
}

func openFolder(dir string) (*folder, error) {
	f := &folder{dir: dir}
	if exists(filepath.Join(dir, manifestName)) {
		var err error
		if f.earlier, err = readManifest(dir); err != nil {
			return nil, fmt.Errorf("%w; nothing was written", err)
		}
	}
	for _, name := range []string{manifestName, scenarioName, benchName, boardName} {
		if err := f.claim(name); err != nil {
			return nil, err
		}
	}
	for d := filepath.Clean(dir); !exists(d) && d != filepath.Dir(d); d = filepath.Dir(d) {
		f.made = append(f.made, d)
	}
	err := os.MkdirAll(dir, 0o777)
	if err == nil {
		f.aside, err = os.MkdirTemp(dir, ".pixelproof-*.tmp")
	}
	if err != nil {
		f.discard()
		return nil, fmt.Errorf("cannot write to %s: %w", dir, errors.Unwrap(err))
	}
	return f, nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// owns reports whether a file is the earlier set's, and unchanged.
func (f *folder) owns(name string) bool {
	info, err := os.Lstat(filepath.Join(f.dir, name))
	if err != nil || !info.Mode().IsRegular() || f.earlier == nil || !f.earlier.sealed {
		return false
	}
	for _, entry := range f.earlier.Files {
		if entry.Name == name {
			damage, err := entry.damage(f.dir)
			return err == nil && damage == ""
		}
	}
	return name == manifestName
}

func (f *folder) claim(name string) error {
	if path := filepath.Join(f.dir, name); exists(path) && !f.owns(name) {
		return fmt.Errorf("%s is in the way, and is not an unchanged file of an earlier set; move it, or choose another folder", path)
	}
	return nil
}

func (f *folder) create(name string) (*os.File, error) {
	if err := f.claim(name); err != nil {
		return nil, err
	}
	f.names = append(f.names, name)
	return os.OpenFile(filepath.Join(f.aside, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// commit gives the files their names, the manifest last.
func (f *folder) commit() error {
	// A long run leaves time for a file to appear or change.
	for _, name := range f.names {
		if err := f.claim(name); err != nil {
			return err
		}
	}
	for i := 0; f.earlier != nil && i < len(f.earlier.Files); i++ {
		if name := f.earlier.Files[i].Name; !slices.Contains(f.names, name) && f.owns(name) {
			if err := os.Remove(filepath.Join(f.dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	for _, name := range append(slices.DeleteFunc(f.names, func(name string) bool { return name == manifestName }), manifestName) {
		if err := os.Rename(filepath.Join(f.aside, name), filepath.Join(f.dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// discard removes what has not been committed. What it cannot remove does no harm.
func (f *folder) discard() {
	_ = os.RemoveAll(f.aside)
	for _, dir := range f.made {
		_ = os.Remove(dir) // only if empty
	}
}
