package stage

import "github.com/pixelproof/pixelproof/internal/refmodel/block"

// Tap passes rows to a [block.Tap]. A nil one does nothing.
type Tap block.Tap

// Bayer shows a row of samples.
func (t Tap) Bayer(stage string, bits int, row []int32) {
	if t != nil {
		t(stage, []string{"Bayer"}, bits, row)
	}
}

// RGB shows a row of colours.
func (t Tap) RGB(stage string, bits int, row []RGB) {
	if t == nil {
		return
	}
	samples := make([]int32, 0, 3*len(row))
	for _, p := range row {
		samples = append(samples, p.R, p.G, p.B)
	}
	t(stage, []string{"R", "G", "B"}, bits, samples)
}

// YCC shows a row of luma and chroma.
func (t Tap) YCC(stage string, row []YCC) {
	if t == nil {
		return
	}
	samples := make([]int32, 0, 3*len(row))
	for _, p := range row {
		samples = append(samples, p.Y, p.Cb, p.Cr)
	}
	t(stage, []string{"Y", "Cb", "Cr"}, 8, samples)
}
