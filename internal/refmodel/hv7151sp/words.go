package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// format returns the first format that fits.
func (s *settings) format() frame.Format {
	bus8, blueFirst := s.outfmtBus8(), s.outfmtCbFirst()
	colorimetry := calc.Pick(s.cscmodeLimited(), frame.Limited, frame.JFIF)
	switch {
	case s.bayer && (s.outfmtGammaBayer() || s.outfmtBayer8()):
		return frame.Raw{Pattern: s.pattern(), Bits: 8, Gamma: s.outfmtGammaBayer()}
	case s.bayer:
		return frame.Raw{Pattern: s.pattern(), Bits: sampleBits, Bus16: !bus8}
	case s.outfmtRgb565():
		return frame.RGB{Order: calc.Pick(blueFirst, frame.OrderBGR, frame.OrderRGB), Bus16: !bus8}
	case s.outfmtRgb444():
		return frame.Full{IsRGB: true, BlueFirst: blueFirst}
	case s.outfmtYcc444():
		return frame.Full{Colorimetry: colorimetry, BlueFirst: blueFirst}
	}
	return frame.YCbCr{Colorimetry: colorimetry, Bus8: bus8, ChromaFirst: bus8 && !s.outfmtYFirst(), CrFirst: !blueFirst}
}

// pattern returns the colours at the picture's top left. An odd number of blank rows exchanges its two rows.
func (s *settings) pattern() (pattern string) {
	for y := range 2 {
		for _, colour := range s.coloursAt(0, (y+s.blankRows())&1) {
			pattern += "RGB"[colour:][:1]
		}
	}
	return pattern
}

// sendBayer writes samples without some of their low bits.
func sendBayer(out []uint16, row []int32, dropped int) {
	for x, sample := range row {
		out[x] = uint16(sample >> dropped)
	}
}

// sendPixels writes a row of output pixels in a format that is not Bayer.
func (s *settings) sendPixels(out []uint16, format frame.Format, row []stage.YCC) {
	if bits, isRGB := rgbBits(format); isRGB {
		for x, p := range row {
			sendRGB(out[3*x:], s.convertBack(p), bits)
		}
		return
	}
	sendYCC(out, format, row)
}

// sendGrey writes a row of 11-bit samples that have been through no stage, in any format.
func sendGrey(out []uint16, format frame.Format, row []int32) {
	if raw, ok := format.(frame.Raw); ok {
		sendBayer(out, row, sampleBits-raw.Bits)
		return
	}
	if bits, isRGB := rgbBits(format); isRGB {
		for x, sample := range row {
			sendRGB(out[3*x:], stage.RGB{R: sample >> 3, G: sample >> 3, B: sample >> 3}, bits)
		}
		return
	}
	pixels := make([]stage.YCC, len(row))
	for x, sample := range row {
		pixels[x] = stage.YCC{Y: sample >> 3, Cb: 128, Cr: 128}
	}
	sendYCC(out, format, pixels)
}

// rgbBits returns the widths of R, G and B, if a format has those.
func rgbBits(format frame.Format) (bits [3]int, isRGB bool) {
	switch f := format.(type) {
	case frame.RGB:
		return f.Bits(), true
	case frame.Full:
		return [3]int{8, 8, 8}, f.IsRGB
	}
	return bits, false
}

func sendRGB(out []uint16, p stage.RGB, bits [3]int) {
	out[red], out[green], out[blue] = uint16(p.R>>(8-bits[red])), uint16(p.G>>(8-bits[green])), uint16(p.B>>(8-bits[blue]))
}

func sendYCC(out []uint16, format frame.Format, row []stage.YCC) {
	if _, full := format.(frame.Full); !full {
		stage.Chroma(out, row)
		return
	}
	for x, p := range row {
		out[3*x], out[3*x+1], out[3*x+2] = uint16(p.Y), uint16(p.Cb), uint16(p.Cr)
	}
}
