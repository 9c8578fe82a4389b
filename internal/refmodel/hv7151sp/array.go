package hv7151sp

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
)

const (
	sampleBits = 11
	maxSample  = 1<<sampleBits - 1
	blackLevel = 32

	// Grid row 0's exposure ends as this line of the scan begins.
	firstReadLine = 4
)

var array = optics.Array{
	Width: PlaneWidth, Height: litRows, Red: image.Pt(1, 1), Bits: sampleBits, WhiteMicros: 73_000,
	Crosstalk:    scene.Crosstalk{{870, 130, 0}, {130, 620, 250}, {50, 170, 780}},
	ColumnSpread: 64, ResetDeviation: 64,
}

// plane is the array's codes from row top down.
type plane struct {
	top   int
	codes []uint32
}

func (p plane) row(row int) []uint32 { return p.codes[(row-p.top)*PlaneWidth:][:PlaneWidth] }

// shoot gives a frame its shot, and the codes of the part of the array that the stages need.
func (s *settings) shoot(core *optics.Core, f *Frame) {
	controls, reads := s.controls(), s.reads()
	f.Shot = optics.Shot{
		Window: s.window(reads), Black: blackLevel, Exposure: controls.Exposure * s.period(), ClockHz: controls.clockHz(),
		FirstRow: f.Timing.Begin + s.at(firstReadLine, 0), RowCycles: int64(s.line()) * s.period(),
	}
	for i, code := range controls.Gains {
		f.Shot.Gains[i] = (controls.Gain + 8) * (code + 8)
	}
	f.Top = f.Shot.Window.Min.Y
	f.Codes = make([]uint32, (litRows+blackLines-f.Top)*PlaneWidth)
	if s.sctrbAnalogSleep() {
		return
	}

	codes := plane{f.Top, f.Codes}
	for b := range blackLines {
		row := codes.row(litRows + b)
		for x, black := range core.Masked(f.Shot, b) {
			row[x] = uint32(calc.Limit(black, 0, maxSample))
		}
	}
	core.ExposeRows(f.Shot, reads, func(y int, black, signal []int32) {
		row := codes.row(reads[y].Row)[f.Shot.Window.Min.X:]
		for x := range black {
			row[x] = uint32(calc.Limit(black[x]+signal[x], 0, maxSample))
		}
	})
}

// reads lists each row of the array that the grid has, once, with the line that reads it.
// Going down the array, a row comes in its own place before it stands in for others.
func (g *geometry) reads() (reads []optics.Read) {
	var taken [litRows]bool
	for j := range g.rows {
		y := g.unflipped(j)
		if row := g.row(y); !taken[row] {
			taken[row], reads = true, append(reads, optics.Read{Row: row, Line: y})
		}
	}
	return reads
}

// window returns the least part of the array that has the rows read, and the columns that the stages reach.
func (g *geometry) window(reads []optics.Read) image.Rectangle {
	left, right, top, bottom := PlaneWidth, 0, litRows, 0
	for x := -margin; x < g.width+margin; x++ {
		left, right = min(left, g.column(x)), max(right, g.column(x)+1)
	}
	for _, read := range reads {
		top, bottom = min(top, read.Row), max(bottom, read.Row+1)
	}
	return image.Rect(left, top, right, bottom)
}
