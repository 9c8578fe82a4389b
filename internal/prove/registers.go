package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// registerProofs returns a proof for each register block in rtl/, from its chip's map.
func registerProofs() ([]proof, error) {
	paths, _ := filepath.Glob("rtl/*/*_regs.sv")
	if len(paths) == 0 {
		return nil, fmt.Errorf("no rtl/*/*_regs.sv: run this at the module's root")
	}
	var proofs []proof
	for _, path := range paths {
		chip := filepath.Base(filepath.Dir(path))
		target, err := targets.Find(chip)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		kept, err := keptRegisters(chip)
		if err != nil {
			return nil, err
		}
		proofs = append(proofs, proof{
			name: "registers/" + chip, top: chip + "_regs", chip: chip, file: "registers.sv",
			text: registerWrapper(target.Registers, kept), method: induction,
		})
	}
	return proofs, nil
}

// keptRegisters reads the one fact that a map leaves out: which registers a soft reset spares.
func keptRegisters(chip string) (map[string]bool, error) {
	path := filepath.Join("internal", "refmodel", chip, "registers.yaml")
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var description struct {
		Registers []struct {
			Name string
			Kept bool
		}
	}
	if err := yaml.Unmarshal(text, &description); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	kept := map[string]bool{}
	for _, r := range description.Registers {
		kept[r.Name] = r.Kept
	}
	return kept, nil
}

var latchPorts = map[regmap.Effect]string{regmap.Latched: "latch_i", regmap.Control: "latch_control_i"}

// A wrapper ties the rules of formal/registers.sv to a block's ports.
type wrapper struct {
	strings.Builder
	m     *regmap.Map
	ports []string // besides the bus, each on a wire of its own name
}

func registerWrapper(m *regmap.Map, kept map[string]bool) string {
	w := &wrapper{m: m}
	w.line("module prove_%s_regs (input logic clk_i, reset_i, write_i, input logic [7:0] addr_i, wdata_i);", m.Chip)
	w.line("logic rst_ni, awake_q = 1'b0;")
	w.line("logic [7:0] rdata_o;")
	w.line("always_ff @(posedge clk_i) awake_q <= 1'b1;")
	w.line("assign rst_ni = awake_q && !reset_i;")
	if m.PageRegister != "" {
		w.input("clear_i", 1)
	}

	var mapped []string
	for _, r := range m.Registers {
		w.line("logic [7:0] %[1]s;\nlogic %[1]s_at;", r.Name)
		mapped = append(mapped, r.Name+"_at")
	}
	for _, r := range m.Registers {
		w.register(r, kept[r.Name])
	}
	w.line("unmapped_rule unmapped (.mapped_i(|{%s}), .rdata_i(rdata_o));", strings.Join(mapped, ", "))
	w.line("%s_regs u_dut (.clk_i, .rst_ni, .write_i, .addr_i, .wdata_i, .rdata_o, .%s);", m.Chip, strings.Join(w.ports, ", ."))
	w.line("endmodule")
	return w.String()
}

func (w *wrapper) register(r regmap.Register, kept bool) {
	onPage, softReset := "1'b1", "1'b0"
	if w.m.PageRegister != "" {
		softReset = "clear_i"
		if !r.Common {
			onPage = fmt.Sprintf("%s == %d", w.m.PageRegister, r.Page)
		}
	}
	w.line("assign %s_at = addr_i == %d && %s;", r.Name, r.Addr, onPage)

	// What the chip puts in, and in which bits, as bytes.
	value, sets := "8'd0", "8'd0"
	for _, f := range r.Fields {
		port := strings.ToLower(r.Name)
		if f.Name != regmap.WholeField {
			port += "_" + f.Name
		}
		live := r.Live && f.Effect != regmap.None
		if live || r.Access == regmap.ReadOnly {
			value += fmt.Sprintf(" | 8'(%s) << %d", w.input(port+"_i", f.Width), f.LSB)
		}
		if live {
			sets += fmt.Sprintf(" | (%s ? 8'd%d : 8'd0)", w.input(port+"_set_i", 1), f.Mask())
		}
		if r.Access == regmap.ReadOnly || f.Effect == regmap.None || r.Name == w.m.PageRegister {
			continue
		}
		w.ports = append(w.ports, port+"_o")
		w.line("logic [%d:0] %s_o;", f.Width-1, port)
		field := fmt.Sprintf(".field_i(8'(%s[%s])), .port_i(8'(%s_o))", r.Name, f.Bits(), port)
		if latch, ok := latchPorts[f.Effect]; ok {
			w.line("latched_rule %s_latched (.clk_i, .rst_ni, .reset_value_i(8'd%d), .latch_i(%s), %s);",
				port, r.Reset&f.Mask()>>f.LSB, w.input(latch, 1), field)
		} else {
			w.line("immediate_rule %s_now (.reset_value_i(8'd%d), %s);", port, r.Reset&f.Mask()>>f.LSB, field)
		}
	}

	if r.Access == regmap.ReadOnly {
		w.line("assign %s = %s;", r.Name, value)
		w.line("read_only_rule %[1]s_reads (.at_i(%[1]s_at), .value_i(%[1]s), .rdata_i(rdata_o));", r.Name)
		return
	}
	w.line("register_rule #(.Live(%d), .SoftReset(%d), .Kept(%d)) %s_reads (",
		bit(r.Live), bit(w.m.PageRegister != ""), bit(kept), r.Name)
	w.line("  .clk_i, .rst_ni, .reset_value_i(8'd%d), .writable_i(8'd%d), .clear_i(%s), .write_i, .wdata_i,",
		r.Reset, r.Writable(), softReset)
	w.line("  .at_i(%[1]s_at), .sets_i(%[2]s), .update_i(%[3]s), .rdata_i(rdata_o), .value_o(%[1]s));", r.Name, sets, value)
}

// input declares a port that takes any value at every clock, unless it is there already, and returns its name.
func (w *wrapper) input(name string, width int) string {
	if !slices.Contains(w.ports, name) {
		w.ports = append(w.ports, name)
		w.line("(* anyseq *) logic [%d:0] %s;", width-1, name)
	}
	return name
}

func (w *wrapper) line(format string, args ...any) { fmt.Fprintf(&w.Builder, format+"\n", args...) }

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
