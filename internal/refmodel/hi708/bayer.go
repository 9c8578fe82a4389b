package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// A stage that looks n pixels to each side gives a row 2n shorter than it takes.

// blackOf returns the mean of the masked row's first 512 codes.
func blackOf(codes []uint32) int32 {
	var sum uint32
	for _, code := range codes[maskedRow*PlaneWidth:][:512] {
		sum += code
	}
	return int32((sum + 256) >> 9)
}

// subtract fills a row with the codes at the given columns of one of the array's, less black.
func (s *settings) subtract(out []int32, codes []uint32, columns []int, row int, black int32) {
	offsets := [2]int32{-black, -black}
	if s.blcctlAdditional() && s.dim && row&1 == 1 {
		offsets[1] += int32(calc.Signed(s.dofsbMinus(), s.dofsbSize()))
	}
	for x, column := range columns {
		out[x] = clamp10(int32(codes[row*PlaneWidth+column]) + offsets[column&1])
	}
}

// fromCentre returns the square of a pixel's distance from the lens's centre, over 256 (§5.11).
func (r *registers) fromCentre(column, row int) int32 {
	dx, dy := column-196-r.xcen(), row-118-r.ycen()
	return int32(dx*dx+dy*dy) >> 8
}

// shadingGain is in 1024ths.
func shadingGain(fromCentre, lens int32) int32 { return 1024 + (lens*fromCentre)>>7 }

func (s *settings) shade(samples []int32, columns []int, row int) {
	lens := [3]int32{int32(s.lensr()), int32(s.lensg()), int32(s.lensb())}
	for x, column := range columns {
		samples[x] = clamp10((samples[x]*shadingGain(s.fromCentre(column, row), lens[column&1+row&1]) + 512) >> 10)
	}
}

// conceal replaces each sample that stands out from the eight of its colour around it.
func (s *settings) conceal(out, above, row, below []int32) {
	median, fixed := s.dpcctlDarkMedian() && s.dark, s.dpcctlFixed()
	for x, c := range out {
		if !median && uint32(c-row[x]+24) <= 2*24 {
			continue // it is within any t of that neighbour
		}
		a, m, b := (*[5]int32)(above[x:]), (*[5]int32)(row[x:]), (*[5]int32)(below[x:])
		lo := min(a[0], a[2], a[4], m[0], m[4], b[0], b[2], b[4])
		hi := max(a[0], a[2], a[4], m[0], m[4], b[0], b[2], b[4])
		if t := calc.Pick(fixed, 128, 24+(hi-lo)>>1); median {
			out[x] = calc.Limit(c, lo, hi)
		} else if c > hi+t || c < lo-t {
			out[x] = (a[0] + a[2] + a[4] + m[0] + m[4] + b[0] + b[2] + b[4] + 4) >> 3
		}
	}
}

// bLPF moves each concealed sample towards its like neighbours. The first is green if greenAt is 0.
func (s *settings) bLPF(out, above, row, below []int32, greenAt int) {
	thresholds := [2]int32{int32(s.blpfth1Level()), int32(s.blpfth2())}
	for x, c := range out {
		a, m, b, t := (*[5]int32)(above[x:]), (*[5]int32)(row[x:]), (*[5]int32)(below[x:]), thresholds[(x^greenAt)&1]
		sum := near(a[0]-c, t) + near(a[2]-c, t) + near(a[4]-c, t) + near(m[0]-c, t) +
			near(m[4]-c, t) + near(b[0]-c, t) + near(b[2]-c, t) + near(b[4]-c, t)
		out[x] = c + (sum+8)>>4
	}
}

// interpolate gives each pixel its missing colours. The first is green if greenAt is 0.
func (s *settings) interpolate(out []stage.RGB, above, row, below []int32, greenAt int, redRow bool) {
	on := s.ispctl2Interpolate()
	for x := range out {
		a, m, b := (*[3]int32)(above[x:]), (*[3]int32)(row[x:]), (*[3]int32)(below[x:])
		c, across, upright, diag := m[1], m[0]+m[2], a[1]+b[1], a[0]+a[2]+b[0]+b[2]

		// own is whichever of red and blue the row has; other is the one it lacks.
		own, g, other := c, c, c
		switch {
		case !on:
		case x&1 == greenAt:
			own, other = clamp10((4*across+4*c-diag+4)>>3), clamp10((4*upright+4*c-diag+4)>>3)
		default:
			g = (across + upright + 2) >> 2
			other = clamp10((4*g + diag - across - upright + 2) >> 2)
		}
		if redRow {
			out[x] = stage.RGB{R: own, G: g, B: other}
		} else {
			out[x] = stage.RGB{R: other, G: g, B: own}
		}
	}
}
