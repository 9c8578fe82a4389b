package board

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

var verilogNumber = regexp.MustCompile(`^(-?\d[\d_]*(\.\d+)?|\d*'[sS]?[bodhBODH][\da-fA-F_]+)$`)

// Literal returns a parameter's value as Verilog: a number, or else a string.
func Literal(value string) string {
	if verilogNumber.MatchString(value) {
		return value
	}
	if n, err := regmap.ParseNumber(value); err == nil {
		return strconv.FormatInt(n, 10)
	}
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace(strings.TrimSuffix(strings.TrimPrefix(value, `"`), `"`)) + `"`
}
