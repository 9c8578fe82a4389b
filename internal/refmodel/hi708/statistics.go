package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// statistics are one frame's sums over the grid.
type statistics struct {
	luminance, weight int64
	levels            []int // m of each row
	whites, u, v      int
}

// addLuminance takes row y as it leaves the interpolate stage (§5.15).
func (t *statistics) addLuminance(s *settings, y int, row []stage.RGB) {
	centre, side := s.aewgtCenter(), s.aewgtSide()
	switch y = calc.Pick(s.preview, 2*y, y); {
	case !s.aeframectlWeighted():
		centre, side = 0, 0
	case y < 2*s.aecenvst():
		centre, side = s.aewgtTop(), s.aewgtTop()
	case y >= 2*s.aecenved():
		centre, side = s.aewgtBottom(), s.aewgtBottom()
	}
	from := min(4*s.aecenhst(), len(row))
	to := calc.Limit(4*s.aecenhen(), from, len(row))
	within, beside := luminance(row[from:to]), luminance(row[:from])+luminance(row[to:])
	t.luminance += int64(within<<centre + beside<<side)
	t.weight += int64((to-from)<<centre + (len(row)-to+from)<<side)
	t.levels = append(t.levels, (within+beside)>>8)
}

// luminance returns the sum of (R + 2G + B) >> 4.
func luminance(pixels []stage.RGB) (sum int) {
	for _, p := range pixels {
		sum += int(p.R+2*p.G+p.B) >> 4
	}
	return sum
}

// addWhites takes a row as it leaves the convert stage.
func (t *statistics) addWhites(s *settings, row []stage.YCC) {
	least, most := int32(8*s.yrangeLeast()), int32(128+8*s.yrangeMost())
	differences := [2]int32{int32(16 * s.cdiffLow()), int32(16 * s.cdiffHigh())}
	sums := [2]int32{int32(8 * s.csumLow()), int32(8 * s.csumHigh())}
	var whites, u, v int32
	for _, p := range row {
		if high := p.Y >> 7 & 1; least <= p.Y && p.Y <= most && calc.Abs(p.Cb-p.Cr) <= differences[high] && calc.Abs(p.Cb+p.Cr-256) <= sums[high] {
			whites, u, v = whites+1, u+p.Cb, v+p.Cr
		}
	}
	t.whites, t.u, t.v = t.whites+int(whites), t.u+int(u), t.v+int(v)
}

func (t *statistics) meanY() int { return int(t.luminance / t.weight) }

// meanUV returns the white pixels' means, unless they are missing.
func (t *statistics) meanUV(s *settings) (u, v int, found bool) {
	if t.whites < max(256*s.whtpixlth(), 1) {
		return 0, 0, false
	}
	return t.u / t.whites, t.v / t.whites, true
}
