package video

import "github.com/pixelproof/pixelproof/cosim/report"

// strays finds an output that is wrong, however briefly, where the model has no change that it could be early or late for.
type strays struct {
	// window is how many half cycles early or late it may be.
	window int64

	changed int64 // the model's latest change
	since   int64 // where it went wrong with no change before
	bad     *report.Mismatch
}

// modelChanged excuses an output that went wrong just before a half cycle.
func (s *strays) modelChanged(half int64) {
	if s.changed = half; half-s.since <= s.window {
		s.bad = nil
	}
}

// wrong notes that the output is wrong at a half cycle.
func (s *strays) wrong(half int64, how func() *report.Mismatch) {
	if s.bad == nil && half-s.changed > s.window {
		s.since, s.bad = half, how()
	}
}

// judge returns a fault that no change up to a half cycle has excused, and no later one could.
func (s *strays) judge(half int64) *report.Mismatch {
	if half-s.since <= s.window {
		return nil
	}
	return s.bad
}
