package hv7151sp

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// develop fills in a frame's picture from its codes, and returns its statistics.
func (s *settings) develop(f *Frame) statistics {
	if s.sctrbDatapathSleep() {
		f.Stages = func(block.Tap) {}
		return statistics{}
	}
	codes, format, all := plane{f.Top, f.Codes}, f.Picture.Format, f.Picture
	f.Stages = func(tap block.Tap) {
		s.newPipeline(codes, stage.Tap(tap)).process(frame.New(s.output.X, s.output.Y, format))
	}

	p, blank, black := s.newPipeline(codes, nil), s.blankRows(), s.blackRows()
	if blank > 0 {
		sendGrey(all.Row(0), format, make([]int32, s.output.X))
	}
	for y := 1; y < blank; y++ {
		copy(all.Row(y), all.Row(0))
	}
	for b := range black {
		sendGrey(all.Row(blank+b), format, keep(&s.geometry, slices.Clone(p.blackLines[b])))
	}
	p.process(all.Bottom(s.output.Y))
	return p.measured
}

// pipeline takes one frame through the stages, a row at a time. Each row
// reaches as far to both sides of the grid as the stages after it look.
type pipeline struct {
	*settings
	tap      stage.Tap
	codes    plane
	picture  *frame.Frame // the output's rows
	sent     int          // how many of them are done, outside Bayer mode
	measured statistics

	columns    []int // of the array
	blackLines [][]int32
	black      perColour
	curve      stage.Curve
	sharpen    *edges
	adjust     *stage.Tones

	samples, concealed []int32
	encoded            stage.Ring[int32]
	coloured           []stage.RGB
	converted          []stage.YCC
}

func (s *settings) newPipeline(codes plane, tap stage.Tap) *pipeline {
	width := s.width + 2*margin
	p := &pipeline{
		settings: s, tap: tap, codes: codes, measured: s.newStatistics(),
		columns: make([]int, width), curve: s.gamma(), sharpen: s.edges(), adjust: s.tones(),
		samples: make([]int32, width), concealed: make([]int32, width-4), encoded: stage.NewRing[int32](5, width-4),
		coloured: make([]stage.RGB, width-8), converted: make([]stage.YCC, width-8),
	}
	for x := range p.columns {
		p.columns[x] = s.column(x - margin)
	}
	for b := range blackLines {
		line := make([]int32, s.width)
		offset(line, codes.row(s.blackRow(b)), stage.Trim(p.columns, margin), s.offsets().along(s.coloursAt(0, b)))
		p.blackLines = append(p.blackLines, line)
	}
	if s.sctrcCompensate() {
		p.black = s.blackOf(p.blackLines)
	}
	return p
}

// process fills in the output's rows.
func (p *pipeline) process(picture *frame.Frame) {
	p.picture = picture
	for y := range p.rows + 2 {
		if y < p.rows {
			p.bayerRow(y)
		}
		if y >= 2 {
			p.colourRow(y - 2)
			p.adjustRow(y - 2)
		}
	}
}

func (p *pipeline) bayerRow(y int) {
	c, samples := p.coloursAt(-margin, y), stage.Middle(p.samples, p.width)
	offset(p.samples, p.codes.row(p.row(y)), p.columns, p.offsets().along(c))
	p.tap.Bayer("offset", sampleBits, samples)
	subtract(p.samples, p.black.along(c))
	p.tap.Bayer("black", sampleBits, samples)

	concealed, encoded := stage.Middle(p.concealed, p.width), stage.Middle(p.encoded.Row(y), p.width)
	p.conceal(p.concealed, p.samples, c)
	p.tap.Bayer("conceal", sampleBits, concealed)
	encode(p.encoded.Row(y), p.concealed, p.curve)
	p.tap.Bayer("gamma", 8, encoded)

	switch raw, ok := p.picture.Format.(frame.Raw); {
	case raw.Gamma:
		sendBayer(p.picture.Row(y), encoded, 0)
	case ok:
		sendBayer(p.picture.Row(y), concealed, sampleBits-raw.Bits)
	}
}

func (p *pipeline) colourRow(y int) {
	var around [5][]int32
	for i := range around {
		around[i] = p.encoded.Row(p.mirrored(y + i - 2))
	}
	coloured, converted := stage.Middle(p.coloured, p.width), stage.Middle(p.converted, p.width)
	p.interpolate(p.coloured, around, p.coloursAt(4-margin, y))
	p.tap.RGB("interpolate", 8, coloured)
	p.correct(p.coloured)
	p.tap.RGB("matrix", 8, coloured)
	p.convert(p.converted, p.coloured)
	p.tap.YCC("convert", converted)
	p.measured.add(p.settings, y, converted)
}

// adjustRow sends grid row y, if the output has it.
func (p *pipeline) adjustRow(y int) {
	if p.bayer || p.sent == p.picture.Height || y != p.gridRow(p.sent) {
		return
	}
	row := p.sharpen.apply(p.converted)
	p.tap.YCC("edge", row)
	row = keep(&p.geometry, row)
	p.adjust.Apply(row)
	p.tap.YCC("adjust", row)
	p.sendPixels(p.picture.Row(p.sent), p.picture.Format, row)
	p.sent++
}

// keep moves the output's columns to the front of a row of the grid, and returns them.
func keep[T any](g *geometry, row []T) []T {
	for u := 0; u < g.output.X && g.n != g.d; u++ {
		row[u] = row[g.gridColumn(u)]
	}
	return row[:g.output.X]
}
