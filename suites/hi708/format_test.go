package hi708_test

import (
	"image"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func shoot(scene, writes string) *frame.Frame {
	GinkgoHelper()
	return bench.Pass(frames(scene, small+writes).With(doze(40))).Frames[0].Picture
}

// Without the conversion, R and B are the constants, and G is what the flat gamma curve gives.
const red, green, blue = 0b1011_0110, 0b0110_1011, 0b1100_1101

var constants = "ISPCTL2.convert=0 ISPCTL3=0x03 UCON=0xCD,0xB6 GMA0=" + strings.Repeat("0x6B,", 14) + "0x6B "

// spell turns the datasheet's cells, such as "G7 G6 0", into bytes.
func spell(cells string) []byte {
	bytes := make([]byte, 2)
	for i, cell := range strings.Fields(cells) {
		if cell != "0" {
			bytes[i/8] |= map[byte]byte{'R': red, 'G': green, 'B': blue}[cell[0]] >> (cell[1] - '0') & 1 << (7 - i%8)
		}
	}
	return bytes
}

var _ = Describe("the bus's bytes", func() {
	DescribeTable("are as in §4.9", func(format string, want []byte) {
		Expect(shoot("noise", constants+"ISPCTL1="+format).BusBytes()[:len(want)]).To(Equal(want))
	},
		Entry(nil, "0x03", []byte{green, blue, green, red}), Entry(nil, "0x02", []byte{green, red, green, blue}),
		Entry(nil, "0x01", []byte{blue, green, red, green}), Entry(nil, "0x00", []byte{red, green, blue, green}),
		Entry(nil, "0x43", spell("G7 G6 G5 G4 G3 G2 B7 B6  B5 B4 B3 R7 R6 R5 R4 R3")),
		Entry(nil, "0x42", spell("G7 G6 G5 G4 G3 G2 R7 R6  R5 R4 R3 B7 B6 B5 B4 B3")),
		Entry(nil, "0x41", spell("B7 B6 B5 B4 B3 G7 G6 G5  G4 G3 G2 R7 R6 R5 R4 R3")),
		Entry(nil, "0x40", spell("R7 R6 R5 R4 R3 G7 G6 G5  G4 G3 G2 B7 B6 B5 B4 B3")),
		Entry(nil, "0x73", spell("0 0 0 0 G7 G6 G5 G4  B7 B6 B5 B4 R7 R6 R5 R4")),
		Entry(nil, "0x72", spell("0 0 0 0 G7 G6 G5 G4  R7 R6 R5 R4 B7 B6 B5 B4")),
		Entry(nil, "0x71", spell("0 0 0 0 B7 B6 B5 B4  G7 G6 G5 G4 R7 R6 R5 R4")),
		Entry(nil, "0x70", spell("0 0 0 0 R7 R6 R5 R4  G7 G6 G5 G4 B7 B6 B5 B4")))

	It("carry Bayer samples of 8 bits, or of 10 in either order", func() {
		eight, ten := shoot("ramps", "ISPCTL1=0x60").BusBytes(), shoot("ramps", "ISPCTL1=0x68").BusBytes()
		swapped := shoot("ramps", "ISPCTL1=0x68 ISPCTL2.byte_swap=1").BusBytes()
		for i, b := range eight {
			Expect([]byte{ten[2*i] >> 2, ten[2*i]<<6 | ten[2*i+1]>>2, swapped[2*i], swapped[2*i+1]}).To(Equal([]byte{0, b, ten[2*i+1], ten[2*i]}))
		}
	})

	It("keep to the limited range, and clear of the framing codes", func() {
		const stark = "ISPCTL2.contrast=1 CONTRAST=0xFF AG=0xFF "
		Expect(shoot("noise", stark).BusBytes()).To(ContainElements(byte(0), byte(255)))
		Expect(shoot("noise", stark+"ISPCTL4.limited=1").BusBytes()).To(And(ContainElements(byte(16), byte(235)), HaveEach(BeNumerically("~", 128, 112))))
		Expect(shoot("noise", stark+"ISPCTL1.itu656=1").BusBytes()).To(And(ContainElements(byte(1), byte(254)), Not(ContainElement(BeElementOf(byte(0), byte(255))))))
	})

	DescribeTable("are what ffmpeg takes them for", func(format, pixelFormat string, least float64) {
		s := frames("", manual+"VDOCTL1=0x01 ISPCTL1="+format)
		s.Picture = bench.Smooth(648, 492)
		f := bench.Pass(s).Frames[0].Picture
		Expect(bench.PSNR(bench.FFmpeg(f, pixelFormat), f.Image(), image.Point{})).To(BeNumerically(">", least))
	},
		Entry(nil, "0x03", "yuyv422", 45.0), Entry(nil, "0x02", "yvyu422", 45.0), Entry(nil, "0x01", "uyvy422", 45.0),
		Entry(nil, "0x40", "rgb565be", 45.0), Entry(nil, "0x41", "bgr565be", 45.0))
})
