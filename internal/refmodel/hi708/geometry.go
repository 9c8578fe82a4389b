package hi708

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
)

// PlaneWidth is the columns of the array, and of [Frame.Codes].
const PlaneWidth = 648

const (
	maskedRow = 492 // the first below those that see light

	// The stages reach this far outside the grid.
	marginX, marginY = 8, 4
	// Bayer output has this many more pixels on each side.
	bayerBorder = 4
)

// The values of ISPCTL1's format that are not YUV.
const formatRGB565, formatBayer, formatRGB444 = 4, 6, 7

// The colours of the filter.
const (
	red = iota
	green
	blue
)

// geometry places the grid on the array, and the output on the grid.
type geometry struct {
	left, top, width, rows int
	xs, ys                 int
	bayer, preview         bool
	xFlip, yFlip           bool
	output                 image.Point // its size, before type 2 cuts it
}

func (r *registers) geometry() geometry {
	g := geometry{
		left: 4, top: 6, width: 640, rows: 480, xs: 1, ys: 1,
		bayer: r.ispctl1Format() == formatBayer, xFlip: r.vdoctl2XFlip(), yFlip: r.vdoctl2YFlip(),
	}
	if r.vdoctl2Window() {
		g.left, g.top, g.width, g.rows = r.wincol(), r.winrow(), calc.Limit(r.winwid(), 8, 640)&^1, calc.Limit(r.winhgt(), 8, 480)&^1
	}
	if g.bayer {
		g.output = image.Pt(g.width+2*bayerBorder, g.rows+2*bayerBorder)
		return g
	}
	g.xs = 1 << min(r.vdoctl1Subsample(), 2)
	g.ys = g.xs
	if g.preview = r.vdoctl1Preview(); g.preview {
		g.rows, g.xs = 2*(g.rows/4), max(g.xs, 2)
		g.ys = g.xs / 2
	}
	g.output = image.Pt((g.width/g.xs)&^1, (g.rows+g.ys-1)/g.ys)
	return g
}

// column returns the array's column for grid column x.
func (g *geometry) column(x int) int {
	return calc.Inside(g.left+calc.Pick(g.xFlip, g.width-1-x, x), PlaneWidth)
}

// row returns the array's row for grid row y.
func (g *geometry) row(y int) int { return calc.Inside(g.unboundedRow(y), maskedRow) }

func (g *geometry) unboundedRow(y int) int {
	j := calc.Pick(g.yFlip, g.rows-1-y, y)
	return g.top + calc.Pick(g.preview, 4*(j>>1)+j&1, j)
}

// colour returns the filter over grid pixel (x, y).
func (g *geometry) colour(x, y int) int { return g.column(x)&1 + g.row(y)&1 }
