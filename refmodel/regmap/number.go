package regmap

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// numberForms lists each spelling, with its digits as the pattern's group.
var numberForms = []struct {
	pattern *regexp.Regexp
	base    int
}{
	{regexp.MustCompile(`^0x([0-9a-f]+)$`), 16},
	{regexp.MustCompile(`^([0-9a-f]+)h$`), 16},
	{regexp.MustCompile(`^0b([01]+)$`), 2},
	{regexp.MustCompile(`^(0*[0-9]|[1-9][0-9]*)$`), 10},
	{regexp.MustCompile(`^[0-9]*'h([0-9a-f]+)$`), 16},
	{regexp.MustCompile(`^[0-9]*'b([01]+)$`), 2},
	{regexp.MustCompile(`^[0-9]*'d([0-9]+)$`), 10},
}

// ParseNumber reads 30, -30, 0x1E, 1Eh, 0b11110 or Verilog's 8'h1E, 8'd30 and
// 8'b1_1110. It refuses 030, whose base is unclear.
func ParseNumber(text string) (int64, error) {
	clean := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "_", "")
	clean, negative := strings.CutPrefix(clean, "-")
	for _, form := range numberForms {
		parts := form.pattern.FindStringSubmatch(clean)
		if parts == nil {
			continue
		}
		n, err := strconv.ParseInt(parts[1], form.base, 64)
		if err != nil {
			return 0, fmt.Errorf("%s is too large", text)
		}
		if negative {
			n = -n
		}
		return n, nil
	}
	return 0, fmt.Errorf("%q is not a number with a clear base; write it like 30, 0x1E or 1Eh", text)
}
