package board

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/verilator"
)

// Module is the name of every board.
const Module = "pixelproof_board"

// Board is a chip as the harness sees it. Two-way lines are resolved between
// the chip, the host and pull-ups, and the chip's enables come out too, so that
// a fight over a line shows.
type Board struct {
	Inputs, Outputs pins.Layout
	Pins            []Pin
	// Top is the chip's module, with its Parameters as Verilog text.
	Top        string
	Parameters map[string]string
	Wiring     *Wiring
	// Parts is Verilog for what else is on the board, such as a sensor. It comes before the chip, and may declare nets for its pins.
	Parts string
}

// pulledDown reports whether the chip is one that lets go of its outputs, so that its board has pull-downs on them.
func (b *Board) pulledDown() bool {
	return slices.ContainsFunc(b.Pins, func(p Pin) bool { return p.Kind == Out && strings.HasSuffix(p.Core, "_oe") })
}

// Unchecked says what this board hides of the design that is wired to it.
func (b *Board) Unchecked() []string {
	var floating []string
	for _, p := range b.Pins {
		if b.Wiring.Links[p.Name].Port.Floats && p.Kind == Out && b.pulledDown() {
			floating = append(floating, p.Name)
		}
	}
	if floating == nil {
		return nil
	}
	return []string{"whether " + strings.Join(floating, ", ") + " are low or floating, as the board pulls them down"}
}

var plainName = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// identifier keeps a name that is not plain from being read as Verilog.
func identifier(name string) string {
	if plainName.MatchString(name) {
		return name
	}
	return `\` + strings.Join(strings.Fields(name), "_") + " "
}

// writer collects a board's statements.
type writer struct {
	*Wiring
	pulledDown bool
	text       []byte
}

func (w *writer) line(format string, args ...any) {
	w.text = fmt.Appendf(w.text, "  "+format+"\n", args...)
}

// net returns the board's wire for a port of the design.
func (w *writer) net(port verilator.Port) string {
	return fmt.Sprintf("port%d", slices.Index(w.Ports, port))
}

func (w *writer) bits(l Link) string {
	return fmt.Sprintf("%s[%d:%d]", w.net(l.Port), l.LSB+l.Width-1, l.LSB)
}

func invert(inverted bool, text string) string {
	if inverted {
		return "~" + text
	}
	return text
}

// from returns what the design puts on a pin, or else a default.
func (w *writer) from(pin, otherwise string) string {
	if l, ok := w.Links[pin]; ok {
		return invert(l.Inverted, w.bits(l))
	}
	return otherwise
}

// unknownIfFloating returns a link's bits with X for Z, which Verilator would read as 0.
func (w *writer) unknownIfFloating(l Link) string {
	var bits []string
	for bit := l.LSB + l.Width - 1; bit >= l.LSB; bit-- {
		bits = append(bits, fmt.Sprintf("%s[%d] === 1'bz ? 1'bx : %[1]s[%[2]d]", w.net(l.Port), bit))
	}
	return "{" + strings.Join(bits, ", ") + "}"
}

func (w *writer) to(pin, value string) {
	if l, ok := w.Links[pin]; ok {
		w.line("assign %s = %s;", w.bits(l), invert(l.Inverted, value))
	}
}

// Verilog returns the board, in Verilog-2001.
func (b *Board) Verilog() []byte {
	w := &writer{Wiring: b.Wiring, pulledDown: b.pulledDown()}
	var ports, connections, parameters []string
	for i, layout := range []pins.Layout{b.Inputs, b.Outputs} {
		for _, p := range layout {
			port := fmt.Sprintf("  %s wire [%d:0] %s", [...]string{"input ", "output"}[i], p.Width-1, strings.ToLower(p.Name))
			ports = append(ports, strings.Replace(port, "[0:0] ", "", 1))
		}
	}
	w.text = fmt.Appendf(nil, "// Written by pixelproof: the chip's pins, wired to a design.\nmodule %s (\n%s\n);\n", Module, strings.Join(ports, ",\n"))

	w.text = append(w.text, b.Parts...)
	for _, p := range w.Ports {
		w.line("%s [%d:0] %s;", map[bool]string{false: "wire", true: "tri1"}[p.Direction == verilator.Inout], p.Width-1, w.net(p))
		connections = append(connections, fmt.Sprintf("    .%s(%s)", identifier(p.Name), w.net(p)))
		w.tie(p)
	}
	for _, p := range b.Pins {
		w.pin(p)
	}
	for _, name := range slices.Sorted(maps.Keys(b.Parameters)) {
		parameters = append(parameters, fmt.Sprintf(".%s(%s)", identifier(name), b.Parameters[name]))
	}
	top := identifier(b.Top)
	if parameters != nil {
		top += " #(" + strings.Join(parameters, ", ") + ")"
	}
	w.line("%s u_chip (\n%s\n  );\nendmodule", top, strings.Join(connections, ",\n"))
	return w.text
}

// tie sets the bits of an input that no pin drives.
func (w *writer) tie(p verilator.Port) {
	for bit := 0; w.Ties[p.Name] != nil && bit < p.Width; bit++ {
		if !slices.ContainsFunc(slices.Collect(maps.Values(w.Links)), func(l Link) bool { return l.Port == p && l.Mask().Bit(bit) == 1 }) {
			w.line("assign %s[%d] = 1'b%d;", w.net(p), bit, w.Ties[p.Name].Bit(bit))
		}
	}
}

func (w *writer) pin(p Pin) {
	enable := "1'b0"
	switch l, whole := w.Links[p.Name]; {
	case p.Kind == In:
		w.to(p.Name, p.Net)
		return
	case p.PulledUp && l.Port.Floats && l.Port.Direction == verilator.Output:
		w.line("assign %s = %s[%d] === 1'bz || %s;", p.Net, w.net(l.Port), l.LSB, w.from(p.Name, ""))
		return
	case p.Kind == Out && l.Port.Floats && !p.PulledUp && !w.pulledDown:
		w.line("assign %s = %s;", p.Net, invert(l.Inverted, w.unknownIfFloating(l)))
		return
	case p.Kind == Out:
		w.line("assign %s = %s;", p.Net, w.from(p.Name, fmt.Sprintf("%d'd0", p.Width)))
		return
	case whole:
		// The rest of the board only pulls a real inout low, so the chip shows where it differs from that.
		w.line("wire [%d:0] %s_rest = %s;", p.Width-1, p.Net, p.Rest)
		for bit := range p.Width {
			w.line("assign %s[%d] = %s_rest[%[2]d] ? 1'bz : 1'b0;", w.net(l.Port), bit, p.Net)
		}
		w.line("assign %s = %s;", p.Net, w.net(l.Port))
		enable = fmt.Sprintf("%s != %[1]s_rest", p.Net)
	case slices.Contains(w.Open, p.Name):
		w.line("assign %s = %s;", p.Net, p.Rest)
	case p.Kind == OpenDrain:
		out := w.from(p.Name+".out", "1'b0")
		enable = w.from(p.Name+".enable", "!("+out+")")
		w.line("assign %s = %s && (%s || !(%s));", p.Net, p.Rest, out, enable)
	default:
		enable = w.from(p.Name+".enable", enable)
		w.line("assign %s = %s ? %s : %s;", p.Net, enable, w.from(p.Name+".out", ""), p.Rest)
	}
	if w.to(p.Name+".in", p.Net); p.Enable != "" {
		w.line("assign %s = %s;", p.Enable, enable)
	}
}
