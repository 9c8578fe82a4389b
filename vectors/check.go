package vectors

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/score"
)

// Check finds whether the set in a folder is whole, and still what the model
// gives. It then compares a capture file with it, unless that name is empty.
func Check(ctx context.Context, dir, capture string) *Result {
	r := &Result{}
	return r.conclude(r.check(ctx, dir, capture))
}

func (r *Result) check(ctx context.Context, dir, captureFile string) error {
	m, err := readManifest(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s is not a set of vectors: it has no %s", dir, manifestName)
	}
	if err != nil {
		return err
	}
	r.Name, r.Target, r.Frames, r.Files = m.Name, m.Target, len(m.Frames), len(m.Files)+1
	if !m.sealed {
		r.problemf("damaged", manifestName, "%s has changed", manifestName)
	}
	for _, f := range m.Files {
		damage, err := f.damage(dir)
		if err != nil {
			return err
		}
		if damage != "" {
			r.problemf("damaged", f.Name, "%s %s", f.Name, damage)
		}
	}
	if len(r.Problems) > 0 {
		return nil
	}
	return r.replay(ctx, dir, m, captureFile)
}

// replay holds a whole set, and a capture, to the model.
func (r *Result) replay(ctx context.Context, dir string, m *manifest, captureFile string) error {
	script, err := open(dir)
	if err != nil {
		return err
	}
	var c *comparison
	if captureFile != "" {
		c = &comparison{}
		if c.capture, err = readCapture(captureFile); err != nil {
			return err
		}
	}
	outdated := func(file, what string) {
		if len(r.Problems) == 0 {
			r.problemf("outdated", file, "%s; the set is from model %s and this is %s, so generate it again", what, m.Model, modelVersion(m.Target))
		}
	}
	if want := script.Scenario.FrameCount(); len(m.Frames) != want {
		outdated(manifestName, fmt.Sprintf("the scenario has %d frames, not %d", want, len(m.Frames)))
		return nil
	}
	set := &outputs{limit: math.MaxInt64}
	e := newEncoder(set, script.Target)
	err = play(ctx, script, e.chunk, func(index int, f score.Expected) {
		if what := drift(m.Frames[min(index, len(m.Frames)-1)], describe(index, f)); what != "" {
			outdated(manifestName, fmt.Sprintf("frame %d: the model now gives %s", index, what))
		}
		if c != nil {
			c.frame(index, f.Picture)
		}
	})
	if err != nil {
		return err
	}
	e.end()
	for _, f := range set.files {
		if !slices.Contains(m.Files, f.entry()) {
			outdated(f.name, "the model now gives another "+f.name)
		}
	}
	if c != nil && len(r.Problems) == 0 {
		r.Captured, r.Problems = c.words, c.end()
	}
	return nil
}

// drift says how a frame has changed, or returns "".
func drift(was, now frameEntry) string {
	switch {
	case was.Width != now.Width || was.Height != now.Height || was.Format != now.Format:
		return fmt.Sprintf("%dx%d %s, not %dx%d %s", now.Width, now.Height, now.Format, was.Width, was.Height, was.Format)
	case was.Hash != now.Hash || !slices.Equal(was.Lines, now.Lines):
		return fmt.Sprintf("hash %s, not %s", now.Hash, was.Hash)
	case was.Timing != now.Timing:
		return "other sync timing"
	}
	return ""
}
