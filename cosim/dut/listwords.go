package dut

import (
	"fmt"
	"os"
	"regexp"
	"strings"
)

// word is one argument in a file list, without its quotes.
type word struct {
	text string
	line int
}

var (
	// between is what parts words: spaces, comments, and a backslash that continues a line.
	between = regexp.MustCompile(`^(?:\s+|/\*(?s:.*?)\*/|(?://|#)[^\n]*|\\[ \t]*(?:\n|$))*`)
	// piece is the next part of a word. A backslash is a Windows path's, unless it comes before a quote or before
	// a space within a name. An apostrophe is a number's, as in 8'hFF, unless it quotes a string or a whole word.
	piece = regexp.MustCompile(`^(?:"((?:\\"|[^"\n])*)"|'("[^'\n]*)'|\\(["'])|\\( \w)|([^\s"]))`)
	whole = regexp.MustCompile(`^'([^'\n]*)'`)
)

// splitWords cuts a file list into words. Its error begins with a line number.
func splitWords(text string) (words []word, err error) {
	for line := 1; ; {
		gap := between.FindString(text)
		line, text = line+strings.Count(gap, "\n"), text[len(gap):]
		if text == "" {
			return words, nil
		}
		if strings.HasPrefix(text, "/*") {
			return nil, fmt.Errorf("%d: this comment has no end; close it with */", line)
		}
		var joined strings.Builder
		m := whole.FindStringSubmatch(text)
		if m == nil {
			m = piece.FindStringSubmatch(text)
		}
		for ; m != nil; m = piece.FindStringSubmatch(text) {
			joined.WriteString(strings.ReplaceAll(strings.Join(m[1:], ""), `\"`, `"`))
			text = text[len(m[0]):]
		}
		if strings.HasPrefix(text, `"`) {
			return nil, fmt.Errorf("%d: a quote is not closed on its line; add the other one", line)
		}
		if joined.Len() > 0 {
			words = append(words, word{joined.String(), line})
		}
	}
}

var variable = regexp.MustCompile(`\$(?:\{(\w+)\}|\((\w+)\)|(\w+))`)

// expand fills in environment variables.
func expand(text string) (_ string, err error) {
	text = variable.ReplaceAllStringFunc(text, func(use string) string {
		value, set := os.LookupEnv(strings.Trim(use, "${}()"))
		if !set {
			err = fmt.Errorf("%s is not set in the environment", use)
		}
		return value
	})
	return text, err
}
