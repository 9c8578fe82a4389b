package h1a424m167

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// interpolate fills VGA row y from the 3x3 samples around each (x+1, y+1) (§8.2.1).
func interpolate(out []stage.RGB, in *block.Bayer, y int, r *registers) {
	above, row, below := in.Row(y), in.Row(y+1), in.Row(y+2)
	on, median, average := r.baseEnbInterpolate(), r.baseEnbGMedian(), r.baseEnbRbAverage()
	redRow := y%2 == 1
	for x := range out {
		a, m, b := (*[3]uint8)(above[x:]), (*[3]uint8)(row[x:]), (*[3]uint8)(below[x:])
		c, north, south, west, east := int32(m[1]), int32(a[1]), int32(b[1]), int32(m[0]), int32(m[2])
		diag := int32(a[0]) + int32(a[2]) + int32(b[0]) + int32(b[2])

		// own is whichever of red and blue the centre's row has; other is the one it lacks.
		own, green, other := c, c, c
		switch {
		case !on:
		case (x+y)&1 == 1 && average:
			own, other = (west+east+1)>>1, (north+south+1)>>1
		case (x+y)&1 == 1:
			own = stage.Clamp((4*(west+east) + 4*c - diag + 4) >> 3)
			other = stage.Clamp((4*(north+south) + 4*c - diag + 4) >> 3)
		default:
			cross := north + south + west + east
			green, other = (cross+2)>>2, (diag+2)>>2
			if median {
				green = (cross - max(north, south, west, east) - min(north, south, west, east) + 1) >> 1
			}
			if !average {
				other = stage.Clamp((4*green + diag - cross + 2) >> 2)
			}
		}
		if redRow {
			out[x] = stage.RGB{R: own, G: green, B: other}
		} else {
			out[x] = stage.RGB{R: other, G: green, B: own}
		}
	}
}

// subsample fills row y with the mean colours of blocks of k x k samples (§8.2.1).
func subsample(out []stage.RGB, in *block.Bayer, y, k int, r *registers) {
	if !r.baseEnbInterpolate() {
		for x := range out {
			c := int32(in.Row(k * y)[k*x])
			out[x] = stage.RGB{R: c, G: c, B: c}
		}
		return
	}
	n := int32(k * k / 4) // red samples in a block
	for x := range out {
		var sum stage.RGB
		for line := k * y; line < k*(y+1); line += 2 {
			reds, blues := in.Row(line), in.Row(line+1)
			for i := k * x; i < k*(x+1); i += 2 {
				sum.R += int32(reds[i])
				sum.G += int32(reds[i+1]) + int32(blues[i])
				sum.B += int32(blues[i+1])
			}
		}
		out[x] = stage.RGB{R: (sum.R + n/2) / n, G: (sum.G + n) / (2 * n), B: (sum.B + n/2) / n}
	}
}

// scale fills a row from the start of in. With repeat, every tenth pixel comes twice.
func scale(out, in []stage.RGB, repeat bool) {
	if !repeat {
		copy(out, in)
		return
	}
	for x := range out {
		out[x] = in[x-(x+1)/11]
	}
}
