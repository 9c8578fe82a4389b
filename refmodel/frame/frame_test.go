package frame_test

import (
	"encoding/binary"
	"io"
	"testing"

	"github.com/cespare/xxhash/v2"
	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

func draw(t *rapid.T) *frame.Frame {
	flag := func() bool { return rapid.Bool().Draw(t, "flag") }
	raw := frame.Raw{Bits: rapid.IntRange(8, 11).Draw(t, "bits"), LowFirst: flag(), Bus16: flag(), Gamma: flag()}
	rgb := frame.RGB{Is444: flag(), Order: frame.Order(rapid.IntRange(0, 3).Draw(t, "order")), Bus16: flag()}
	kind := rapid.SampledFrom([]struct {
		format frame.Format
		bits   [3]int
	}{
		{frame.YCbCr{Bus8: flag(), ChromaFirst: flag(), CrFirst: flag()}, [3]int{8, 8}},
		{frame.Full{IsRGB: flag(), BlueFirst: flag()}, [3]int{8, 8, 8}},
		{raw, [3]int{raw.Bits}},
		{rgb, rgb.Bits()},
	}).Draw(t, "format")
	f := frame.New(2*rapid.IntRange(1, 6).Draw(t, "pairs"), rapid.IntRange(1, 4).Draw(t, "height"), kind.format)
	for i := range f.Pix {
		f.Pix[i] = rapid.Uint16Max(1<<kind.bits[i%f.Format.Samples()]-1).Draw(t, "sample")
	}
	return f
}

func TestHashesHaveTheDocumentedLayout(t *testing.T) {
	f := frame.New(2, 1, frame.YCbCr{})
	copy(f.Pix, []uint16{0x10, 0x80, 0xEB, 0x7F})
	le := binary.LittleEndian.AppendUint64
	line := le(le(nil, xxhash.Sum64([]byte{0, 0, 0, 0, 0x10, 0, 0x80, 0})), xxhash.Sum64([]byte{1, 0, 0, 0, 0xEB, 0, 0x7F, 0}))
	NewWithT(t).Expect(f.Hash()).To(BeEquivalentTo(xxhash.Sum64(le(nil, xxhash.Sum64(line)))))
}

func TestAnyBitChangesTheHash(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := draw(t)
		before := f.Hash()
		f.Pix[rapid.IntRange(0, len(f.Pix)-1).Draw(t, "at")] ^= 1 << rapid.IntRange(0, 15).Draw(t, "bit")
		NewWithT(t).Expect(f.Hash()).NotTo(Equal(before))
	})
}

func TestUnpackUndoesPack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := draw(t)
		words, row := make([]uint32, f.Width*f.Format.Words()), make([]uint16, len(f.Row(0)))
		f.Format.Pack(words, f.Row(0))
		f.Format.Unpack(row, words)
		NewWithT(t).Expect(row).To(Equal(f.Row(0)))
	})
}

func TestAVideoRefusesAChangeOfSize(t *testing.T) {
	g := NewWithT(t)
	w, err := frame.NewWriter(io.Discard, "a.Y4M", 1000)
	g.Expect(err).To(Succeed())
	g.Expect(w.Close()).To(MatchError(frame.ErrNoFrames))
	g.Expect(w.Add(frame.New(4, 2, frame.YCbCr{}), 10)).To(Succeed())
	g.Expect(w.Add(frame.New(2, 2, frame.YCbCr{}), 10)).To(MatchError(ContainSubstring("one size")))
}
