package main

import (
	"fmt"
	"strings"
	"testing"
)

// evaluate returns a circuit's outputs in its first clock, as a number. Bit n of inputs is input n.
func evaluate(c *circuit, inputs int) int {
	values := make([]lit, len(c.nodes))
	value := func(a lit) lit { return values[a/2] ^ a&1 }
	for n, input := range c.inputs {
		values[input/2] = lit(inputs >> n & 1)
	}
	for i, operands := range c.nodes {
		if operands != [2]lit{} {
			values[i] = value(operands[0]) & value(operands[1])
		}
	}
	result := 0
	for n, output := range c.outputs {
		result |= int(value(output)) << n
	}
	return result
}

// Every proof trusts these gates. Operands of each width and extension reach the short cuts that trim takes.
func TestOperatorsMatchGo(t *testing.T) {
	words := map[string]func(a, b uint8) uint8{
		"add": func(a, b uint8) uint8 { return a + b }, "sub": func(a, b uint8) uint8 { return a - b },
		"mul": func(a, b uint8) uint8 { return a * b }, "neg": func(a, _ uint8) uint8 { return -a },
		"and": func(a, b uint8) uint8 { return a & b }, "or": func(a, b uint8) uint8 { return a | b },
		"xor": func(a, b uint8) uint8 { return a ^ b }, "xnor": func(a, b uint8) uint8 { return ^(a ^ b) },
		"sll": func(a, b uint8) uint8 { return a << b }, "srl": func(a, b uint8) uint8 { return a >> b },
		"sra": func(a, b uint8) uint8 { return uint8(int8(a) >> b) },
	}
	for op, holds := range map[string]func(a, b uint8) bool{
		"eq": func(a, b uint8) bool { return a == b }, "neq": func(a, b uint8) bool { return a != b },
		"ult": func(a, b uint8) bool { return a < b }, "slt": func(a, b uint8) bool { return int8(a) < int8(b) },
		"ugt": func(a, b uint8) bool { return a > b }, "sgt": func(a, b uint8) bool { return int8(a) > int8(b) },
		"ulte": func(a, b uint8) bool { return a <= b }, "slte": func(a, b uint8) bool { return int8(a) <= int8(b) },
		"ugte": func(a, b uint8) bool { return a >= b }, "sgte": func(a, b uint8) bool { return int8(a) >= int8(b) },
		"redor": func(a, _ uint8) bool { return a != 0 }, "redand": func(a, _ uint8) bool { return a == 255 },
	} {
		words[op] = func(a, b uint8) uint8 { return uint8(bit(holds(a, b))) }
	}

	type operand struct {
		width     int
		extension string
	}
	value := func(o operand, bits int) uint8 {
		if o.extension == "sext" {
			return uint8(int8(bits<<(8-o.width)) >> (8 - o.width))
		}
		return uint8(bits & (1<<o.width - 1))
	}
	operands := []operand{{1, "sext"}, {3, "sext"}, {3, "uext"}, {5, "sext"}, {8, "uext"}}
	for op, want := range words {
		for _, x := range operands {
			for _, y := range operands {
				b := btor{circuit: newCircuit(), words: map[string]word{}}
				for i, o := range []operand{x, y} {
					b.words["in"] = each(o.width, func(int) lit { return b.leaf(&b.inputs) })
					b.words[fmt.Sprint(i)] = b.operate(o.extension, 8, []string{"in", ""})
				}
				b.outputs = b.operate(op, 8, []string{"0", "1"})
				for bits := range 1 << len(b.inputs) {
					left, right := value(x, bits), value(y, bits>>x.width)
					if got := evaluate(b.circuit, bits); got != int(want(left, right)) {
						t.Fatalf("%s of %d %v and %d %v: want %d, got %d", op, left, x, right, y, want(left, right), got)
					}
				}
			}
		}
	}
}

func TestRefusesWhatItCannotProve(t *testing.T) {
	const head = "1 sort bitvec 1\n2 input 1\n"
	for text, want := range map[string]string{
		head:                               "needs both",
		head + "3 constraint 2\n4 bad 2":   "constraint is not supported",
		head + "3 udiv 1 2 2\n4 bad 3":     "udiv is not supported",
		head + "3 sort array 1 1\n4 bad 2": "sort is not supported",
	} {
		if _, err := readBTOR(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: want %q, got %v", text, want, err)
		}
	}
}
