package frame

import (
	"encoding/binary"
	"fmt"
	"strconv"

	"github.com/cespare/xxhash/v2"
)

// Hash is an XXH64 with seed 0. docs/hashes.md fixes what goes into each.
type Hash uint64

// String returns the hash as 16 hex digits.
func (h Hash) String() string { return fmt.Sprintf("%016x", uint64(h)) }

// MarshalText makes the hash a string in JSON, whose numbers cannot hold it.
func (h Hash) MarshalText() ([]byte, error) { return []byte(h.String()), nil }

// PixelHash hashes x, y and the pixel's samples, each as 16 bits, low byte first.
func (f *Frame) PixelHash(x, y int) Hash {
	n := f.Format.Samples()
	return pixelHash(x, y, f.Row(y)[x*n:(x+1)*n])
}

func pixelHash(x, y int, samples []uint16) Hash {
	var room [16]byte
	text := binary.LittleEndian.AppendUint32(room[:0], uint32(x)|uint32(y)<<16)
	for _, sample := range samples {
		text = binary.LittleEndian.AppendUint16(text, sample)
	}
	return Hash(xxhash.Sum64(text))
}

// LineHashes returns, for each row, the hash of its pixels' hashes.
func (f *Frame) LineHashes() []Hash {
	n := f.Format.Samples()
	lines := make([]Hash, f.Height)
	text := make([]byte, 8*f.Width)
	for y := range lines {
		row := f.Row(y)
		for x := range f.Width {
			binary.LittleEndian.PutUint64(text[8*x:], uint64(pixelHash(x, y, row[x*n:(x+1)*n])))
		}
		lines[y] = Hash(xxhash.Sum64(text))
	}
	return lines
}

// Hash returns the hash of the frame's line hashes.
func (f *Frame) Hash() Hash { return Combine(f.LineHashes()) }

// Combine hashes a list of hashes, each as 64 bits, low byte first.
func Combine(hashes []Hash) Hash {
	text := make([]byte, 0, 8*len(hashes))
	for _, h := range hashes {
		text = binary.LittleEndian.AppendUint64(text, uint64(h))
	}
	return Hash(xxhash.Sum64(text))
}

// UnmarshalText reads what MarshalText wrote.
func (h *Hash) UnmarshalText(text []byte) error {
	n, err := strconv.ParseUint(string(text), 16, 64)
	*h = Hash(n)
	return err
}
