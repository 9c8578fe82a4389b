package verilator

import (
	"os"
	"path/filepath"
)

// A mirror is a folder that looks like the root of the file system, but for a few files that are replaced.
// The folders above those are real, and all else in them is a link. So a relative `include works as it does outside.
const mirrorDir = "pixelproof_mirror"

// resolved returns a path with its symbolic links followed, if it exists.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// replaceInMirror gives a file, named by its absolute path, other text.
func replaceInMirror(mirror, path, text string) error {
	dir := resolved(filepath.Dir(path))
	if err := unfold(mirror, dir); err != nil {
		return err
	}
	// Writing through the link would change the user's file.
	replacement := filepath.Join(mirror, dir, filepath.Base(path))
	if err := os.RemoveAll(replacement); err != nil {
		return err
	}
	return os.WriteFile(replacement, []byte(text), 0o666)
}

// unfold makes a folder real in the mirror, and each folder above it.
func unfold(mirror, dir string) error {
	if parent := filepath.Dir(dir); parent != dir {
		if err := unfold(mirror, parent); err != nil {
			return err
		}
	}
	inside := filepath.Join(mirror, dir)
	if info, err := os.Lstat(inside); err == nil && info.IsDir() {
		return nil
	}
	_ = os.Remove(inside) // a link, if anything; making the folder fails if it mattered
	if err := os.Mkdir(inside, 0o777); err != nil {
		return err
	}
	entries, _ := os.ReadDir(dir) // a folder on the way may be closed to listing
	for _, entry := range entries {
		if err := os.Symlink(filepath.Join(dir, entry.Name()), filepath.Join(inside, entry.Name())); err != nil {
			return err
		}
	}
	return nil
}
