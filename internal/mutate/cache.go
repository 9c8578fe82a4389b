package mutate

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/verilator"
)

// revision goes up with any change to how faults are picked, described or connected.
const revision = 3

// entry is a file of the cache. One whose seal is wrong is made again.
type entry struct {
	Planted planted
	Seal    string
}

func digest(values ...any) string {
	return fmt.Sprintf("%.16x", sha256.Sum256(fmt.Appendf(nil, "%#v", values)))
}

// plantOnce is [plant], unless the cache has its result.
func plantOnce(ctx context.Context, y Yosys, d design, wanted sample) (*planted, error) {
	dir, err := verilator.CacheDir()
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, "mutants-"+digest(revision, y.Version, listScript, plantScript, d, wanted)+".json")
	var old entry
	if text, err := os.ReadFile(path); err == nil && json.Unmarshal(text, &old) == nil && old.Seal == digest(old.Planted) {
		return &old.Planted, nil
	}
	p, err := plant(ctx, y, d, wanted)
	if err != nil {
		return nil, err
	}
	text, err := json.Marshal(entry{*p, digest(*p)})
	if err == nil {
		err = atomicfile.Write(path, text)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use the cache: %w; set PIXELPROOF_CACHE to a folder that you can write", err)
	}
	return p, nil
}
