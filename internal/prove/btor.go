package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A btor turns the word-level BTOR2 that Yosys writes into gates. Yosys can do that too, but takes ten times as long,
// and builds a wide product unlike a narrow one.
type btor struct {
	*circuit
	widths  map[string]int
	words   map[string]word
	started lit // low in the first clock
}

// readBTOR returns a circuit with an output for each bad state. It refuses what it does not know, such as assumptions.
func readBTOR(text string) (*circuit, error) {
	b := btor{circuit: newCircuit(), widths: map[string]int{}, words: map[string]word{}}
	b.started = b.leaf(&b.flops)
	b.next[b.started] = high

	var lines [][]string
	initial, stepped := map[string]string{}, map[string]bool{}
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, ";")
		f := strings.Fields(line)
		if len(f) == 0 {
			continue
		}
		f = append(f, "", "", "", "", "")
		switch f[1] {
		case "init":
			initial[f[3]] = f[4]
		case "next":
			stepped[f[3]] = true
		}
		lines = append(lines, f)
	}

	flops := map[string]word{}
	for _, f := range lines {
		id, op, width := f[0], f[1], b.widths[f[2]]
		free := func(int) lit { return b.leaf(&b.inputs) }
		switch {
		case op == "output" || op == "init":
		case op == "sort" && f[2] == "bitvec":
			b.widths[id], _ = strconv.Atoi(f[3])
		case op == "bad":
			b.outputs, b.names = append(b.outputs, b.words[f[2]][0]), append(b.names, f[3])
		case op == "next":
			for i, flop := range flops[f[3]] {
				b.next[flop] = b.words[f[4]][i]
			}
		case op == "input" || (op == "state" && !stepped[id] && initial[id] == ""):
			b.words[id] = each(width, free)
		case op == "state":
			first := b.words[initial[id]]
			if initial[id] == "" {
				first = each(width, free)
			}
			if first == nil || !stepped[id] {
				return nil, fmt.Errorf("BTOR node %s: its start or its next value is missing", id)
			}
			flops[id] = each(width, func(int) lit { return b.leaf(&b.flops) })
			b.words[id] = each(width, func(i int) lit { return b.mux(b.started, flops[id][i], first[i]) })
		default:
			if b.words[id] = b.operate(op, width, f[3:]); width == 0 || len(b.words[id]) != width {
				return nil, fmt.Errorf("BTOR node %s: %s is not supported", id, op)
			}
		}
	}
	if len(b.outputs) == 0 {
		return nil, errors.New("a wrapper needs both an assertion and a cover")
	}
	return b.circuit, nil
}

func (b btor) operate(op string, width int, args []string) word {
	x, y := b.words[args[0]], b.words[args[1]]
	bitwise := func(gate func(a, b lit) lit) word { return each(len(x), func(i int) lit { return gate(x[i], y[i]) }) }
	switch op {
	case "const":
		return each(width, func(i int) lit { return lit(args[0][width-1-i] - '0') })
	case "slice":
		from, _ := strconv.Atoi(args[2])
		return x[from : from+width]
	case "concat":
		return slices.Concat(y, x)
	case "uext":
		return slices.Concat(x, make(word, width-len(x)))
	case "sext":
		return x.resize(width)
	case "ite":
		return each(width, func(i int) lit { return b.mux(x[0], y[i], b.words[args[2]][i]) })
	case "not":
		return x.not()
	case "and":
		return bitwise(b.and)
	case "or":
		return bitwise(b.or)
	case "xor":
		return bitwise(b.xor)
	case "xnor":
		return bitwise(b.xor).not()
	case "redand":
		return word{fold(x, b.and)}
	case "redor":
		return word{fold(x, b.or)}
	case "redxor":
		return word{fold(x, b.xor)}
	case "neq":
		return word{fold(bitwise(b.xor), b.or)}
	case "eq":
		return word{fold(bitwise(b.xor), b.or).not()}
	case "ult", "slt":
		return word{b.less(x, y, op[0] == 's')}
	case "ugt", "sgt":
		return word{b.less(y, x, op[0] == 's')}
	case "ulte", "slte":
		return word{b.less(y, x, op[0] == 's').not()}
	case "ugte", "sgte":
		return word{b.less(x, y, op[0] == 's').not()}
	case "neg":
		return b.subtract(make(word, width), x)
	case "add":
		return b.add(x, y, low)
	case "sub":
		return b.subtract(x, y)
	case "mul":
		return b.multiply(x, y)
	case "sll":
		return b.shift(x, y, -1, low)
	case "srl":
		return b.shift(x, y, 1, low)
	case "sra":
		return b.shift(x, y, 1, x.sign())
	}
	return nil
}
