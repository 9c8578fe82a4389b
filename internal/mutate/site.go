package mutate

import (
	"fmt"
	"strconv"
	"strings"
)

// site is one line of Yosys's list: a bit of a cell's port, and what is to happen to it.
type site struct {
	command, mode, port string
	cell                *cell
	index, control      int
}

func (s site) bit() bit { return s.cell.Connections[s.port][s.index] }

// sites reads a list, and leaves out what is no fault.
func (n *netlist) sites(list string) ([]site, error) {
	var sites []site
	for line := range strings.Lines(list) {
		flags, words := map[string]string{}, strings.Fields(line)
		for i := 1; i+1 < len(words); i += 2 {
			flags[words[i]] = words[i+1]
		}
		s := site{command: strings.TrimSpace(line), mode: flags["-mode"], port: flags["-port"], cell: n.Cells[flags["-cell"]]}
		var err error
		if s.index, err = strconv.Atoi(flags["-portbit"]); err != nil || s.cell == nil || s.index < 0 || s.index >= len(s.cell.Connections[s.port]) {
			return nil, fmt.Errorf("this Yosys lists faults in an unknown form: %s", s.command)
		}
		s.control, _ = strconv.Atoi(flags["-ctrlbit"]) // only two modes have it
		if !n.void(s) {
			sites = append(sites, s)
		}
	}
	return sites, nil
}

// void reports whether a site is no fault of the logic. It goes by the structure alone, never by a simulation.
func (n *netlist) void(s site) bool {
	switch {
	case s.port == "CLK": // a gated clock only makes a race
		return true
	case strings.HasPrefix(s.cell.Type, "$meminit"), s.cell.Type == "$tribuf" && s.port == "Y": // no logic can go there
		return true
	case strings.HasPrefix(s.cell.Type, "$memrd") && s.port != "ADDR" && s.port != "DATA": // ports that a plain read does not have
		return true
	case s.cell.Directions[s.port] == "output":
		return n.readers[s.bit()] == 0
	case s.mode == "cnot0" || s.mode == "cnot1":
		return s.decided()
	}
	return s.bit() == "x" || s.mode == "const0" && s.bit() == "0" || s.mode == "const1" && s.bit() == "1"
}

// decided reports whether a fault acts only while its control bit alone decides the cell's output, as in a test for equality.
func (s site) decided() bool {
	level := strings.TrimPrefix(s.mode, "cnot")
	switch s.cell.Type {
	case "$logic_not", "$logic_and", "$logic_or", "$reduce_or", "$reduce_bool":
		return level == "1"
	case "$reduce_and":
		return level == "0"
	case "$eq", "$ne":
		other := s.cell.Connections[map[string]string{"A": "B", "B": "A"}[s.port]]
		if s.control >= len(other) {
			return level == "1" && !s.cell.flag("A_SIGNED")
		}
		return constant(other[s.control]) && other[s.control] != level
	}
	return false
}
