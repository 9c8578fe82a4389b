package vectors

import (
	"context"
	_ "embed" // for golden.txt
	"fmt"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

//go:embed golden.txt
var golden string

// modelVersion is a hash of a target's golden hashes, so it moves when the model does.
func modelVersion(target string) string {
	var own strings.Builder
	for line := range strings.Lines(golden) {
		if strings.HasPrefix(line, target+"/") {
			own.WriteString(line)
		}
	}
	return frame.Hash(xxhash.Sum64String(own.String())).String()
}

// Golden returns what golden.txt should hold: the model's hashes for every built-in scenario.
func Golden(ctx context.Context) (string, error) {
	text := "# Written by `go run ./vectors/refresh`. Scenario, frames, hash of their hashes, hash of their timing.\n"
	for _, t := range cosim.Targets() {
		for _, s := range t.Scenarios {
			hashes, err := goldenHashes(ctx, s)
			if err != nil {
				return "", fmt.Errorf("%s/%s: %w", t.Name, s.Name, err)
			}
			text += fmt.Sprintf("%s/%s %s\n", t.Name, s.Name, hashes)
		}
	}
	return text, nil
}

func goldenHashes(ctx context.Context, s scenario.Scenario) (string, error) {
	script, err := compile(s)
	if err != nil {
		return "", err
	}
	var pixels, edges []frame.Hash
	err = play(ctx, script, func(*rig.Chunk) error { return nil }, func(index int, f score.Expected) {
		entry := describe(index, f)
		pixels, edges = append(pixels, entry.Hash), append(edges, entry.Timing)
	})
	return fmt.Sprint(len(pixels), " ", frame.Combine(pixels), " ", frame.Combine(edges)), err
}
