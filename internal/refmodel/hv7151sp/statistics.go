package hv7151sp

import (
	"image"
	"iter"

	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// statistics are one frame's sums over the grid.
type statistics struct {
	ae, awb window

	luma, lumaWeight    int
	cb, cr, whiteWeight int
	whites              int // how many pixels AWB has measured
	levels              []int
}

// window weighs the grid's pixels for a loop.
type window struct {
	centre           image.Rectangle
	there, elsewhere int
	step             int // 2 leaves out odd columns and rows
}

// centres holds, for each value of a loop's window, the eighths of the rows
// that lie above the centre, and the weights.
var centres = [...]struct{ eighths, there, elsewhere int }{{2, 1, 0}, {2, 4, 1}, {3, 1, 0}, {3, 8, 1}}

func (g *geometry) weigh(full bool, kind int, subsample bool) window {
	c := centres[kind]
	left, top := g.width/4, c.eighths*g.rows/8
	return window{
		centre: image.Rect(left, top, g.width-left, g.rows-top),
		there:  calc.Pick(full, 1, c.there), elsewhere: calc.Pick(full, 1, c.elsewhere), step: calc.Pick(subsample, 2, 1),
	}
}

// parts yields each part of row y that has a weight. Its first pixel counts, and every step from there.
func (w *window) parts(y int, row []stage.YCC) iter.Seq2[[]stage.YCC, int] {
	return func(yield func([]stage.YCC, int) bool) {
		ends := [...]int{0, w.centre.Min.X, w.centre.Max.X, len(row)}
		for i := 0; i < 3 && y%w.step == 0; i++ {
			weight := calc.Pick(image.Pt(ends[i], y).In(w.centre), w.there, w.elsewhere)
			if weight > 0 && !yield(row[ends[i]+ends[i]%w.step:ends[i+1]], weight) {
				return
			}
		}
	}
}

func (s *settings) newStatistics() statistics {
	return statistics{
		ae:     s.weigh(s.aemode1FullWindow(), s.aemode1Window(), s.aemode2Subsample()),
		awb:    s.weigh(s.awbmode1FullWindow(), calc.When(s.awbmode1Window(), 1), s.awbmode2Subsample()),
		levels: make([]int, s.rows),
	}
}

// add takes row y as it leaves the convert stage.
func (t *statistics) add(s *settings, y int, row []stage.YCC) {
	for pixels, weight := range t.ae.parts(y, row) {
		t.luma += weight * sumLuma(pixels, t.ae.step)
		t.lumaWeight += weight * ((len(pixels) + t.ae.step - 1) / t.ae.step)
	}
	for pixels, weight := range t.awb.parts(y, row) {
		count, cb, cr := sumWhites(pixels, t.awb.step, int32(s.awbblk()), int32(s.awbwht()))
		t.cb, t.cr = t.cb+weight*cb, t.cr+weight*cr
		t.whites, t.whiteWeight = t.whites+count, t.whiteWeight+weight*count
	}
	t.levels[y] = sumLuma(row[:min(s.pxnum(), len(row))], 1) >> 4
}

func sumLuma(pixels []stage.YCC, step int) (sum int) {
	for x := 0; x < len(pixels); x += step {
		sum += int(pixels[x].Y)
	}
	return sum
}

func sumWhites(pixels []stage.YCC, step int, least, most int32) (count, cb, cr int) {
	for x := 0; x < len(pixels); x += step {
		if p := pixels[x]; least <= p.Y && p.Y <= most {
			count, cb, cr = count+1, cb+int(p.Cb), cr+int(p.Cr)
		}
	}
	return count, cb, cr
}

// history holds a component's last four means, the latest first.
type history struct {
	means  [4]int
	filled bool
}

// add keeps a frame's mean, and returns the mean of the latest 1, 1, 2 or 4, for frames of 0 to 3.
func (h *history) add(mean, frames int) int {
	if !h.filled {
		h.means, h.filled = [4]int{mean, mean, mean, mean}, true
	}
	h.means = [4]int{mean, h.means[0], h.means[1], h.means[2]}
	count, sum := [...]int{1, 1, 2, 4}[frames], 0
	for _, m := range h.means[:count] {
		sum += m
	}
	return sum / count
}
