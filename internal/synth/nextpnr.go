package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
)

// placement is how a chip fares on an HX8K.
type placement struct {
	cells usage
	lacks []string // what it needs more of than there is; if anything, it is not routed
	mhz   float64
}

type usage struct{ Used, Available int }

// nextpnrReport is the file of nextpnr's --report.
type nextpnrReport struct {
	Utilization map[string]usage
	Fmax        map[string]struct{ Achieved float64 }
}

const logicCell = "ICESTORM_LC"

var resourceNames = map[string]string{logicCell: "cells", "ICESTORM_RAM": "RAM blocks", "SB_IO": "pins"}

// place packs the netlist, and routes it if it fits.
func (f *flow) place() (*placement, error) {
	packed, err := f.runNextpnr("pack", "--pack-only")
	if err != nil {
		return nil, err
	}
	p := &placement{cells: packed.Utilization[logicCell]}
	for _, kind := range slices.Sorted(maps.Keys(packed.Utilization)) {
		if u := packed.Utilization[kind]; u.Used > u.Available {
			p.lacks = append(p.lacks, fmt.Sprintf("%d/%d %s", u.Used, u.Available, cmp.Or(resourceNames[kind], kind)))
		}
	}
	if len(p.lacks) > 0 {
		return p, nil
	}

	routed, err := f.runNextpnr("route", "--seed", "1", "--freq", fmt.Sprint(f.chip.mhz), "--timing-allow-fail")
	if err != nil {
		return nil, err
	}
	if len(routed.Fmax) != 1 {
		return nil, fmt.Errorf("%s has %d clocks, and a chip has one", f.path("route.json"), len(routed.Fmax))
	}
	for _, clock := range routed.Fmax {
		p.mhz = clock.Achieved
	}
	return p, nil
}

func (f *flow) runNextpnr(name string, more ...string) (r nextpnrReport, err error) {
	report := name + ".json"
	args := append([]string{"--hx8k", "--package", "ct256", "--json", placerInput, "--report", report}, more...)
	if _, err := f.do(step{name, f.nextpnr, args, []string{placerInput}, []string{report}}); err != nil {
		return r, err
	}
	content, err := os.ReadFile(f.path(report))
	if err != nil {
		return r, err
	}
	if err := json.Unmarshal(content, &r); err != nil {
		return r, fmt.Errorf("%s: %w", f.path(report), err)
	}
	return r, nil
}
