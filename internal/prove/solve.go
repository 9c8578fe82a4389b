package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	yosys = "yosys"
	abc   = "yosys-abc"

	timeLimit  = 2 * time.Minute // for one run of a tool
	coverDepth = 200             // clocks in which every cover must be reached

	fails      = "fails: "
	notReached = "not reached: "
)

// netlistScript writes two circuits: one with the assertions, and one with the covers. A flop with no initial value
// starts as anything, and an x is anything at every clock.
const netlistScript = `read_verilog -sv -formal -defer -noautowire %s
hierarchy -check -top %s
proc -norom
flatten
opt_expr -keepdc
opt_clean -purge
check -assert
async2sync
dffunmap
write_btor fails.btor
write_btor -c reached.btor
`

type tally struct{ assertions, covers int }

func (t tally) String() string {
	return fmt.Sprintf("%d assertions, %d covers", t.assertions, t.covers)
}

// prove passes if every cover is reached and every assertion holds.
func (p proof) prove(dir string) (tally, error) {
	if err := p.build(dir); err != nil {
		return tally{}, err
	}
	only := ""
	if p.fault != nil && p.fault.verdict == fails {
		only = p.fault.label
	}
	assertions, err := toGates(dir, "fails", only)
	if err != nil {
		return tally{}, err
	}
	labels, err := toGates(dir, "reached", "")
	if err != nil {
		return tally{}, err
	}
	covers, err := search(dir, "reached", labels, fmt.Sprint("-a -x -F ", coverDepth))
	if err != nil {
		return tally{}, err
	}

	commands, depth := p.method.commands, coverDepth
	if p.method.unrolled {
		// A stage has one clock at which it is checked, and its covers are reached in that clock.
		depth = covers.lastClock + 1
		commands = fmt.Sprintf("frames -i -F %d; orpos; %s", depth, commands)
	} else {
		commands = "orpos; " + commands
	}
	log, err := tool(dir, "proof.log", abc, "-c", "read fails.aig; "+commands+"; print_status")
	switch {
	case err != nil:
		return tally{}, err
	case strings.Contains(log, "Status = 0 "):
		failed, err := search(dir, "fails", assertions, fmt.Sprint("-F ", depth))
		if err != nil {
			return tally{}, fmt.Errorf("an assertion fails; naming it: %w", err)
		}
		return tally{}, errors.New(fails + list(failed.raised))
	case !strings.Contains(log, "Status = 1 "):
		return tally{}, fmt.Errorf("undecided: %s", lastLine(log))
	case len(covers.quiet) > 0:
		return tally{}, errors.New(notReached + list(covers.quiet))
	}
	return tally{len(assertions), len(covers.raised)}, nil
}

// build copies the sources to dir, and makes the two circuits there.
func (p proof) build(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	patterns := []string{"formal/lib/*.svh", "formal/lib/*.sv", "formal/stages/common.sv", "rtl/common/*.sv"}
	if p.file != "" {
		patterns = append(patterns, "formal/"+p.file)
	}
	if p.chip != "" {
		patterns = append(patterns, "rtl/"+p.chip+"/"+p.chip+"_*.sv")
	}

	var sources []string
	add := func(name, text string) error {
		sources = append(sources, name)
		return os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)
	}
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			return fmt.Errorf("no %s: run this at the module's root", pattern)
		}
		for _, path := range paths {
			name := filepath.Base(path)
			// A file in formal/lib stands in for the one of its name in rtl/. Register blocks are slow to read.
			if slices.Contains(sources, name) || (p.text == "" && strings.HasSuffix(name, "_regs.sv")) {
				continue
			}
			data, err := os.ReadFile(path)
			text := string(data)
			if err == nil && p.fault != nil && p.fault.file == path {
				text, err = p.fault.plant(text)
			}
			if err == nil {
				err = add(name, text)
			}
			if err != nil {
				return err
			}
		}
	}
	if p.text != "" {
		if err := add("wrapper.sv", p.text); err != nil {
			return err
		}
	}

	top := "prove_" + p.top
	if p.parameter != "" {
		top += " -chparam " + p.parameter
	}
	script := fmt.Sprintf(netlistScript, strings.Join(sources, " "), top)
	if err := os.WriteFile(filepath.Join(dir, "netlist.ys"), []byte(script), 0o666); err != nil {
		return err
	}
	_, err := tool(dir, "netlist.log", yosys, "-q", "netlist.ys")
	return err
}

// findings says which outputs of a circuit some input can raise.
type findings struct {
	raised, quiet []string
	lastClock     int
}

var raisedLine = regexp.MustCompile(`Output +(\d+) (?:of miter \S+ )?was (?:trivially )?asserted in frame +(\d+)`)

// search runs a bounded model check. It stops at the first output that it raises, unless flags has -a. With -a, ABC
// crashes without -x.
func search(dir, circuit string, names []string, flags string) (findings, error) {
	var f findings
	log, err := tool(dir, circuit+".log", abc, "-c", fmt.Sprintf("read %s.aig; bmc3 %s", circuit, flags))
	if err != nil {
		return f, err
	}
	raised := map[string]bool{}
	for _, m := range raisedLine.FindAllStringSubmatch(log, -1) {
		clock, _ := strconv.Atoi(m[2])
		raised[m[1]], f.lastClock = true, max(f.lastClock, clock)
	}
	for i, name := range names {
		if raised[strconv.Itoa(i)] {
			f.raised = append(f.raised, name)
		} else {
			f.quiet = append(f.quiet, name)
		}
	}
	return f, nil
}

// toGates turns NAME.btor into NAME.aig, with the outputs whose labels end in suffix, and returns those labels.
func toGates(dir, name, suffix string) ([]string, error) {
	text, err := os.ReadFile(filepath.Join(dir, name+".btor"))
	if err != nil {
		return nil, err
	}
	c, err := readBTOR(string(text))
	if err != nil {
		return nil, err
	}
	var labels []string
	var outputs []lit
	for i, label := range c.names {
		if strings.HasSuffix(label, suffix) {
			labels, outputs = append(labels, label), append(outputs, c.outputs[i])
		}
	}
	if c.outputs = outputs; len(outputs) == 0 {
		return nil, fmt.Errorf("no label ends in %s", suffix)
	}
	return labels, os.WriteFile(filepath.Join(dir, name+".aig"), c.aiger(), 0o666)
}

// tool runs a command in dir, and keeps what it says in a log there.
func tool(dir, log, name string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir = dir
	said, err := cmd.CombinedOutput()
	switch {
	case ctx.Err() != nil:
		err = fmt.Errorf("%s took over %v: see %s", name, timeLimit, log)
	case err != nil:
		err = fmt.Errorf("%s: %w: %s", name, err, lastLine(string(said)))
	}
	return string(said), errors.Join(err, os.WriteFile(filepath.Join(dir, log), said, 0o666))
}

func lastLine(text string) string {
	text = strings.TrimSpace(text)
	return text[strings.LastIndex(text, "\n")+1:]
}

func list(names []string) string {
	const most = 4
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}
