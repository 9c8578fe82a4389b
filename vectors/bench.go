package vectors

import (
	_ "embed" // for the template
	"fmt"
	"io"
	"math/bits"
	"strings"
	"text/template"

	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

//go:embed bench.v.tmpl
var benchText string

// port is a port of the board, as some bits of one of the bench's words.
type port struct{ Name, Word, Bits string }

func ports(word string, l pins.Layout) (list []port) {
	for _, p := range l {
		list = append(list, port{p.Name, word, bitRange(l.Pin(p.Name))})
	}
	return list
}

func bitRange(p pins.Pin) string {
	return fmt.Sprintf("[%d:%d]", bits.Len64(uint64(p))-1, bits.TrailingZeros64(uint64(p)))
}

func width(l pins.Layout) (n int) {
	for _, p := range l {
		n += p.Width
	}
	return n
}

func writeBench(w io.Writer, t *rig.Target, name string, e *encoder) error {
	bench, err := template.New(benchName).Funcs(template.FuncMap{
		"ports": ports, "width": width, "lower": strings.ToLower, "wave": waveTable,
		"out": func(name string) string { return "outputs" + bitRange(t.Outputs.Pin(name)) },
		"upright": func(names string) string {
			return fmt.Sprintf("outputs%s ^ inverted%[1]s", bitRange(t.Outputs.Pin(strings.Fields(names)...)))
		},
	}).Parse(benchText)
	if err != nil {
		return err
	}
	return bench.Execute(w, map[string]any{
		"T": t, "Name": name, "Board": board.Module, "Tables": e.tables, "DataBits": dataBits(t), "DataPins": strings.Join(t.Video.Data, " "),
		"Cycles": e.cycles, "Frames": e.counted, "Words": e.expected.Words,
	})
}
