package frame

import (
	"fmt"
	"io"
)

// y4mWriter writes YUV4MPEG2, with the samples as they are.
type y4mWriter struct {
	w       io.Writer
	clockHz int64
	layout  string // the header's part that every frame must share
}

// plane picks one component out of a frame's samples.
type plane struct{ first, step, rowStep int }

func (v *y4mWriter) Add(f *Frame, period int64) error {
	if len(f.Pix) == 0 {
		return nil
	}
	// A raw frame goes out as grey, with its mosaic left as it is.
	sampling, span, planes := "mono", "FULL", []plane{{0, 1, 1}}
	if format, ok := f.Format.(YCbCr); ok {
		rowStep := 1 + bit(format.Is420)
		sampling, planes = [...]string{"422", "420jpeg"}[rowStep-1], []plane{{0, 2, 1}, {1, 4, rowStep}, {3, 4, rowStep}}
		if format.Colorimetry != JFIF {
			span = "LIMITED"
		}
	}

	var out []byte
	switch layout := fmt.Sprintf("W%d H%d C%s XCOLORRANGE=%s", f.Width, f.Height, sampling, span); v.layout {
	case "":
		v.layout = layout
		out = fmt.Appendf(out, "YUV4MPEG2 %s F%d:%d Ip A1:1\n", layout, v.clockHz, period)
	case layout:
	default:
		return fmt.Errorf("a .y4m file has one size and format, but the frames change from %s to %s; write .raw or .png", v.layout, layout)
	}
	out = append(out, "FRAME\n"...)
	for _, plane := range planes {
		for y := 0; y < f.Height; y += plane.rowStep {
			row := f.Row(y)
			for i := plane.first; i < len(row); i += plane.step {
				out = append(out, byte(row[i]))
			}
		}
	}
	_, err := v.w.Write(out)
	return err
}

func (v *y4mWriter) Close() error {
	if v.layout == "" {
		return ErrNoFrames
	}
	return nil
}
