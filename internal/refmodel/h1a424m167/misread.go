package h1a424m167

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// misread returns what a chip would make of the frame if it took the mosaic to
// begin at each of the other three corners of a 2x2 block. It is right away from the edges.
func (p *pass) misread() []*frame.Frame {
	var frames []*frame.Frame
	in, vga := p.in.Picture, p.registers.mode().vga()
	for corner := 1; corner < 4 && len(p.rows) > 0; corner++ {
		dx, dy := corner%2, corner/2
		other := *p
		other.in.Picture = block.NewBayer(in.Width, in.Height)
		for y := range in.Height {
			for x := range in.Width {
				// A block's samples change places. A 3x3 window needs them moved along, which moves the picture too.
				u, v := x^dx, y^dy
				if vga {
					u, v = x+dx, y+dy
				}
				other.in.Picture.Row(y)[x] = in.Row(min(v, in.Height-1))[min(u, in.Width-1)]
			}
		}
		frames = append(frames, other.develop(nil))
	}
	return frames
}
