package scene

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // for image.Decode
	_ "image/png"  // for image.Decode

	_ "golang.org/x/image/bmp" // for image.Decode
	"golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // for image.Decode
)

// FromImage returns a scene that shows a picture. Transparent parts are black.
func FromImage(img image.Image) *Scene {
	return &Scene{paint: func(width, height int, _ Rows, _ uint64) *image.RGBA { return cover(img, width, height) }}
}

func decodePicture(data []byte) (*Scene, error) {
	if isPNM(data) {
		img, err := decodePNM(data)
		if err != nil {
			return nil, err
		}
		return FromImage(img), nil
	}
	config, kind, err := image.DecodeConfig(bytes.NewReader(data))
	if errors.Is(err, image.ErrFormat) {
		return nil, errors.New("this is not a PNG, JPEG, BMP, TIFF, PGM or PPM picture; name a raw capture like " + captureExample)
	}
	if err == nil {
		if err := checkSize(config.Width, config.Height); err != nil {
			return nil, err
		}
		var img image.Image
		if img, _, err = image.Decode(bytes.NewReader(data)); err == nil {
			return FromImage(upright(img, orientation(data))), nil
		}
	}
	return nil, fmt.Errorf("this %s file is damaged or of an unsupported kind: %w", kind, err)
}

func checkSize(width, height int) error {
	if width < 1 || height < 1 {
		return fmt.Errorf("a picture of %dx%d has no pixels", width, height)
	}
	if width > maxPixels/height {
		return fmt.Errorf("%dx%d is over the limit of %d megapixels", width, height, maxPixels>>20)
	}
	return nil
}

// cover scales the largest centred part of img that has the wanted shape.
func cover(img image.Image, width, height int) *image.RGBA {
	all := img.Bounds()
	size := all.Size()
	if size.X*height > size.Y*width {
		size.X = max(1, (size.Y*width+height/2)/height)
	} else {
		size.Y = max(1, (size.X*height+width/2)/width)
	}
	part := image.Rectangle{Max: size}.Add(all.Min).Add(all.Size().Sub(size).Div(2))

	out := image.NewRGBA(image.Rect(0, 0, width, height))
	if size == out.Rect.Max {
		draw.Draw(out, out.Rect, img, part.Min, draw.Src)
	} else {
		draw.CatmullRom.Scale(out, out.Rect, img, part, draw.Src, nil)
	}
	return out
}
