package frame

import (
	"errors"
	"fmt"
	"image/png"
	"io"
	"path/filepath"
	"strings"
)

// Writer encodes a run's frames as a file.
type Writer interface {
	// Add takes the next frame, which lasts period cycles.
	Add(f *Frame, period int64) error
	// Close writes whatever is still held. It does not close the file.
	Close() error
}

// ErrNoFrames is what closing a [Writer] returns if it was given no pixels.
var ErrNoFrames = errors.New("there is no frame to write")

// NewWriter picks the encoding by the ending of name: .png for the last
// frame, .y4m for all of them, or .raw for their bus bytes. clockHz is the
// master clock, which sets a video's frame rate.
func NewWriter(w io.Writer, name string, clockHz int64) (Writer, error) {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".png":
		return &pngWriter{w: w}, nil
	case ".y4m":
		return &y4mWriter{w: w, clockHz: clockHz}, nil
	case ".raw":
		return &rawWriter{w: w}, nil
	}
	return nil, fmt.Errorf("cannot tell what to write to %s: end its name in .png, .y4m or .raw", name)
}

type pngWriter struct {
	w    io.Writer
	last *Frame
}

func (p *pngWriter) Add(f *Frame, _ int64) error {
	if len(f.Pix) > 0 {
		p.last = f
	}
	return nil
}

func (p *pngWriter) Close() error {
	if p.last == nil {
		return ErrNoFrames
	}
	return png.Encode(p.w, p.last.Image())
}

type rawWriter struct {
	w       io.Writer
	written int
}

func (r *rawWriter) Add(f *Frame, _ int64) error {
	n, err := r.w.Write(f.BusBytes())
	r.written += n
	return err
}

func (r *rawWriter) Close() error {
	if r.written == 0 {
		return ErrNoFrames
	}
	return nil
}
