// Package analog turns a scene into what a sensor's converters give. It is
// integer and seeded, so it gives the same codes on every machine.
// docs/analog.md describes it.
package analog

import (
	"image"

	"github.com/pixelproof/pixelproof/refmodel/internal/fixed"
	"github.com/pixelproof/pixelproof/refmodel/scene"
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
}

// Colour returns 0 for a red pixel, 1 for green and 2 for blue.
func (a *Array) Colour(x, y int) int { return (x^a.Red.X)&1 + (y^a.Red.Y)&1 }

// Core is one sensor's analog part, looking at one scene.
type Core struct {
	array Array
	scene *scene.Scene
	seed  uint64
	shots uint64
	field []uint16 // the scene, behind the lens and the filter

	lux, mains, shading int64
	white               [3]int64
	deviation           [1024]int64 // by light / 256, in 256ths of a bell
	resetNoise          int64
	columns             []int64
	defects             [][]defect
}

// New returns a core under the default [Conditions].
func New(array Array, view *scene.Scene, seed uint64) *Core {
	c := &Core{array: array, scene: view, seed: seed}
	c.Set(Conditions{Lux: new(defaultLux), Illuminant: "neutral", Noise: new(100), BadPixels: new(0)})
	for x := range uint64(array.Width) {
		c.columns = append(c.columns, int64(c.random(columnStream, x)%(2*columnSpread+1))-columnSpread)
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
	c.look()
	black, signal := make([]int32, s.Window.Dx()), make([]int32, s.Window.Dx())
	shift, brightest := 16-c.array.Bits, int64(len(c.deviation))<<8-1
	for y := range s.Window.Dy() {
		top, left := s.Window.Min.Y+y, s.Window.Min.X
		dose := c.dose(s.Exposure, s.FirstRow+int64(y)*s.RowCycles, s.ClockHz)
		var scales, gains [2]int64
		for i := range 2 {
			colour := c.array.Colour(left+i, top)
			if scales[i], gains[i] = dose, s.Gains[colour]; !c.array.Monochrome {
				scales[i] = dose * c.white[colour] / 1000
			}
		}
		first := top*c.array.Width + left
		for x, light := range c.field[first:][:len(signal)] {
			bits := c.random(pixelStream, c.shots<<32+uint64(first+x))
			charge := min(int64(light)*scales[x&1]>>16, brightest)
			charge += bell(bits) * c.deviation[charge>>8] >> 8
			signal[x] = int32((charge*gains[x&1]>>8 + 1<<shift>>1) >> shift)
			black[x] = int32(s.Black + (c.columns[left+x]+bell(bits>>32)*c.resetNoise>>8+1<<shift>>1)>>shift)
		}
		for _, d := range c.defects[top] {
			if x := d.x - left; x >= 0 && x < len(signal) {
				if signal[x] = 0; d.hot {
					signal[x] = int32(brightest >> shift)
				}
			}
		}
		row(y, black, signal)
	}
	c.shots++
}

// look brings the field up to date.
func (c *Core) look() {
	if c.field != nil && !c.scene.Moving() {
		return
	}
	red := &c.array.Red
	if c.array.Monochrome {
		red = nil
	}
	c.field = c.scene.Linear(c.array.Width, c.array.Height, red, c.seed<<20+c.shots)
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
