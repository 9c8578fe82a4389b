package mutate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// netlistModule names a netlist that Yosys has written, inside a wrapper that has the design's own name.
const netlistModule = "pixelproof_netlist"

// canLayOut reports whether [netlist.verilog] can write the netlist.
// Yosys can write any, but what it writes runs many times more slowly.
func (n *netlist) canLayOut() bool {
	for name, p := range n.Ports {
		if p.Direction == "inout" || !plainName.MatchString(name) || generatedName.MatchString(name) {
			return false
		}
	}
	for _, w := range n.Netnames {
		if w.Attributes.Init != "" {
			return false
		}
	}
	return !slices.ContainsFunc(n.cells, func(c *cell) bool {
		return operators[c.Type] == "" && !c.isFlop() && !c.isMux() && c.Type != "$memrd" && c.Type != "$memwr_v2"
	})
}

// ownPorts returns the names of the design's ports, without the faults' controls.
func (n *netlist) ownPorts() []string {
	isControl := func(name string) bool { return strings.HasPrefix(name, controlPrefix) }
	return slices.DeleteFunc(slices.Sorted(maps.Keys(n.Ports)), isControl)
}

// controls returns the Verilog that takes each fault's control from the board's select, wherever the chip is below that.
func controls(d design, faults int) string {
	// The select goes through a flop, as Verilator evaluates all that follows an input again at every half cycle.
	text := fmt.Appendf(nil, "reg [%d:0] select_q = 0;\n`ifdef %s\n", faults-1, rig.MutantMacro)
	text = fmt.Appendf(text, "always @(posedge %s.%s) select_q <= %[1]s.%[3]s;\n`endif", board.Module, d.clock, rig.MutantSelect)
	for i := range faults {
		text = fmt.Appendf(text, "\nwire [0:0] %s%d = select_q[%[2]d];", controlPrefix, i)
	}
	return string(text)
}

// wrapper returns a module with the design's name and ports, around [netlistModule].
func (n *netlist) wrapper(d design, faults int) []byte {
	escaped := func(name string) string { return `\` + name + " " }
	var ports, connections []string
	for _, name := range n.ownPorts() {
		ports = append(ports, fmt.Sprintf("%s wire [%d:0] %s", n.Ports[name].Direction, len(n.Ports[name].Bits)-1, escaped(name)))
	}
	for _, name := range slices.Sorted(maps.Keys(n.Ports)) {
		connections = append(connections, fmt.Sprintf(".%s(%[1]s)", escaped(name)))
	}
	return fmt.Appendf(nil, "module %s (%s);\n%s\n%s u_netlist (%s);\nendmodule\n",
		d.top, strings.Join(ports, ", "), controls(d, faults), netlistModule, strings.Join(connections, ", "))
}
