package h1a424m167

import "github.com/pixelproof/pixelproof/internal/refmodel/stage"

// mean is a weighted mean, which is missing until it has some weight.
type mean struct{ sum, weight int64 }

func (m *mean) add(value int32, weight int64) {
	m.sum, m.weight = m.sum+weight*int64(value), m.weight+weight
}

func (m mean) missing() bool { return m.weight == 0 }

func (m mean) value() int { return int(m.sum / m.weight) }

// statistics is what the nine windows saw of a frame (§8.3.2).
type statistics struct{ y, cb, cr mean }

// edges returns where three windows begin and the last ends.
func edges(start, side, centre int) [4]int {
	return [4]int{start, start + side, start + side + centre, start + 2*side + centre}
}

// add takes row y as it leaves the convert stage.
func (s *statistics) add(y int, row []stage.YCC, r *registers) {
	rows, columns := edges(r.winVStart(), r.winVSide(), r.winVCenter()), edges(r.winHStart(), r.winHSide(), r.winHCenter())
	if y < rows[0] || y >= rows[3] {
		return
	}
	step := int(r.mode().ticks)
	pixel := func(column int) int { return min((column+step-1)/step, len(row)) }
	for i := range 3 {
		inner := i % 2
		if y >= rows[1] && y < rows[2] {
			inner++
		}
		pixels := row[pixel(columns[i]):pixel(columns[i+1])]
		s.addLuma(pixels, inner, r)
		if inner == centreWindow || !r.awbControlCenterOnly() {
			s.addChroma(pixels, r)
		}
	}
}

// A window is in the middle of no, one or both directions.
const cornerWindow, centreWindow = 0, 2

// addLuma weighs one window's pixels for AE (§8.3.3).
func (s *statistics) addLuma(pixels []stage.YCC, window int, r *registers) {
	const blockOnly, windowOnly, both = 0, 1, 2
	weight, margin, mode := int64(1), int32(0), r.aeControlWeightMode()
	if mode == blockOnly || mode == both {
		if weight <<= window; window == centreWindow && r.aeControlBlockWeight() {
			weight = 16
		}
	}
	if (mode == windowOnly || mode == both) && window == cornerWindow {
		if margin = 16; r.aeControlWindowWeight() {
			margin = 64
		}
	}
	for _, p := range pixels {
		if p.Y >= margin && p.Y <= 255-margin {
			s.y.add(p.Y, weight)
		}
	}
}

// addChroma takes the pixels in the white spot for AWB (§8.3.3).
func (s *statistics) addChroma(pixels []stage.YCC, r *registers) {
	crRange, sumRange, margin := int32(8*(r.awbControlCrRange()+1)), int32(8*(r.awbControlSumRange()+1)), int32(0)
	if r.awbControlLumaSelect() {
		margin = 32
	}
	for _, p := range pixels {
		cb, cr := stage.Clamp(p.Cb), stage.Clamp(p.Cr)
		if abs(cr-128) <= crRange && abs(cr+cb-256) <= sumRange && p.Y >= margin && p.Y <= 255-margin {
			s.cb.add(cb, 1)
			s.cr.add(cr, 1)
		}
	}
}

func abs[T int | int32](v T) T { return max(v, -v) }
