package verilator

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

// findings is where a strict design, as it was built, is not quite the one that was written.
type findings struct {
	warnings, unchecked []string
	// elaboration is the first $error or $fatal outside any process.
	elaboration *Error
}

// harmless lists the warnings, besides Verilator's lint and style, after which the design built is still the
// hardware that was written. docs/sources.md has the reasons.
var harmless = strings.Fields(`
	ALWNEVER ASSIGNDLY BADVLTPRAGMA CLKDATA COMBDLY COVERIGN DEPRECATED FSMMULTI GENCLK IEEEMAYDEPRECATE IFDEPTH
	IGNOREDRETURN IMPERFECTSCH INFINITELOOP INITIALDLY INSECURE INSIDETRUE MINTYPMAXDLY MULTIDRIVENPROC MULTITOP
	NOEFFECT NOLATCH NONSTD NORETURN NULLPORT RISEFALLDLY SIMILARNAME SPECIFYIGN SPLITVAR SYMRSVDWORD TICKCOUNT
	TIMESCALEMOD UNOPT UNOPTFLAT UNOPTTHREADS UNPACKED USERINFO WAITCONST WIDTHCONCAT WIDTHEXPAND WIDTHXZEXPAND`)

// lint lists Verilator's lint and style warnings. They are turned off, but a lint_on in a source brings them back.
var lint = strings.Fields(`
	ALWCOMBORDER ASCRANGE ASSIGNEQEXPR BLKSEQ BSSPACE CASEINCOMPLETE CASEOVERLAP CASEWITHX CASEX CASTCONST CMPCONST
	COLONPLUS DECLFILENAME DEFPARAM EOFNEWLINE GENUNNAMED IMPLICIT IMPLICITSTATIC IMPORTSTAR INCABSPATH LATCH LITENDIAN
	MISINDENT NEWERSTD PINCONNECTEMPTY PINMISSING PINNOCONNECT PREPROCZERO PROCASSINIT REALCVT STATICVAR SYNCASYNCNET
	UNSIGNED UNUSED UNUSEDGENVAR UNUSEDLOOP UNUSEDPARAM UNUSEDSIGNAL VARHIDDEN`)

// reviewer sorts a build's diagnostics.
type reviewer struct {
	*builder
	refusals []string
	// Of each code, the first is worded and the other places are counted.
	warned, unsure []*tally
}

type tally struct {
	code, text string
	places     map[place]bool
}

func note(list *[]*tally, d diagnostic, format string, args ...any) {
	i := slices.IndexFunc(*list, func(t *tally) bool { return t.code == d.code })
	if i < 0 {
		i = len(*list)
		*list = append(*list, &tally{d.code, fmt.Sprint(d.place, ": ", fmt.Sprintf(format, args...)), map[place]bool{}})
	}
	(*list)[i].places[d.place] = true
}

func words(list []*tally) (lines []string) {
	for _, t := range list {
		switch others := len(t.places) - 1; others {
		case 0:
			lines = append(lines, t.text)
		case 1:
			lines = append(lines, t.text+" (and at 1 more place)")
		default:
			lines = append(lines, fmt.Sprintf("%s (and at %d more places)", t.text, others))
		}
	}
	return lines
}

func (r *reviewer) refuse(at place, format string, args ...any) {
	if text := at.String() + ": " + fmt.Sprintf(format, args...); !slices.Contains(r.refusals, text) {
		r.refusals = append(r.refusals, text)
	}
}

// review fills in the findings of a run of Verilator, given its error. It refuses a design that was built wrongly.
func (b *builder) review(failure error) error {
	r := &reviewer{builder: b}
	for _, d := range b.diagnostics {
		if d.onDisk() {
			r.judge(d)
		}
	}
	b.findings.warnings = slices.Concat(b.design.Warnings, b.missingFolders(), words(r.warned))
	b.findings.unchecked = append(b.findings.unchecked, words(r.unsure)...)

	if e := b.findings.elaboration; e != nil && failure != nil {
		r.refuse(place{e.File, e.Line}, "%s", e.Message) // it may say why the rest cannot be built
	}
	if r.refusals == nil {
		return failure
	}
	return errors.Join(errors.New(gist(strings.Join(r.refusals, "\n"))), failure)
}

func (b *builder) missingFolders() (warnings []string) {
	for _, dir := range b.design.IncludeDirs {
		if _, err := os.Stat(dir); err != nil {
			warnings = append(warnings, "there is no folder "+dir+" to search for included files and modules")
		}
	}
	return warnings
}

func (r *reviewer) judge(d diagnostic) {
	if d.code == "NOTIMING" {
		r.refuse(d.place, "a process waits part of the way through, which cannot be simulated here; write it as a "+
			"clocked always block or, if it is not hardware, put it between `// synthesis translate_off` and `translate_on`")
	}
	if d.isError || slices.Contains(harmless, d.code) || slices.Contains(lint, d.code) {
		return
	}
	switch d.code {
	case "MODDUP":
		r.duplicate(d)
	case "USERERROR", "USERFATAL":
		failed := &Error{Kind: Fatal, File: d.file, Line: d.line, Message: d.text}
		r.findings.elaboration = cmp.Or(r.findings.elaboration, failed)
	case "USERWARN":
		note(&r.warned, d, "$warning: %s", d.text)
	case "BLKANDNBLK":
		r.mixedAssignments(d)
	case "MULTIDRIVEN":
		r.severalDrivers(d)
	case "PROTECTED":
		r.refuse(d.place, "encrypted code cannot be simulated here; give a plain model of it in its place")
	case "STMTDLY":
		r.delay(d)
	case "SELRANGE":
		note(&r.unsure, d, "a constant index is out of range, and may wrap here where it would give X")
	case "WIDTH", "WIDTHTRUNC":
		if cutsIndex(d.text) {
			note(&r.unsure, d, "an index has more bits than its array needs, so one out of range wraps here where it would give X")
		}
	case "UNDRIVEN":
		note(&r.warned, d, "nothing drives all of %s, so it has random bits", d.subject())
	case "REDEFMACRO", "DEFOVERRIDE":
		if _, given := r.design.Defines[d.subject()]; given {
			note(&r.warned, d, "this defines %s, and so does the design's description, with another value", d.subject())
		}
	default:
		note(&r.warned, d, "%s (Verilator's %s)", d.text, d.code)
	}
}

var indexWidths = regexp.MustCompile(`requires (\d+) bit index, not (\d+) bits`)

func cutsIndex(message string) bool {
	var needs, has int
	_, err := fmt.Sscanf(indexWidths.FindString(message), "requires %d bit index, not %d bits", &needs, &has)
	return err == nil && has > needs
}

// duplicate refuses a second declaration among the sources. Verilator keeps the first, and reads libraries last.
func (r *reviewer) duplicate(d diagnostic) {
	first, _ := d.find("original declaration")
	readTwice := first.line == d.line && sameFile(first.file, d.file)
	isSource := slices.ContainsFunc(r.design.Files, func(file string) bool {
		return !r.isLibrary(file) && sameFile(file, d.rootFile())
	})
	// A file that Verilator names wrongly is not known to be a library.
	if (isSource || !isFile(d.rootFile())) && !readTwice {
		r.refuse(d.place, "%s is declared here and at %s; take one of the two out of the sources", d.subject(), first.place)
	}
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, other := os.Stat(b)
	return err == nil && other == nil && os.SameFile(first, second)
}

var inCxx = strings.NewReplacer(".", "__DOT__", "[", "__BRA__", "]", "__KET__")

// mixedAssignments refuses a variable that has both = and <= where Verilator would lose one of them. It is
// right about a memory, and about a vector whose parts have different drivers.
func (r *reviewer) mixedAssignments(d diagnostic) {
	blocking, found := d.find("Location of blocking")
	if !found || !blocking.onDisk() {
		return
	}
	path, name, file := d.subject(), d.signal(), r.parse(blocking.file)
	if process, _ := file.ProcessAt(blocking.line); !process.Clocked {
		if file.AssignsWhole(blocking.line, name) {
			r.refuse(blocking.place, "%s is driven here and by a clocked block; give it one driver", name)
		}
		return
	}
	// Where Verilator keeps a copy for <= to write, the copy overwrites what = wrote.
	hasCopy, _ := r.generates(regexp.MustCompile(`__Vdly__` + regexp.QuoteMeta(inCxx.Replace(path)) + `\b`))
	if hasCopy && !r.unoptimised {
		r.refuse(blocking.place, "%s is assigned with = here and with <= elsewhere, and Verilator would lose this "+
			"assignment; use <= for both", name)
	}
}

// severalDrivers refuses a net with two drivers, of which Verilator keeps one. Two clocks may write one memory.
func (r *reviewer) severalDrivers(d diagnostic) {
	switch {
	case strings.Contains(d.text, "combinational driver"):
		r.refuse(d.place, "%s has more than one driver, and Verilator would keep only the first; give it one", d.signal())
	case !strings.Contains(d.text, "different clocking"):
		note(&r.warned, d, "%s (Verilator's %s)", d.text, d.code)
	}
}

// delay judges a delay before a statement, which Verilator drops.
func (r *reviewer) delay(d diagnostic) {
	process, _ := r.parse(d.file).ProcessAt(d.line)
	for _, wait := range process.Waits {
		if wait.Line == d.line && wait.Loops {
			r.refuse(d.place, "this loop is timed by a delay, but delays are not simulated here; take the clock "+
				"from a port or, if it is not hardware, put it between `// synthesis translate_off` and `translate_on`")
		}
	}
	note(&r.unsure, d, "a delay is dropped, so what follows it happens at once")
}

var undefinedFunction = regexp.MustCompile(`undefined symbol: ([A-Za-z]\w*)`)

// explainUnloadable names the import for which a library cannot be loaded, if that is why.
func (b *builder) explainUnloadable(err error) error {
	m := undefinedFunction.FindStringSubmatch(err.Error())
	if m == nil {
		return err
	}
	imports, _ := os.ReadFile(b.generated("Vtop__Dpi.h")) // there is none without an import
	at := regexp.MustCompile(`// DPI import at (.*?:\d+).*\n.*\b` + m[1] + `\(`).FindSubmatch(imports)
	if at == nil {
		return err
	}
	return fmt.Errorf("%s: %s is imported from C through DPI, but no C is built here; write it in Verilog, "+
		"or put it and its calls inside `ifndef VERILATOR", b.realPaths(string(at[1])), m[1])
}
