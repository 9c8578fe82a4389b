// Package inittable reads a table of register writes.
package inittable

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/textfile"
)

var comment = regexp.MustCompile(`(#|//).*`)

// Load reads a file that has a register and a value on each line.
func Load(path string, _ int64) ([]scenario.Step, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	var steps []scenario.Step
	for i, line := range strings.Split(text, "\n") {
		origin := fmt.Sprintf("%s:%d", path, i+1)
		switch words := strings.FieldsFunc(comment.ReplaceAllString(line, ""), func(r rune) bool { return strings.ContainsRune(" \t,;=", r) }); len(words) {
		case 0:
		case 2:
			steps = append(steps, scenario.Step{Write: words[0] + "=" + words[1], Origin: origin})
		default:
			return nil, fmt.Errorf("%s: a line has a register and a value, like `0x80 0x04`", origin)
		}
	}
	if len(steps) == 0 {
		return nil, fmt.Errorf("%s: the table has no writes", path)
	}
	return steps, nil
}
