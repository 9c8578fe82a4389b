// Command reggen turns each internal/refmodel/CHIP/registers.yaml into the chip's Go
// accessors, RTL register block and docs table. Run it at the module's root.
package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/pixelproof/pixelproof/internal/atomicfile"
)

func main() {
	if err := run("."); err != nil {
		fmt.Fprintln(os.Stderr, "reggen:", err)
		os.Exit(1)
	}
}

func run(root string) error {
	files, err := generateAll(root)
	if err != nil {
		return err
	}
	for name, text := range files {
		path := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := atomicfile.Write(path, text); err != nil {
			return err
		}
	}
	return nil
}

// generateAll returns every generated file, by its path below root.
func generateAll(root string) (map[string][]byte, error) {
	paths, err := filepath.Glob(filepath.Join(root, "internal", "refmodel", "*", "registers.yaml"))
	if err != nil || len(paths) == 0 {
		return nil, fmt.Errorf("no internal/refmodel/*/registers.yaml in %s: run this at the module's root", root)
	}
	files := map[string][]byte{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		m, err := parse(text)
		if err == nil {
			err = render(m, files)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	return files, nil
}
