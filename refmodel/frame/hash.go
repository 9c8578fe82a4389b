package frame

import (
	"encoding/binary"
	"fmt"
	"math/bits"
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

// The primes of XXH64.
const (
	prime1 uint64 = 0x9E3779B185EBCA87
	prime2 uint64 = 0xC2B2AE3D27D4EB4F
	prime3 uint64 = 0x165667B19E3779F9
	prime4 uint64 = 0x85EBCA77C2B2AE63
	prime5 uint64 = 0x27D4EB2F165667C5
)

// pixelHash is XXH64 for an input of 6, 8 or 10 bytes, which is several times faster in registers than through the library.
func pixelHash(x, y int, samples []uint16) Hash {
	h, place := prime5+uint64(4+2*len(samples)), uint64(uint32(x)|uint32(y)<<16)
	if len(samples) == 1 {
		h = bits.RotateLeft64(h^place*prime1, 23)*prime2 + prime3
	} else {
		word := place | uint64(samples[0])<<32 | uint64(samples[1])<<48
		h = bits.RotateLeft64(h^bits.RotateLeft64(word*prime2, 31)*prime1, 27)*prime1 + prime4
	}
	if len(samples)%2 == 1 {
		last := uint64(samples[len(samples)-1])
		h = bits.RotateLeft64(h^last&0xFF*prime5, 11) * prime1
		h = bits.RotateLeft64(h^last>>8*prime5, 11) * prime1
	}
	h = (h ^ h>>33) * prime2
	h = (h ^ h>>29) * prime3
	return Hash(h ^ h>>32)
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
