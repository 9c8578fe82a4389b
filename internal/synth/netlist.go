package main

import (
	"fmt"
	"os"
)

// The netlist keeps the RTL's port names, so it needs no pin map.
const netlistDUT = `version: 1
target: %[1]s
top: %[1]s
sources: [%[2]s, %[3]s]
defines: {NO_ICE40_DEFAULT_ASSIGNMENTS: 1}
exact: true
`

// verifyNetlist holds the iCE40 netlist to the model, cycle for cycle.
func (f *flow) verifyNetlist() error {
	const dut = "dut.yaml"
	if err := os.WriteFile(f.path(dut), fmt.Appendf(nil, netlistDUT, f.chip.name, netlist, cellModels), 0o666); err != nil {
		return err
	}
	args := []string{"verify", "--dut", dut}
	for _, name := range f.chip.scenarios {
		args = append(args, f.chip.name+"/"+name)
	}
	_, err := f.do(step{"verify", f.pixelproof, args, []string{dut, netlist, cellModels}, nil})
	return err
}
