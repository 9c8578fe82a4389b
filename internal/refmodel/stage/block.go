package stage

import "github.com/pixelproof/pixelproof/internal/refmodel/block"

// Sample is what a row is made of.
type Sample interface{ int32 | RGB | YCC }

func fromPixel[T Sample](p block.Pixel) (sample T) {
	switch to := any(&sample).(type) {
	case *int32:
		*to = p[0]
	case *RGB:
		*to = RGB{p[0], p[1], p[2]}
	case *YCC:
		*to = YCC{p[0], p[1], p[2]}
	}
	return sample
}

func toPixel[T Sample](sample T) (p block.Pixel) {
	switch s := any(sample).(type) {
	case int32:
		p[0] = s
	case RGB:
		p = block.Pixel{s.R, s.G, s.B}
	case YCC:
		p = block.Pixel{s.Y, Clamp(s.Cb), Clamp(s.Cr)}
	}
	return p
}

// Window returns a block's Run, from a function that gives output row y from
// the height rows that begin at y. Chroma is clamped to 0..255.
func Window[In, Out Sample](height int, do func(registers []uint8, rows [][]In, y int) []Out) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return func(registers []uint8, in [][]block.Pixel) [][]block.Pixel {
		out := make([][]block.Pixel, len(in)-height+1)
		for y := range out {
			rows := make([][]In, height)
			for i := range rows {
				for _, p := range in[y+i] {
					rows[i] = append(rows[i], fromPixel[In](p))
				}
			}
			for _, sample := range do(registers, rows, y) {
				out[y] = append(out[y], toPixel(sample))
			}
		}
		return out
	}
}
