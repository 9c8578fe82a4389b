// Command prove runs the formal proofs of docs/proofs.md with Yosys and ABC. Run it at the module's root.
//
//	prove [-keep DIR] [PATTERN]
//
// PATTERN is a regular expression that picks proofs and planted faults by name.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"time"
)

func main() {
	keep := flag.String("keep", "", "leave the scripts, netlists and logs in this `folder`")
	flag.Parse()
	if err := run(flag.Arg(0), *keep); err != nil {
		fmt.Fprintln(os.Stderr, "prove:", err)
		os.Exit(1)
	}
}

func run(pattern, work string) error {
	picks, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	for _, tool := range []string{yosys, abc} {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Errorf("%s is missing: install the package yosys", tool)
		}
	}
	proofs, err := allProofs()
	if err != nil {
		return err
	}
	if work == "" {
		if work, err = os.MkdirTemp("", "prove"); err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(work) }()
	}

	began := time.Now()
	var total tally
	var ran, proved, caught int
	step := func(name string, passed *int, do func(dir string) (string, error)) {
		if !picks.MatchString(name) {
			return
		}
		ran++
		start, verdict := time.Now(), "ok"
		said, err := do(filepath.Join(work, name))
		if err != nil {
			verdict, said = "FAIL", err.Error()
		} else {
			*passed++
		}
		fmt.Printf("%-4s %-30s %5.1fs  %s\n", verdict, name, time.Since(start).Seconds(), said)
	}
	for _, p := range proofs {
		step(p.name, &proved, func(dir string) (string, error) {
			t, err := p.prove(dir)
			total.assertions += t.assertions
			total.covers += t.covers
			return t.String(), err
		})
	}
	for _, f := range faults {
		step("fault/"+f.name, &caught, func(dir string) (string, error) { return f.catch(proofs, dir) })
	}

	if ran == 0 {
		return fmt.Errorf("no proof's name matches %q", pattern)
	}
	fmt.Printf("%d proofs (%v) and %d planted faults caught, in %.0fs\n", proved, total, caught, time.Since(began).Seconds())
	if proved+caught < ran {
		return errors.New("not everything passed; again: go run ./internal/prove -keep build/formal NAME")
	}
	return nil
}
