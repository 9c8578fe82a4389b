package scene

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/fixed"
)

// Linear returns the light, from 0 to 65535, on each pixel of an array whose
// Bayer filter is red at the given corner of each 2x2 block. With no corner,
// the array has no filter and sees luminance. A picture is taken as sRGB, and
// a capture as linear already.
func (s *Scene) Linear(width, height int, red *image.Point, seed uint64) []uint16 {
	return s.Filtered(width, height, Rows{0, height}, red, Crosstalk{}, seed)
}

// Crosstalk holds, for each of the red, green and blue filters, the thousandths
// of red, green and blue light that it passes. Each row sums to at most 1000.
// The zero value is a perfect filter.
type Crosstalk [3][3]uint32

// Filtered is some rows of [Scene.Linear], behind filters that leak. A capture
// has its own crosstalk, and gets no more.
func (s *Scene) Filtered(width, height int, rows Rows, red *image.Point, leak Crosstalk, seed uint64) []uint16 {
	light, table := make([]uint16, 0, width*(rows.Bottom-rows.Top)), fixed.Linear()
	if c := s.capture; c != nil {
		table = new([256]uint16)
		for v := range table {
			table[v] = uint16(257 * v)
		}
		if red != nil && c.width >= width+red.X && c.height >= height+red.Y {
			mosaic := c.crop(width+red.X, height+red.Y)
			for y := rows.Top; y < rows.Bottom; y++ {
				for _, sample := range mosaic.Row(y + red.Y)[red.X:] {
					light = append(light, table[sample])
				}
			}
			return light
		}
	}
	img, leaks := s.paint(width, height, rows, seed), leak != Crosstalk{} && s.capture == nil
	for y := rows.Top; y < rows.Bottom; y++ {
		for x := range width {
			p := img.Pix[img.PixOffset(x, y):]
			switch {
			case red != nil && leaks:
				k := &leak[(x+red.X)%2+(y+red.Y)%2]
				light = append(light, uint16((k[0]*uint32(table[p[0]])+k[1]*uint32(table[p[1]])+k[2]*uint32(table[p[2]]))/1000))
			case red != nil:
				light = append(light, table[p[(x+red.X)%2+(y+red.Y)%2]])
			default:
				light = append(light, uint16((54*uint32(table[p[0]])+183*uint32(table[p[1]])+19*uint32(table[p[2]]))>>8))
			}
		}
	}
	return light
}
