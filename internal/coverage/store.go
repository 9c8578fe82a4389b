package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// judges holds the folders whose sources decide what a run does and whether it passes, besides the RTL.
var judges = []string{"refmodel", "internal/refmodel", "internal/harness", "internal/regress", "cosim", "verilator"}

// store keeps the counts of a chip's passing runs, under a hash of all that they depend on.
type store struct {
	dir     string
	sources []byte
}

func openStore(chip *rig.Target, files fstest.MapFS, tools string) (store, error) {
	hash := sha256.New()
	add := func(tree fs.FS, folder string) error {
		return fs.WalkDir(tree, folder, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.HasSuffix(name, "_test.go") {
				return err
			}
			text, err := fs.ReadFile(tree, name)
			_, _ = fmt.Fprintf(hash, "%q %q", name, text) // a hash takes all
			return err
		})
	}
	var errs []error
	for _, folder := range judges {
		errs = append(errs, add(os.DirFS("."), folder))
	}
	for _, t := range hosts(chip) {
		for _, folder := range t.Folders {
			errs = append(errs, add(files, folder))
		}
	}
	if err := errors.Join(errs...); err != nil {
		return store{}, fmt.Errorf("run this from the repository's root: %w", err)
	}
	s := store{filepath.Join(outDir, "runs", chip.Name), hash.Sum([]byte(tools))}
	return s, os.MkdirAll(s.dir, 0o777)
}

func (s store) path(run stimulus) string {
	sum := sha256.Sum256(fmt.Append(nil, s.sources, run.identity))
	return filepath.Join(s.dir, fmt.Sprintf("%x.dat.gz", sum[:12]))
}

// load returns what save was given.
func (s store) load(run stimulus) ([]byte, error) {
	packed, err := os.ReadFile(s.path(run))
	if err != nil {
		return nil, err
	}
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(reader)
}

// save need not be atomic, as load refuses a file that is cut short.
func (s store) save(run stimulus, text []byte) error {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed) // the level is valid
	_, err := writer.Write(text)
	return errors.Join(err, writer.Close(), os.WriteFile(s.path(run), packed.Bytes(), 0o666))
}

// prune deletes the counts of all other runs.
func (s store) prune(runs []stimulus) error {
	var wanted []string
	for _, run := range runs {
		wanted = append(wanted, s.path(run))
	}
	entries, err := os.ReadDir(s.dir)
	for _, entry := range entries {
		if path := filepath.Join(s.dir, entry.Name()); !slices.Contains(wanted, path) {
			err = errors.Join(err, os.Remove(path))
		}
	}
	return err
}
