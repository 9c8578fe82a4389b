package mutate

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/verilator"
)

// listScript flattens a chip into word-level cells, drops its dead logic and
// lists faults. An instance loses its place in the source first, so that each
// cell keeps only its own. Flops get enables: through a multiplexer, a held
// bit that is inverted would flip at every cycle, and be right at every other.
const listScript = `read_verilog -sv -defer %s
hierarchy -check -top %s
proc -norom
setattr -unset src t:* t:$* %%d t:$paramod* %%u
flatten
opt -nosdff -mux_undef
wreduce
opt -nosdff -mux_undef -fine
wreduce
opt -nosdff -purge
write_rtlil chip.il
write_json chip.json
mutate -list %d -seed %d -o faults.txt
`

// plantScript applies the faults, each behind an input of its own.
const plantScript = `read_rtlil chip.il
%s
opt_expr -mux_bool
opt_clean -purge
write_json mutants.json
`

// planted is a chip as one module, with faults that the bits of the board's select turn on.
type planted struct {
	Verilog []byte
	Faults  []Fault
}

// plant puts a number of faults, which the seed picks, into a chip.
func plant(ctx context.Context, y Yosys, top string, sources []verilator.Source, count int, seed int64) (*planted, error) {
	dir, err := os.MkdirTemp("", "pixelproof-")
	if err != nil {
		return nil, fmt.Errorf("cannot make a folder for Yosys: %w", err)
	}
	defer func() { _ = os.RemoveAll(dir) }() // at worst, a leftover in the temporary folder
	var names []string
	for _, s := range sources {
		if err := atomicfile.Write(filepath.Join(dir, s.Name), s.Text); err != nil {
			return nil, err
		}
		names = append(names, s.Name)
	}

	// Some of those listed are no faults at all, so Yosys lists more.
	if err := y.script(ctx, dir, fmt.Sprintf(listScript, strings.Join(names, " "), top, 2*count+20, seed)); err != nil {
		return nil, err
	}
	list, err := os.ReadFile(filepath.Join(dir, "faults.txt"))
	if err != nil {
		return nil, err
	}
	chip, err := readNetlist(filepath.Join(dir, "chip.json"), top)
	if err != nil {
		return nil, err
	}
	sites, err := chip.sites(string(list))
	if err != nil {
		return nil, err
	}
	if len(sites) < count {
		return nil, fmt.Errorf("only %d faults fit in %s; ask for fewer", len(sites), top)
	}
	// The list is in the order of Yosys's ways of picking, so its start is no fair sample.
	rand.New(rand.NewPCG(uint64(seed), 0)).Shuffle(len(sites), func(i, j int) { sites[i], sites[j] = sites[j], sites[i] })

	p := &planted{}
	var commands []string
	for i, s := range sites[:count] {
		p.Faults = append(p.Faults, chip.describe(s, i+1))
		commands = append(commands, fmt.Sprintf("%s -ctrl %s%d 1 1", s.command, controlPrefix, i))
	}
	if err := y.script(ctx, dir, fmt.Sprintf(plantScript, strings.Join(commands, "\n"))); err != nil {
		return nil, err
	}
	if chip, err = readNetlist(filepath.Join(dir, "mutants.json"), top); err != nil {
		return nil, err
	}
	p.Verilog, err = chip.verilog(top, count)
	return p, err
}
