package hi708

import "github.com/pixelproof/pixelproof/internal/refmodel/calc"

// rate is the frequency of the light's flicker.
type rate int

const noRate, hz100, hz120 rate = 0, 100, 120

// flicker is the state of flicker detection.
type flicker struct {
	detected rate
	wait     int   // frames until the next look
	levels   []int // of the last frame's rows; nil after sleep
}

func (r *registers) detecting() bool { return r.aectl1Enable() && r.aectl1Detect() }

// update takes the levels of a frame's rows.
func (f *flicker) update(s *settings, levels []int) {
	switch {
	case !s.detecting():
		f.detected, f.wait = noRate, 0
	case f.wait > 0:
		f.wait--
	case len(f.levels) == len(levels):
		f.wait = s.flkmodeSkip()
		f.look(s, levels)
	}
	f.levels = levels
}

// look finds the half period at which the change since the last frame cancels itself.
func (f *flicker) look(s *settings, levels []int) {
	d := func(y int) int { return levels[y] - f.levels[y] }
	var k, bands, a, b int
	for y := max(s.flk200(), s.flk240()); y < len(levels); y++ {
		k, bands, a, b = k+1, bands+calc.Abs(d(y)), a+calc.Abs(d(y)+d(y-s.flk200())), b+calc.Abs(d(y)+d(y-s.flk240()))
	}
	if s.flkth1()*k < bands && bands < s.flkth2()*k && 2*min(a, b) < bands {
		f.detected = calc.Pick(a < b, hz100, hz120)
	}
}
