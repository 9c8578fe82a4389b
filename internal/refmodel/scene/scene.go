// Package scene supplies what a chip looks at: built-in patterns, pictures and
// raw Bayer captures. The same scene, size and seed give the same samples on
// every machine.
package scene

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/internal/textfile"
)

// The limits on a scene file.
const (
	maxFileBytes = 256 << 20
	maxPixels    = 64 << 20
)

// Scene is something to look at, at any size. It is safe for concurrent use.
type Scene struct {
	paint   painter
	capture *capture // set if the scene is a mosaic already
	moving  bool
}

// painter draws a scene at a size. It may leave out all but some rows.
type painter func(width, height int, rows Rows, seed uint64) *image.RGBA

// Rows is those from Top up to, but not including, Bottom.
type Rows struct{ Top, Bottom int }

const flatPrefix = "flat:"

// Names lists the built-in scenes.
func Names() []string {
	return append(slices.Sorted(maps.Keys(builtIn)), flatPrefix+"RRGGBB")
}

// IsBuiltIn reports whether [Open] takes name as a built-in scene, not a file.
func IsBuiltIn(name string) bool {
	name = strings.ToLower(name)
	return builtIn[name] != nil || strings.HasPrefix(name, flatPrefix)
}

// Open returns the built-in scene of that name, or else reads a picture or
// a raw capture whose name describes it, such as park_642x482_8bit_RGGB.raw.
func Open(name string) (*Scene, error) { return OpenAs(name, "") }

// OpenAs is [Open] for a raw capture that raw describes, such as "642x482,10bit,RGGB".
// Each part that raw gives wins over the name's.
func OpenAs(name, raw string) (*Scene, error) {
	if raw != "" && IsBuiltIn(name) {
		return nil, fmt.Errorf("--raw describes a capture, but %s is a built-in scene; give the file with --scene", name)
	}
	if s := builtIn[strings.ToLower(name)]; s != nil {
		return s, nil
	}
	if digits, ok := strings.CutPrefix(strings.ToLower(name), flatPrefix); ok {
		n, err := strconv.ParseUint(digits, 16, 24)
		if err != nil || len(digits) != 6 {
			return nil, fmt.Errorf("scene %q: a flat colour is six hex digits, like flat:808080", name)
		}
		return &Scene{paint: pattern(func(_, _, _, _ int) color.RGBA { return hex(uint32(n)) })}, nil
	}

	decode := decodePicture
	if isCapture(name) || raw != "" {
		d, err := describe(filepath.Base(name), raw)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		decode = func(data []byte) (*Scene, error) { return decodeCapture(d, data) }
	}
	data, err := textfile.ReadBytes(name, maxFileBytes)
	if errors.Is(err, fs.ErrNotExist) && filepath.Ext(name) == "" {
		return nil, fmt.Errorf("there is no scene or file %q; %s", name, suggest.Hint(name, Names()))
	}
	if err != nil {
		return nil, err
	}
	s, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return s, nil
}

// Moving reports whether the scene depends on the seed.
func (s *Scene) Moving() bool { return s.moving }

// Mosaic returns the scene behind an RGGB filter, with its values unchanged.
// A picture is scaled to cover the size and centred. A capture that is large
// enough is only cropped.
func (s *Scene) Mosaic(width, height int, seed uint64) *block.Bayer {
	if c := s.capture; c != nil && c.width >= width && c.height >= height {
		return c.crop(width, height)
	}
	img := s.paint(width, height, Rows{0, height}, seed)
	out := block.NewBayer(width, height)
	for y := range height {
		from, row := img.Pix[y*img.Stride:], out.Row(y)
		for x := range row {
			row[x] = from[4*x+x%2+y%2]
		}
	}
	return out
}

// Captured reports whether the scene has already been through a sensor.
func (s *Scene) Captured() bool { return s.capture != nil }
