package mutate

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Fault is one mutant.
type Fault struct {
	// ID counts from 1, and holds for one seed and number of mutants.
	ID     int    `json:"id"`
	Seed   int64  `json:"seed"`
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	// Kind is Yosys's name for it: inv, const0, const1, cnot0 or cnot1.
	Kind string `json:"kind"`
	// What says in words which bit is changed, and how.
	What string `json:"fault"`
	// Error is that of a run with this mutant that could not be made. It is no kill.
	Error string `json:"error,omitempty"`
}

// String starts with the place, in the form that editors know.
func (f Fault) String() string {
	return fmt.Sprintf("%s:%d:%d: %s", f.File, f.Line, f.Column, f.What)
}

func byPlace(a, b Fault) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
		cmp.Compare(a.Seed, b.Seed), cmp.Compare(a.ID, b.ID))
}

func (n *netlist) describe(s site, id int) Fault {
	f := Fault{ID: id, Kind: s.mode}
	owner := n.owner(s.cell)
	f.File, f.Line, f.Column = place(owner.Attributes.Src)
	effect := map[string]string{
		"inv": "inverted", "const0": "stuck at 0", "const1": "stuck at 1",
		"cnot0": fmt.Sprintf("inverted while bit %d is 0", s.control), "cnot1": fmt.Sprintf("inverted while bit %d is 1", s.control),
	}[s.mode]
	f.What = fmt.Sprintf("%s %s[%d]", strings.TrimPrefix(s.cell.Type, "$"), s.port, s.index)
	signal := s.bit()
	if q := s.cell.Connections["Q"]; q != nil { // a flop's place is a whole block, so its name matters more than its input's
		signal = q[s.index]
	}
	if q := owner.Connections["Q"]; q != nil && owner != s.cell {
		f.What, signal = "the enable's "+f.What, q[0]
	}
	if name := n.name(signal); name != "" {
		f.What += " (" + name + ")"
	}
	f.What += " " + cmp.Or(effect, s.mode)
	return f
}

// owner returns a cell, or if Yosys made it up, as it does for an enable, the first cell of the source that it feeds.
func (n *netlist) owner(c *cell) *cell {
	for range n.cells { // so that a loop ends too
		if c.Attributes.Src != "" {
			break
		}
		i := slices.IndexFunc(n.cells, func(reader *cell) bool {
			return slices.ContainsFunc(reader.inputs(), func(b bit) bool { return n.sources[b].cell == c })
		})
		if i < 0 {
			break
		}
		c = n.cells[i]
	}
	return c
}

// place returns the narrowest of a cell's ranges, which are like a.sv:3.1-4.20|a.sv:3.5-3.9.
func place(src string) (file string, line, column int) {
	file, narrowest := "unknown", math.MaxInt
	for span := range strings.SplitSeq(src, "|") {
		name, numbers, _ := strings.Cut(span, ":")
		var first, left, last int
		if _, err := fmt.Sscanf(numbers, "%d.%d-%d", &first, &left, &last); err != nil {
			continue
		}
		if first == 0 && line == 0 {
			file = name
		} else if first > 0 && last-first < narrowest {
			file, line, column, narrowest = name, first, left, last-first
		}
	}
	return file, line, column
}

// name returns what the source calls a bit, if anything. Of several names, it takes a flop's, and then the shortest.
func (n *netlist) name(b bit) string {
	if constant, ok := b.(string); ok {
		return "a constant " + constant
	}
	var names []string
	for name, w := range n.Netnames {
		i := slices.Index(w.Bits, b)
		if w.Hidden != 0 || i < 0 || strings.Contains(name, "$") {
			continue
		}
		if len(w.Bits) > 1 {
			name = fmt.Sprintf("%s[%d]", name, w.Offset+i)
		}
		names = append(names, name)
	}
	if names == nil {
		return ""
	}
	return slices.MinFunc(names, func(a, b string) int {
		return cmp.Or(strings.Count(b, "_q")-strings.Count(a, "_q"), len(a)-len(b), cmp.Compare(a, b))
	})
}
