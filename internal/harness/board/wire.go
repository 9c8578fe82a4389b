package board

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/verilator"
)

// Link is some bits of a design's port, perhaps inverted.
type Link struct {
	Port       verilator.Port
	LSB, Width int
	Inverted   bool
}

// Wiring is how a design is connected.
type Wiring struct {
	Ports []verilator.Port
	// Links has each connected pin. A two-way pin on separate ports has NAME.in, NAME.out and NAME.enable.
	Links map[string]Link
	// Ties has the value of the input bits that no pin drives.
	Ties map[string]*big.Int
	// Open lists the pins that were mapped to none.
	Open []string
}

// Unused returns the design's outputs that no pin is linked to.
func (w *Wiring) Unused() []verilator.Port {
	links := slices.Collect(maps.Values(w.Links))
	return slices.DeleteFunc(slices.Clone(w.Ports), func(p verilator.Port) bool {
		return p.Direction == verilator.Input || slices.ContainsFunc(links, func(l Link) bool { return l.Port == p })
	})
}

// part is one port of a two-way pin, with our RTL's ending for it.
type part struct {
	name, ending string
	direction    verilator.Direction
}

var parts = [...]part{{".in", "_i", verilator.Input}, {".out", "_o", verilator.Output}, {".enable", "_oe", verilator.Output}}

// Own returns the wiring of our RTL.
func Own(pins []Pin) *Wiring {
	var ports []verilator.Port
	for _, p := range pins {
		if p.Kind == In || p.Kind == Out {
			ports = append(ports, verilator.Port{Name: p.Core, Width: p.Width, Direction: parts[p.Kind].direction})
			continue
		}
		for i, part := range parts {
			ports = append(ports, verilator.Port{Name: p.Core + part.ending, Width: [...]int{p.Width, p.Width, 1}[i], Direction: part.direction})
		}
	}
	w, err := Wire(pins, ports, nil, nil)
	if err != nil {
		panic(err) // the ports were made to fit
	}
	return w
}

// wirer keeps what is left to connect, and every mistake, so that one message has them all.
type wirer struct {
	Wiring
	given    map[string]string
	claimed  []string // the inputs that the map or a tie names
	driven   map[string]*big.Int
	problems []string
}

// Wire connects pins to a design's ports. A pin that the map leaves out goes
// to a port that has its name, or our RTL's, unless the map or a tie has taken
// that input. The error lists the ports.
func Wire(pins []Pin, ports []verilator.Port, pinMap, ties map[string]string) (*Wiring, error) {
	w := &wirer{Wiring: Wiring{Ports: ports, Links: map[string]Link{}, Ties: map[string]*big.Int{}}, given: map[string]string{}, driven: map[string]*big.Int{}}
	for _, key := range slices.Sorted(maps.Keys(pinMap)) {
		w.give(pins, key, pinMap[key])
	}
	for _, text := range slices.Concat(slices.Collect(maps.Values(pinMap)), slices.Collect(maps.Keys(ties))) {
		if port, found := w.find(w.parseLink(text).name); found && port.Direction != verilator.Output {
			w.claimed = append(w.claimed, port.Name)
		}
	}
	for _, p := range pins {
		w.connect(p)
	}
	w.tie(ties)
	if len(w.problems) == 0 {
		return &w.Wiring, nil
	}
	text := strings.Join(w.problems, "\n") + "\nthe design's ports are:"
	for _, p := range ports {
		text += fmt.Sprintf("\n  %-6s %s", p.Direction, p.Name)
		if p.Width > 1 {
			text += fmt.Sprintf(" (%d bits)", p.Width)
		}
	}
	return nil, errors.New(text)
}

func (w *wirer) failf(format string, args ...any) {
	w.problems = append(w.problems, fmt.Sprintf(format, args...))
}

// give takes one entry of the map, under the pin's own spelling.
func (w *wirer) give(pins []Pin, key, value string) {
	var names []string
	for _, p := range pins {
		spellings := [][2]string{{p.Name, p.Name}, {p.Core, p.Name}}
		for _, part := range parts {
			if p.Kind >= OpenDrain {
				spellings = append(spellings, [2]string{p.Name + part.name, p.Name + part.name}, [2]string{p.Core + part.ending, p.Name + part.name})
			}
		}
		for _, s := range spellings {
			if strings.EqualFold(s[0], strings.ReplaceAll(key, "/", "_")) {
				if _, twice := w.given[s[1]]; twice {
					w.failf("pin %s is mapped twice", s[1])
				}
				w.given[s[1]] = value
				return
			}
		}
		names = append(names, p.Name)
	}
	w.failf("the chip has no pin %q; %s", key, suggest.Hint(key, names))
}

// find returns the port with a name, in another letter case if need be.
func (w *wirer) find(name string) (verilator.Port, bool) {
	name = strings.TrimPrefix(name, `\`)
	i := slices.IndexFunc(w.Ports, func(p verilator.Port) bool { return p.Name == name })
	if i < 0 {
		i = slices.IndexFunc(w.Ports, func(p verilator.Port) bool { return strings.EqualFold(p.Name, name) })
	}
	if i < 0 {
		return verilator.Port{}, false
	}
	return w.Ports[i], true
}

// choice returns what a pin is mapped to, or else the first of some ports that there is.
func (w *wirer) choice(pin string, defaults ...string) string {
	if text, ok := w.given[pin]; ok {
		return text
	}
	for _, name := range defaults {
		if port, ok := w.find(name); ok && !slices.Contains(w.claimed, port.Name) {
			return name
		}
	}
	return ""
}

func (w *wirer) connect(p Pin) {
	split := slices.ContainsFunc(parts[:], func(part part) bool { return w.given[p.Name+part.name] != "" })
	switch text := w.choice(p.Name, p.Core, p.Name); {
	case strings.EqualFold(text, "none"), text == "" && p.Optional:
		w.Open = append(w.Open, p.Name)
	case p.PulledUp && w.isInout(text):
		w.link(p.Name, text, p.Width, verilator.Inout)
	case p.Kind == In || p.Kind == Out:
		w.link(p.Name, text, p.Width, parts[p.Kind].direction)
	case text != "" && !split:
		w.link(p.Name, text, p.Width, verilator.Inout)
	case !split && w.choice("", p.Core+"_i") == "":
		w.failf("two-way pin %s has no port; map it to an inout, or map %[1]s.in, %[1]s.out and %[1]s.enable", p.Name)
	default:
		for i, part := range parts {
			// An open drain may have only an enable, or only an output that is 0 to pull.
			text := w.choice(p.Name+part.name, p.Core+part.ending)
			if other := parts[(3-i)%3]; text != "" || p.Kind == TwoWay || i == 0 || w.choice(p.Name+other.name, p.Core+other.ending) == "" {
				w.link(p.Name+part.name, text, [...]int{p.Width, p.Width, 1}[i], part.direction)
			}
		}
	}
}

func (w *wirer) isInout(text string) bool {
	port, found := w.find(w.parseLink(text).name)
	return found && port.Direction == verilator.Inout
}

// linkText is a link as the map has it. Its name is empty if it is malformed.
type linkText struct {
	name, msb, lsb string
	inverted       bool
}

var (
	linkForm = regexp.MustCompile(`^([~!]?)\s*(\S+?)\s*(?:\[(\d{1,5})(?::(\d{1,5}))?\])?$`)
	portName = regexp.MustCompile(`^[A-Za-z_][\w$]*$`)
)

// parseLink takes any name that the design has, such as the escaped `\in.valid` or `\d[0]`, with or without its backslash.
func (w *wirer) parseLink(text string) linkText {
	m := linkForm.FindStringSubmatch(text)
	if m == nil {
		return linkText{}
	}
	inverted := m[1] != ""
	if port, found := w.find(strings.TrimSpace(text[len(m[1]):])); found {
		return linkText{name: port.Name, inverted: inverted}
	}
	if _, found := w.find(m[2]); found || portName.MatchString(m[2]) {
		return linkText{m[2], m[3], m[4], inverted}
	}
	return linkText{}
}

func (w *wirer) link(pin, text string, width int, direction verilator.Direction) {
	parsed := w.parseLink(text)
	if parsed.name == "" {
		if text == "" {
			w.failf("pin %s has no port; add `%[1]s: PORT` under pins, or `%[1]s: none`", pin)
		} else {
			w.failf("pin %s: %q is not like name, ~name or name[7:0]", pin, text)
		}
		return
	}
	port, found := w.find(parsed.name)
	l := Link{Port: port, Width: port.Width, Inverted: parsed.inverted}
	if parsed.msb != "" {
		// The pattern admits only short numbers.
		msb, _ := strconv.Atoi(parsed.msb)
		if l.LSB = msb; parsed.lsb != "" {
			l.LSB, _ = strconv.Atoi(parsed.lsb)
		}
		l.Width = msb - l.LSB + 1
	}
	switch {
	case !found:
		w.failf("pin %s: the design has no port %q", pin, parsed.name)
	case port.Direction != direction:
		w.failf("pin %s needs an %s, but %s is an %s", pin, direction, port.Name, port.Direction)
	case l.Width != width || l.LSB+l.Width > port.Width:
		w.failf("pin %s has %d bits, which does not fit %s; port %s has %d, counted from 0", pin, width, text, port.Name, port.Width)
	case direction == verilator.Inout && (l.Inverted || l.Width != port.Width):
		w.failf("pin %s must be a whole inout, not inverted", pin)
	default:
		w.Links[pin] = l
		w.drive(pin, l)
	}
}

// Mask returns the link's bits within its port.
func (l Link) Mask() *big.Int {
	ones := new(big.Int).Lsh(big.NewInt(1), uint(l.Width))
	return ones.Lsh(ones.Sub(ones, big.NewInt(1)), uint(l.LSB))
}

func (w *wirer) drive(pin string, l Link) {
	bits := w.driven[l.Port.Name]
	if bits == nil {
		bits = new(big.Int)
	}
	if l.Port.Direction != verilator.Output && new(big.Int).And(bits, l.Mask()).Sign() != 0 {
		w.failf("pin %s: port %s is already driven by another pin", pin, l.Port.Name)
	}
	w.driven[l.Port.Name] = bits.Or(bits, l.Mask())
}

// tie takes the values of the other inputs. None may be left floating.
func (w *wirer) tie(ties map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(ties)) {
		port, found := w.find(name)
		value, err := regmap.ParseNumber(ties[name])
		switch number := big.NewInt(value); {
		case !found || port.Direction != verilator.Input:
			w.failf("tie: the design has no input %q", name)
		case err != nil:
			w.failf("tie %s: %v", name, err)
		case value < 0 || number.BitLen() > port.Width:
			w.failf("tie %s: %d does not fit in %d bits", name, value, port.Width)
		case w.whole(port):
			w.failf("tie %s: a pin already drives it", name)
		default:
			w.Ties[port.Name] = number
		}
	}
	for _, p := range w.Ports {
		if p.Direction == verilator.Input && !w.whole(p) && w.Ties[p.Name] == nil && len(ties) == len(w.Ties) {
			w.failf("input %s is not driven; map a pin to it, or add `%[1]s: 0` under tie", p.Name)
		}
	}
}

func (w *wirer) whole(p verilator.Port) bool {
	bits := w.driven[p.Name]
	return bits != nil && bits.Cmp(Link{Width: p.Width}.Mask()) == 0
}
