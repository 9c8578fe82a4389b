package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// format returns the format of a picture that begins with a row of the output (§4.9).
func (s *settings) format(firstRow int) frame.Format {
	yFirst, uFirst := s.ispctl1YPhase(), s.ispctl1UPhase()
	switch code := s.ispctl1Format(); code {
	case formatBayer:
		raw := frame.Raw{Bits: calc.Pick(s.ispctl1Bayer10(), 10, 8), LowFirst: s.ispctl1Bayer10() && s.ispctl2ByteSwap()}
		for i := range 4 {
			raw.Pattern += "RGB"[s.colour(i%2-bayerBorder, firstRow+i/2-bayerBorder):][:1]
		}
		return raw
	case formatRGB565, formatRGB444:
		order := calc.Pick(yFirst, calc.Pick(uFirst, frame.OrderGBR, frame.OrderGRB), calc.Pick(uFirst, frame.OrderBGR, frame.OrderRGB))
		return frame.RGB{Is444: code == formatRGB444, Order: order}
	}
	return frame.YCbCr{Colorimetry: calc.Pick(s.ispctl4Limited(), frame.Limited, frame.JFIF), Bus8: true, ChromaFirst: !yFirst, CrFirst: !uFirst}
}

func (s *settings) sendBayer(out []uint16, row []int32) {
	dropped := calc.Pick(s.ispctl1Bayer10(), 0, 2)
	for x, v := range row {
		out[x] = uint16(v >> dropped)
	}
}

// sendYUV gives each pair of output pixels the U and V of the first.
func (s *settings) sendYUV(out []uint16, row []stage.YCC) {
	for x := 0; x < s.output.X; x += 2 {
		a, b, pair := row[x*s.xs], row[(x+1)*s.xs], out[2*x:2*x+4]
		pair[0], pair[1], pair[2], pair[3] = uint16(a.Y), uint16(a.Cb), uint16(b.Y), uint16(a.Cr)
	}
}

func (s *settings) sendRGB(out []uint16, row []stage.YCC, bits [3]int) {
	for x := range s.output.X {
		p := stage.ConvertBack(row[x*s.xs], s.ispctl2Convert())
		out[3*x], out[3*x+1], out[3*x+2] = uint16(p.R>>(8-bits[red])), uint16(p.G>>(8-bits[green])), uint16(p.B>>(8-bits[blue]))
	}
}

// avoidCodes limits a picture's words to 01h..FEh, so that none is taken for a framing code.
func avoidCodes(f *frame.Frame) {
	words := make([]uint32, f.Width*f.Format.Words())
	for y := range f.Height {
		f.Format.Pack(words, f.Row(y))
		for i, word := range words {
			words[i] = min(max(word, 0x01), 0xFE)
		}
		f.Format.Unpack(f.Row(y), words)
	}
}
