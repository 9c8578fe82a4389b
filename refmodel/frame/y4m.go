package frame

import (
	"fmt"
	"image/color"
	"io"
)

// y4mWriter writes YUV4MPEG2, with the top 8 bits of each sample. RGB becomes JFIF 4:4:4.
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
	shift := 0
	switch format := f.Format.(type) {
	case Raw:
		shift = format.extraBits()
	case RGB:
		sampling, planes, f = "444", []plane{{0, 3, 1}, {1, 3, 1}, {2, 3, 1}}, converted(f)
	case Full:
		sampling, planes = "444", []plane{{0, 3, 1}, {1, 3, 1}, {2, 3, 1}}
		if format.IsRGB {
			f = converted(f)
		} else if format.Colorimetry != JFIF {
			span = "LIMITED"
		}
	case YCbCr:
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
				out = append(out, byte(row[i]>>shift))
			}
		}
	}
	_, err := v.w.Write(out)
	return err
}

// converted returns an RGB frame with Y, Cb and Cr in place of each pixel's samples.
func converted(f *Frame) *Frame {
	out := New(f.Width, f.Height, f.Format)
	for y := range f.Height {
		row := out.Row(y)
		for x := range f.Width {
			p := f.Format.Color(f, x, y)
			luma, cb, cr := color.RGBToYCbCr(p.R, p.G, p.B)
			row[3*x], row[3*x+1], row[3*x+2] = uint16(luma), uint16(cb), uint16(cr)
		}
	}
	return out
}

func (v *y4mWriter) Close() error {
	if v.layout == "" {
		return ErrNoFrames
	}
	return nil
}
