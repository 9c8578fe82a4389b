package verilator

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// This file puts calls of the shim into the generated C++, where Verilator has no hook. What it does not recognise
// it leaves alone: an X then keeps one random value, and assertions count for all of the first evaluation.

// instrument rewrites the generated files.
func (b *builder) instrument() error {
	var undriven map[string]bool
	if b.design.Strict {
		files, err := b.generatedCode()
		if err != nil {
			return err
		}
		undriven = b.findUndriven(files)
	}
	return b.rewrite(func(code string) string {
		code = settleCall.ReplaceAllString(code, "pp_after_initial_blocks([root = $2] { $1(root); });")
		if b.design.Strict {
			code = markUnknowns(code, undriven)
		}
		if b.design.Coverage {
			code = quickenCounts(code)
		}
		return code
	})
}

const (
	// self begins a variable of the module that a function belongs to.
	self = `vlSelf(?:->|Ref\.)`
	// randomBits is a call for a random number, whose width is in the group.
	randomBits = `VL_(?:SCOPED_)?RAND_RESET_(?:ASSIGN_)?[IQ]\((\d+)[^()]*\)`
)

var (
	// settleCall comes between the initial blocks and the first evaluation of all else.
	settleCall = regexp.MustCompile(`(Vtop___024root___eval_settle)\((&\(vlSymsp->TOP\))\);`)
	// constructor gives each variable its first, random value.
	constructor = regexp.MustCompile(`(?s)_ctor_var_reset\([^()]*\) \{\n.*?\n\}\n`)
	firstValue  = regexp.MustCompile(`(` + self + `(\w+))\s*=\s*` + randomBits + `;`)
	// unknownValue sets the variable that stands for a constant with X bits, or one word of it.
	unknownValue = regexp.MustCompile(`(` + self + `\w*__Vxrand\w+(?:\[\w+\])?)\s*=([^;]*);`)
	// randomPart is where that gets its X bits from. Later versions draw all bits in the constructor, and then mask them.
	randomPart = regexp.MustCompile(randomBits + `|__Vtemp\w+\[\w+\]|` + self + `\w*__Vxrand\w+(?:\[\w+\])?`)

	mention  = regexp.MustCompile(`(?:->|\.)(\w+)`)
	readOnly = regexp.MustCompile(`(?:\(IData\)\(|if \(|=\s+)[\w>.-]*(?:->|\.)(\w+)[);]`)
)

// findUndriven returns the variables that nothing sets: an undriven net, or a submodule's open input. It takes
// only those that are mentioned nowhere but in forms that can only read.
func (b *builder) findUndriven(files map[string]string) map[string]bool {
	undriven, otherUses := map[string]bool{}, map[string]int{}
	for name, code := range files {
		// The public class mentions every port, and a trace every variable.
		if name == "Vtop.cpp" || strings.Contains(name, "__Trace") {
			continue
		}
		code = constructor.ReplaceAllStringFunc(code, func(body string) string {
			for _, m := range firstValue.FindAllStringSubmatch(body, -1) {
				undriven[m[2]] = !strings.Contains(m[2], "__V") // Verilator's own
			}
			return ""
		})
		for _, m := range mention.FindAllStringSubmatch(code, -1) {
			otherUses[m[1]]++
		}
		for _, m := range readOnly.FindAllStringSubmatch(code, -1) {
			otherUses[m[1]]--
		}
	}
	for name := range undriven {
		undriven[name] = undriven[name] && otherUses[name] == 0
	}
	for _, p := range parsePorts([]byte(b.text(b.generated(headerName)))) {
		undriven[p.member] = undriven[p.member] && p.Direction == Output
	}
	return undriven
}

// markUnknowns hands the shim each variable with X bits, as it gets its first value.
func markUnknowns(code string, undriven map[string]bool) string {
	var out strings.Builder
	mark := func(text string, statement *regexp.Regexp, wanted func(m []string) bool) {
		out.WriteString(statement.ReplaceAllStringFunc(text, func(found string) string {
			if m := statement.FindStringSubmatch(found); wanted(m) {
				_, value, _ := strings.Cut(strings.TrimSuffix(found, ";"), "=")
				return found + registration(m[1], value)
			}
			return found
		}))
	}
	isRandom := func(m []string) bool { return randomPart.MatchString(m[2]) }
	staysRandom := func(m []string) bool { return undriven[m[2]] || strings.Contains(m[0], "RAND_RESET_ASSIGN") }
	done := 0
	for _, at := range constructor.FindAllStringIndex(code, -1) {
		mark(code[done:at[0]], unknownValue, isRandom)
		mark(code[at[0]:at[1]], firstValue, staysRandom)
		done = at[1]
	}
	mark(code[done:], unknownValue, isRandom)
	return out.String()
}

// registration returns the call that gives the shim a variable, whose value is constant but for its random parts.
func registration(variable, value string) string {
	withOnes := randomPart.ReplaceAllStringFunc(value, func(part string) string {
		width, err := strconv.Atoi(randomPart.FindStringSubmatch(part)[1])
		if err != nil {
			width = 64 // the value's own mask cuts it down
		}
		return mask(Port{Width: width})
	})
	withZeros := randomPart.ReplaceAllString(value, "0ULL")
	return fmt.Sprintf(" pp_unknown(&%s, sizeof %[1]s, %s, %s);", variable, withZeros, withOnes)
}
