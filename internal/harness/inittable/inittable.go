// Package inittable reads a table of register writes: plain lines, CSV, or C
// pasted from a driver. docs/files.md describes the forms.
package inittable

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/textfile"
)

// Load reads a table as writes and waits. clockHz turns its delays into cycles.
func Load(path string, clockHz int64) ([]scenario.Step, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return parse(path, text, clockHz)
}

type parser struct {
	path    string
	clockHz int64
	line    int // from 1
	steps   []scenario.Step
	writes  int
	header  *header // the columns, once a row has named them
	braces  []int   // the line of each open brace
	packing bool    // packed words have been seen, so the last may lack its comma
	endedAt int     // the line of this table's end marker, or 0
}

func parse(path, text string, clockHz int64) ([]scenario.Step, error) {
	p := &parser{path: path, clockHz: clockHz}
	code, err := p.strip(text)
	if err == nil {
		err = p.read(code, strings.Split(text, "\n"))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", p.origin(), err)
	}
	if p.writes == 0 {
		return nil, fmt.Errorf("%s: the table has no writes; a line has a register and a value, like `0x80 0x04`", path)
	}
	return p.steps, nil
}

func (p *parser) origin() string { return fmt.Sprintf("%s:%d", p.path, p.line) }

// read takes code, which has no comments, a C construct or a row at a time.
func (p *parser) read(code string, source []string) error {
	p.line = 1
	for fresh := true; code != ""; {
		line, _, _ := strings.Cut(code[:min(len(code), maxConstruct)], "\n")
		used, err := len(line), error(nil)
		switch {
		case line == "":
			used = 1
		case fresh && len(line) == maxConstruct && !strings.ContainsAny(line, "{("):
			err = fmt.Errorf("the line is over the limit of %d bytes", maxConstruct)
		case fresh && len(p.braces) == 0 && p.takeHeader(line):
		default:
			if used, err = p.construct(code, line, fresh); used == 0 && err == nil {
				used, err = len(line), p.row(line, source[p.line-1])
			}
		}
		if err != nil {
			return err
		}
		p.line += strings.Count(code[:used], "\n")
		code, fresh = code[used:], line == ""
	}
	if len(p.braces) > 0 {
		p.line = p.braces[0]
		return errors.New("this { is never closed; is the table cut short?")
	}
	return nil
}

func (p *parser) add(step scenario.Step) error {
	if p.endedAt != 0 {
		return fmt.Errorf("this follows the end marker on line %d, where a driver stops; remove one of them", p.endedAt)
	}
	step.Origin = p.origin()
	p.steps = append(p.steps, step)
	return nil
}

func (p *parser) write(register, value string) error {
	p.writes++
	return p.add(scenario.Step{Write: register + "=" + value})
}

// entry is a write, unless it is the end marker.
func (p *parser) entry(register, value string) error {
	if (register == "0xFF" || register == "0xFFFF") && (value == "0xFF" || value == "0xFFFF") {
		p.endedAt = p.line
		return nil
	}
	return p.write(register, value)
}
