package frame_test

import (
	"bytes"
	"image/color"
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

func TestTwoWordFormats(t *testing.T) {
	for _, c := range []struct {
		format   frame.Format
		pixel    []uint16
		bus, y4m []byte
	}{
		{frame.RGB{}, []uint16{31, 0, 0}, []byte{0xF8, 0x00}, []byte{76, 85, 255}},
		{frame.RGB{Order: frame.OrderBGR}, []uint16{31, 0, 0}, []byte{0x00, 0x1F}, []byte{76, 85, 255}},
		{frame.RGB{Order: frame.OrderGRB}, []uint16{31, 0, 0}, []byte{0x03, 0xE0}, []byte{76, 85, 255}},
		{frame.RGB{Is444: true, Order: frame.OrderGBR}, []uint16{0, 15, 0}, []byte{0x0F, 0x00}, []byte{150, 44, 21}},
		{frame.Raw{Bits10: true}, []uint16{0x2A5}, []byte{0x02, 0xA5}, []byte{0xA9}},
		{frame.Raw{Bits10: true, LowFirst: true}, []uint16{0x2A5}, []byte{0xA5, 0x02}, []byte{0xA9}},
	} {
		t.Run(c.format.String(), func(t *testing.T) {
			g, f := NewWithT(t), frame.New(1, 1, c.format)
			c.format.Unpack(f.Pix, []uint32{uint32(c.bus[0]), uint32(c.bus[1])})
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

func TestLimitedRangeIsStretched(t *testing.T) {
	g, f := NewWithT(t), frame.New(2, 1, frame.YCbCr{Colorimetry: frame.Limited})
	copy(f.Pix, []uint16{16, 128, 235, 128})
	g.Expect(f.Image().RGBAAt(0, 0)).To(Equal(color.RGBA{0, 0, 0, 255}))
	g.Expect(f.Image().RGBAAt(1, 0)).To(Equal(color.RGBA{255, 255, 255, 255}))
}
