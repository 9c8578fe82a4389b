package report

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"
)

//go:embed html.tmpl
var pageSource string

var pageTemplate = template.Must(template.New("page").Parse(pageSource))

type page struct {
	// Verdict is "pass", "fail", "error" or, if no RTL was compared, "model".
	Verdict string
	Counts  string
	Relaxed int
	// Unchecked lists what none of the runs could check.
	Unchecked []string
	Sections  []section
}

// section is a run as the page shows it.
type section struct {
	*Run
	ID string
}

// WriteHTML writes the runs, failures first, as one page that has no script
// and needs no other file.
func WriteHTML(w io.Writer, runs []*Run) error {
	p := page{Verdict: string(Overall(runs)), Unchecked: uncheckedByAll(runs)}
	counts := map[string]int{}
	for i, r := range runs {
		s := section{r, fmt.Sprintf("run-%d", i+1)}
		p.Sections = append(p.Sections, s)
		counts[s.Verdict()]++
		if len(r.Relaxed) > 0 {
			p.Relaxed++
		}
	}
	slices.SortStableFunc(p.Sections, func(a, b section) int { return cmp.Compare(a.rank(), b.rank()) })

	p.Counts = fmt.Sprintf("%s: %d passed, %d failed, %s",
		counted(len(runs), "run"), counts["pass"], counts["fail"], counted(counts["error"], "error"))
	if n := counts["model"]; n > 0 {
		p.Counts += fmt.Sprintf(", %d of the model only", n)
		if n == len(runs) {
			p.Verdict = "model"
		}
	}
	return pageTemplate.Execute(w, p)
}

func uncheckedByAll(runs []*Run) []string {
	if len(runs) == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(runs[0].Unchecked), func(what string) bool {
		return slices.ContainsFunc(runs, func(r *Run) bool { return !slices.Contains(r.Unchecked, what) })
	})
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func (s section) rank() int {
	return slices.Index([]string{"fail", "error", "pass", "model"}, s.Verdict())
}

// Verdict is the status, except that a rendering is "model", not "pass".
func (s section) Verdict() string {
	switch {
	case s.Status == Pass && s.ModelOnly:
		return "model"
	case s.Status == Pass, s.Status == Fail:
		return string(s.Status)
	}
	return string(Error)
}

// Size is that of the last frame.
func (s section) Size() string {
	if len(s.Frames) == 0 {
		return ""
	}
	last := s.Frames[len(s.Frames)-1]
	return fmt.Sprintf("%d×%d", last.Width, last.Height)
}

// Problem is the first line of the error or the mismatch.
func (s section) Problem() string {
	text := s.Error
	if text == "" && s.Mismatch != nil {
		text = s.Mismatch.Message
	}
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return line
}

// Pictures and Plots are called as the section is written, so that only one
// run's encoded pictures are in memory at a time.
func (s section) Pictures() *gallery { return newGallery(s.Evidence, s.Mismatch) }
func (s section) Plots() []plot      { return newPlots(s.Evidence.Series) }
