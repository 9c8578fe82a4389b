// Package frame holds the pictures that go into and come out of a chip, their
// formats on a video bus, and their hashes.
package frame

import (
	"image"
	"image/color"
)

// Frame is one picture as a chip sends it.
type Frame struct {
	Width, Height int
	Format        Format
	// Pix holds the rows from the top, with Format.Samples() samples a pixel.
	// Their order within a pixel does not depend on their order on the bus.
	Pix []uint16
}

// Format says what a frame's samples mean and how they cross the video bus.
// A word is the bus's data pins at one output clock.
type Format interface {
	String() string
	// Samples returns the number of samples in a pixel, from 1 to 3.
	Samples() int
	// Group returns how many pixels share samples. A width is a multiple of it.
	Group() int
	// Channel names sample i of pixel (x, y).
	Channel(x, y, i int) string
	// Words returns the number of words that a pixel takes.
	Words() int
	// WordBytes returns the number of bytes that carry data in a word.
	WordBytes() int
	// Word returns the index, within its line, of the word with sample i of pixel x.
	Word(x, i int) int
	// Pack fills words with a row of samples.
	Pack(words []uint32, row []uint16)
	// Unpack fills a row with the samples in words.
	Unpack(row []uint16, words []uint32)
	// Color returns how pixel (x, y) of a frame in this format looks.
	Color(f *Frame, x, y int) color.RGBA
}

// Filler is the channel of a sample that carries nothing.
const Filler = "filler"

// New returns a frame of zeros.
func New(width, height int, format Format) *Frame {
	return &Frame{width, height, format, make([]uint16, width*height*format.Samples())}
}

// Row returns the samples of row y.
func (f *Frame) Row(y int) []uint16 {
	n := f.Width * f.Format.Samples()
	return f.Pix[y*n : (y+1)*n]
}

// Top returns the first rows of the frame, without copying them.
func (f *Frame) Top(rows int) *Frame {
	if rows == 0 {
		return New(0, 0, f.Format)
	}
	return &Frame{f.Width, rows, f.Format, f.Pix[:rows*f.Width*f.Format.Samples()]}
}

// Bottom returns the last rows of the frame, without copying them.
func (f *Frame) Bottom(rows int) *Frame {
	return &Frame{f.Width, rows, f.Format, f.Pix[(f.Height-rows)*f.Width*f.Format.Samples():]}
}

// Image returns the frame as it looks.
func (f *Frame) Image() *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, f.Width, f.Height))
	for y := range f.Height {
		for x := range f.Width {
			img.SetRGBA(x, y, f.Format.Color(f, x, y))
		}
	}
	return img
}

// BusBytes returns the bytes that cross the bus during the frame's lines, each
// word with its lowest byte first.
func (f *Frame) BusBytes() []byte {
	words := make([]uint32, f.Width*f.Format.Words())
	size := f.Format.WordBytes()
	out := make([]byte, 0, f.Height*len(words)*size)
	for y := range f.Height {
		f.Format.Pack(words, f.Row(y))
		for _, word := range words {
			for i := range size {
				out = append(out, byte(word>>(8*i)))
			}
		}
	}
	return out
}
