package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// String returns the run's verdict and, after a failure, what went wrong.
func (r *Run) String() string {
	verdict := strings.ToUpper(string(r.Status))
	if r.ModelOnly && r.Status == Pass {
		verdict = "MODEL"
	}
	indent := "\n" + strings.Repeat(" ", len(verdict)+1)
	text := r.summary()
	if len(r.Relaxed) > 0 {
		text += "\nrelaxed: " + strings.Join(r.Relaxed, "; ")
	}
	for _, what := range r.Unchecked {
		text += "\nunchecked: " + what
	}
	if r.Again != "" {
		text += "\nagain: " + r.Again
	}
	return verdict + " " + r.Label() + "  " + strings.ReplaceAll(text, "\n", indent)
}

func (r *Run) summary() string {
	switch {
	case r.Error != "":
		return r.Error
	case r.Mismatch != nil:
		text := strings.TrimSpace(r.Mismatch.String() + "\n" + strings.TrimSpace(r.Mismatch.Detail))
		if r.Mismatch.Cause != "" {
			text += "\nlikely cause: " + r.Mismatch.Cause
		}
		return text
	case len(r.Frames) == 0:
		return "no frames"
	}
	last, count := r.Frames[len(r.Frames)-1], "1 frame of"
	if len(r.Frames) > 1 {
		count = fmt.Sprintf("%d frames, the last", len(r.Frames))
	}
	return fmt.Sprintf("%s %dx%d, hash %s, %d cycles in %.2f s", count, last.Width, last.Height, last.Hash, r.Cycles, r.Seconds)
}

// WriteJSON writes the runs and their overall status as one object.
func WriteJSON(w io.Writer, runs []*Run) error {
	out := struct {
		Status Status `json:"status"`
		Runs   []Run  `json:"runs"`
	}{Overall(runs), make([]Run, len(runs))}
	for i, r := range runs {
		if out.Runs[i] = *r; r.Frames == nil {
			out.Runs[i].Frames = []Frame{}
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(out)
}
