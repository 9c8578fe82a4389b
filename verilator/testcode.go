package verilator

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/verilog"
)

// RTL often holds code for a test bench: a watchdog, a monitor, a message after reset. Simulations here have no
// timing, so such code would not build, or would run at the wrong time. This file leaves out what is safe to leave.

// shortDelay is the longest delay that is taken for a nudge within a cycle, and not for a wait.
const shortDelay = 10

// leaveOutTestCode edits the files that Verilator's last run complained of, and reports whether it changed any.
func (b *builder) leaveOutTestCode() (changed bool) {
	edits := map[string][]edit{}
	for _, d := range b.diagnostics {
		if !d.onDisk() || !d.isError && d.code != "STMTDLY" {
			continue
		}
		more, what := editsFor(b.parse(d.file), d)
		if more == nil || overlap(edits[d.file], more) {
			continue
		}
		edits[d.file] = append(edits[d.file], more...)
		b.findings.unchecked = append(b.findings.unchecked, fmt.Sprint(d.place, ": ", what))
	}
	for path, list := range edits {
		b.apply(path, list)
	}
	return len(edits) > 0
}

// editsFor returns the edits that leave out what a diagnostic is about, if that is safe, and says what they do.
func editsFor(file *verilog.File, d diagnostic) ([]edit, string) {
	region := slices.IndexFunc(file.Unsynthesized, func(r verilog.Region) bool { return r.HasLine(d.line) })
	process, _ := file.ProcessAt(d.line)
	unsynthesized := region >= 0 && file.Unsynthesized[region].Holds(process.Span)
	if d.code == "STMTDLY" || d.code == "NOTIMING" {
		for _, wait := range process.Waits {
			mayBeHardware := wait.Drives && !unsynthesized && (!isWatchdog(wait) || !process.Initial)
			switch {
			case wait.Line != d.line, mayBeHardware, !d.isError && canDrop(wait):
			case process.Initial:
				return stopAt(process, wait), "an initial block waits here, and the rest of it was not run"
			case d.isError || wait.Loops:
				return []edit{{process.Span, ""}}, "an always block waits here, and was not run"
			}
		}
	}
	// A missing module is not a fault of the language, and may be a checker that the user means to run.
	if region >= 0 && d.isError && (d.code == "NOTIMING" || d.code == "UNSUPPORTED" || strings.Contains(d.text, "syntax")) {
		r := file.Unsynthesized[region]
		what := fmt.Sprintf("Verilator cannot build this, so lines %d to %d, under translate_off, were not run",
			r.FirstLine, r.LastLine)
		return []edit{{r.Span, ""}}, what
	}
	return nil, ""
}

// isWatchdog reports whether a wait is a long one, after which the simulation ends whatever the parameters are.
func isWatchdog(wait verilog.Wait) bool {
	short := wait.Delay >= 0 && wait.Delay <= shortDelay
	return wait.Ends && !short && (wait.Watches || !wait.Checks)
}

// canDrop reports whether the code after a delay does its job if it runs at once: it sets things up, or it
// checks parameters, or it stops a design that has just found itself misused.
func canDrop(wait verilog.Wait) bool {
	return !wait.Loops && !isWatchdog(wait) && (wait.Drives || !wait.Watches)
}

// stopAt returns the edits that end an initial block where it would wait. What follows cannot be reached, but
// would not build, so its waits go too.
func stopAt(process verilog.Process, first verilog.Wait) []edit {
	name := fmt.Sprintf("pixelproof_%d_%d", first.Line, first.From-process.From)
	edits := []edit{{verilog.Span{From: process.Body.From, To: process.Body.From}, " begin : " + name + " "}}
	for _, wait := range process.Waits {
		if wait.From >= max(first.From, edits[len(edits)-1].To) {
			edits = append(edits, edit{wait.Span, " disable " + name + ";"})
		}
	}
	return append(edits, edit{verilog.Span{From: process.To, To: process.To}, " end "})
}
