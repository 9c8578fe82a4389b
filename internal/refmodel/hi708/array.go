package hi708

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
)

const blackLevel = 40

// nativeLens holds the LENS registers that undo the lens's own shading.
var nativeLens = [3]int32{0x66, 0x54, 0x4A}

var array = optics.Array{
	Width: PlaneWidth, Height: maskedRow, Bits: 10, WhiteMicros: 17_700,
	Response:     [3]int64{720, 1000, 680},
	Crosstalk:    scene.Crosstalk{{760, 200, 40}, {120, 760, 120}, {40, 260, 700}},
	ColumnSpread: 64, ResetDeviation: 64,
	Falloff: func(x, y, colour int) int {
		return int(shadingGain(resetValues.fromCentre(x, y), nativeLens[colour]))
	},
}

// shoot exposes the part of the array that the stages need, in the frame that begins at a cycle.
func (s *settings) shoot(core *optics.Core, begin int64) (optics.Shot, []uint32) {
	shot := optics.Shot{
		Black: blackLevel, Exposure: s.cycles(s.exposure), ClockHz: ClockHz,
		FirstRow: begin + s.lineAt(0), RowCycles: s.line(),
	}
	controls := s.controls(s.exposure)
	for i, code := range controls.Gains {
		shot.Gains[i] = ((controls.Gain+16)*(code+32) + 4) >> 3
	}
	reads := s.reads()
	left, right, top, bottom := PlaneWidth, 0, maskedRow, 0
	for x := -marginX; x < s.width+marginX; x++ {
		left, right = min(left, s.column(x)), max(right, s.column(x)+1)
	}
	for _, read := range reads {
		top, bottom = min(top, read.Row), max(bottom, read.Row+1)
	}
	shot.Window = image.Rect(left, top, right, bottom)

	codes := make([]uint32, (maskedRow+1)*PlaneWidth)
	for x, black := range core.Masked(shot, 0) {
		codes[maskedRow*PlaneWidth+x] = uint32(clamp10(black))
	}
	core.ExposeRows(shot, reads, func(y int, black, signal []int32) {
		row := codes[reads[y].Row*PlaneWidth+left:]
		for x := range black {
			row[x] = uint32(clamp10(black[x] + signal[x]))
		}
	})
	return shot, codes
}

// reads lists each row of the array that the stages need, once, with the line that reads it.
// A row that also stands in for others is timed by its own place, if it has one.
func (g *geometry) reads() (reads []optics.Read) {
	var taken [maskedRow]bool
	for _, standIns := range []bool{false, true} {
		for y := -marginY; y < g.rows+marginY; y++ {
			if row := g.row(y); !taken[row] && (standIns || row == g.unboundedRow(y)) {
				taken[row], reads = true, append(reads, optics.Read{Row: row, Line: y + marginY})
			}
		}
	}
	return reads
}
