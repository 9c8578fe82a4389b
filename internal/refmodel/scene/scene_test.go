package scene_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
)

func open(dir, name string, data []byte) (*scene.Scene, error) {
	if err := os.WriteFile(filepath.Join(dir, name), data, 0o666); err != nil {
		return nil, err
	}
	return scene.Open(filepath.Join(dir, name))
}

func TestACaptureKeepsItsColoursInAnyPhaseDepthAndSize(t *testing.T) {
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		g, size := NewWithT(t), rapid.IntRange(2, 12)
		width, height, depth := size.Draw(t, "width"), size.Draw(t, "height"), rapid.IntRange(8, 16).Draw(t, "depth")
		pattern := rapid.SampledFrom([]string{"RGGB", "GRBG", "GBRG", "BGGR"}).Draw(t, "pattern")
		var data []byte
		for i := range width * height {
			level := uint16(50+60*strings.IndexByte("RGB", pattern[i/width%2*2+i%width%2])) << (depth - 8)
			data = append(data, binary.LittleEndian.AppendUint16(nil, level)[:(depth+7)/8]...)
		}
		s, err := open(dir, fmt.Sprintf("a_%dx%d_%dbit_%s.raw", width, height, depth, pattern), data)
		g.Expect(err).To(Succeed())
		m := s.Mosaic(size.Draw(t, "to width"), size.Draw(t, "to height"), 0)
		for i, sample := range m.Pix {
			g.Expect(sample).To(BeEquivalentTo(50 + 60*(i/m.Width%2+i%m.Width%2)))
		}
	})
}

func TestBadFilesNameTheirCure(t *testing.T) {
	var small bytes.Buffer
	NewWithT(t).Expect(png.Encode(&small, image.NewGray(image.Rect(0, 0, 9, 9)))).To(Succeed())
	huge := bytes.Clone(small.Bytes())
	copy(huge[16:], "\x00\x01\x00\x00\x00\x01\x00\x00")
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	for _, c := range [][3]string{
		{"a.raw", "1234", "name must give its size"},
		{"a_2x2_10bit_RGGB.raw", "1234", "probably 8bit"},
		{"a_2x2_10bit_RGGB.raw", "\xFF\x0F\xFF\x0F\xFF\x0F\xFF\x0F", "name it 12bit"},
		{"a_99999x99999_8bit_RGGB.raw", "", "over the limit"},
		{"cut.png", small.String()[:45], "damaged"},
		{"huge.png", string(huge), "over the limit"},
	} {
		NewWithT(t).Expect(open(t.TempDir(), c[0], []byte(c[1]))).Error().To(MatchError(ContainSubstring(c[2])))
	}
}

func TestOnlyNoiseFollowsTheSeed(t *testing.T) {
	g := NewWithT(t)
	for _, name := range []string{"chart", "zoneplate", "ramps", "extremes", "noise"} {
		s, err := scene.Open(name)
		g.Expect(err).To(Succeed())
		g.Expect(s.Mosaic(40, 30, 1)).To(Equal(s.Mosaic(40, 30, 1)))
		g.Expect(bytes.Equal(s.Mosaic(40, 30, 1).Pix, s.Mosaic(40, 30, 2).Pix)).To(Equal(name != "noise"))
	}
}
