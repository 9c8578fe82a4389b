package vectors

import (
	"context"
	"errors"
	"fmt"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
)

// play runs the model. It hands over each chunk, and then each counted frame
// in it as far as it is seen. A run with nothing to compare is an error.
func play(ctx context.Context, script *rig.Script, chunk func(*rig.Chunk) error, counted func(index int, f score.Expected)) error {
	var replies bus.Replies
	frames, samples := 0, 0
	err := script.Play(func(c *rig.Chunk) (*rig.Chunk, error) {
		if bad := replies.Take(c.Rules); bad != nil {
			return nil, fmt.Errorf("%s: %s", bad, bad.Detail)
		}
		replies.Accesses = nil
		if err := chunk(c); err != nil {
			return nil, err
		}
		for _, f := range c.Frames {
			if f = f.AsSeen(); f.Counted {
				counted(frames, f)
				frames, samples = frames+1, samples+len(f.Picture.Pix)
			}
		}
		return c, context.Cause(ctx)
	})
	switch want := script.Scenario.FrameCount(); {
	case err != nil:
		return err
	case frames != want:
		return fmt.Errorf("the model gave %d of %d frames", frames, want)
	case samples == 0:
		return errors.New("with these settings the chip sends no pixels, so there is nothing to compare")
	}
	return nil
}
