// Command synth runs the FPGA flow of docs/fpga.md and prints its table. Its
// arguments are the pixelproof binary, the build folder, and any chips to pick.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

type chip struct {
	name      string
	mhz       float64  // the datasheet's top clock
	required  bool     // it must fit an HX8K and reach that clock
	scenarios []string // what its netlist must pass
}

var chips = []chip{
	{"h1a424m167", 48, true, []string{"vga-all-stages", "modes", "parallel-bus", "no-sensor"}},
	{"hv7141d", 20, true, []string{"flaws"}},
	{"hb7122b", 15, true, []string{"flaws"}},
	{"hi708", 27, false, []string{"all-stages"}},
	{"hv7151sp", 38.4, false, []string{"stages", "loops"}},
}

func main() {
	if len(os.Args) < 3 {
		fmt.Fprintln(os.Stderr, "usage: synth PIXELPROOF DIR [CHIP ...]")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2], os.Args[3:]); err != nil {
		fmt.Fprintln(os.Stderr, "synth:", err)
		os.Exit(1)
	}
}

// run goes on after a chip fails, so that the table shows the others.
func run(binary, dir string, names []string) error {
	picked, err := pick(names)
	if err != nil {
		return err
	}
	tools, err := findTools(binary)
	if err != nil {
		return err
	}
	var results []*result
	var failures error
	for _, c := range picked {
		r := &result{chip: c}
		results = append(results, r)
		f := &flow{tools: tools, chip: c, dir: filepath.Join(dir, c.name)}
		if err := f.measure(r); err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s: %w", c.name, err))
		}
	}
	fmt.Printf("%s\n%s\n%s\n\n", tools.yosys.version, tools.nextpnr.version, tools.verilator.version)
	return errors.Join(printTable(os.Stdout, results), failures)
}

func pick(names []string) ([]chip, error) {
	var known []string
	var picked []chip
	for _, c := range chips {
		known = append(known, c.name)
		if len(names) == 0 || slices.Contains(names, c.name) {
			picked = append(picked, c)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("no chip %q; the chips are %s", name, strings.Join(known, ", "))
		}
	}
	return picked, nil
}

// measure fills r as far as the flow gets.
func (f *flow) measure(r *result) error {
	if err := f.export(); err != nil {
		return err
	}
	for _, family := range families {
		size, err := f.synthesize(family)
		if err != nil {
			return err
		}
		r.sizes = append(r.sizes, size)
	}
	var err error
	if r.placed, err = f.place(); err != nil {
		return err
	}
	err = f.verifyNetlist()
	r.verified = err == nil
	return errors.Join(f.chip.checkTarget(r.placed), err)
}

func (c chip) checkTarget(p *placement) error {
	switch {
	case !c.required:
		return nil
	case len(p.lacks) > 0:
		return fmt.Errorf("does not fit an HX8K: it needs %s", strings.Join(p.lacks, ", "))
	case p.mhz < c.mhz:
		return fmt.Errorf("reaches %.2f MHz, below the datasheet's %g; route.log has the critical path", p.mhz, c.mhz)
	}
	return nil
}
