package fieldwalk

import (
	"errors"
	"fmt"

	"github.com/cespare/xxhash/v2"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

// observe hashes all that a run holds a design to, but for the host's own writes.
// It gives up on a run that is longer than a limit, or sends no pixel.
func observe(s scenario.Scenario, limit int64) (hash uint64, cycles int64, err error) {
	t, err := targets.Find(s.Target)
	if err != nil {
		return 0, 0, err
	}
	script, err := rig.Compile(t, s)
	if err != nil {
		return 0, 0, err
	}
	var replies bus.Replies
	var seen []byte
	samples := 0
	err = script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		if cycles = c.End; cycles > limit || replies.Take(c.Rules) != nil {
			return nil, errors.New("the run is too long, or a read is not as expected")
		}
		for _, f := range c.Frames {
			f = f.AsSeen()
			seen = fmt.Append(seen, xxhash.Sum64(f.Picture.BusBytes()), f.Timing)
			if f.Counted {
				samples += len(f.Picture.Pix)
			}
			for y := 0; f.Blank != nil && y < len(f.Timing.Lines); y++ {
				seen = fmt.Append(seen, f.Blank(f.Timing.Begin), f.Blank(f.Timing.Lines[y].Begin-1))
			}
		}
		for _, style := range c.Styles {
			seen = fmt.Append(seen, style.Invert, style.Gated)
		}
		for _, w := range c.Waves {
			seen = fmt.Append(seen, w)
		}
		for _, l := range c.Levels {
			seen = fmt.Append(seen, l)
		}
		return c, nil
	})
	for _, a := range replies.Accesses {
		if !a.Write {
			seen = fmt.Append(seen, a.Data)
		}
	}
	if err == nil && samples == 0 {
		err = errors.New("the run sends no pixel")
	}
	return xxhash.Sum64(seen), cycles, err
}
