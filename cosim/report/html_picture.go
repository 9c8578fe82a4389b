package report

import (
	"bytes"
	"encoding/base64"
	"html/template"
	"image"
	"image/draw"
	"image/png"
)

// zoomRadius is how many pixels a zoom shows on each side of the bad one.
// html.tmpl draws its box for this value.
const zoomRadius = 7

// gallery is the pictures of one frame.
type gallery struct {
	Bad      *image.Point // nil if the mismatch names no pixel of this frame
	Pictures []picture
}

type picture struct {
	Title string
	Size  image.Point
	// URL is empty if there is no picture, and Zoom if none of it is near the bad pixel.
	URL, Zoom template.URL
	// Marked says that the bad pixel is inside, with its centre at Left and Top per cent.
	Marked    bool
	Left, Top float64
	Note      string
}

// newGallery returns nil if the evidence has no pictures. A damaged file
// costs the page only that picture.
func newGallery(e *Evidence, m *Mismatch) *gallery {
	if len(e.Expected)+len(e.Actual)+len(e.Difference) == 0 {
		return nil
	}
	g := &gallery{Pictures: []picture{{Title: "Expected"}, {Title: "Actual"}}}
	if len(e.Difference) > 0 {
		g.Pictures = append(g.Pictures, picture{Title: "Difference"})
	}
	if m != nil && m.X != nil && m.Y != nil && (m.Frame == nil || *m.Frame == e.Frame) {
		g.Bad = &image.Point{X: *m.X, Y: *m.Y}
	}
	files := [][]byte{e.Expected, e.Actual, e.Difference}
	for i := range g.Pictures {
		if err := g.Pictures[i].load(files[i], g.Bad); err != nil {
			g.Pictures[i].Note = "The picture cannot be shown: " + err.Error()
		}
	}
	return g
}

// load fills p from a PNG file.
func (p *picture) load(file []byte, bad *image.Point) error {
	if len(file) == 0 {
		p.Note = "No picture."
		return nil
	}
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return err
	}
	p.URL, p.Size = dataURL(file), img.Bounds().Size()
	if bad == nil {
		return nil
	}
	if p.Marked = bad.In(img.Bounds()); p.Marked {
		p.Left = 100 * (float64(bad.X) + 0.5) / float64(p.Size.X)
		p.Top = 100 * (float64(bad.Y) + 0.5) / float64(p.Size.Y)
	} else {
		p.Note = "The pixel is outside this picture."
	}
	if bad.In(img.Bounds().Inset(-zoomRadius)) {
		p.Zoom, err = zoom(img, *bad)
	}
	return err
}

// zoom crops a square about centre. What lies beyond the picture is transparent.
func zoom(img image.Image, centre image.Point) (template.URL, error) {
	crop := image.NewNRGBA(image.Rect(0, 0, 2*zoomRadius+1, 2*zoomRadius+1))
	draw.Draw(crop, crop.Bounds(), img, centre.Sub(image.Pt(zoomRadius, zoomRadius)), draw.Src)
	var file bytes.Buffer
	err := png.Encode(&file, crop)
	return dataURL(file.Bytes()), err
}

func dataURL(file []byte) template.URL {
	return template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(file))
}
