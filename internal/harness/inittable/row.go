package inittable

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	explicitNumber = regexp.MustCompile(`(?i)\b0x|\b(?:\d[[:xdigit:]]?|[a-f]\d|ff)h\b|'[hbd][[:xdigit:]]`)
	numberLike     = regexp.MustCompile(`^(?:[-+$]?\d[\w']*(?:\.\d+)?|\$?[[:xdigit:]]{2}[hH]?|'[hbdHBD]\w+)$`)
	nameLike       = regexp.MustCompile(`^(?:[A-Z][A-Z0-9]{1,8}|\w+_\w+|\w+\.[A-Za-z]\w*|[Pp]\w\w?:\w+)$`)
	partNumber     = regexp.MustCompile(`\d{3}`)
	assignment     = regexp.MustCompile(`^[\s"]*([\w.:']+)\s*=\s*([-\w']+)[\s",]*(?:;[^=]*)?$`)
	looksLikeCode  = regexp.MustCompile(`[{}]|\w\s*=|\w\(.*\d`)
	operator       = regexp.MustCompile(`^(?:[|&+*^~<>=/]|-\s*\d|\w+=)`)
)

// cells splits a row. A space stands for any run of separators.
func cells(line string, comma rune) []string {
	if comma == ' ' {
		return strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t,;\"", r) })
	}
	if strings.ContainsRune(line, '"') {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = comma, true, comma != '\t'
		if row, err := reader.Read(); err == nil {
			return trimmed(row)
		}
	}
	return trimmed(strings.Split(line, string(comma)))
}

func trimmed(row []string) []string {
	for i := range row {
		row[i] = strings.Trim(row[i], " \t\"")
	}
	return row
}

func empty(cell string) bool { return cell == "" }

// row reads a line that is not C. source is the line with its comment.
func (p *parser) row(line, source string) error {
	words := cells(line, ' ')
	if len(words) == 0 || words[0] == "sep=" { // Excel names its separator so
		return nil
	}
	if strings.HasPrefix(strings.TrimSpace(line), ";") && (p.header == nil || p.header.comma != ';') {
		if row := slices.DeleteFunc(cells(line, ';'), empty); len(row) > 1 && !strings.Contains(row[0], " ") && numberLike.MatchString(row[1]) {
			return fmt.Errorf("this could be a comment or a row with an empty first cell; add a header row, or begin a comment with #")
		}
		return nil
	}
	if m := delayRow.FindStringSubmatch(line); m != nil && delayName.MatchString(m[1]) {
		return p.wait(m[2], cmp.Or(m[3], unitOf(m[1])))
	}
	if m := assignment.FindStringSubmatch(line); m != nil {
		return p.assign(m[1], m[2])
	}
	if h := p.header; h != nil {
		row := cells(line, h.comma)
		if len(row) > max(h.address, h.value, h.page) && row[h.address] != "" && row[h.value] != "" && (h.comma != ' ' || len(row) == 2+min(1, h.page+1)) {
			return p.headed(row)
		}
		if h.comma != ' ' && len(row) > h.value && row[h.value] != "" && len(row) > 1 || h.page >= 0 && !isTitle(words, line, source) {
			return fmt.Errorf("this row does not fill the columns that the header names")
		}
		if h.comma != ' ' && len(row) > 1 && !isTitle(words, line, source) {
			return fmt.Errorf("this row has no value; give it one, or remove it")
		}
	}
	if isTitle(words, line, source) {
		return nil
	}
	return p.unheaded(line)
}

func (p *parser) headed(row []string) error {
	h := p.header
	register := row[h.address]
	if h.page >= 0 {
		page, err := h.paging.number(strings.TrimPrefix(row[h.page], "P"))
		if err != nil {
			return fmt.Errorf("page: %w", err)
		}
		if address, err := h.addressBase.value(register); err == nil {
			register = fmt.Sprintf("P%02X:%s", page, address)
		}
	}
	return p.pair(register, row[h.value], h.addressBase, h.valueBase)
}

// unheaded reads a register and a value, with perhaps a name before them and a remark after.
func (p *parser) unheaded(line string) error {
	for _, comma := range ",;\t " {
		if comma == ' ' {
			line, _, _ = strings.Cut(line, ";")
		}
		row := cells(line, comma)
		for len(row) > 0 && row[0] == "" {
			row = row[1:]
		}
		switch {
		case len(row) < 3 || !numberLike.MatchString(row[2]):
		case numberLike.MatchString(row[0]):
			if !numberLike.MatchString(row[1]) && nameLike.MatchString(row[1]) {
				row = slices.Delete(row, 1, 2) // address, name, value
			}
		case comma != ' ' && !nameLike.MatchString(row[0]) && !explicitNumber.MatchString(row[0]) && explicitNumber.MatchString(row[1]):
			row = row[1:] // label, address, value
		}
		if len(row) < 2 || !numberLike.MatchString(row[1]) || !numberLike.MatchString(row[0]) && !registerName.MatchString(row[0]) {
			continue
		}
		if !isRemark(row[2:], comma) {
			return fmt.Errorf("cannot tell what %q is for; keep one write a line, or add a header row that names the Address and Value columns", strings.Join(row[2:], " "))
		}
		return p.pair(row[0], row[1], unclear, unclear)
	}
	return fmt.Errorf("cannot read `%.60s`; a line has a register and a value, like `0x80 0x04`, and a comment begins with #", strings.TrimSpace(line))
}

// isRemark reports whether the cells after a value cannot be more of the write.
func isRemark(extra []string, comma rune) bool {
	text := strings.Join(extra, " ")
	if comma == ' ' {
		return text == "" || !numberLike.MatchString(extra[0]) && !operator.MatchString(text) && !explicitNumber.MatchString(text)
	}
	return !slices.ContainsFunc(extra, numberLike.MatchString) && !strings.HasPrefix(text, "0x")
}

func (p *parser) pair(register, value string, registerBase, valueBase base) error {
	register, err := registerBase.register(register)
	if err != nil {
		return err
	}
	if valueBase == unclear && !explicitNumber.MatchString(register) {
		valueBase = decimal // after a name, as in --set
		if len(value) > 1 && value[0] == '0' || registerBase == hexadecimal {
			valueBase = unclear
		}
	}
	if value, err = valueBase.value(value); err != nil {
		return err
	}
	return p.entry(register, value)
}

// isTitle reports whether nothing in a line suggests a write.
func isTitle(words []string, line, source string) bool {
	switch {
	case explicitNumber.MatchString(source), looksLikeCode.MatchString(line), numberLike.MatchString(words[0]):
		return false
	case len(words) > 1 && numberLike.MatchString(words[1]) && (len(words) == 2 || !partNumber.MatchString(words[1])):
		return false
	case delayName.MatchString(words[0]):
		return false
	}
	return !nameLike.MatchString(words[0]) || partNumber.MatchString(words[0]) || len(words) > 2 && !slices.ContainsFunc(words, numberLike.MatchString) && !strings.Contains(words[0], "_")
}

// assign reads REG=VALUE as --set does.
func (p *parser) assign(register, value string) error {
	if len(value) > 1 && value[0] == '0' {
		return p.pair(register, value, unclear, unclear)
	}
	return p.pair(register, value, unclear, decimal)
}
