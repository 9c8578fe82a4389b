package verilator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// links is the folders that Verilator reaches through symbolic links. It cuts a
// path at a space, and this way a design that has moved is also not built again.
type links []string

func linkName(i int) string { return fmt.Sprintf("pixelproof_folder%d_", i) }

// to returns the name of the link to a folder.
func (l *links) to(dir string) string {
	if !slices.Contains(*l, dir) {
		*l = append(*l, dir)
	}
	return linkName(slices.Index(*l, dir))
}

// make puts the links in a folder. If some files are edited, the links lead into a mirror that has the edits.
func (l links) make(in string, edited map[string]string) error {
	mirror := filepath.Join(in, mirrorDir)
	for path, text := range edited {
		if err := replaceInMirror(mirror, path, text); err != nil {
			return err
		}
	}
	for i, dir := range l {
		if len(edited) > 0 {
			dir = filepath.Join(mirror, resolved(dir))
		}
		if err := os.Symlink(dir, filepath.Join(in, linkName(i))); err != nil {
			return err
		}
	}
	return nil
}

// restore puts the real paths back in a message.
func (l links) restore(text string) string {
	for i, dir := range l {
		text = strings.ReplaceAll(text, linkName(i), dir)
	}
	return text
}
