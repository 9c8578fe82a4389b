package inittable

import (
	"regexp"
	"slices"
	"strings"
)

// header is what a header row says of the columns. An absent one is -1.
type header struct {
	comma                          rune
	address, value, page           int
	addressBase, valueBase, paging base
}

func heading(names string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:(?:hex|dec)[ _])?(?:` + names + `)[ _(\[]*(?:hex|h|dec|decimal)?[)\]]?$`)
}

var (
	// The best heading for the register comes first.
	addressHeadings = []*regexp.Regexp{
		heading(`(?:reg(?:ister)?|sub)?[ _-]?(?:addr|address|adresse|offset)`), heading(`reg|register`), heading(`(?:reg(?:ister)?[ _])?name`),
	}
	valueHeading = heading(`(?:(?:reg|register|init|write|new)[ _]?)?(?:value|val|data|setting|wert)`)
	pageHeading  = heading(`page|bank`)
	saysHex      = regexp.MustCompile(`(?i)hex|[(\[]h[)\]]`)
)

// takeHeader reports whether a line names the columns, and notes them if so.
func (p *parser) takeHeader(line string) bool {
	if explicitNumber.MatchString(line) {
		return false
	}
	for _, comma := range ",;\t " {
		row := cells(line, comma)
		h := header{comma: comma, address: -1}
		for _, name := range addressHeadings {
			if h.address < 0 {
				h.address, h.addressBase = column(row, name)
			}
		}
		h.value, h.valueBase = column(row, valueHeading)
		h.page, h.paging = column(row, pageHeading)
		// Between spaces, only the bare headings: more words make a title.
		if h.address >= 0 && h.value >= 0 && (comma != ' ' || len(row) == 2 || h.page >= 0 && len(row) == 3) {
			p.header = &h
			return true
		}
	}
	return false
}

// column finds a heading. Of several, such as hex and decimal, it takes none.
func column(row []string, name *regexp.Regexp) (int, base) {
	i := slices.IndexFunc(row, name.MatchString)
	switch {
	case i < 0 || slices.ContainsFunc(row[i+1:], name.MatchString):
		return -1, unclear
	case saysHex.MatchString(row[i]):
		return i, hexadecimal
	case strings.Contains(strings.ToLower(row[i]), "dec"):
		return i, decimal
	}
	return i, unclear
}
