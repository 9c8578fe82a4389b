package scene

import (
	"image"

	"github.com/pixelproof/pixelproof/refmodel/internal/fixed"
)

// Linear returns the light, from 0 to 65535, on each pixel of an array whose
// Bayer filter is red at the given corner of each 2x2 block. With no corner,
// the array has no filter and sees luminance. A picture is taken as sRGB, and
// a capture as linear already.
func (s *Scene) Linear(width, height int, red *image.Point, seed uint64) []uint16 {
	light, table := make([]uint16, 0, width*height), fixed.Linear()
	if c := s.capture; c != nil {
		table = new([256]uint16)
		for v := range table {
			table[v] = uint16(257 * v)
		}
		if red != nil && c.width >= width+red.X && c.height >= height+red.Y {
			mosaic := c.crop(width+red.X, height+red.Y)
			for y := range height {
				for _, sample := range mosaic.Row(y + red.Y)[red.X:] {
					light = append(light, table[sample])
				}
			}
			return light
		}
	}
	img := s.paint(width, height, seed)
	for y := range height {
		for x := range width {
			p := img.Pix[y*img.Stride+4*x:]
			if red != nil {
				light = append(light, table[p[(x+red.X)%2+(y+red.Y)%2]])
			} else {
				light = append(light, uint16((54*uint32(table[p[0]])+183*uint32(table[p[1]])+19*uint32(table[p[2]]))>>8))
			}
		}
	}
	return light
}
