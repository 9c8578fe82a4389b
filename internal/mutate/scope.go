package mutate

import (
	"fmt"
	"slices"
)

// A netlist as Yosys writes it simulates many times more slowly than its
// source, as every cell is evaluated in every cycle. So the multiplexers are
// turned back into if statements, and each cell goes into the innermost branch
// that holds all its readers.

// scope is a module, an always block or a branch. Its cells come first, then its stores and forks.
type scope struct {
	parent *scope
	depth  int
	cells  []*cell // readers before what they read
	stores []store
	forks  []*fork
	size   int // the stores in it and below it
}

func (s *scope) child() *scope { return &scope{parent: s, depth: s.depth + 1} }

// store is a nonblocking assignment to some bits of a flop or a memory.
type store struct {
	cell   *cell
	offset int
	value  []bit
}

// fork is an if statement.
type fork struct {
	condition bit
	yes, no   *scope
}

// fork returns the scope's one if statement on a condition, which all its flops share.
func (s *scope) fork(condition bit) *fork {
	i := slices.IndexFunc(s.forks, func(f *fork) bool { return f.condition == condition })
	if i < 0 {
		i, s.forks = len(s.forks), append(s.forks, &fork{condition, s.child(), s.child()})
	}
	return s.forks[i]
}

// trigger is a clock's edge, and perhaps an asynchronous reset.
type trigger struct {
	clock, reset     bit
	rises, resetHigh bool
}

// block is an always block.
type block struct {
	trigger
	flops []*cell
	body  *scope
}

// layout is a netlist in scopes.
type layout struct {
	*netlist
	module *scope
	blocks []*block
	homes  map[*cell]*scope
	// arms has a scope for each choice of a multiplexer that is in a block, and last for its default.
	arms map[*cell][]*scope
}

func (n *netlist) layOut() (*layout, error) {
	l := &layout{netlist: n, module: &scope{}, homes: map[*cell]*scope{}, arms: map[*cell][]*scope{}}
	for _, p := range n.Ports {
		l.use(l.module, p.Bits...)
	}
	for _, c := range n.cells {
		if c.isFlop() {
			b := l.block(c)
			b.flops = append(b.flops, c)
			l.load(l.enabled(b.body, c), c, 0, c.Connections["D"])
		} else if c.Type == "$memwr_v2" {
			l.write(l.block(c).body, c)
		}
	}
	order, err := l.sorted()
	for _, c := range slices.Backward(order) {
		l.place(c)
	}
	return l, err
}

func (l *layout) block(c *cell) *block {
	t := trigger{clock: c.Connections["CLK"][0], rises: c.flag("CLK_POLARITY"), resetHigh: c.flag("ARST_POLARITY")}
	if reset := c.Connections["ARST"]; reset != nil {
		t.reset = reset[0]
	}
	i := slices.IndexFunc(l.blocks, func(b *block) bool { return b.trigger == t })
	if i < 0 {
		i, l.blocks = len(l.blocks), append(l.blocks, &block{trigger: t, body: l.module.child()})
		l.use(l.module, t.clock, t.reset)
	}
	return l.blocks[i]
}

// enabled returns the branch in which a flop loads. Of the terms of its enable, those that more flops share come first.
func (l *layout) enabled(s *scope, flop *cell) *scope {
	terms, high := flop.Connections["EN"], flop.flag("EN_POLARITY")
	if high {
		if c := l.logic(terms[0]); c != nil && c.Type == "$reduce_and" && c.output[0] == terms[0] {
			terms = slices.SortedStableFunc(slices.Values(c.Connections["A"]), func(a, b bit) int { return l.readers[b] - l.readers[a] })
		}
	}
	for _, term := range terms {
		f := s.fork(term)
		if l.use(s, term); high {
			s = f.yes
		} else {
			s = f.no
		}
	}
	return s
}

// load gives some bits of a flop their next value. Multiplexers that feed nothing else become forks.
func (l *layout) load(s *scope, flop *cell, offset int, value []bit) {
	for _, p := range l.parts(value) {
		switch {
		case p.cell == flop && p.index == offset: // it holds
		case p.cell != nil && p.cell.isMux() && slices.ContainsFunc(p.bits, func(b bit) bool { return l.readers[b] == 1 }):
			rest := s
			for i, condition := range p.cell.Connections["S"] {
				f := rest.fork(condition)
				l.use(rest, condition)
				l.load(f.yes, flop, offset, p.cell.choice(i)[p.index:][:len(p.bits)])
				rest = f.no
			}
			l.load(rest, flop, offset, p.cell.Connections["A"][p.index:][:len(p.bits)])
		default:
			l.store(s, store{flop, offset, p.bits})
		}
		offset += len(p.bits)
	}
}

// write lays out a memory's write port, which has an enable for each bit.
func (l *layout) write(s *scope, port *cell) {
	enables := port.Connections["EN"]
	for from, to := 0, 1; from < len(enables); to++ {
		if to == len(enables) || enables[to] != enables[from] {
			enabled := s.fork(enables[from]).yes
			l.use(s, enables[from])
			l.use(enabled, port.Connections["ADDR"]...)
			l.store(enabled, store{port, from, port.Connections["DATA"][from:to]})
			from = to
		}
	}
}

func (l *layout) store(s *scope, st store) {
	s.stores = append(s.stores, st)
	for l.use(s, st.value...); s != nil; s = s.parent {
		s.size++
	}
}

// inline reports whether a cell is written out at each use. It is for the
// address decoders, which the rare reads and the rare writes share.
func inline(c *cell) bool {
	return c.Type == "$eq" && len(c.output) == 1 && !slices.ContainsFunc(c.Connections["B"], func(b bit) bool { return !constant(b) })
}

// logic returns the cell that computes a bit, or nil for a flop, a port or a constant.
func (l *layout) logic(b bit) *cell {
	if c := l.sources[b].cell; c != nil && c.Type != "" && !c.isFlop() {
		return c
	}
	return nil
}

// use notes that a scope reads some bits.
func (l *layout) use(s *scope, bits ...bit) {
	for _, b := range bits {
		if c := l.logic(b); c != nil && inline(c) {
			l.use(s, c.inputs()...)
		} else if c != nil {
			l.homes[c] = common(l.homes[c], s)
		}
	}
}

// common returns the innermost scope that holds both. The first may be nil.
func common(a, b *scope) *scope {
	for a != nil && a != b {
		if a.depth > b.depth {
			a = a.parent
		} else {
			b = b.parent
		}
	}
	return b
}

// place puts a cell in its scope, once all its readers are in theirs.
func (l *layout) place(c *cell) {
	home := l.homes[c]
	if home == nil {
		return
	}
	if home.cells = append(home.cells, c); !c.isMux() || home == l.module {
		l.use(home, c.inputs()...)
		return
	}
	arm := func(value []bit) {
		s := home.child()
		l.arms[c] = append(l.arms[c], s)
		l.use(s, value...)
	}
	for i, condition := range c.Connections["S"] {
		l.use(home, condition)
		arm(c.choice(i))
	}
	arm(c.Connections["A"])
}

// sorted returns the logic, each cell after those that it reads.
func (l *layout) sorted() (order []*cell, err error) {
	finished := map[*cell]bool{}
	var visit func(c *cell)
	visit = func(c *cell) {
		if done, begun := finished[c]; c == nil || done {
			return
		} else if begun {
			err = fmt.Errorf("%s: this logic is in a loop", c.Attributes.Src)
			return
		}
		finished[c] = false
		for _, b := range c.inputs() {
			visit(l.logic(b))
		}
		finished[c], order = true, append(order, c)
	}
	for _, c := range l.cells {
		if len(c.output) > 0 {
			visit(l.logic(c.output[0]))
		}
	}
	return order, err
}
