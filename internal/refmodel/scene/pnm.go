package scene

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"strconv"
)

const pnmSpace = " \t\r\n\v\f"

// isPNM reports whether data is a PGM (P2, P5) or a PPM (P3, P6).
func isPNM(data []byte) bool {
	return len(data) > 2 && data[0] == 'P' && bytes.ContainsAny(data[1:2], "2356") && bytes.ContainsAny(data[2:3], pnmSpace+"#")
}

// pnmReader is what is left of a file.
type pnmReader []byte

func (r *pnmReader) skipComment() {
	if len(*r) > 0 && (*r)[0] == '#' {
		for len(*r) > 0 && (*r)[0] != '\n' && (*r)[0] != '\r' {
			*r = (*r)[1:]
		}
	}
}

// number reads a decimal number, or returns -1.
func (r *pnmReader) number() int {
	for before := -1; before != len(*r); r.skipComment() {
		before, *r = len(*r), bytes.TrimLeft(*r, pnmSpace)
	}
	end := bytes.IndexAny(*r, pnmSpace+"#")
	if end < 0 {
		end = len(*r)
	}
	n, err := strconv.ParseUint(string((*r)[:end]), 10, 31)
	if *r = (*r)[end:]; err != nil {
		return -1
	}
	return int(n)
}

// word reads a binary sample, the high byte first.
func (r *pnmReader) word(size int) (n int) {
	for _, b := range (*r)[:size] {
		n = n<<8 | int(b)
	}
	*r = (*r)[size:]
	return n
}

// decodePNM scales samples to 16 bits and keeps the top 8, as for a PNG.
func decodePNM(data []byte) (image.Image, error) {
	r, plain, channels := pnmReader(data[2:]), data[1] < '5', 1
	if data[1] == '3' || data[1] == '6' {
		channels = 3
	}
	width, height, white := r.number(), r.number(), r.number()
	if r.skipComment(); width < 0 || height < 0 || white < 1 || white > 0xFFFF || len(r) == 0 {
		return nil, errors.New("this PGM or PPM file is damaged: its header needs a width, a height and a maximum from 1 to 65535")
	}
	if err := checkSize(width, height); err != nil {
		return nil, err
	}
	r = r[1:]
	size := 1
	if white > 0xFF && !plain {
		size = 2
	}
	want := width * height * channels * size
	if len(r) < want {
		return nil, fmt.Errorf("the file is cut short: %dx%d takes at least %d bytes, but it has %d", width, height, want, len(r))
	}
	if !plain && len(r) == want+1 && r[0] == '\n' && data[len(data)-len(r)-1] == '\r' {
		r = r[1:] // a header written with CRLF
	}
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		pixel, sample := img.Pix[4*i:], 0
		for c := range 3 {
			if c < channels && plain {
				sample = r.number()
			} else if c < channels {
				sample = r.word(size)
			}
			if sample < 0 || sample > white {
				return nil, fmt.Errorf("pixel (%d, %d) is missing or above the header's maximum of %d; check that, and the byte order", i%width, i/width, white)
			}
			pixel[c] = uint8(sample * 0xFFFF / white >> 8)
		}
		pixel[3] = 0xFF
	}
	if rest := bytes.TrimLeft(r, pnmSpace); len(rest) > 0 && rest[0] != '#' && !isPNM(rest) {
		return nil, fmt.Errorf("%d bytes follow the last pixel; check the header's size and maximum", len(r))
	}
	return img, nil
}
