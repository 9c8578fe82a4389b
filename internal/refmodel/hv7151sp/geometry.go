package hv7151sp

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
)

// PlaneWidth is the columns of the array, and of [Frame.Codes].
const PlaneWidth = 1170

const (
	litRows    = 886 // the shielded rows follow them
	blackLines = 4
	leastSide  = 24

	// The stages reach this far to each side of the grid: conceal 2, interpolate 2 and edge 1.
	margin = 5
)

// The colours of the filter.
const (
	red = iota
	green
	blue
)

// mode is a row of the table of modes. It reads two rows of every k, and keeps n columns of every d.
type mode struct {
	k, n, d                 int
	bayer, dropsRows, crops bool
}

var modes = [...]mode{
	{k: 2, n: 1, d: 1, bayer: true},
	{k: 8, n: 1, d: 4},                               // 1/16
	{k: 4, n: 1, d: 2},                               // 1/4
	{k: 2, n: 1, d: 1},                               // full
	{k: 2, n: 5, d: 9, dropsRows: true},              // VGA
	{k: 2, n: 5, d: 18, dropsRows: true},             // QVGA
	{k: 2, n: 1, d: 3, dropsRows: true, crops: true}, // CIF
	{k: 2, n: 1, d: 6, dropsRows: true, crops: true}, // QCIF
}

// geometry places the grid on the array, and the output on the grid.
type geometry struct {
	mode
	left, top, width, rows int
	xFlip, yFlip           bool
	crop                   int
	output                 image.Point // its size
}

func (r *registers) geometry() geometry {
	g := geometry{mode: modes[r.sctraMode()], left: r.csa(), top: r.rsa(), xFlip: r.sctraXFlip(), yFlip: r.sctraYFlip()}
	w, h := calc.Limit(r.windowWidth(), leastSide, PlaneWidth)&^1, calc.Limit(r.windowHeight(), leastSide, litRows)&^1
	g.width, g.rows, g.crop = w, 2*(h/g.k), calc.When(g.crops, w/24)
	g.output = image.Pt(((w-2*g.crop)*g.n/g.d)&^1, calc.Pick(g.dropsRows, g.rows*g.n/g.d, g.rows))
	return g
}

// column returns the array's column for grid column x.
func (g *geometry) column(x int) int {
	return calc.Inside(g.left+calc.Pick(g.xFlip, g.width-1-x, x), PlaneWidth)
}

// row returns the array's row for grid row y.
func (g *geometry) row(y int) int {
	j := g.unflipped(y)
	return calc.Inside(g.top+g.k*(j>>1)+j&1, litRows)
}

// unflipped turns y into j, and j into y.
func (g *geometry) unflipped(y int) int { return calc.Pick(g.yFlip, g.rows-1-y, y) }

// mirrored returns the row of the grid that stands in for row y.
func (g *geometry) mirrored(y int) int { return min(calc.Abs(y), 2*(g.rows-1)-y) }

// blackRow returns the array's row for black line b. It has the colours of grid row b.
func (g *geometry) blackRow(b int) int { return litRows + (b ^ g.row(0)&1) }

// colours are the filters over the even and the odd pixels of a row.
type colours [2]int

// coloursAt returns those of a row that begins at grid pixel (x, y).
func (g *geometry) coloursAt(x, y int) colours { return filters(g.column(x), g.row(y)) }

// filters returns the colours of a row that begins at a pixel of the array, going either way.
func filters(column, row int) colours {
	return colours{array.Colour(column, row), array.Colour(column+1, row)}
}

// gridColumn returns X(u), the grid's column for output column u.
func (g *geometry) gridColumn(u int) int { return g.crop + u*g.d/g.n }

// gridRow returns the grid's row for output row v.
func (g *geometry) gridRow(v int) int { return calc.Pick(g.dropsRows, v*g.d/g.n, v) }
