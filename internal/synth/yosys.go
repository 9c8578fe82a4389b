package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// family says how to synthesize for one kind of FPGA, and what its cells are.
type family struct {
	name, command string
	lutRAM        string   // selects the RAM cells that are made of LUTs
	write         []string // further commands, and the files that they leave
	outputs       []string
	// Each matches whole cell types. A cell of lutPairs holds two LUTs.
	luts, lutPairs, flipFlops, ramBlocks, ramPairs, multipliers string
}

const (
	placerInput = "ice40.json"
	netlist     = "ice40.v"
	cellModels  = "cells_sim.v"
)

// The first is the one that is routed and simulated.
var families = []family{
	{
		name: "ice40", command: "synth_ice40",
		write: []string{
			"blackbox =A:whitebox",
			"write_json " + placerInput,
			"splitnets", // or Verilator sees a loop in each carry chain
			"opt_clean -purge",
			"write_verilog -noattr " + netlist,
			"write_file " + cellModels + " +/ice40/cells_sim.v",
		},
		outputs: []string{placerInput, netlist, cellModels},
		luts:    "SB_LUT4", flipFlops: "SB_DFF.*", ramBlocks: "SB_RAM40_4K.*",
	},
	{
		name: "ecp5", command: "synth_ecp5", lutRAM: "t:TRELLIS_DPR16X4",
		luts: "LUT4", lutPairs: "CCU2C", flipFlops: "TRELLIS_FF", ramBlocks: "DP16KD|PDPW16KD", multipliers: "MULT18X18D",
	},
	{
		name: "xc7", command: "synth_xilinx -family xc7 -flatten", lutRAM: "t:RAM* t:RAMB* %d",
		luts: "LUT[1-6]|SRL.*", flipFlops: "FD[CPRS]E(_1)?", ramBlocks: "RAMB18E1", ramPairs: "RAMB36E1", multipliers: "DSP48E1",
	},
}

// The script logs a rule just before the assertion that holds the design to it.
const (
	noLatch  = "Rule: the design has no latch"
	blockRAM = "Rule: every line buffer is in block RAM"
)

// script stops the family's own flow where a memory that is not block RAM is still a cell of its own.
func (fam family) script(top string, sources []string) string {
	synth := fam.command + " -top " + top
	lines := []string{
		"read_verilog -sv -defer " + strings.Join(sources, " "),
		"hierarchy -check -top " + top,
		"proc",
		"log " + noLatch,
		"select -assert-none t:$dlatch t:$adlatch t:$dlatchsr t:$sr",
		synth + " -run :map_ffram",
		"log " + blockRAM,
		"select -assert-none t:$mem_v2 r:WR_PORTS>0 %i " + fam.lutRAM,
		synth + " -run map_ffram:check",
		"check -assert",
		"stat",
	}
	return strings.Join(append(lines, fam.write...), "\n") + "\n"
}

type size struct{ luts, flipFlops, ramBlocks, multipliers int }

func (f *flow) synthesize(fam family) (size, error) {
	script := fam.name + ".ys"
	if err := os.WriteFile(f.path(script), []byte(fam.script(f.chip.name, f.sources)), 0o666); err != nil {
		return size{}, err
	}
	log, err := f.do(step{fam.name, f.yosys, []string{"-s", script}, append([]string{script}, f.sources...), fam.outputs})
	if err != nil {
		if broken := brokenRule.FindStringSubmatch(log); broken != nil {
			err = fmt.Errorf("it breaks the rule that %s: %w", broken[1], err)
		}
		return size{}, err
	}
	return fam.count(log)
}

var (
	brokenRule = regexp.MustCompile(`Rule: (.*)\nERROR`)
	cellCount  = regexp.MustCompile(`(?m)^ {5}(\S+) +(\d+)$`)
)

// count reads the last statistics of a Yosys log.
func (fam family) count(log string) (size, error) {
	at := strings.LastIndex(log, "Number of cells:")
	cells, _, _ := strings.Cut(log[max(at, 0):], "\n\n")
	sum := func(types string) (total int) {
		wanted := regexp.MustCompile("^(" + types + ")$")
		for _, m := range cellCount.FindAllStringSubmatch(cells, -1) {
			if n, err := strconv.Atoi(m[2]); err == nil && wanted.MatchString(m[1]) {
				total += n
			}
		}
		return total
	}
	s := size{sum(fam.luts) + 2*sum(fam.lutPairs), sum(fam.flipFlops), sum(fam.ramBlocks) + 2*sum(fam.ramPairs), sum(fam.multipliers)}
	if s.luts == 0 || s.flipFlops == 0 {
		return s, errors.New(fam.name + ".log counts no LUTs or no flip-flops; docs/fpga.md names the Yosys that is known to work")
	}
	return s, nil
}
