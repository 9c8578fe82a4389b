package main

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// A lit is an AIGER literal: twice a node's number, plus 1 if it is inverted.
type lit uint32

const (
	low  lit = 0
	high lit = 1
)

func (a lit) not() lit { return a ^ 1 }

// A word is bits, the lowest first.
type word []lit

// A circuit is AND gates, inverters and flops that start at 0. Equal gates are made once.
type circuit struct {
	nodes   [][2]lit // a gate's operands; zeros for the constant, an input or a flop
	gates   map[[2]lit]lit
	inputs  []lit
	flops   []lit
	next    map[lit]lit
	outputs []lit
	names   []string // of the outputs
}

func newCircuit() *circuit {
	return &circuit{nodes: make([][2]lit, 1), gates: map[[2]lit]lit{}, next: map[lit]lit{}}
}

func (c *circuit) node(operands [2]lit) lit {
	c.nodes = append(c.nodes, operands)
	return lit(2 * (len(c.nodes) - 1))
}

func (c *circuit) leaf(list *[]lit) lit {
	*list = append(*list, c.node([2]lit{}))
	return (*list)[len(*list)-1]
}

func (c *circuit) and(a, b lit) lit {
	a, b = max(a, b), min(a, b)
	switch {
	case b == low || a == b.not():
		return low
	case b == high || a == b:
		return a
	}
	key := [2]lit{a, b}
	if _, ok := c.gates[key]; !ok {
		c.gates[key] = c.node(key)
	}
	return c.gates[key]
}

func (c *circuit) or(a, b lit) lit  { return c.and(a.not(), b.not()).not() }
func (c *circuit) xor(a, b lit) lit { return c.and(c.or(a, b), c.and(a, b).not()) }

func (c *circuit) mux(pick, a, b lit) lit {
	if a == b {
		return a
	}
	return c.or(c.and(pick, a), c.and(pick.not(), b))
}

func each(width int, bit func(i int) lit) word {
	w := make(word, width)
	for i := range w {
		w[i] = bit(i)
	}
	return w
}

func (w word) sign() lit { return w[len(w)-1] }
func (w word) not() word { return each(len(w), func(i int) lit { return w[i].not() }) }

// resize cuts w, or extends its sign.
func (w word) resize(width int) word {
	return each(width, func(i int) lit { return w[min(i, len(w)-1)] })
}

// trim drops the copies of the sign bit.
func (w word) trim() word {
	for len(w) > 1 && w[len(w)-2] == w.sign() {
		w = w[:len(w)-1]
	}
	return w
}

// add and multiply ripple, and stop where the rest is sign. So a reference's 32-bit arithmetic makes the same gates as
// the RTL's narrow one, and only the bits that the RTL drops are left for the solver.
func (c *circuit) add(a, b word, carry lit) word {
	width := min(len(a), max(len(a.trim()), len(b.trim()))+1)
	return each(width, func(i int) lit {
		half := c.xor(a[i], b[i])
		sum := c.xor(half, carry)
		carry = c.or(c.and(a[i], b[i]), c.and(half, carry))
		return sum
	}).resize(len(a))
}

func (c *circuit) subtract(a, b word) word { return c.add(a, b.not(), high) }

func (c *circuit) multiply(a, b word) word {
	if slices.Max(a) <= high {
		a, b = b, a
	}
	sum, rows := make(word, len(a)), b.trim()
	for n, bit := range rows {
		row := each(len(a), func(i int) lit {
			if i < n {
				return low
			}
			return c.and(a[i-n], bit)
		})
		if n == len(rows)-1 {
			sum = c.subtract(sum, row)
		} else {
			sum = c.add(sum, row, low)
		}
	}
	return sum.resize(min(len(a), len(a.trim())+len(rows))).resize(len(a))
}

func (c *circuit) less(a, b word, signed bool) lit {
	if signed {
		return c.subtract(a.resize(len(a)+1), b.resize(len(b)+1)).sign()
	}
	return c.subtract(slices.Concat(a, word{low}), slices.Concat(b, word{low})).sign()
}

// shift moves w by n places, down if step is 1 and up if it is -1.
func (c *circuit) shift(w, n word, step int, fill lit) word {
	for power, bit := range n {
		w = each(len(w), func(i int) lit {
			if from := i + step<<min(power, 30); from >= 0 && from < len(w) {
				return c.mux(bit, w[from], w[i])
			}
			return c.mux(bit, fill, w[i])
		})
	}
	return w
}

func fold(w word, gate func(a, b lit) lit) lit {
	all := w[0]
	for _, bit := range w[1:] {
		all = gate(all, bit)
	}
	return all
}

// aiger returns the circuit in the binary AIGER format, which numbers the inputs first, then the flops, then the gates.
func (c *circuit) aiger() []byte {
	order := slices.Concat(c.inputs, c.flops)
	leaves := len(order)
	for i, operands := range c.nodes {
		if operands != [2]lit{} {
			order = append(order, lit(2*i))
		}
	}
	numbers := make([]lit, len(c.nodes))
	for i, node := range order {
		numbers[node/2] = lit(2 * (i + 1))
	}
	number := func(a lit) lit { return numbers[a/2] | a&1 }

	out := fmt.Appendf(nil, "aig %d %d %d %d %d\n", len(order), len(c.inputs), len(c.flops), len(c.outputs), len(order)-leaves)
	for _, flop := range c.flops {
		out = fmt.Appendln(out, number(c.next[flop]))
	}
	for _, output := range c.outputs {
		out = fmt.Appendln(out, number(output))
	}
	for _, gate := range order[leaves:] {
		a, b := number(c.nodes[gate/2][0]), number(c.nodes[gate/2][1])
		out = binary.AppendUvarint(out, uint64(number(gate)-max(a, b)))
		out = binary.AppendUvarint(out, uint64(max(a, b)-min(a, b)))
	}
	return out
}
