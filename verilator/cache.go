package verilator

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

// CacheDir returns where built designs are kept: $PIXELPROOF_CACHE, or else
// pixelproof in the user's cache folder. It may be deleted between runs.
func CacheDir() (string, error) {
	if dir := os.Getenv("PIXELPROOF_CACHE"); dir != "" {
		return filepath.Abs(dir)
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("%w; set PIXELPROOF_CACHE to a folder for built designs", err)
	}
	return filepath.Join(dir, "pixelproof"), nil
}

// digest names a list of values.
func digest(values ...any) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%x", values))
	return hex.EncodeToString(sum[:16])
}

// sealName is the file in an entry that holds the digest of its other files.
const sealName = "seal"

// cached returns the folder of a cache entry. If that is missing or damaged,
// one process fills it aside and renames it into place, while others wait.
func cached(ctx context.Context, name string, fill func(dir string) error) (string, error) {
	root, err := CacheDir()
	if err != nil {
		return "", err
	}
	entry := filepath.Join(root, name)
	if intact(entry) {
		return entry, nil
	}
	unlock, err := lock(ctx, entry+".lock")
	if err != nil {
		return "", err
	}
	defer unlock()
	if intact(entry) {
		return entry, nil
	}

	// Whatever has this name now was left by a killed build.
	others, err := os.ReadDir(root)
	for _, other := range others {
		if other.Name() == name || strings.HasPrefix(other.Name(), name+".part") {
			_ = os.RemoveAll(filepath.Join(root, other.Name())) // the rename fails if it mattered
		}
	}
	if err != nil {
		return "", err
	}
	aside := fmt.Sprintf("%s.part%d", entry, os.Getpid())
	if err := os.Mkdir(aside, 0o777); err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(aside) }() // gone after the rename
	if err := fill(aside); err != nil {
		return "", err
	}
	seal, err := digestFolder(aside)
	if err == nil {
		err = os.WriteFile(filepath.Join(aside, sealName), []byte(seal), 0o666)
	}
	if err == nil {
		err = os.Rename(aside, entry)
	}
	return entry, err
}

func intact(entry string) bool {
	want, err := os.ReadFile(filepath.Join(entry, sealName))
	if err != nil {
		return false
	}
	got, err := digestFolder(entry)
	return err == nil && got == string(want)
}

// digestFolder names the contents of a folder's files, or of those with the given endings.
func digestFolder(dir string, endings ...string) (string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return "", err
	}
	var sums []any
	for _, entry := range entries {
		wanted := len(endings) == 0 && entry.Name() != sealName
		for _, ending := range endings {
			wanted = wanted || strings.HasSuffix(entry.Name(), ending)
		}
		if !wanted {
			continue
		}
		data, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return "", err
		}
		sums = append(sums, entry.Name(), sha256.Sum256(data))
	}
	return digest(sums...), nil
}

// lock takes a lock that the system lets go of if the process dies.
func lock(ctx context.Context, path string) (unlock func(), err error) {
	var file *os.File
	if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
		file, err = os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o666)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use the cache: %w; set PIXELPROOF_CACHE to a folder that you can write", err)
	}
	unlock = func() { _ = file.Close() } // nothing was written
	for {
		err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
		if err == nil {
			return unlock, nil
		}
		if !errors.Is(err, syscall.EWOULDBLOCK) {
			unlock()
			return nil, fmt.Errorf("cannot lock %s: %w; set PIXELPROOF_CACHE to a folder on a local disk", path, err)
		}
		select {
		case <-ctx.Done():
			unlock()
			return nil, context.Cause(ctx)
		case <-time.After(20 * time.Millisecond):
		}
	}
}
