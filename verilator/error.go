package verilator

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// ErrorKind is the way in which a design ended its simulation.
type ErrorKind string

// The kinds of error.
const (
	Finish    ErrorKind = "$finish"
	Stop      ErrorKind = "$stop"
	Fatal     ErrorKind = "$fatal" // also $error and a failed assertion
	Hang      ErrorKind = "a hang"
	Unsettled ErrorKind = "logic that never settles"
)

// Error says that a design ended its own simulation. Every later call on that
// simulation returns it again.
type Error struct {
	Kind    ErrorKind
	File    string
	Line    int
	Message string
	// Cycle is the cycle that was under way.
	Cycle int64
}

func (e *Error) Error() string {
	text := fmt.Sprintf("%s at cycle %d", e.Kind, e.Cycle)
	if e.File != "" {
		text = fmt.Sprintf("%s:%d: %s", e.File, e.Line, text)
	}
	if e.Message != "" {
		text += ": " + e.Message
	}
	return text
}

var assertion = regexp.MustCompile(`(?s)^\[\d+\] %(?:Error|Fatal): .*?:(\d+): (?:Assertion failed in \S+?(?::|\s*$))?(.*)`)

// explainStop tells $fatal from $stop. Verilator makes it a message and then a $stop on the same line.
func (e *Error) explainStop(printed string) {
	e.Kind = Stop
	if m := assertion.FindStringSubmatch(printed); m != nil && m[1] == strconv.Itoa(e.Line) {
		e.Kind, e.Message = Fatal, strings.TrimSpace(m[2])
	}
}

// explainFatal sorts the errors of Verilator's own.
func (e *Error) explainFatal() {
	if e.Kind = Fatal; strings.Contains(e.Message, "converge") {
		e.Kind = Unsettled
	}
}
