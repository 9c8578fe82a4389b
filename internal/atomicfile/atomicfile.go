// Package atomicfile writes a file aside and renames it into place, so that
// its name never holds a half-written file.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// File is an output in the making. Its Name is the temporary one.
type File struct {
	*os.File
	path string
	// direct marks a device or pipe, such as /dev/stdout, which a rename
	// would replace and which is therefore written in place.
	direct bool
}

// Create begins a file that [File.Commit] will put at path. It makes the folder if need be.
func Create(path string) (*File, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		return &File{f, path, true}, describe(path, err)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, describe(path, err)
	}
	aside := filepath.Join(filepath.Dir(path), prefix(os.Getpid())+rand.Text()+".tmp")
	f, err := os.OpenFile(aside, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	return &File{f, path, false}, describe(path, err)
}

func prefix(pid int) string { return fmt.Sprintf(".pixelproof-%d-", pid) }

// Sweep removes what a dead process had begun beside some paths, as far as it can.
func Sweep(pid int, paths ...string) {
	for _, path := range paths {
		entries, _ := os.ReadDir(filepath.Dir(path))
		for _, entry := range entries {
			if strings.HasPrefix(entry.Name(), prefix(pid)) {
				_ = os.Remove(filepath.Join(filepath.Dir(path), entry.Name()))
			}
		}
	}
}

// Commit closes the file and gives it its final name.
func (f *File) Commit() error {
	err := f.Close()
	if err == nil && !f.direct {
		err = os.Rename(f.Name(), f.path)
	}
	if err != nil {
		f.Discard()
	}
	return describe(f.path, err)
}

// Discard removes the file, unless it has been committed.
func (f *File) Discard() {
	_ = f.Close() // its contents no longer matter
	if !f.direct {
		_ = os.Remove(f.Name()) // already gone after Commit
	}
}

// Write puts data at path in one step.
func Write(path string, data []byte) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Discard()
	if _, err := f.Write(data); err != nil {
		return describe(path, err)
	}
	return f.Commit()
}

// describe words an error by the final name, not the temporary one.
func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
