// Package vectors writes and checks golden vectors: a scenario's stimulus and
// expected output as files, with a Verilog bench that plays them.
// docs/vectors.md describes the format.
package vectors

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

// MaxBytes is the limit on the size of a set, and of a capture.
const MaxBytes = 1 << 30

// Result is the outcome of [Generate] or [Check].
type Result struct {
	Status report.Status `json:"status"`
	Name   string        `json:"name,omitempty"`
	Target string        `json:"target,omitempty"`
	Frames int           `json:"frames"`
	Files  int           `json:"files"`
	// Captured is how many words of a capture were right.
	Captured int64     `json:"captured_words,omitempty"`
	Problems []Problem `json:"problems,omitempty"`
	Error    string    `json:"error,omitempty"`
	Warnings []string  `json:"warnings,omitempty"`
}

// Problem is one difference. The fields that do not apply to its kind are nil or empty.
type Problem struct {
	// Kind is damaged, outdated, pixel, short or long.
	Kind    string `json:"kind"`
	File    string `json:"file,omitempty"`
	Frame   *int   `json:"frame,omitempty"`
	X       *int   `json:"x,omitempty"`
	Y       *int   `json:"y,omitempty"`
	Channel string `json:"channel,omitempty"`
	Want    *int64 `json:"want,omitempty"`
	// Got is nil for a sample with unknown bits.
	Got     *int64 `json:"got,omitempty"`
	Message string `json:"message"`
}

func (r *Result) problemf(kind, file, format string, args ...any) {
	r.Problems = append(r.Problems, Problem{Kind: kind, File: file, Message: fmt.Sprintf(format, args...)})
}

// conclude gives a result its status. It is the only place that gives a pass.
func (r *Result) conclude(err error) *Result {
	switch {
	case err != nil:
		r.Status, r.Error = report.Error, err.Error()
	case len(r.Problems) > 0:
		r.Status = report.Fail
	default:
		r.Status = report.Pass
	}
	return r
}

func compile(s scenario.Scenario) (*rig.Script, error) {
	found, err := cosim.Lookup(s.Target)
	for _, t := range targets.All() {
		if t.Name == found.Name {
			return rig.Compile(t, s)
		}
	}
	return nil, rig.Locate(s.Origin, err)
}
