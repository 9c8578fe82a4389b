package verilog

import (
	"slices"
	"strconv"
	"strings"
)

// Process is an initial or always block.
type Process struct {
	Region
	// Body is all but its keyword.
	Body    Span
	Initial bool
	// Clocked means that an edge starts it.
	Clocked bool
	// Waits lists the statements within it that begin by waiting, outer ones first.
	Waits []Wait
}

// Wait is a statement that begins with a delay, an event, wait or fork.
type Wait struct {
	Span
	Line int
	// Delay is its length if it is a delay by a plain number, and otherwise -1.
	Delay float64
	// Loops means that it is all that gives pause to a loop with no end.
	Loops bool
	// Drives means that something is assigned, or a task is called, from here to the end of the process.
	Drives bool
	// Ends means that it may end the simulation before it waits again.
	Ends bool
	// Checks means that a condition is tested there, and Watches that one is not of parameters alone.
	Checks, Watches bool
}

// ProcessAt returns the process that has a line.
func (f *File) ProcessAt(line int) (Process, bool) {
	for i := 0; i < len(f.tokens); i++ {
		if !f.is(i, "initial", "always", "always_ff", "always_comb", "always_latch") {
			continue
		}
		if p := f.process(i); p.HasLine(line) {
			return p, true
		}
	}
	return Process{}, false
}

// walker steps over the statements of one process. Its marks are indexes of tokens.
type walker struct {
	*File
	next          int
	endless       int // how many loops with no end it is in
	waits         []waitMark
	drives, tests []int
}

type waitMark struct {
	first, end int
	loops      bool
}

func (f *File) process(keyword int) Process {
	p := Process{Initial: f.is(keyword, "initial")}
	w := &walker{File: f, next: keyword + 1}
	switch {
	case !f.is(keyword, "initial") && f.is(w.next, "@"):
		w.control()
		for i := keyword; i < w.next; i++ {
			p.Clocked = p.Clocked || f.is(i, "posedge", "negedge")
		}
	case f.is(keyword, "always"):
		w.endless++
	}
	w.statement()

	first, last := f.tokens[keyword], w.before(w.next)
	p.Region, p.Body = Region{Span{first.From, last.To}, first.line, last.line}, Span{first.To, last.To}
	slices.SortFunc(w.waits, func(a, b waitMark) int { return a.first - b.first })
	for _, mark := range w.waits {
		p.Waits = append(p.Waits, w.describe(mark))
	}
	return p
}

// before returns the token ahead of an index, which a walk through a broken file may have taken past the end.
func (w *walker) before(i int) token { return w.tokens[min(i, len(w.tokens))-1] }

func (w *walker) describe(mark waitMark) Wait {
	first := w.tokens[mark.first]
	wait := Wait{Span: Span{first.From, w.before(mark.end).To}, Line: first.line, Delay: -1, Loops: mark.loops}
	if delay, err := strconv.ParseFloat(w.at(mark.first+1), 64); err == nil && first.text == "#" {
		wait.Delay = delay
	}
	wait.Drives = slices.ContainsFunc(w.drives, func(i int) bool { return i > mark.first })
	waitsAgain := func(i int) bool {
		return slices.ContainsFunc(w.waits, func(other waitMark) bool { return other.first == i })
	}
	for i := mark.first + 1; i < w.next && !waitsAgain(i); i++ {
		wait.Ends = wait.Ends || w.is(i, "$finish", "$stop", "$fatal", "$error")
	}
	parameters := w.parameters()
	for _, open := range w.tests {
		if open < mark.first {
			continue
		}
		wait.Checks = true
		for i, end := open, w.afterBrackets(open); i < end; i++ {
			wait.Watches = wait.Watches || w.isName(i) && !parameters[w.at(i)]
		}
	}
	return wait
}

// afterBrackets returns the index past a token, or past all that it encloses if it opens a bracket.
func (f *File) afterBrackets(i int) int {
	for depth := 0; i < len(f.tokens); {
		switch {
		case f.is(i, "(", "[", "{"):
			depth++
		case f.is(i, ")", "]", "}"):
			depth--
		}
		if i++; depth <= 0 {
			break
		}
	}
	return i
}

func (w *walker) skip()      { w.next = max(w.afterBrackets(w.next), w.next+1) }
func (w *walker) done() bool { return w.next >= len(w.tokens) }

// take steps over the next token if it is one of some.
func (w *walker) take(texts ...string) bool {
	found := w.is(w.next, texts...)
	if found {
		w.next++
	}
	return found
}

// control steps over #delay, @event or wait (condition).
func (w *walker) control() {
	w.next++
	for w.skip(); w.take(".", "::"); {
		w.skip()
	}
}

// condition steps over one in brackets, and marks it.
func (w *walker) condition() {
	w.tests = append(w.tests, w.next)
	w.skip()
}

// block steps over a block's statements and its end, each perhaps with a label.
func (w *walker) block(ends ...string) {
	w.label()
	for !w.done() && !w.take(ends...) {
		w.statement()
	}
	w.label()
}

func (w *walker) label() {
	if w.take(":") {
		w.next++
	}
}

var blockEnds = []string{"end", "endcase", "join", "join_any", "join_none"}

// statement steps over one, and always over at least a token.
func (w *walker) statement() {
	first := w.next
	switch {
	case w.take("begin"):
		w.block("end")
	case w.take("fork"):
		w.block("join", "join_any", "join_none")
		w.waits = append(w.waits, waitMark{first, w.next, w.endless > 0})
	case w.is(first, "#", "@", "wait"):
		w.control()
		w.statement()
		w.waits = append(w.waits, waitMark{first, w.next, w.endless > 0})
	case w.take("if", "assert", "assume"):
		if w.condition(); !w.is(w.next, "else") {
			w.statement()
		}
		if w.take("else") {
			w.statement()
		}
	case w.take("case", "casez", "casex"):
		w.condition()
		w.caseItems()
	case w.take("for", "while", "repeat", "foreach"):
		w.skip()
		w.statement()
	case w.take("forever"):
		w.endless++
		w.statement()
		w.endless--
	case w.take("unique", "unique0", "priority"):
		w.statement()
	case w.take("`ifdef", "`ifndef", "`elsif"):
		w.next++
	case w.take("`else", "`endif", ";"):
	case w.isName(first) && w.is(first+1, ":"): // a label
		w.next += 2
		w.statement()
	default:
		w.simple()
	}
}

func (w *walker) caseItems() {
	for !w.done() && !w.take("endcase") {
		if w.take("default") {
			w.take(":")
		} else {
			for !w.done() && !w.take(":") {
				w.skip()
			}
		}
		w.statement()
	}
}

// simple steps over an assignment, a call or a declaration.
func (w *walker) simple() {
	if text := w.at(w.next); !strings.HasPrefix(text, "$") || strings.HasPrefix(text, "$readmem") {
		w.drives = append(w.drives, w.next)
	}
	// A macro may bring its own semicolon.
	for w.skip(); !w.done() && !w.take(";") && !w.is(w.next, blockEnds...); {
		w.skip()
	}
}
