package inittable

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// maxConstruct is the longest row or C construct, in bytes.
const maxConstruct = 16 << 10

var (
	separator   = regexp.MustCompile(`^[ \t,;]+`)
	control     = regexp.MustCompile(`^\s*(?:(?:if|for|while|switch)\s*\(|(?:else|do)\s*(?:[{\n]|if\b)|goto\s)`)
	opening     = regexp.MustCompile(`^[ \t]*(?:\w[\w \t*]*(?:\[[^\]\n]*\][ \t]*)+\w*\s*=\s*|(?:\w+[ \t*]+)+\w+[ \t]*\([\w\s,*]*\)\s*)\{`)
	harmless    = regexp.MustCompile(`^[ \t]*(?:int \w+(?: = 0)?;|return(?: \w+)?;\s*(\}))`)
	nestedEntry = regexp.MustCompile(`^[ \t]*\{\s*\{([^{},]+)\}\s*,\s*\{([^{},]+)\}\s*,?\s*\}`)
	flatEntry   = regexp.MustCompile(`^[ \t]*\{([^{};]*)\}`)
	call        = regexp.MustCompile(`^[ \t]*(?:\w+\s*[|+]?=\s*)?((?:\w|\.|->)+)([ \t]*)\(((?:[^()]|\([^()]*\))*)\)([ \t]*;)?`)
	packedRow   = regexp.MustCompile(`^\s*0[xX][[:xdigit:]]{4}[uU]?\s*(?:,\s*0[xX][[:xdigit:]]{4}[uU]?\s*)*,?\s*$`)
	endName     = regexp.MustCompile(`^(?:\w*(?:REG|TABLE|TBL|SEQ)_(?:END|NULL|TERM|EOF)|END_?MARKER|END_OF_\w+)$`)
	clientName  = regexp.MustCompile(`^[&*]?[a-z_]|^\w*(?:I2C|SLAVE|DEV|_ID)\w*$`)
	notAWrite   = regexp.MustCompile(`(?i)read|(?:^|_)(?:rd|get|poll|mask|bits?|update|modify)(?:_|$)`)
)

// construct reads the C at the start of code, and returns its length. That is
// 0 if line, the first of code, is a row. fresh says that nothing precedes it.
func (p *parser) construct(code, line string, fresh bool) (int, error) {
	code = code[:min(len(code), maxConstruct)]
	inC, trimmed := !fresh || len(p.braces) > 0, strings.TrimSpace(line)
	if m := separator.FindString(line); m != "" && inC {
		return len(m), nil
	}
	if control.MatchString(code) {
		return 0, errors.New("cannot follow C control flow; keep only the writes that are made")
	}
	if m := opening.FindString(code); m != "" {
		p.braces, p.endedAt = append(p.braces, p.line), 0
		return len(m), nil
	}
	if m := harmless.FindStringSubmatch(code); m != nil {
		return len(m[0]) - len(m[1]), nil
	}
	if m := nestedEntry.FindStringSubmatch(code); m != nil {
		return len(m[0]), p.cEntry(arguments(m[1] + "," + m[2]))
	}
	if m := flatEntry.FindStringSubmatch(code); m != nil {
		return len(m[0]), p.cEntry(arguments(m[1]))
	}
	if m := call.FindStringSubmatch(code); m != nil {
		// Not the cell `Gain (red)`.
		if inC || p.header == nil && (m[2] == "" || m[4] != "" && strings.Contains(m[3], ",")) || m[4] != "" && delayName.MatchString(m[1]) {
			return len(m[0]), p.call(m[1], arguments(m[3]))
		}
	}
	words, _, _ := strings.Cut(line, "}")
	switch {
	case strings.HasPrefix(trimmed, "{"):
		p.braces = append(p.braces, p.line)
		return strings.IndexByte(line, '{') + 1, nil
	case strings.HasPrefix(trimmed, "}"):
		p.braces, p.endedAt = p.braces[:max(0, len(p.braces)-1)], 0
		return len(words) + 1, nil
	case p.header == nil && packedRow.MatchString(words) && (inC || p.packing || strings.HasSuffix(trimmed, ",")):
		return len(words), p.packed(arguments(words))
	case inC && delayRow.MatchString(line) && delayName.MatchString(delayRow.FindStringSubmatch(line)[1]):
		return 0, nil
	case inC:
		return len(words), p.cEntry(arguments(words))
	}
	return 0, nil
}

func arguments(list string) []string {
	args := strings.Split(strings.TrimSuffix(strings.TrimSpace(list), ","), ",")
	for i := range args {
		args[i] = strings.TrimSpace(args[i])
	}
	return args
}

func (p *parser) cEntry(args []string) error {
	switch {
	case len(args) == 1 && args[0] == "" || endName.MatchString(args[0]):
		p.endedAt = p.line
		return nil
	case len(args) != 2:
		return fmt.Errorf("cannot read `%.60s`; an entry is a register and a value, like {0x80, 0x04}", strings.Join(args, ", "))
	}
	register, err := likeC.register(args[0])
	value, valueErr := likeC.value(args[1])
	if err = cmp.Or(err, valueErr); err != nil {
		return err
	}
	if delayName.MatchString(register) {
		return p.wait(value, cmp.Or(unitOf(register), "ms"))
	}
	return p.entry(register, value)
}

func (p *parser) call(name string, args []string) error {
	if delayCall.MatchString(name) {
		amount, err := likeC.value(args[0])
		if err != nil || len(args) > 1 && name != "usleep_range" {
			return fmt.Errorf("cannot tell how long %s waits; write it like mdelay(10);", name) //nolint:staticcheck // the semicolon is C's
		}
		return p.wait(amount, unitOf(name))
	}
	if len(args) == 3 && clientName.MatchString(args[0]) {
		args = args[1:]
	}
	if len(args) != 2 || notAWrite.MatchString(name) {
		return fmt.Errorf("cannot read the call of %s as a write; write it like write_reg(0x80, 0x04), or comment it out", name)
	}
	register, err := likeC.register(args[0])
	value, valueErr := likeC.value(args[1])
	if err = cmp.Or(err, valueErr); err != nil {
		return err
	}
	return p.write(register, value)
}

// packed reads words that have the address in their high byte.
func (p *parser) packed(words []string) error {
	if len(words) == 2 && words[0][2:4] == "00" && words[1][2:4] == "00" {
		return fmt.Errorf("`%s, %s` could be one write or two packed ones; put one write in braces, or each word on its own line", words[0], words[1])
	}
	p.packing = true
	for _, word := range words {
		word = strings.ToUpper(word)
		if err := p.entry("0x"+word[2:4], "0x"+word[4:6]); err != nil {
			return err
		}
	}
	return nil
}
