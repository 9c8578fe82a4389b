package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	plotBuckets = 300 // a line keeps at most two points of each
	plotDots    = 40  // up to this many frames, each has a dot
	plotStyles  = 6   // the classes s0 to s5 of html.tmpl
)

// plot is a chart by frame. Its positions are per cent from the top left, so
// that it stretches to any width while its text keeps its size.
type plot struct {
	Title  string
	X, Y   []tick
	Lines  []plotLine
	Margin int // the length of the longest label of Y
}

type tick struct {
	At    float64
	Label string
}

type plotLine struct {
	Name       string
	Style      int
	Path, Dots string // SVG path data
}

// newPlots returns a plot for each Series.Plot that has a value, in order of appearance.
func newPlots(all []Series) []plot {
	var titles []string
	groups := map[string][]Series{}
	for _, s := range all {
		if !slices.ContainsFunc(s.Values, plottable) {
			continue
		}
		if groups[s.Plot] == nil {
			titles = append(titles, s.Plot)
		}
		groups[s.Plot] = append(groups[s.Plot], s)
	}
	plots := make([]plot, len(titles))
	for i, title := range titles {
		plots[i] = newPlot(title, groups[title])
	}
	return plots
}

// plottable rejects NaN, infinities and values that would overflow an axis.
func plottable(v float64) bool { return math.Abs(v) < 1e300 }

func newPlot(title string, group []Series) plot {
	frames, lo, hi := 0, math.Inf(1), math.Inf(-1)
	for _, s := range group {
		frames = max(frames, len(s.Values))
		for _, v := range s.Values {
			if plottable(v) {
				lo, hi = min(lo, v), max(hi, v)
			}
		}
	}
	x, y := frameAxis(frames), valueAxis(lo, hi)
	p := plot{Title: title, X: x.ticks(), Y: y.ticks()}
	for _, t := range p.Y {
		p.Margin = max(p.Margin, len(t.Label))
	}
	for i, s := range group {
		path, dots := trace(s.Values, x, y, frames <= plotDots)
		p.Lines = append(p.Lines, plotLine{s.Name, i % plotStyles, path, dots})
	}
	return p
}

// trace returns a line through the values, broken where they are not
// plottable, and dots: for every value, or else for those that stand alone.
func trace(values []float64, x, y axis, dotAll bool) (path, dots string) {
	var line, marks strings.Builder
	kept := thin(values)
	joined := func(k int) bool {
		return k > 0 && k < len(kept) &&
			!slices.ContainsFunc(values[kept[k-1]:kept[k]], func(v float64) bool { return !plottable(v) })
	}
	for k, i := range kept {
		point := fmt.Sprintf("%.2f %.2f", x.at(float64(i)), y.at(values[i]))
		if joined(k) {
			line.WriteString("L" + point)
		} else {
			line.WriteString("M" + point)
		}
		if dotAll || !joined(k) && !joined(k+1) {
			marks.WriteString("M" + point + "h0")
		}
	}
	return line.String(), marks.String()
}

// thin returns the indices to draw: both ends, and the least and the greatest
// value of each bucket, so that a spike of one frame survives.
func thin(values []float64) []int {
	var all []int
	for i, v := range values {
		if plottable(v) {
			all = append(all, i)
		}
	}
	if len(all) <= 2*plotBuckets {
		return all
	}
	kept := []int{all[0]}
	for bucket := range slices.Chunk(all, (len(all)+plotBuckets-1)/plotBuckets) {
		lo, hi := bucket[0], bucket[0]
		for _, i := range bucket {
			if values[i] < values[lo] {
				lo = i
			}
			if values[i] > values[hi] {
				hi = i
			}
		}
		kept = append(kept, min(lo, hi), max(lo, hi))
	}
	return slices.Compact(append(kept, all[len(all)-1]))
}

// axis maps from to 0% and to to 100%, with a tick at each multiple of step.
type axis struct{ from, to, step float64 }

func frameAxis(frames int) axis {
	if frames == 1 {
		return axis{-0.5, 0.5, 1}
	}
	last := float64(frames - 1)
	return axis{0, last, max(1, roundStep(last/5))}
}

// valueAxis runs downward, as SVG does, from a tick to a tick.
func valueAxis(lo, hi float64) axis {
	if size := math.Abs(hi); hi-lo <= 1e-9*max(size, 1) {
		pad := max(size/10, 1)
		lo, hi = lo-pad, hi+pad
	}
	step := roundStep((hi - lo) / 5)
	return axis{math.Ceil(hi/step) * step, math.Floor(lo/step) * step, step}
}

// roundStep rounds up to 1, 2 or 5 times a power of ten.
func roundStep(least float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, m := range []float64{1, 2, 5} {
		if m*unit >= least {
			return m * unit
		}
	}
	return 10 * unit
}

func (a axis) at(v float64) float64 { return math.Abs(100 * (v - a.from) / (a.to - a.from)) }

func (a axis) ticks() []tick {
	const slack = 1e-3 // of a step, for rounding at the ends
	first := int64(math.Ceil(min(a.from, a.to)/a.step - slack))
	last := int64(math.Floor(max(a.from, a.to)/a.step + slack))
	decimals := max(0, int(math.Ceil(-math.Log10(a.step)-slack)))
	var ticks []tick
	for n := first; n <= last; n++ {
		v := float64(n) * a.step
		label := strconv.FormatFloat(v, 'f', decimals, 64)
		if math.Abs(v) >= 1e12 {
			label = strconv.FormatFloat(v, 'g', 12, 64)
		}
		ticks = append(ticks, tick{math.Round(100*a.at(v)) / 100, label})
	}
	return ticks
}
