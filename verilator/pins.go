package verilator

import (
	"fmt"
	"slices"
	"strings"
)

// pinWriter writes C++ about a design's ports, and keeps its first error.
type pinWriter struct {
	top   string
	ports []Port
	err   error
}

// pinsHeader returns the C++ that moves a design's ports, with every shift and mask a constant.
func pinsHeader(d *Design, ports []Port) ([]byte, error) {
	w := &pinWriter{top: d.Top, ports: ports}
	var clock, reset, serve, addresses string
	if d.Clock != "" {
		p := w.port(d.Clock, true)
		if w.err == nil && (p.Width != 1 || slices.Contains(d.Drive, d.Clock)) {
			return nil, fmt.Errorf("the clock %s must be one bit, and not in Drive", d.Clock)
		}
		clock = fmt.Sprintf("top.%s = high;", p.member)
	}
	if d.Reset != "" {
		reset = fmt.Sprintf("top.%s ^= 1;", w.port(d.Reset, true).member)
	}
	if a := d.Array; a != (Array{}) {
		data := w.port(a.Data, true)
		serve = fmt.Sprintf("top.%s = plane.at(top.%s, top.%s) & %s;", data.member, w.port(a.Row, false).member, w.port(a.Column, false).member, mask(data))
	}
	for _, p := range ports {
		addresses += fmt.Sprintf("&top.%s, ", p.member)
	}
	drive := w.pack(d.Drive, true, func(p Port, shift int) string {
		return fmt.Sprintf("top.%s = pins >> %d & %s; ", p.member, shift, mask(p))
	})
	gather := func(p Port, shift int) string { return fmt.Sprintf(" | uint64_t{top.%s} << %d", p.member, shift) }
	text := fmt.Appendf(nil, `static inline void set_clock(Ports &top, bool high) { %s }
static inline void drive(Ports &top, uint64_t pins) { %s}
static inline uint64_t watch(const Ports &top) { return 0%s; }
static inline uint64_t levels(const Ports &top) { return 0%s; }
constexpr bool kHasLevels = %t;
template <typename Plane> static inline void serve(Ports &top, const Plane &plane) { %s }
static void *port_address(Vtop &top, int index) {
  void *const addresses[] = {%snullptr};
  return addresses[index];
}
`, clock, drive, w.pack(d.Watch, false, gather), w.pack(d.Levels, false, gather), len(d.Levels) > 0, serve, addresses)
	text = fmt.Appendf(text, `constexpr bool kStrict = %t, kHasReset = %t;
static inline void invert_reset(Ports &top) { %s }
`, d.Strict, reset != "", reset)
	return text, w.err
}

func mask(p Port) string { return fmt.Sprintf("%#xULL", uint64(1)<<p.Width-1) }

func (w *pinWriter) port(name string, driven bool) Port {
	i, err := findPort(w.top, w.ports, name, driven)
	if w.err != nil {
		return Port{}
	}
	if w.err = err; err != nil {
		return Port{}
	}
	return w.ports[i]
}

// pack gives each named port its place in a word.
func (w *pinWriter) pack(names []string, driven bool, place func(p Port, shift int) string) string {
	var text strings.Builder
	shift := 0
	for _, name := range names {
		p := w.port(name, driven)
		if w.err == nil && shift+p.Width > 64 {
			w.err = fmt.Errorf("port %s does not fit in a batch's word of 64 bits; use SetBig and GetBig for it", name)
		}
		text.WriteString(place(p, shift))
		shift += p.Width
	}
	return text.String()
}
