package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A proof is a wrapper, prove_TOP, with all its assertions and covers.
type proof struct {
	name      string
	top       string
	parameter string // "NAME VALUE", if the wrapper's default is not wanted
	chip      string // the folder of rtl/ that it needs besides common
	file      string // the wrapper's file in formal/, or
	text      string // its generated source
	method    method
	fault     *fault
}

// A method is the ABC commands that decide the assertions.
type method struct {
	unrolled bool // they get the run of a stage_driver, as one combinational circuit
	commands string
}

var (
	pdr = method{commands: "pdr"}
	// Induction finds the flops that are always equal, and PDR does what is left.
	induction = method{commands: "&get; &lcorr; &put; pdr"}
	// SAT, after merging the gates that the RTL and the reference have in common.
	sweep = method{unrolled: true, commands: "&get; &fraig -x -C 500; &put; iprove"}
	// BDDs, where the two are built too differently for SAT but have few inputs.
	bdd = method{unrolled: true, commands: "&get; &trim -o; &fraig -x -C 100; &put; collapse; strash; iprove"}
)

func stage(chip, name string, m method) proof {
	p := proof{name: chip + "/" + name, top: chip + "_" + name, chip: chip, file: "stages/" + chip + ".sv", method: m}
	if chip == "common" {
		p.top, p.chip, p.file = name, "", ""
	}
	return p
}

func i2c(top, chip string) proof {
	return proof{name: "i2c/" + top, top: top, chip: chip, file: "i2c.sv", method: pdr}
}

func (p proof) with(suffix, parameter string) proof {
	p.name, p.parameter = p.name+"_"+suffix, parameter
	return p
}

func allProofs() ([]proof, error) {
	blocks, err := registerProofs()
	return slices.Concat([]proof{
		i2c("i2c_slave", "").with("single", "AutoIncrement 0"),
		i2c("i2c_slave", "").with("burst", "AutoIncrement 1"),
		i2c("sensor_bus", "").with("22", "Device 8'h22"),
		i2c("sensor_bus", "").with("60", "Device 8'h60"),
		i2c("h1a424m167_host", "h1a424m167"),
	}, blocks, []proof{
		stage("common", "raw_sensor_pixel", sweep).with("odd", "RedIsOdd 1"),
		stage("common", "raw_sensor_pixel", sweep).with("even", "RedIsOdd 0"),
		stage("common", "product", bdd),
		stage("common", "colour_matrix_row", sweep),
		stage("common", "ycbcr_to_rgb", sweep),

		stage("h1a424m167", "interpolate", sweep),
		stage("h1a424m167", "matrix", sweep),
		stage("h1a424m167", "gamma", sweep),
		stage("h1a424m167", "convert", bdd),
		stage("h1a424m167", "edge", sweep),
		stage("h1a424m167", "stretch", sweep),
		stage("h1a424m167", "limit", sweep),

		stage("hi708", "black", sweep),
		stage("hi708", "shading", sweep),
		stage("hi708", "conceal", sweep),
		stage("hi708", "interpolate", sweep),
		stage("hi708", "matrix", sweep),
		stage("hi708", "gamma", sweep),
		stage("hi708", "convert", sweep),
		stage("hi708", "edge", sweep),
		stage("hi708", "row_filters", sweep),
		stage("hi708", "effects", sweep),
		stage("hi708", "range", sweep),

		stage("hv7151sp", "offset", sweep),
		stage("hv7151sp", "black", sweep),
		stage("hv7151sp", "gamma", sweep),
		stage("hv7151sp", "interpolate", sweep),
		stage("hv7151sp", "matrix", sweep),
		stage("hv7151sp", "convert", sweep),
		stage("hv7151sp", "edge", sweep),
		stage("hv7151sp", "adjust", sweep),
		stage("hv7151sp", "rgb", sweep),
	}), err
}

// A fault is an edit to a copy of one source file, which a proof must refuse.
type fault struct {
	name, proof    string
	file, from, to string
	verdict, label string // the refusal, and the end of the label that it names
}

var faults = []fault{
	{"i2c_answers_anyone", "i2c/i2c_slave_burst", "rtl/common/i2c_slave.sv",
		"pull_q    <= claim_i;", "pull_q    <= 1'b1;", fails, "only_when_addressed"},
	{"i2c_lets_go_early", "i2c/i2c_slave_burst", "rtl/common/i2c_slave.sv",
		"clocks_q <= clocks_q + 4'd1;", "clocks_q <= clocks_q + 4'd1; if (state_q == Write) pull_q <= 1'b0;",
		fails, "changes_while_low"},
	{"i2c_holds_after_stop", "i2c/i2c_slave_burst", "rtl/common/i2c_slave.sv",
		"if (start || stop) begin", "if (start || (stop && state_q != Read)) begin", fails, "lets_go_after_stop"},
	{"register_alias", "registers/hv7141d", "rtl/hv7141d/hv7141d_regs.sv",
		"8'h52: begin", "8'h52, 8'hD2: begin", fails, "OFSB_reads.value"},
	{"latch_on_write", "registers/hv7141d", "rtl/hv7141d/hv7141d_regs.sv",
		"if (latch_i)", "if (latch_i || write_i)", fails, "_latched.copied"},
	{"clamp_wraps", "common/colour_matrix_row", "rtl/common/colour_matrix_row.sv",
		"|sum_q[SumWidth-2:Fraction+Width]", "sum_q[Fraction+Width]", fails, "equal"},
	{"bound_wraps", "hv7151sp/black", "rtl/hv7151sp/hv7151sp_black.sv",
		"sample_i > level ? sample_i - level : 11'd0", "sample_i - level", fails, "bounded"},
	{"vacuous_proof", "common/raw_sensor_pixel_odd", "formal/stages/common.sv",
		"u_data (.when_i,", "u_data (.when_i(when_i && !valid),", notReached, "u_data.u_ends.high"},
}

// catch passes only if the proof ends in the refusal that the fault should cause: a crash or a timeout does not count.
func (f fault) catch(proofs []proof, dir string) (string, error) {
	i := slices.IndexFunc(proofs, func(p proof) bool { return p.name == f.proof })
	if i < 0 {
		return "", fmt.Errorf("there is no proof %s", f.proof)
	}
	p := proofs[i]
	p.fault = &f
	_, err := p.prove(dir)
	if err == nil {
		return "", errors.New("the proof passed with the fault in it")
	}
	if said := err.Error(); !strings.HasPrefix(said, f.verdict) || !strings.Contains(said, f.label) {
		return "", fmt.Errorf("want %s%s, got: %w", f.verdict, f.label, err)
	}
	return "caught, " + err.Error(), nil
}

func (f fault) plant(text string) (string, error) {
	if !strings.Contains(text, f.from) {
		return "", fmt.Errorf("%s no longer has %q: plant the fault another way", f.file, f.from)
	}
	return strings.Replace(text, f.from, f.to, 1), nil
}
