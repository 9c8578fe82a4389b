package hv7151sp

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// flicker is the state of flicker detection.
type flicker struct {
	hz60 bool
	kept levels
}

// levels are those of a frame's rows, with how it was exposed. The zero value is none.
type levels struct {
	rows       []int
	time, gain int
}

// update compares a frame's levels with the last one's. step is 0 unless AE is banding.
func (f *flicker) update(s *settings, rows []int, step int) {
	last, was := f.kept, f.hz60
	f.kept = levels{rows, s.exposure(), s.ampgain()}
	switch {
	case !s.afcmodeEnable():
		f.hz60 = false
	case len(last.rows) == len(rows) && last.time == f.kept.time && last.gain == f.kept.gain:
		d := make([]int, len(rows))
		for y := range d {
			d[y] = rows[y] - last.rows[y]
		}
		f.look(s, d, step)
	}
	if f.hz60 != was {
		f.kept = levels{}
	}
}

// look sets the rate from the change of each row's level.
func (f *flicker) look(s *settings, d []int, step int) {
	sum, swing := 0, 0
	for _, change := range d {
		sum, swing = sum+change, swing+calc.Abs(change)
	}
	switch {
	case calc.Abs(sum) > s.stthval()*s.rows:
	case s.afcmodeByPeriod():
		if q, z := turns(d, s.chthval()); q >= 3 {
			f.hz60 = 4*z*s.line() < (q-1)*(s.integt50()+s.integt60())
		}
	case step > 0 && s.exposure() >= step && swing > s.chthval()*s.rows:
		f.hz60 = !f.hz60
	}
}

// turns returns how often the changes go from one side of a threshold around 0
// to the other, and the rows from the first such turn to the last.
func turns(d []int, threshold int) (count, apart int) {
	sign, first := 0, 0
	for y, change := range d {
		if calc.Abs(change) <= threshold {
			continue
		}
		if sign*change < 0 {
			first = calc.Pick(count == 0, y, first)
			count, apart = count+1, y-first
		}
		sign = calc.Signed(change < 0, 1)
	}
	return count, apart
}
