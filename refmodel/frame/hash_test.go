package frame

import (
	"encoding/binary"
	"testing"

	"github.com/cespare/xxhash/v2"
	"pgregory.net/rapid"
)

func TestPixelHashIsXXH64(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words := rapid.SliceOfN(rapid.Uint16(), 3, 5).Draw(t, "x, y and the samples")
		text, err := binary.Append(nil, binary.LittleEndian, words)
		if got := pixelHash(int(words[0]), int(words[1]), words[2:]); err != nil || got != Hash(xxhash.Sum64(text)) {
			t.Fatalf("got %s (%v)", got, err)
		}
	})
}
