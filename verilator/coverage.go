package verilator

import (
	"fmt"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
)

// Verilator tests each bit of each signal for a toggle in every cycle, and counts with locked additions.
// This file rewrites that to a test a word and plain additions, which give the same counts. What it does not
// recognise, it leaves alone.

const (
	countPattern  = `vlSymsp->__Vcoverage\[(\d+)\]\.fetch_add\(1, std::memory_order_relaxed\);`
	signalPattern = `((?:vlSelf->)?\w+(?:\[\w+\])?)(?:>>(\w+)U)?`
)

var (
	lockedCount = regexp.MustCompile(countPattern)
	toggleTest  = regexp.MustCompile(`if \(([^{};]*__Vtogcov__[^{};]*)\) \{\s*` + countPattern + `[^{};]*;\s*\}\s*`)
	// bitTest is "mask & (now >> n ^ before >> n)", once it is bare.
	bitTest = regexp.MustCompile(`^(\w+)U&` + signalPattern + `\^` + signalPattern + `$`)
	bare    = strings.NewReplacer("(IData)", "", "(", "", ")", "", " ", "", "\n", "")
)

// toggles is a test of neighbouring bits of one word, whose counts are neighbours too.
type toggles struct {
	now, before string
	mask        uint64
	first       int
}

func parseToggle(condition, index string) (t toggles, ok bool) {
	m := bitTest.FindStringSubmatch(bare.Replace(condition))
	if m == nil || m[3] != m[5] || !strings.Contains(m[4], "__Vtogcov__") {
		return t, false
	}
	mask, _ := strconv.ParseUint(m[1], 0, 64) // 0 on an error
	shift, err := strconv.ParseUint(m[3], 0, 6)
	first, _ := strconv.Atoi(index) // the pattern admits only digits
	return toggles{m[2], m[4], mask << shift, first}, bits.OnesCount64(mask<<shift) == 1 && (err == nil || m[3] == "")
}

func (t toggles) precedes(next toggles) bool {
	return t.now == next.now && t.before == next.before && next.mask == 1<<bits.Len64(t.mask) && next.first == t.first+bits.OnesCount64(t.mask)
}

// quickenCounts rewrites one generated file.
func quickenCounts(code string) string {
	var out strings.Builder
	var run toggles
	flush := func() {
		if run.mask != 0 {
			fmt.Fprintf(&out, "pp_toggles(%s, %s, %#xULL, &vlSymsp->__Vcoverage[%d]);\n", run.now, run.before, run.mask, run.first)
		}
	}
	done := 0
	for _, m := range toggleTest.FindAllStringSubmatchIndex(code, -1) {
		next, ok := parseToggle(code[m[2]:m[3]], code[m[4]:m[5]])
		if !ok {
			continue
		}
		if m[0] == done && run.precedes(next) {
			run.mask |= next.mask
		} else {
			flush()
			out.WriteString(code[done:m[0]])
			run = next
		}
		done = m[1]
	}
	flush()
	out.WriteString(code[done:])
	return "#include \"coverage.h\"\n" + lockedCount.ReplaceAllString(out.String(), "pp_count(vlSymsp->__Vcoverage[$1]);")
}
