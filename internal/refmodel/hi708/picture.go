package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// develop fills in a frame's picture from its codes, and returns its statistics.
func (s *settings) develop(f *Frame) statistics {
	s.filters = s.filterTables()
	codes, first, width, height, format := f.Codes, f.firstRow, f.Picture.Width, f.Picture.Height, f.Picture.Format
	f.Stages = func(tap block.Tap) { s.process(codes, frame.New(width, height, format), first, stage.Tap(tap)) }
	return s.process(codes, f.Picture, first, nil)
}

// pipeline takes one frame through the stages, a row at a time. Each row
// reaches as far to both sides of the grid as the stages after it look.
type pipeline struct {
	*settings
	tap      stage.Tap
	codes    []uint32
	picture  *frame.Frame
	firstRow int
	measured statistics

	columns []int
	black   int32
	weights matrix
	curve   stage.Curve
	table   tones

	shaded    stage.Ring[int32]
	smoothed  stage.Ring[int32]
	colours   []stage.RGB
	converted stage.Ring[stage.YCC]
	filtered  []stage.YCC
}

func (s *settings) process(codes []uint32, picture *frame.Frame, firstRow int, tap stage.Tap) statistics {
	width := s.width + 2*marginX
	p := &pipeline{
		settings: s, tap: tap, codes: codes, picture: picture, firstRow: firstRow,
		black: calc.Pick(s.blcctlEnable(), blackOf(codes), 0), weights: s.matrix(), curve: s.gamma(), table: s.tones(),
		shaded: stage.NewRing[int32](5, width), smoothed: stage.NewRing[int32](3, width-4), colours: make([]stage.RGB, width-6),
		converted: stage.NewRing[stage.YCC](3, width-6), filtered: make([]stage.YCC, width-8),
	}
	for x := range width {
		p.columns = append(p.columns, s.column(x-marginX))
	}
	for y := -marginY; y < s.rows+marginY; y++ {
		p.readRow(y)
		if y >= 0 {
			p.smoothRow(y - 2)
		}
		if y >= 2 {
			p.colourRow(y - 3)
		}
		if y >= 4 && !s.bayer {
			p.filterRow(y - 4)
		}
	}
	if s.framed() {
		avoidCodes(picture)
	}
	return p.measured
}

// sent returns the picture's samples for a row of the output, or nil if that is not sent.
func (p *pipeline) sent(y int) []uint16 {
	if y -= p.firstRow; y < 0 || y >= p.picture.Height {
		return nil
	}
	return p.picture.Row(y)
}

// onGrid returns the part of a row that lies in the grid's columns.
func onGrid[T any](p *pipeline, row []T) []T { return stage.Middle(row, p.width) }

// tapAt returns the tap for a row, which is nil outside the grid.
func (p *pipeline) tapAt(y int) stage.Tap { return calc.Pick(y >= 0 && y < p.rows, p.tap, nil) }

func (p *pipeline) showBayer(name string, y int, row []int32) {
	p.tapAt(y).Bayer(name, 10, onGrid(p, row))
}

// greenAt returns the parity of the green pixels in a row that begins at grid pixel (x, y).
func (p *pipeline) greenAt(x, y int) int { return calc.When(p.colour(x, y) != green, 1) }

func (p *pipeline) readRow(y int) {
	samples := p.shaded.Row(y)
	p.subtract(samples, p.codes, p.columns, p.row(y), p.black)
	p.showBayer("black", y, samples)
	if p.lensctlEnable() && !p.unshaded {
		p.shade(samples, p.columns, p.row(y))
	}
	p.showBayer("shading", y, samples)
	if out := p.sent(y + bayerBorder); p.bayer && out != nil {
		p.sendBayer(out, stage.Trim(samples, marginX-bayerBorder))
	}
}

func (p *pipeline) smoothRow(y int) {
	out, above, row, below := p.smoothed.Row(y), p.shaded.Row(y-2), p.shaded.Row(y), p.shaded.Row(y+2)
	copy(out, stage.Trim(row, 2))
	if p.dpcctlEnable() {
		p.conceal(out, above, row, below)
	}
	p.showBayer("conceal", y, out)
	if p.blpfctlEnable() {
		p.bLPF(out, above, row, below, p.greenAt(2-marginX, y))
	}
	p.showBayer("b_lpf", y, out)
}

func (p *pipeline) colourRow(y int) {
	tap, grid, measured := p.tapAt(y), onGrid(p, p.colours), y >= 0 && y < p.rows
	p.interpolate(p.colours, p.smoothed.Row(y-1), p.smoothed.Row(y), p.smoothed.Row(y+1), p.greenAt(3-marginX, y), p.row(y)&1 == 0)
	tap.RGB("interpolate", 10, grid)
	if measured {
		p.measured.addLuminance(p.settings, y, grid)
	}
	if p.cmcctlEnable() {
		p.weights.apply(p.colours)
	}
	tap.RGB("matrix", 10, grid)
	p.curve.Apply(p.colours)
	tap.RGB("gamma", 8, grid)

	out := p.converted.Row(y)
	p.convert(out, p.colours)
	tap.YCC("convert", onGrid(p, out))
	if measured {
		p.measured.addWhites(p.settings, onGrid(p, out))
	}
}

func (p *pipeline) filterRow(y int) {
	out := p.sent(y / p.ys)
	if out == nil || y%p.ys != 0 {
		return
	}
	row, above, middle, below := p.filtered, p.converted.Row(y-1), p.converted.Row(y), p.converted.Row(y+1)
	copy(row, stage.Trim(middle, 1))
	if p.zLPFOn() {
		p.zLPF(row, above, middle, below)
	}
	p.tap.YCC("z_lpf", onGrid(p, row))
	if p.edgectl1Enable() {
		p.edge(row, above, middle, below)
	}
	p.tap.YCC("edge", onGrid(p, row))
	row = p.ycLPF(row)
	p.tap.YCC("yc_lpf", onGrid(p, row))
	row = p.secondEdge(row)
	p.tap.YCC("second_edge", onGrid(p, row))
	row = p.relief(row)
	p.table.apply(row)
	p.tap.YCC("effects", row)

	if rgb, ok := p.picture.Format.(frame.RGB); ok {
		p.sendRGB(out, row, rgb.Bits())
		return
	}
	if p.ispctl4Limited() {
		limitRange(row)
	}
	p.tap.YCC("range", row)
	p.sendYUV(out, row)
}
