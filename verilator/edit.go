package verilator

import (
	"os"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/verilog"
)

// edit puts some text in place of a span of a file. Verilator reads the result from a mirror; the file stays as it is.
type edit struct {
	verilog.Span
	text string
}

// overlap reports whether two lists of edits, each in the order of the file, touch the same code.
func overlap(done, more []edit) bool {
	from, to := more[0].From, more[len(more)-1].To
	return slices.ContainsFunc(done, func(e edit) bool { return e.From <= to && from <= e.To })
}

// apply makes some edits that do not overlap. Every line keeps its number.
func (b *builder) apply(path string, edits []edit) {
	if len(edits) == 0 {
		return
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return a.From - b.From })
	var out strings.Builder
	text, done := b.text(path), 0
	for _, e := range edits {
		out.WriteString(text[done:e.From] + e.text + strings.Repeat("\n", strings.Count(text[e.From:e.To], "\n")))
		done = e.To
	}
	b.edited[path] = out.String() + text[done:]
	delete(b.parsed, path)
}

// text returns a file as Verilator is to read it.
func (b *builder) text(path string) string {
	if text, edited := b.edited[path]; edited {
		return text
	}
	text, _ := os.ReadFile(path) // Verilator names a file that cannot be read
	return string(text)
}

// parse is asked for a file once for each diagnostic in it, so it keeps what it has read.
func (b *builder) parse(path string) *verilog.File {
	if b.parsed[path] == nil {
		b.parsed[path] = verilog.Read(b.text(path))
	}
	return b.parsed[path]
}
