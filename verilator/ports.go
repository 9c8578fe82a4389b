package verilator

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Direction says which way a port's data goes.
type Direction string

// The directions.
const (
	Input  Direction = "input"
	Output Direction = "output"
	Inout  Direction = "inout"
)

// Port is a port of the top module.
type Port struct {
	Name      string
	Width     int
	Direction Direction
	// Floats marks an output that a strict design can leave at Z. Only [Ports] sets it.
	Floats bool
	member string // its name in C++
}

// bytes returns how much room Verilator gives the port.
func (p Port) bytes() int {
	if p.Width <= 16 {
		return (p.Width + 7) / 8
	}
	return (p.Width + 31) / 32 * 4
}

var (
	portMacro  = regexp.MustCompile(`(?m)^\s*VL_(INOUT|IN|OUT)(?:8|16|64|W)?\(&?(\w+),(-?\d+),(-?\d+)`)
	escapedHex = regexp.MustCompile(`__0[0-9A-Fa-f]{2}`)
	directions = map[string]Direction{"IN": Input, "OUT": Output, "INOUT": Inout}
)

// parsePorts reads the ports from the header that Verilator wrote. Unpacked arrays are left out.
func parsePorts(header []byte) []Port {
	var ports []Port
	for _, m := range portMacro.FindAllStringSubmatch(string(header), -1) {
		// The patterns admit only digits.
		msb, _ := strconv.Atoi(m[3])
		lsb, _ := strconv.Atoi(m[4])
		name := escapedHex.ReplaceAllStringFunc(strings.TrimPrefix(m[2], "__SYM__"), func(escape string) string {
			code, _ := strconv.ParseUint(escape[3:], 16, 8)
			return string(rune(code))
		})
		ports = append(ports, Port{Name: name, Width: max(msb-lsb, lsb-msb) + 1, Direction: directions[m[1]], member: m[2]})
	}
	slices.SortFunc(ports, func(a, b Port) int { return strings.Compare(a.Name, b.Name) })
	return ports
}

// markFloating finds the outputs that have an enable in the root class of a design that is not optimised.
func markFloating(ports []Port, rootHeader []byte) {
	for i, p := range ports {
		enable := regexp.MustCompile(`\s` + p.member + `__en\d+;`)
		ports[i].Floats = p.Direction == Output && enable.Match(rootHeader)
	}
}

// findPort returns the index of a port, which must not be an output if it is to be driven.
func findPort(top string, ports []Port, name string, driven bool) (int, error) {
	i, found := slices.BinarySearchFunc(ports, name, func(p Port, name string) int { return strings.Compare(p.Name, name) })
	if !found {
		names := make([]string, len(ports))
		for i, p := range ports {
			names[i] = p.Name
		}
		return 0, fmt.Errorf("%s has no port %q; it has %s", top, name, strings.Join(names, ", "))
	}
	if driven && ports[i].Direction == Output {
		return 0, fmt.Errorf("port %s of %s is an output, so it cannot be driven", name, top)
	}
	return i, nil
}
