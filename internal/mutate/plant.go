package mutate

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// listScript flattens a chip into word-level cells, drops its dead logic and
// lists faults. An instance loses its place in the source first, so that each
// cell keeps only its own. Flops get enables: through a multiplexer, a held
// bit that is inverted would flip at every cycle, and be right at every other.
const listScript = `%s
proc -norom
tribuf
chformal -remove
setattr -unset src t:* t:$* %%d t:$paramod* %%u
flatten
opt -nosdff -mux_undef
wreduce
opt -nosdff -mux_undef -fine
wreduce
opt -nosdff -purge
write_rtlil chip.il
write_json chip.json
%s
`

// plantScript applies the faults, each behind an input of its own.
const plantScript = `read_rtlil chip.il
%s
opt_expr -mux_bool
opt_clean -purge
write_json mutants.json
`

// generalScript goes on to write a netlist that has more kinds of cell than we lay out ourselves.
const generalScript = `rename %s ` + netlistModule + `
write_verilog -noattr mutants.v
`

// planted is a chip as one module, with faults that the bits of the board's select turn on.
type planted struct {
	Verilog []byte
	Faults  []Fault
}

// sample says which faults to plant: count from each of some seeds.
type sample struct {
	seeds []int64
	count int
}

func listName(seed int64) string { return fmt.Sprintf("faults-%d.txt", seed) }

// plant puts a sample of faults into a chip.
func plant(ctx context.Context, y Yosys, d design, wanted sample) (*planted, error) {
	dir, err := os.MkdirTemp("", "pixelproof-")
	if err != nil {
		return nil, fmt.Errorf("cannot make a folder for Yosys: %w", err)
	}
	defer func() { _ = os.RemoveAll(dir) }() // at worst, a leftover in the temporary folder
	if err := d.write(dir); err != nil {
		return nil, err
	}
	if err := listFaults(ctx, y, dir, d, wanted); err != nil {
		return nil, err
	}
	chip, err := readNetlist(filepath.Join(dir, "chip.json"), d.top)
	if err != nil {
		return nil, err
	}
	p := &planted{}
	var commands []string
	for _, seed := range wanted.seeds {
		sites, err := chip.pick(filepath.Join(dir, listName(seed)), wanted.count, seed)
		if err != nil {
			return nil, err
		}
		for i, s := range sites {
			fault := chip.describe(s, i+1)
			fault.File, fault.Seed = d.restore(fault.File), seed
			commands = append(commands, fmt.Sprintf("%s -ctrl %s%d 1 1", s.command, controlPrefix, len(p.Faults)))
			p.Faults = append(p.Faults, fault)
		}
	}
	script, ownLayout := fmt.Sprintf(plantScript, strings.Join(commands, "\n")), chip.canLayOut()
	if !ownLayout {
		script += fmt.Sprintf(generalScript, d.top)
	}
	if err := y.script(ctx, dir, script); err != nil {
		return nil, err
	}
	if chip, err = readNetlist(filepath.Join(dir, "mutants.json"), d.top); err != nil {
		return nil, err
	}
	if ownLayout {
		p.Verilog, err = chip.verilog(d, len(p.Faults))
		return p, err
	}
	netlist, err := os.ReadFile(filepath.Join(dir, "mutants.v"))
	// A fault may pick two arms of a case. That is for the scenarios to find, not for the simulator's assertion.
	netlist = bytes.ReplaceAll(netlist, []byte("// synopsys parallel_case"), nil)
	p.Verilog = slices.Concat(netlist, chip.wrapper(d, len(p.Faults)))
	return p, err
}

// pick returns some of the faults that Yosys has listed in a file.
func (n *netlist) pick(path string, count int, seed int64) ([]site, error) {
	list, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	sites, err := n.sites(string(list))
	if err != nil {
		return nil, err
	}
	if len(sites) < count {
		return nil, fmt.Errorf("only %d faults fit in the design; ask for fewer", len(sites))
	}
	// The list is in the order of Yosys's ways of picking, so its start is no fair sample.
	rand.New(rand.NewPCG(uint64(seed), 0)).Shuffle(len(sites), func(i, j int) { sites[i], sites[j] = sites[j], sites[i] })
	return sites[:count], nil
}

// listFaults has Yosys read a design and list faults. If no way of reading it works, the first one's error counts.
func listFaults(ctx context.Context, y Yosys, dir string, d design, wanted sample) error {
	listed := 2*wanted.count + 20 // some are no faults at all
	var lists []string
	for _, seed := range wanted.seeds {
		lists = append(lists, fmt.Sprintf("mutate -list %d -seed %d -o %s", listed, seed, listName(seed)))
	}
	var first error
	for _, read := range d.scripts {
		err := y.script(ctx, dir, fmt.Sprintf(listScript, read, strings.Join(lists, "\n")))
		if err == nil || ctx.Err() != nil {
			return err
		}
		first = cmp.Or(first, err)
	}
	return errors.New(d.restore(first.Error()))
}
