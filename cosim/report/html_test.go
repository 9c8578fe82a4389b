package report_test

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	. "github.com/onsi/gomega"
	"golang.org/x/net/html"

	"github.com/pixelproof/pixelproof/cosim/report"
)

func htmlPage(g Gomega, runs ...*report.Run) (string, *html.Node) {
	var out strings.Builder
	g.Expect(report.WriteHTML(&out, runs)).To(Succeed())
	g.Expect(out.String()).NotTo(ContainSubstring("ZgotmplZ"), "html/template refused a value")
	doc, err := html.Parse(strings.NewReader(out.String()))
	g.Expect(err).NotTo(HaveOccurred())
	return out.String(), doc
}

// pick returns an attribute, or for "" the text, of each "tag" or "tag.class".
func pick(doc *html.Node, selector, key string) []string {
	tag, class, _ := strings.Cut(selector, ".")
	var found []string
	for n := range doc.Descendants() {
		attrs := map[string]string{}
		for _, a := range n.Attr {
			attrs[a.Key] = a.Val
		}
		if n.Type != html.ElementNode || n.Data != tag || class != "" && !slices.Contains(strings.Fields(attrs["class"]), class) {
			continue
		}
		for d := range n.Descendants() {
			if d.Type == html.TextNode {
				attrs[""] += d.Data
			}
		}
		if value, ok := attrs[key]; ok {
			found = append(found, value)
		}
	}
	return found
}

// coordinatesPNG has each pixel's x in red and its y in green.
func coordinatesPNG(g Gomega, width, height int) []byte {
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		img.Set(i%width, i/width, color.NRGBA{uint8(i % width), uint8(i / width), 0, 255})
	}
	var file bytes.Buffer
	g.Expect(png.Encode(&file, img)).To(Succeed())
	return file.Bytes()
}

func TestHTMLListsFailuresFirstAndOpen(t *testing.T) {
	g := NewWithT(t)
	runs := []*report.Run{
		{Name: "a", Status: report.Pass, Relaxed: []string{"within 1"}, Frames: []report.Frame{{Width: 8, Height: 4}}, Cycles: 99, Seconds: 1.5},
		{Name: "b", Status: report.Error, Error: "no build\nlog"},
		{Name: "c", Status: report.Fail, Mismatch: &report.Mismatch{Message: "wrong", Cycle: 7, Detail: "all", Cause: "swap"}},
	}
	text, doc := htmlPage(g, runs...)
	g.Expect(text).To(HavePrefix("<!DOCTYPE html>"))
	g.Expect(text[:200]).To(ContainSubstring(`<meta name="generator" content="pixelproof">`))
	g.Expect(pick(doc, "title", "")).To(ConsistOf("pixelproof: fail, 3 runs: 1 passed, 1 failed, 1 error"))
	g.Expect(pick(doc, "a", "href")).To(HaveExactElements("#run-3", "#run-2", "#run-1"))
	g.Expect(pick(doc, "section", "id")).To(HaveExactElements("run-3", "run-2", "run-1"))
	g.Expect(pick(doc, "details", "open")).To(HaveLen(2))
	g.Expect(pick(doc, "details.pass", "open")).To(BeEmpty())
	g.Expect(pick(doc, "td.problem", "")).To(HaveExactElements("wrong", "no build"))
	g.Expect(strings.Fields(pick(doc, "tr.pass", "")[0])).To(HaveExactElements("pass", "a", "relaxed", "1", "8×4", "99", "1.50"))
	g.Expect(pick(doc, "dd", "")).To(HaveExactElements("7", "all", "swap"))
	g.Expect(runs[0].Name).To(Equal("a"), "the caller's order is kept")
}

func TestHTMLClaimsNoPassWithoutAComparison(t *testing.T) {
	g := NewWithT(t)
	_, doc := htmlPage(g)
	g.Expect(pick(doc, "h1", "class")).To(ConsistOf("error"))
	_, doc = htmlPage(g, &report.Run{Status: report.Pass, ModelOnly: true, Evidence: &report.Evidence{}})
	g.Expect(pick(doc, "span.badge", "")).To(HaveEach("model"))
}

func TestHTMLKeepsUsersTextAsText(t *testing.T) {
	g := NewWithT(t)
	const s = `"></pre></svg><i>a & b</i>`
	text, doc := htmlPage(g, &report.Run{
		Name: s, Status: s, Error: s, Again: s, Warnings: []string{s}, Relaxed: []string{s},
		Mismatch: &report.Mismatch{Message: s, Detail: s, Cause: s},
		Evidence: &report.Evidence{
			Registers: []report.Setting{{Name: s, Address: s, Reset: 1, Value: 0xAB}},
			Series:    []report.Series{{Plot: s, Name: s, Values: []float64{1}}},
		},
	})
	for _, unwanted := range []string{"<i>", "<script", "http", "url("} {
		g.Expect(text).NotTo(ContainSubstring(unwanted))
	}
	g.Expect(strings.Count(pick(doc, "details", "")[0], s)).To(Equal(12))
	g.Expect(pick(doc, "code", "")).To(HaveExactElements(s, s, "0x01", "0xAB"))
}

func TestHTMLZoomsOnTheBadPixel(t *testing.T) {
	g := NewWithT(t)
	file := coordinatesPNG(g, 40, 20)
	_, doc := htmlPage(g, &report.Run{
		Mismatch: &report.Mismatch{X: new(17), Y: new(4)},
		Evidence: &report.Evidence{Expected: file, Actual: file, Difference: file},
	})
	g.Expect(pick(doc, "circle.mark", "cx")).To(HaveExactElements("43.750%", "43.750%", "43.750%"))
	g.Expect(pick(doc, "circle.mark", "cy")).To(HaveEach("22.500%"))
	sources := pick(doc, "img", "src")
	g.Expect(sources).To(HaveLen(6))
	for _, src := range sources[3:] {
		img, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.TrimPrefix(src, "data:image/png;base64,"))))
		g.Expect(err).NotTo(HaveOccurred())
		g.Expect(img.Bounds().Size()).To(Equal(image.Pt(15, 15)))
		g.Expect(img.At(7, 7)).To(Equal(color.NRGBA{17, 4, 0, 255}))
		g.Expect(img.At(7, 2)).To(BeZero(), "above the picture")
	}
}

func TestHTMLCopesWithPartialEvidence(t *testing.T) {
	short := coordinatesPNG(NewWithT(t), 40, 10)
	for name, c := range map[string]struct {
		mismatch      *report.Mismatch
		actual        []byte
		images, marks int
	}{
		"no mismatch":   {nil, short, 2, 0},
		"only a line":   {&report.Mismatch{Y: new(1)}, short, 2, 0},
		"another frame": {&report.Mismatch{Frame: new(3), X: new(1), Y: new(1)}, short, 2, 0},
		"just outside":  {&report.Mismatch{X: new(1), Y: new(10)}, short, 4, 1},
		"far outside":   {&report.Mismatch{X: new(math.MinInt), Y: new(math.MaxInt)}, short, 2, 0},
		"nothing came":  {&report.Mismatch{X: new(1), Y: new(1)}, nil, 2, 1},
		"damaged":       {&report.Mismatch{X: new(1), Y: new(1)}, short[:40], 2, 1},
	} {
		t.Run(name, func(t *testing.T) {
			g := NewWithT(t)
			_, doc := htmlPage(g, &report.Run{Mismatch: c.mismatch, Evidence: &report.Evidence{Expected: coordinatesPNG(g, 40, 20), Actual: c.actual}})
			g.Expect(pick(doc, "img", "src")).To(HaveLen(c.images))
			g.Expect(pick(doc, "circle.mark", "cx")).To(HaveLen(c.marks))
		})
	}
}

func TestHTMLReportsAFailedWrite(t *testing.T) {
	_, w := io.Pipe()
	g := NewWithT(t)
	g.Expect(w.Close()).To(Succeed())
	g.Expect(report.WriteHTML(w, nil)).To(MatchError(io.ErrClosedPipe))
}
