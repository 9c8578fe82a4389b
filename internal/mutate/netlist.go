package mutate

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
)

// bit is a net's number, or a constant as a string, as Yosys writes them.
type bit = any

func constant(b bit) bool {
	_, is := b.(string)
	return is
}

type cell struct {
	Type        string
	Attributes  struct{ Src string }
	Parameters  map[string]string // numbers are binary
	Directions  map[string]string `json:"port_directions"`
	Connections map[string][]bit

	name   string // of its output, in Verilog
	output []bit
}

// flag reports whether a parameter is there and not 0.
func (c *cell) flag(name string) bool { return strings.Contains(c.Parameters[name], "1") }

func (c *cell) isFlop() bool {
	return slices.Contains([]string{"$dff", "$dffe", "$adff", "$adffe"}, c.Type)
}
func (c *cell) isMux() bool { return c.Type == "$mux" || c.Type == "$pmux" }

// choice returns what a multiplexer passes on when a bit of its select is the first that is set.
func (c *cell) choice(i int) []bit { return c.Connections["B"][i*len(c.output):][:len(c.output)] }

// inputs returns every bit that the cell reads.
func (c *cell) inputs() (bits []bit) {
	for _, port := range slices.Sorted(maps.Keys(c.Connections)) {
		if c.Directions[port] == "input" {
			bits = append(bits, c.Connections[port]...)
		}
	}
	return bits
}

type wire struct {
	Bits       []bit
	Direction  string
	Offset     int
	Hidden     int `json:"hide_name"`
	Attributes struct{ Init string }
}

// source is a bit of a cell's output. An input port counts as a cell with no type.
type source struct {
	cell  *cell
	index int
}

// netlist is a flat chip, from Yosys's JSON.
type netlist struct {
	Ports, Netnames map[string]wire
	Cells           map[string]*cell
	Memories        map[string]struct {
		Width, Size int
		Start       int `json:"start_offset"`
	}

	cells   []*cell // in the order of their names
	sources map[bit]source
	readers map[bit]int
}

func readNetlist(path, top string) (*netlist, error) {
	var design struct{ Modules map[string]*netlist }
	text, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(text, &design)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read Yosys's netlist: %w", err)
	}
	n := design.Modules[top]
	if n == nil {
		return nil, fmt.Errorf("there is no module %s in Yosys's netlist", top)
	}
	n.sources, n.readers = map[bit]source{}, map[bit]int{}
	for name, p := range n.Ports {
		if p.Direction == "input" {
			n.link(&cell{name: name, output: p.Bits}, nil)
		} else {
			n.link(&cell{}, p.Bits)
		}
	}
	for i, name := range slices.Sorted(maps.Keys(n.Cells)) {
		c := n.Cells[name]
		for port, direction := range c.Directions {
			if direction == "output" {
				c.name, c.output = fmt.Sprint("n", i), c.Connections[port]
			}
		}
		n.cells = append(n.cells, c)
		n.link(c, c.inputs())
	}
	return n, nil
}

func (n *netlist) link(c *cell, inputs []bit) {
	for i, b := range c.output {
		n.sources[b] = source{c, i}
	}
	for _, b := range inputs {
		n.readers[b]++
	}
}

// part is some neighbouring bits of one cell's output, or with no cell, of constants.
type part struct {
	source
	bits []bit
}

// parts splits a signal, from its lowest bits up.
func (n *netlist) parts(bits []bit) (parts []part) {
	for len(bits) > 0 {
		first, length := n.sources[bits[0]], 1
		for ; length < len(bits); length++ {
			if next := n.sources[bits[length]]; next.cell != first.cell || first.cell != nil && next.index != first.index+length {
				break
			}
		}
		parts, bits = append(parts, part{first, bits[:length]}), bits[length:]
	}
	return parts
}
