// Package optics turns a scene into what a sensor's converters give. It is
// integer and seeded, so it gives the same codes on every machine.
// docs/analog.md describes it.
package optics

import (
	"cmp"
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/fixed"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// Array describes a sensor's pixels.
type Array struct {
	Width, Height int
	// Red is the corner of each 2x2 block that has the red gain, and the red
	// filter unless the array is Monochrome.
	Red        image.Point
	Monochrome bool
	// Bits sets the code of white, 2^Bits, which an exposure of WhiteMicros
	// reaches at 800 lux and unit gain.
	Bits        uint
	WhiteMicros int64

	// Response is the sensitivity of red, green and blue, in thousandths. 0 acts as 1000.
	Response  [3]int64
	Crosstalk scene.Crosstalk
	// Falloff, if set, returns what the lens divides a pixel's light by, in 1024ths: at least 1024.
	Falloff func(x, y, colour int) int
	// ColumnSpread is the largest offset of a column, and ResetDeviation the
	// usual noise of black, where white is 65536. 0 takes the default.
	ColumnSpread, ResetDeviation int64
}

// Colour returns 0 for a red pixel, 1 for green and 2 for blue.
func (a *Array) Colour(x, y int) int { return (x^a.Red.X)&1 + (y^a.Red.Y)&1 }

// A pixel holds up to four times white, in levels of 256.
const levels, brightest = 1024, 1024<<8 - 1

// Core is one sensor's analog part, looking at one scene.
type Core struct {
	array Array
	scene *scene.Scene
	seed  uint64
	shots uint64
	field []uint16   // the scene, behind the lens and the filter
	seen  scene.Rows // the rows that field holds

	lux, mains, shading int64
	white               [3]int64
	deviation           [levels]int64 // by light / 256, in 256ths of a bell
	resetNoise          int64
	columns             []int64
	defects             [][]defect
}

// New returns a core under the default conditions.
func New(array Array, view *scene.Scene, seed uint64) *Core {
	if view.Captured() {
		array.Response = [3]int64{}
	}
	c := &Core{array: array, scene: view, seed: seed}
	c.Set(analog.Conditions{Lux: new(defaultLux), Illuminant: "neutral", Noise: new(100), BadPixels: new(0)})
	spread := cmp.Or(array.ColumnSpread, columnSpread)
	for x := range uint64(array.Width) {
		c.columns = append(c.columns, int64(c.random(columnStream, x)%uint64(2*spread+1))-spread)
	}
	return c
}

// Shot is one frame under a rolling shutter. Times are in cycles of ClockHz.
type Shot struct {
	Window image.Rectangle
	// Gains are for red, green and blue, in 256ths.
	Gains [3]int64
	// Black is the mean code of an unexposed pixel.
	Black int64
	// The top row's Exposure ends at FirstRow, and each other's RowCycles after the one above.
	Exposure, FirstRow, RowCycles int64
	ClockHz                       int64
}

// Expose takes a shot. For each row of the window, it gives each pixel's code
// before exposure, and what the light adds to it. Neither is limited to a
// converter's range, and the slices are reused.
func (c *Core) Expose(s Shot, row func(y int, black, signal []int32)) {
	reads := make([]Read, s.Window.Dy())
	for y := range reads {
		reads[y] = Read{s.Window.Min.Y + y, y}
	}
	c.ExposeRows(s, reads, row)
}

// Read is a row of the array whose exposure ends Line times RowCycles after FirstRow.
type Read struct{ Row, Line int }

// ExposeRows is [Core.Expose] for some of the window's rows, in any
// order. It numbers the rows by their place in reads.
func (c *Core) ExposeRows(s Shot, reads []Read, row func(y int, black, signal []int32)) {
	c.look(scene.Rows{Top: s.Window.Min.Y, Bottom: s.Window.Max.Y})
	black, signal := make([]int32, s.Window.Dx()), make([]int32, s.Window.Dx())
	for y, read := range reads {
		top, left := read.Row, s.Window.Min.X
		dose := c.dose(s.Exposure, s.FirstRow+int64(read.Line)*s.RowCycles, s.ClockHz)
		var scales, gains [2]int64
		for i := range 2 {
			colour := c.array.Colour(left+i, top)
			if scales[i], gains[i] = dose, s.Gains[colour]; !c.array.Monochrome {
				scales[i] = dose * c.white[colour] * cmp.Or(c.array.Response[colour], 1000) / 1e6
			}
		}
		first := top*c.array.Width + left
		state := c.state(pixelStream, c.shots<<32+uint64(first))
		c.exposeRow(black, signal, c.field[first-c.seen.Top*c.array.Width:], c.columns[left:], state, s.Black, scales, gains)
		for _, d := range c.defects[top] {
			if x := d.x - left; x >= 0 && x < len(signal) {
				if signal[x] = 0; d.hot {
					signal[x] = brightest >> (16 - c.array.Bits)
				}
			}
		}
		row(y, black, signal)
	}
	c.shots++
}

// exposeRow fills black and signal from the light on a row. scales and gains are for its even and odd pixels.
func (c *Core) exposeRow(black, signal []int32, light []uint16, columns []int64, state uint64, level int64, scales, gains [2]int64) {
	shift, resetNoise := (16-c.array.Bits)&63, c.resetNoise
	half := int64(1) << shift >> 1
	signal, light, columns, level = signal[:len(black)], light[:len(black)], columns[:len(black)], level<<shift+half
	for x := range black {
		shot, reset := bells(mix(state))
		state += stride
		charge := min(int64(light[x])*scales[x&1]>>16, brightest)
		charge += shot * c.deviation[charge>>8&(levels-1)] >> 8
		signal[x] = int32((charge*gains[x&1]>>8 + half) >> shift)
		black[x] = int32((level + columns[x] + reset*resetNoise>>8) >> shift)
	}
}

// Masked returns the codes, in the next shot, of a row that gets no light. Row 0 is the first below the array.
func (c *Core) Masked(s Shot, row int) []int32 {
	width := c.array.Width
	black, state := make([]int32, width), c.state(pixelStream, c.shots<<32+uint64((c.array.Height+row)*width))
	c.exposeRow(black, make([]int32, width), make([]uint16, width), c.columns, state, s.Black, [2]int64{}, [2]int64{})
	return black
}

// look brings some rows of the field up to date. A still scene is painted at
// most twice: for the first window, and whole once a window leaves that.
func (c *Core) look(rows scene.Rows) {
	if c.field != nil && !c.scene.Moving() {
		if c.seen.Top <= rows.Top && rows.Bottom <= c.seen.Bottom {
			return
		}
		rows = scene.Rows{Bottom: c.array.Height}
	}
	red := &c.array.Red
	if c.array.Monochrome {
		red = nil
	}
	c.seen, c.field = rows, c.scene.Filtered(c.array.Width, c.array.Height, rows, red, c.array.Crosstalk, c.seed<<20+c.shots)
	c.fallOff()
	c.shade()
}

// dose returns, in 65536ths, the share of white that an exposure collects.
// Under flicker, the light is 1 + cos(ωt)/2, at twice the mains frequency.
func (c *Core) dose(cycles, end, hz int64) int64 {
	const longestSeconds, most = 100, 1 << 30
	cycles = min(cycles, longestSeconds*hz)
	nanos := cycles * 1e9 / hz
	if c.mains > 0 {
		const half = 1 << 15
		sine := func(cycle int64) int64 {
			// The amplitude is 1/(2ω) in nanoseconds, with π as 355/113.
			return fixed.Sine((cycle%hz+hz)*2*c.mains%hz*2*half/hz, half, 1e9*113/(8*355*c.mains))
		}
		nanos = max(nanos+sine(end)-sine(end-cycles), 0)
	}
	return min(nanos*c.lux/defaultLux<<16/(1000*c.array.WhiteMicros), most)
}
