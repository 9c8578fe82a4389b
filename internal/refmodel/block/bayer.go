package block

// Bayer is an 8-bit colour mosaic that starts on red: RGGB.
type Bayer struct {
	Width, Height int
	Pix           []uint8
}

// NewBayer returns a black mosaic.
func NewBayer(width, height int) *Bayer {
	return &Bayer{width, height, make([]uint8, width*height)}
}

// Row returns the samples of row y.
func (b *Bayer) Row(y int) []uint8 {
	return b.Pix[y*b.Width : (y+1)*b.Width]
}
