package scene

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"testing"

	. "github.com/onsi/gomega"
	"golang.org/x/image/bmp"
	"golang.org/x/image/draw"
	"golang.org/x/image/tiff"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"
)

func TestEveryLosslessFormatGivesTheSameSamples(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, box := NewWithT(t), image.Rect(0, 0, 3, 2)
		grey := &image.Gray{Pix: rapid.SliceOfN(rapid.Byte(), 6, 6).Draw(t, "samples"), Stride: 3, Rect: box}
		files := [][]byte{append([]byte("P5 3 2 255\n"), grey.Pix...), []byte("P2\n# a\n3 2\n1020\n"), []byte("P6 3 2 65535\n"), []byte("P3 3 2 255\n")}
		var palette color.Palette
		for _, v := range grey.Pix {
			files[1] = fmt.Appendln(files[1], 4*int(v))
			files[2] = append(files[2], v, 0, v, 0, v, 0)
			files[3] = fmt.Appendln(files[3], v, v, v)
			palette = append(palette, color.Gray{v})
		}
		for _, img := range []draw.Image{image.NewGray(box), image.NewGray16(box), image.NewNRGBA64(box), image.NewPaletted(box, palette)} {
			draw.Draw(img, box, grey, image.Point{}, draw.Src)
			for _, encode := range []func(io.Writer, image.Image) error{png.Encode, bmp.Encode, func(w io.Writer, m image.Image) error { return tiff.Encode(w, m, nil) }} {
				var file bytes.Buffer
				g.Expect(encode(&file, img)).To(Succeed())
				files = append(files, file.Bytes())
			}
		}
		for _, file := range files {
			s, err := decodePicture(file)
			g.Expect(err).To(Succeed())
			g.Expect(s.Mosaic(3, 2, 0).Pix).To(BeEquivalentTo(grey.Pix), "%q", file)
		}
	})
}

func exif(orientation int) []byte {
	return fmt.Appendf(nil, "\xFF\xD8\xFF\xE1\x00\x1EExif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00%c\x00\x00", orientation)
}

func TestAJPEGIsTurnedUpright(t *testing.T) {
	g := NewWithT(t)
	var file bytes.Buffer
	stored := &image.Gray{Pix: []byte{20, 60, 100, 140, 180, 220}, Stride: 3, Rect: image.Rect(0, 0, 3, 2)}
	g.Expect(jpeg.Encode(&file, stored, &jpeg.Options{Quality: 100})).To(Succeed())
	for i, want := range []string{"abcdef", "cbafed", "fedcba", "defabc", "adbecf", "daebfc", "fcebda", "cfbead"} {
		s, err := decodePicture(append(exif(i+1), file.Bytes()[2:]...))
		g.Expect(err).To(Succeed())
		got := ""
		for _, v := range s.Mosaic(3-i/4, 2+i/4, 0).Pix {
			got += string('a' + rune(v/40))
		}
		g.Expect(got).To(Equal(want), "orientation %d", i+1)
	}
}

func TestRawWinsOverTheNamePartByPart(t *testing.T) {
	g := NewWithT(t)
	g.Expect(describe("a_4x6_8bit.raw", "BGGR, 10bit")).To(Equal(description{image.Pt(4, 6), 10, "bggr"}))
	g.Expect(describe("a_4x6_8bit_RGGB.raw", "10bt")).Error().To(MatchError(ContainSubstring(`cannot read "10bt"`)))
	g.Expect(describe("a_4x6_2x2_8bit_RGGB.raw", "")).Error().To(MatchError(ContainSubstring("both 4x6 and 2x2")))
	g.Expect(OpenAs("chart", "8bit")).Error().To(MatchError(ContainSubstring("built-in")))
}

func FuzzPNM(f *testing.F) {
	for _, seed := range []string{"P2 1 1 9 3", "P3 1 1 255 1 2 3", "P5 #a\n1 1 999\n\x01\x02", "P6 1 1 255\r\nabc", "P5 99999 99999 255\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !isPNM(data) {
			return
		}
		if img, err := decodePNM(data); err == nil && img.Bounds().Dx()*img.Bounds().Dy() > len(data) {
			t.Fatal("more pixels than bytes")
		}
	})
}

func FuzzOrientation(f *testing.F) {
	f.Add(exif(6))
	f.Add(exif(3)[12:])
	f.Fuzz(func(t *testing.T, data []byte) {
		if o := orientation(data); o < 1 || o > 8 {
			t.Fatal(o)
		}
	})
}

func FuzzCapture(f *testing.F) {
	f.Add("a_2x2_8bit_RGGB.raw", "", []byte("1234"))
	f.Add("a.raw", "3x2,16bit,GBRG", []byte("123456789012"))
	f.Fuzz(func(_ *testing.T, name, raw string, data []byte) {
		if d, err := describe(name, raw); err == nil {
			if s, err := decodeCapture(d, data); err == nil {
				s.Mosaic(2, 2, 0)
				s.Linear(5, 3, &image.Point{1, 1}, 0)
			}
		}
	})
}

func TestSomeRowsAreThoseOfTheWholeScene(t *testing.T) {
	for _, name := range []string{"chart", "noise"} {
		g, red := NewWithT(t), &image.Point{1, 1}
		s, err := Open(name)
		g.Expect(err).To(Succeed())
		g.Expect(s.Filtered(20, 16, Rows{Top: 5, Bottom: 9}, red, Crosstalk{}, 3)).To(Equal(s.Linear(20, 16, red, 3)[5*20 : 9*20]))
	}
}
