package scene

import (
	"image"
	"image/color"
	"math/rand/v2"

	"github.com/pixelproof/pixelproof/internal/refmodel/fixed"
)

var builtIn = map[string]*Scene{
	"chart":     {paint: pattern(chart)},
	"zoneplate": {paint: pattern(zonePlate)},
	"ramps":     {paint: pattern(ramps)},
	"extremes":  {paint: pattern(extremes)},
	"noise":     {paint: noise, moving: true},
}

// pattern paints each pixel (x, y) of a w by h picture with a formula.
func pattern(at func(x, y, w, h int) color.RGBA) painter {
	return func(width, height int, rows Rows, _ uint64) *image.RGBA {
		img := image.NewRGBA(image.Rect(0, rows.Top, width, rows.Bottom))
		for y := rows.Top; y < rows.Bottom; y++ {
			for x := range width {
				img.SetRGBA(x, y, at(x, y, width, height))
			}
		}
		return img
	}
}

func hex(rgb uint32) color.RGBA {
	return color.RGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 0xFF}
}

// lit returns level v in the colours whose bits are set: 4 red, 2 green, 1 blue.
func lit(colours, v int) color.RGBA {
	return color.RGBA{uint8(colours >> 2 & 1 * v), uint8(colours >> 1 & 1 * v), uint8(colours & 1 * v), 0xFF}
}

// patches are the usual sRGB values of the 24-patch colour chart.
var patches = [4][6]uint32{
	{0x735244, 0xC29682, 0x627A9D, 0x576C43, 0x8580B1, 0x67BDAA},
	{0xD67E2C, 0x505BA6, 0xC15A63, 0x5E3C6C, 0x9DBC40, 0xE0A32E},
	{0x383D96, 0x469449, 0xAF363C, 0xE7C71F, 0xBB5695, 0x0885A1},
	{0xF3F3F2, 0xC8C8C8, 0xA0A0A0, 0x7A7A79, 0x555555, 0x343434},
}

// chart lays the patches on a dark card. A patch is 7 units and a gap 1.
func chart(x, y, w, h int) color.RGBA {
	u, v := x*(6*8+1)/w, y*(4*8+1)/h
	if u%8 == 0 || v%8 == 0 {
		return hex(0x202020)
	}
	return hex(patches[v/8][u/8])
}

// zonePlate has grey rings whose frequency grows with the radius, up to the
// sampling limit at the ends of the longer side.
func zonePlate(x, y, w, h int) color.RGBA {
	const half = 512 // the phase of half a wave
	dx, dy := 2*x+1-w, 2*y+1-h
	phase := (dx*dx+dy*dy)*half/(4*max(w, h)) + half/2
	return lit(7, 128+int(fixed.Sine(int64(phase), half, 127)))
}

// ramps has bands that run from black to white, red, green, blue, cyan, magenta and yellow.
func ramps(x, y, w, h int) color.RGBA {
	return lit([...]int{7, 4, 2, 1, 3, 5, 6}[y*7/h], x*256/w)
}

// extremes uses only 0 and 255, to drive every clamp: bars of the eight
// corner colours, then checks and stripes 1, 2 and 4 pixels wide, then lone
// pixels. Each band is four lines high, so that a small frame meets them all.
func extremes(x, y, w, _ int) color.RGBA {
	colours := x * 8 / w
	var on bool
	switch band := y / 4 % 8; band {
	case 0:
		on = true
	case 1, 2, 3:
		on = (x>>(band-1)+y>>(band-1))%2 == 0
	case 4, 5:
		on = x>>(band-4)%2 == 0
	default:
		on = (x%5 == 0 && y%3 == 0) == (band == 6)
	}
	if !on {
		colours ^= 7
	}
	return lit(colours, 255)
}

// noise makes every sample uniformly random.
func noise(width, _ int, rows Rows, seed uint64) *image.RGBA {
	img, random := image.NewRGBA(image.Rect(0, rows.Top, width, rows.Bottom)), rand.NewPCG(seed, 0)
	for range rows.Top * width {
		random.Uint64()
	}
	for y := rows.Top; y < rows.Bottom; y++ {
		for x := range width {
			img.SetRGBA(x, y, hex(uint32(random.Uint64())))
		}
	}
	return img
}
