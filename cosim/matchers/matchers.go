// Package matchers holds Gomega matchers for the results of cosim.Verify.
//
//	Expect(run).To(MatchModel())
package matchers

import (
	"fmt"

	"github.com/onsi/gomega/types"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// MatchModel succeeds if the RTL passed. Its failure names the frame, pixel,
// channel, both values and the cycle. A run that could not be made, or that
// had no RTL, satisfies neither this matcher nor its negation.
func MatchModel() types.GomegaMatcher {
	return runMatcher{"match the model", func(r *report.Run) bool { return r.Status == report.Pass }}
}

// FailWith succeeds if the RTL failed with a mismatch of the given kind.
func FailWith(kind report.Kind) types.GomegaMatcher {
	return runMatcher{fmt.Sprintf("fail with a %s mismatch", kind), func(r *report.Run) bool {
		return r.Mismatch != nil && r.Mismatch.Kind == kind
	}}
}

type runMatcher struct {
	claim string
	holds func(*report.Run) bool
}

func (m runMatcher) Match(actual any) (bool, error) {
	run, ok := actual.(*report.Run)
	switch {
	case !ok || run == nil:
		return false, fmt.Errorf("expected a *report.Run, not %T", actual)
	case run.Status != report.Pass && run.Status != report.Fail:
		return false, fmt.Errorf("the run could not be made:\n%s", run)
	case run.ModelOnly:
		return false, fmt.Errorf("%s was rendered by the model alone, so no RTL was compared", run.Label())
	}
	return m.holds(run), nil
}

func (m runMatcher) FailureMessage(actual any) string {
	return fmt.Sprintf("Expected the RTL to %s, but:\n%s", m.claim, actual)
}

func (m runMatcher) NegatedFailureMessage(actual any) string {
	return fmt.Sprintf("Expected the RTL not to %s, but:\n%s", m.claim, actual)
}

// MatchFrame succeeds for a *frame.Frame with the size and hash of want. Its
// failure names the first wrong pixel.
func MatchFrame(want *frame.Frame) types.GomegaMatcher { return frameMatcher{want} }

type frameMatcher struct{ want *frame.Frame }

func (m frameMatcher) Match(actual any) (bool, error) {
	got, ok := actual.(*frame.Frame)
	if !ok || got == nil || m.want == nil || len(m.want.Pix) == 0 {
		return false, fmt.Errorf("expected two frames with pixels, and was given %T; run with Options.Keep", actual)
	}
	return got.Hash() == m.want.Hash(), nil
}

func (m frameMatcher) FailureMessage(actual any) string {
	want := m.want
	got, ok := actual.(*frame.Frame)
	if !ok || got.Width != want.Width || got.Height != want.Height || len(got.Pix) != len(want.Pix) {
		return fmt.Sprintf("Expected a %dx%d frame in %s, but got %dx%d in %s", want.Width, want.Height, want.Format, got.Width, got.Height, got.Format)
	}
	at, n := 0, want.Format.Samples()
	for at < len(want.Pix)-1 && want.Pix[at] == got.Pix[at] {
		at++
	}
	x, y := at/n%want.Width, at/n/want.Width
	return fmt.Sprintf("Expected equal frames, but pixel (%d, %d), %s: want %d, got %d", x, y, want.Format.Channel(x, y, at%n), want.Pix[at], got.Pix[at])
}

func (m frameMatcher) NegatedFailureMessage(any) string {
	return fmt.Sprintf("Expected different frames, but both have hash %s", m.want.Hash())
}
