package report_test

import (
	"math"
	"strings"
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/report"
)

func plotted(series ...report.Series) *report.Run {
	return &report.Run{Evidence: &report.Evidence{Series: series}}
}

func TestHTMLGroupsSeriesByPlot(t *testing.T) {
	g := NewWithT(t)
	one := []float64{1}
	_, doc := htmlPage(g, plotted(
		report.Series{Plot: "Means", Name: "R", Values: one}, report.Series{Plot: "Gains", Name: "G", Values: one},
		report.Series{Plot: "Means", Name: "B", Values: one}, report.Series{Plot: "Empty"}))
	g.Expect(pick(doc, "h3", "")).To(HaveExactElements("Means", "Gains"))
	g.Expect(pick(doc, "ul.legend", "")).To(HaveExactElements(" R B", " G"))
}

func TestHTMLPlotAxes(t *testing.T) {
	for name, c := range map[string]struct {
		values     []float64
		x, y, path string
	}{
		"one frame": {[]float64{100}, "0", "90 95 100 105 110", "M50.00 50.00"},
		"constant":  {[]float64{0, 0}, "0 1", "-1.0 -0.5 0.0 0.5 1.0", "M0.00 50.00L100.00 50.00"},
		"fractions": {[]float64{0.1, 0.5}, "0 1", "0.1 0.2 0.3 0.4 0.5", "M0.00 100.00L100.00 0.00"},
		"gaps":      {[]float64{0, math.NaN(), 4, 2, math.Inf(1)}, "0 1 2 3 4", "0 1 2 3 4", "M0.00 100.00M50.00 0.00L75.00 50.00"},
	} {
		t.Run(name, func(t *testing.T) {
			g := NewWithT(t)
			_, doc := htmlPage(g, plotted(report.Series{Values: c.values}))
			g.Expect(pick(doc, "text.x", "")).To(Equal(strings.Fields(c.x)))
			g.Expect(pick(doc, "text.y", "")).To(Equal(strings.Fields(c.y)))
			g.Expect(pick(doc, "path.line", "d")).To(ContainElement(c.path))
			g.Expect(pick(doc, "path.dots", "d")).To(HaveLen(1))
		})
	}
}

func TestHTMLThinsALongPlotButKeepsItsSpikes(t *testing.T) {
	g := NewWithT(t)
	values := make([]float64, 100_000)
	for i := range values {
		values[i] = float64(i % 7)
	}
	values[25_001], values[75_001] = 100, -100
	text, doc := htmlPage(g, plotted(report.Series{Values: values}))
	g.Expect(len(text)).To(BeNumerically("<", 25_000))
	g.Expect(pick(doc, "path.line", "d")).To(ContainElement(And(
		HavePrefix("M0.00 50.00"), ContainSubstring("L25.00 0.00"), ContainSubstring("L75.00 100.00"), HaveSuffix("L100.00 48.00"))))
}
