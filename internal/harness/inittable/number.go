package inittable

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

var (
	registerName = regexp.MustCompile(`^(?:[A-Za-z_]\w*(?:\.\w+)?|(?:[Pp][[:xdigit:]]{1,2}:)?\d\w*\.[A-Za-z]\w*|[Pp][[:xdigit:]]{1,2}:[\w']+)$`)
	cSuffix      = regexp.MustCompile(`^(-?\d\w*?)[uUlL]{1,3}$`)
	cCast        = regexp.MustCompile(`^\(\s*(?:unsigned char|\w*(?:int|INT|[uU])(?:8|16|32)(?:_t)?|BYTE)\s*\)\s*`)
	bareDigits   = regexp.MustCompile(`^[[:xdigit:]]+$`)
	clearDigits  = regexp.MustCompile(`^(0*\d|[12]\d\d|0[bB][01]{3,})$`) // the same byte in any base that fits
)

// base says how to read digits that have no prefix.
type base int

const (
	unclear base = iota
	decimal
	hexadecimal
	likeC // decimal, or octal after a 0
)

func (b base) number(text string) (int64, error) {
	if b == likeC {
		text = strings.Trim(cCast.ReplaceAllString(text, ""), "() ")
	}
	text = cSuffix.ReplaceAllString(text, "$1")
	if bareDigits.MatchString(text) {
		if b == unclear && !clearDigits.MatchString(text) {
			return 0, fmt.Errorf("the base of %s is unclear; write 0x%[1]s for hex, or head the column like `Value (hex)` or `Value (dec)`", text)
		}
		if n, err := strconv.ParseInt(text, [...]int{10, 10, 16, 0}[b], 64); err == nil {
			return n, nil
		}
	}
	return regmap.ParseNumber(text)
}

// value returns a number in a form that has one reading.
func (b base) value(text string) (string, error) {
	n, err := b.number(text)
	if n < 0 {
		return strconv.FormatInt(n, 10), err
	}
	return fmt.Sprintf("0x%02X", n), err
}

// register returns an address as value does, and a name as it is.
func (b base) register(text string) (string, error) {
	address, err := b.value(text)
	if err != nil && registerName.MatchString(text) && (len(text) > 2 || !bareDigits.MatchString(text)) {
		return text, nil
	}
	return address, err
}
