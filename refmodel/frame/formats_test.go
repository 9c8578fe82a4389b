package frame_test

import (
	"bytes"
	"image/color"
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

func TestFormatsOnTheBusAndInAVideo(t *testing.T) {
	for _, c := range []struct {
		format   frame.Format
		pixel    []uint16
		bus, y4m []byte
	}{
		{frame.RGB{}, []uint16{31, 0, 0}, []byte{0xF8, 0x00}, []byte{76, 85, 255}},
		{frame.RGB{Order: frame.OrderBGR}, []uint16{31, 0, 0}, []byte{0x00, 0x1F}, []byte{76, 85, 255}},
		{frame.RGB{Order: frame.OrderGRB}, []uint16{31, 0, 0}, []byte{0x03, 0xE0}, []byte{76, 85, 255}},
		{frame.RGB{Is444: true, Order: frame.OrderGBR}, []uint16{0, 15, 0}, []byte{0x0F, 0x00}, []byte{150, 44, 21}},
		{frame.Raw{Bits: 10}, []uint16{0x2A5}, []byte{0x02, 0xA5}, []byte{0xA9}},
		{frame.Raw{Bits: 10, LowFirst: true}, []uint16{0x2A5}, []byte{0xA5, 0x02}, []byte{0xA9}},
		{frame.Raw{Bits: 11}, []uint16{0x5A5}, []byte{0x05, 0xA5}, []byte{0xB4}},
		{frame.Raw{Bits: 11, Bus16: true}, []uint16{0x5A5}, []byte{0xA5, 0x05}, []byte{0xB4}},
		{frame.Raw{Gamma: true}, []uint16{0x5A}, []byte{0x5A}, []byte{0x5A}},
		{frame.RGB{Bus16: true}, []uint16{31, 0, 0}, []byte{0xF8, 0x00}, []byte{76, 85, 255}},
		{frame.Full{}, []uint16{1, 2, 3}, []byte{1, 3, 0, 2}, []byte{1, 2, 3}},
		{frame.Full{BlueFirst: true}, []uint16{1, 2, 3}, []byte{1, 2, 0, 3}, []byte{1, 2, 3}},
		{frame.Full{IsRGB: true}, []uint16{255, 0, 0}, []byte{0, 255, 0, 0}, []byte{76, 85, 255}},
		{frame.Full{IsRGB: true, BlueFirst: true}, []uint16{0, 255, 0}, []byte{255, 0, 0, 0}, []byte{150, 44, 21}},
	} {
		t.Run(c.format.String(), func(t *testing.T) {
			g, f := NewWithT(t), frame.New(1, 1, c.format)
			words, size := make([]uint32, c.format.Words()), c.format.WordBytes()
			for i, b := range c.bus {
				words[i/size] |= uint32(b) << (i % size * 8)
			}
			c.format.Unpack(f.Pix, words)
			g.Expect(f.Pix).To(Equal(c.pixel))
			g.Expect(f.BusBytes()).To(Equal(c.bus))

			var video bytes.Buffer
			w, err := frame.NewWriter(&video, "a.y4m", 1000)
			g.Expect(err).To(Succeed())
			g.Expect(w.Add(f, 10)).To(Succeed())
			g.Expect(video.String()).To(HaveSuffix("FRAME\n" + string(c.y4m)))
		})
	}
}

func TestPreviews(t *testing.T) {
	for _, c := range []struct {
		format frame.Format
		pixel  []uint16
		want   color.RGBA
	}{
		{frame.Raw{Bits: 11}, []uint16{55 << 3}, color.RGBA{128, 128, 128, 255}},
		{frame.Raw{Gamma: true}, []uint16{55}, color.RGBA{55, 55, 55, 255}},
		{frame.Full{IsRGB: true}, []uint16{1, 2, 3}, color.RGBA{1, 2, 3, 255}},
		{frame.Full{Colorimetry: frame.Limited}, []uint16{235, 128, 128}, color.RGBA{255, 255, 255, 255}},
	} {
		f := &frame.Frame{Width: 1, Height: 1, Format: c.format, Pix: c.pixel}
		NewWithT(t).Expect(f.Image().RGBAAt(0, 0)).To(Equal(c.want), c.format.String())
	}
}

func TestLimitedRangeIsStretched(t *testing.T) {
	g, f := NewWithT(t), frame.New(2, 1, frame.YCbCr{Colorimetry: frame.Limited})
	copy(f.Pix, []uint16{16, 128, 235, 128})
	g.Expect(f.Image().RGBAAt(0, 0)).To(Equal(color.RGBA{0, 0, 0, 255}))
	g.Expect(f.Image().RGBAAt(1, 0)).To(Equal(color.RGBA{255, 255, 255, 255}))
}
