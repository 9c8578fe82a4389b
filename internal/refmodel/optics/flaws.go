package optics

import (
	"cmp"
	"image"
	"math"
)

// The streams of random numbers.
const (
	columnStream = iota + 1
	defectStream
	pixelStream
)

// stride is from one state of SplitMix64 to the next.
const stride = 0x9E3779B97F4A7C15

// state returns that of number i of a stream.
func (c *Core) state(stream, i uint64) uint64 {
	return (c.seed<<2+stream)*0xD1342543DE82EF95 + i*stride
}

func (c *Core) random(stream, i uint64) uint64 { return mix(c.state(stream, i)) }

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}

// bells turns each half of some random bits into a nearly normal number: the sum of its bytes, less their mean.
func bells(bits uint64) (low, high int64) {
	const even = 0x00FF00FF00FF00FF
	sums := bits&even + bits>>8&even
	sums += sums >> 16
	return int64(uint16(sums)) - 510, int64(uint16(sums>>32)) - 510
}

// bellDeviation is their deviation.
const bellDeviation = 148

// The usual noise, where white is 65536.
const (
	readVariance   = 100 * 100
	shotVariance   = 3 // for each unit of light
	resetDeviation = 256
	columnSpread   = 1536 // fixed, and not scaled with the rest
)

func (c *Core) setNoise(percent int64) {
	for i := range c.deviation {
		// A square root is exact in IEEE arithmetic, so it is the same on every machine.
		c.deviation[i] = int64(math.Sqrt(float64(readVariance+shotVariance*i<<8))) * percent * 256 / (100 * bellDeviation)
	}
	c.resetNoise = cmp.Or(c.array.ResetDeviation, resetDeviation) * percent * 256 / (100 * bellDeviation)
}

// defect is a pixel that gives no signal, or all that it can.
type defect struct {
	x   int
	hot bool
}

// plant spreads defects over the array. A larger count keeps those of a smaller one.
func (c *Core) plant(count int) {
	c.defects = make([][]defect, c.array.Height)
	taken := map[image.Point]bool{}
	for i := uint64(0); len(taken) < min(count, c.array.Width*c.array.Height); i++ {
		bits := c.random(defectStream, i)
		if at := image.Pt(int(uint32(bits))%c.array.Width, int(bits>>32)%c.array.Height); !taken[at] {
			taken[at], c.defects[at.Y] = true, append(c.defects[at.Y], defect{at.X, len(taken)%2 == 0})
		}
	}
}

// fallOff applies the shading of the array's own lens.
func (c *Core) fallOff() {
	a := &c.array
	for y := c.seen.Top; a.Falloff != nil && y < c.seen.Bottom; y++ {
		row := c.field[(y-c.seen.Top)*a.Width:][:a.Width]
		for x, light := range row {
			row[x] = uint16(uint32(light) << 10 / uint32(a.Falloff(x, y, a.Colour(x, y))))
		}
	}
}

// shade darkens the field with the square of the distance from its centre.
func (c *Core) shade() {
	w, h := int64(c.array.Width), int64(c.array.Height)
	for i := int64(0); c.shading > 0 && i < int64(len(c.field)); i++ {
		dx, dy := 2*(i%w)+1-w, 2*(int64(c.seen.Top)+i/w)+1-h
		c.field[i] -= uint16(int64(c.field[i]) * c.shading * (dx*dx + dy*dy) / (100 * (w*w + h*h)))
	}
}
