package datasheet

import (
	"cmp"
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// judgeFrame holds the last frame of a watch to its claim, and to the model's frames of that time.
func (j *Judge) judgeFrame(w *watched, model []score.Expected) *report.Mismatch {
	counted, seen, count := model[0], w.seen.last, w.seen.whole
	if w.Once {
		seen, count = w.seen.latest()
	}
	if seen == nil {
		j.Observer.Frame(counted, nil, 0, timing.Frame{})
		return &report.Mismatch{
			Kind: report.KindMissing, Channel: j.Port.VSync, Cycle: w.end / 2,
			Message: fmt.Sprintf("no whole frame with lines came in %d cycles", (w.end-w.begin)/2),
			Detail:  "if the design only needs longer, raise `max_latency`",
		}
	}
	var bad *report.Mismatch
	if w.Codes != nil {
		bad = w.Codes.cut(seen)
	}
	got := seen.decode(counted.Picture.Format)
	j.Observer.Frame(counted, got, got.Hash(), seen.cycles(w.end))
	if w.Once && count > 1 {
		return differ(report.KindFraming, "frames", []int64{1}, int64(count), seen.begin)
	}
	if bad = cmp.Or(bad, w.checkShape(counted.Picture, seen), j.checkLaunch(w, seen)); bad != nil {
		return bad
	}
	return cmp.Or(
		j.checkPicture(w.Picture, model, got, seen),
		w.checkFill(got, seen),
		w.checkSyncs(seen, j.Port),
		w.checkStartUp(w.begin, w.seen.firstSync, j.Leeway.Latency, j.Port))
}

// checkPicture passes a picture that is like any of the model's. Those differ only if the scene moves or has noise.
func (j *Judge) checkPicture(p Picture, model []score.Expected, got *frame.Frame, seen *sighting) (first *report.Mismatch) {
	if p.AnyPixels || p.AnyHeight {
		j.Compared += got.Height
		return nil
	}
	if p.Tolerance > 0 {
		j.leaveOpen("rounding is open, so a sample may be off by a few codes")
	}
	if p.Kernel > 0 {
		j.leaveOpen("kernels are open, so pixels near a border or a step in the picture may be anything")
	}
	p.Tolerance += j.Leeway.Tolerance
	for _, want := range model {
		if want.Picture.Width != model[0].Picture.Width || want.Picture.Height != model[0].Picture.Height {
			continue
		}
		compared, bad := p.checkPixels(want.Picture, got, seen, j.Leeway.Border)
		if bad == nil {
			j.Compared += compared
			return nil
		}
		first = cmp.Or(first, bad)
	}
	return first
}

// checkLaunch holds the design to launching its words at one edge of the clock, so that they can be taken at the other.
func (j *Judge) checkLaunch(w *watched, seen *sighting) *report.Mismatch {
	if w.EitherEdge && !j.launchSeen {
		j.launchSeen, j.launchIs = true, seen.launchedLate
	}
	if w.Pulsed || seen.launchedLate == j.launchIs {
		return nil
	}
	return &report.Mismatch{
		Kind: report.KindFraming, Channel: j.Port.Clock, Cycle: seen.lines[0].begin / 2,
		Message: fmt.Sprintf("%s changes at the wrong edge of %s", j.Port.HSync, j.Port.Clock),
	}
}
