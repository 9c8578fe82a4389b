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
	member    string // its name in C++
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
		ports = append(ports, Port{name, max(msb-lsb, lsb-msb) + 1, directions[m[1]], m[2]})
	}
	slices.SortFunc(ports, func(a, b Port) int { return strings.Compare(a.Name, b.Name) })
	return ports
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

// pinsHeader returns the C++ that moves a design's ports, with every shift and mask a constant.
func pinsHeader(d *Design, ports []Port) ([]byte, error) {
	var clock, drive, watch, addresses string
	if d.Clock != "" {
		i, err := findPort(d.Top, ports, d.Clock, true)
		if err != nil {
			return nil, err
		}
		if ports[i].Width != 1 || slices.Contains(d.Drive, d.Clock) {
			return nil, fmt.Errorf("the clock %s must be one bit, and not in Drive", d.Clock)
		}
		clock = fmt.Sprintf("top.%s = high;", ports[i].member)
	}
	err := pack(d.Top, ports, d.Drive, true, func(p Port, shift int) {
		drive += fmt.Sprintf("  top.%s = pins >> %d & %#xULL;\n", p.member, shift, ^uint64(0)>>(64-p.Width))
	})
	if err != nil {
		return nil, err
	}
	err = pack(d.Top, ports, d.Watch, false, func(p Port, shift int) {
		watch += fmt.Sprintf(" | uint64_t{top.%s} << %d", p.member, shift)
	})
	for _, p := range ports {
		addresses += fmt.Sprintf("&top.%s, ", p.member)
	}
	return fmt.Appendf(nil, `static inline void set_clock(Vtop &top, bool high) { %s }
static inline void drive(Vtop &top, uint64_t pins) {
%s}
static inline uint64_t watch(const Vtop &top) { return 0%s; }
static void *port_address(Vtop &top, int index) {
  void *const addresses[] = {%snullptr};
  return addresses[index];
}
`, clock, drive, watch, addresses), err
}

// pack gives each named port its place in a word.
func pack(top string, ports []Port, names []string, driven bool, place func(p Port, shift int)) error {
	shift := 0
	for _, name := range names {
		i, err := findPort(top, ports, name, driven)
		if err != nil {
			return err
		}
		if shift+ports[i].Width > 64 {
			return fmt.Errorf("port %s does not fit in a batch's word of 64 bits; use SetBig and GetBig for it", name)
		}
		place(ports[i], shift)
		shift += ports[i].Width
	}
	return nil
}
