package scene

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"math/bits"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
)

const captureExample = "park_642x482_8bit_RGGB.raw"

// capture is a headerless Bayer file: a byte a sample at 8 bits, else 16-bit
// words with the low byte first.
type capture struct {
	width, height, depth int
	red                  image.Point // where the first red sample is
	data                 []byte
}

func isCapture(name string) bool {
	ext := strings.ToLower(filepath.Ext(name))
	return ext == ".raw" || ext == ".bin"
}

func decodeCapture(d description, data []byte) (*Scene, error) {
	red := strings.IndexByte(d.pattern, 'r')
	c := &capture{width: d.size.X, height: d.size.Y, depth: d.depth, red: image.Pt(red%2, red/2), data: data}
	if err := c.check(); err != nil {
		return nil, err
	}
	paint := func(width, height int, _ Rows, _ uint64) *image.RGBA { return cover(c.develop(), width, height) }
	return &Scene{capture: c, paint: paint}, nil
}

func (c *capture) check() error {
	samples := c.width * c.height
	if want := samples * ((c.depth + 7) / 8); len(c.data) != want {
		cure := "check the size"
		if line := want / c.height; len(c.data) > 0 && len(c.data)%line == 0 {
			cure = fmt.Sprintf("it is probably %dx%d", c.width, len(c.data)/line)
		}
		switch len(c.data) {
		case samples:
			cure = "it is probably 8bit"
		case 2 * samples:
			cure = "it probably has 10 to 16 bits a sample"
		case samples * c.depth / 8:
			cure = "it is probably packed; unpack it to 16-bit words"
		}
		return fmt.Errorf("%dx%d at %d bits takes %d bytes, but the file has %d; %s", c.width, c.height, c.depth, want, len(c.data), cure)
	}
	var seen uint16
	for i := 0; c.depth > 8 && i < len(c.data); i += 2 {
		seen |= binary.LittleEndian.Uint16(c.data[i:])
	}
	if used := bits.Len16(seen); used > c.depth {
		cure := fmt.Sprintf("name it %dbit, or give --raw %[1]dbit", used)
		if bits.Len16(bits.ReverseBytes16(seen)) <= c.depth {
			cure = "its words probably have the high byte first; swap them"
		}
		return fmt.Errorf("the samples use %d bits, not %d; %s", used, c.depth, cure)
	}
	return nil
}

// at returns the top 8 bits of a sample. Just outside the capture, it gives
// the nearest sample of the same colour.
func (c *capture) at(x, y int) uint8 {
	i := inside(y, c.height)*c.width + inside(x, c.width)
	if c.depth == 8 {
		return c.data[i]
	}
	return uint8(binary.LittleEndian.Uint16(c.data[2*i:]) >> (c.depth - 8))
}

func inside(i, size int) int {
	if i >= size {
		return i - 2
	}
	return i
}

// crop returns the middle of the capture, from a red sample on.
func (c *capture) crop(width, height int) *block.Bayer {
	left, top := (c.width-width)/2&^1+c.red.X, (c.height-height)/2&^1+c.red.Y
	out := block.NewBayer(width, height)
	for y := range height {
		row := out.Row(y)
		for x := range row {
			row[x] = c.at(left+x, top+y)
		}
	}
	return out
}

// develop makes each 2x2 block a pixel, so that the capture can be scaled.
func (c *capture) develop() *image.RGBA {
	width, height := (c.width-c.red.X+1)/2, (c.height-c.red.Y+1)/2
	return pattern(func(x, y, _, _ int) color.RGBA {
		x, y = 2*x+c.red.X, 2*y+c.red.Y
		green := (int(c.at(x+1, y)) + int(c.at(x, y+1)) + 1) / 2
		return color.RGBA{c.at(x, y), uint8(green), c.at(x+1, y+1), 0xFF}
	})(width, height, Rows{0, height}, 0)
}
