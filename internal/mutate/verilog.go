package mutate

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// controlPrefix and a fault's index name the input that Yosys puts it behind.
const controlPrefix = "mutant_"

// operators has each kind of cell that is one of Verilog's operators, on A and perhaps B.
var operators = map[string]string{
	"$not": "~", "$neg": "-", "$pos": "+", "$logic_not": "!",
	"$reduce_and": "&", "$reduce_or": "|", "$reduce_bool": "|", "$reduce_xor": "^", "$reduce_xnor": "~^",
	"$and": "&", "$or": "|", "$xor": "^", "$xnor": "~^", "$logic_and": "&&", "$logic_or": "||",
	"$add": "+", "$sub": "-", "$mul": "*", "$div": "/", "$mod": "%",
	"$shl": "<<", "$shr": ">>", "$sshl": "<<<", "$sshr": ">>>", "$shift": ">>", "$shiftx": ">>",
	"$eq": "==", "$ne": "!=", "$lt": "<", "$le": "<=", "$gt": ">", "$ge": ">=",
}

// writer collects a module's text.
type writer struct {
	*layout
	text     []byte
	memories map[string]string // their names in Verilog
}

func (w *writer) line(format string, args ...any) { w.text = fmt.Appendf(w.text, format+"\n", args...) }

// generatedName matches what the writer calls its own signals.
var generatedName = regexp.MustCompile(`^(n\d+|memory\d+|select_q)$`)

// verilog returns a netlist with some faults in it as a module.
func (n *netlist) verilog(d design, faults int) ([]byte, error) {
	l, err := n.layOut()
	if err != nil {
		return nil, err
	}
	w := &writer{layout: l, memories: map[string]string{}}
	ports := n.ownPorts()
	w.line("module %s (%s);", d.top, strings.Join(ports, ", "))
	for _, name := range ports {
		w.line("%s [%d:0] %s;", n.Ports[name].Direction, len(n.Ports[name].Bits)-1, name)
	}
	w.declare()
	w.line("%s", controls(d, faults))
	for _, c := range slices.Backward(l.module.cells) {
		w.line("assign %s = %s;", c.name, w.expression(c))
	}
	for _, name := range ports {
		if p := n.Ports[name]; p.Direction == "output" {
			w.line("assign %s = %s;", name, w.signal(p.Bits...))
		}
	}
	for _, b := range l.blocks {
		w.always(b)
	}
	w.line("endmodule")
	return w.text, nil
}

func (w *writer) declare() {
	for i, name := range slices.Sorted(maps.Keys(w.Memories)) {
		m := w.Memories[name]
		w.memories[name] = fmt.Sprint("memory", i)
		w.line("logic [%d:0] %s[%d:%d];", m.Width-1, w.memories[name], m.Start, m.Start+m.Size-1)
	}
	for _, c := range w.cells {
		if c.isFlop() || w.homes[c] != nil {
			w.line("logic [%d:0] %s;", len(c.output)-1, c.name)
		}
	}
}

func (w *writer) always(b *block) {
	edges := map[bool]string{false: "negedge", true: "posedge"}
	if b.reset == nil {
		w.line("always @(%s %s)", edges[b.rises], w.signal(b.clock))
	} else {
		w.line("always @(%s %s or %s %s)", edges[b.rises], w.signal(b.clock), edges[b.resetHigh], w.signal(b.reset))
		w.line("if (%s%s) begin", map[bool]string{false: "!"}[b.resetHigh], w.signal(b.reset))
		for _, c := range b.flops {
			w.line("%s <= %d'b%s;", c.name, len(c.output), c.Parameters["ARST_VALUE"])
		}
		w.line("end else")
	}
	w.scope(b.body, "")
}

// scope writes a scope's statements, and then one more.
func (w *writer) scope(s *scope, last string) {
	w.line("begin")
	for _, c := range slices.Backward(s.cells) {
		if !c.isMux() {
			w.line("%s = %s;", c.name, w.expression(c))
			continue
		}
		for i, condition := range c.Connections["S"] {
			w.line("if (%s)", w.signal(condition))
			w.scope(w.arms[c][i], fmt.Sprintf("%s = %s;", c.name, w.signal(c.choice(i)...)))
			w.line("else")
		}
		w.scope(w.arms[c][len(w.arms[c])-1], fmt.Sprintf("%s = %s;", c.name, w.signal(c.Connections["A"]...)))
	}
	for _, st := range s.stores {
		target := st.cell.name
		if !st.cell.isFlop() {
			target = w.word(st.cell)
		}
		w.line("%s[%d+:%d] <= %s;", target, st.offset, len(st.value), w.signal(st.value...))
	}
	// Verilator needs no copy of a flop that is read only before it is stored, so the register file goes last.
	slices.SortStableFunc(s.forks, func(a, b *fork) int { return a.yes.size + a.no.size - b.yes.size - b.no.size })
	for _, f := range s.forks {
		w.line("if (%s)", w.signal(f.condition))
		w.scope(f.yes, "")
		w.line("else")
		w.scope(f.no, "")
	}
	w.line("%send", last)
}

// word returns the word that a memory's port addresses.
func (w *writer) word(port *cell) string {
	return fmt.Sprintf("%s[%s]", w.memories[strings.TrimPrefix(port.Parameters["MEMID"], `\`)], w.signal(port.Connections["ADDR"]...))
}

func (w *writer) expression(c *cell) string {
	operand := func(port string) string {
		if c.flag(port + "_SIGNED") {
			return "$signed(" + w.signal(c.Connections[port]...) + ")"
		}
		return w.signal(c.Connections[port]...)
	}
	switch {
	case c.Type == "$memrd":
		return w.word(c)
	case c.isMux():
		var text strings.Builder
		for i, condition := range c.Connections["S"] {
			fmt.Fprintf(&text, "%s ? %s : ", w.signal(condition), w.signal(c.choice(i)...))
		}
		return text.String() + operand("A")
	case c.Connections["B"] == nil:
		return operators[c.Type] + operand("A")
	case strings.HasPrefix(c.Type, "$shift") && c.flag("B_SIGNED"):
		return fmt.Sprintf("%[2]s < 0 ? %[1]s << -%[2]s : %[1]s >> %[2]s", operand("A"), operand("B"))
	}
	return fmt.Sprintf("%s %s %s", operand("A"), operators[c.Type], operand("B"))
}

// signal returns some bits, given from the lowest up. One that is undefined is 0.
func (w *writer) signal(bits ...bit) string {
	var texts []string
	for _, p := range slices.Backward(w.parts(bits)) {
		switch {
		case p.cell == nil:
			text := fmt.Sprintf("%d'b", len(p.bits))
			for _, b := range slices.Backward(p.bits) {
				text += map[bool]string{false: "0", true: "1"}[b == "1"]
			}
			texts = append(texts, text)
		case inline(p.cell):
			texts = append(texts, "("+w.expression(p.cell)+")")
		case len(p.bits) == len(p.cell.output):
			texts = append(texts, p.cell.name)
		default:
			texts = append(texts, fmt.Sprintf("%s[%d+:%d]", p.cell.name, p.index, len(p.bits)))
		}
	}
	switch {
	case len(texts) == 0:
		return "1'b0"
	case len(texts) == 1:
		return texts[0]
	}
	return "{" + strings.Join(texts, ", ") + "}"
}
