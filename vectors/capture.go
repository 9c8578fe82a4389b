package vectors

import (
	"fmt"
	"iter"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/internal/textfile"
)

// capture is what crossed a video bus, as bytes or as words.
type capture struct {
	values []uint32
	// unknown has the unknown bits of the first value with any. A comparison goes no further.
	unknown   uint32
	unknownAt int
	bytes     bool
}

func readCapture(path string) (*capture, error) {
	data, err := textfile.ReadBytes(path, MaxBytes)
	if err != nil {
		return nil, err
	}
	if ext := strings.ToLower(filepath.Ext(path)); ext == ".raw" || ext == ".bin" {
		c := &capture{values: make([]uint32, len(data)), bytes: true}
		for i, b := range data {
			c.values[i] = uint32(b)
		}
		return c, nil
	}
	c, err := parseCapture(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w; a capture is hex text, or binary with a name that ends in .raw or .bin", path, err)
	}
	return c, nil
}

// parseCapture reads hex text. It holds bytes unless a value has more than two digits.
// There is no 0x prefix, since that is also how a simulator prints an unknown digit.
func parseCapture(data []byte) (*capture, error) {
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	c := &capture{bytes: true}
	for line, token := range tokens(text) {
		if address, ok := strings.CutPrefix(token, "@"); ok {
			if n, err := strconv.ParseUint(address, 16, 63); err != nil || int(n) != len(c.values) {
				return nil, fmt.Errorf("line %d: %.20q is not the next address, @%x", line, token, len(c.values))
			}
		} else if !c.add(token) {
			return nil, fmt.Errorf("line %d: %.20q is not 1 to 8 hex digits", line, token)
		}
	}
	return c, nil
}

func (c *capture) add(token string) bool {
	var value, unknown uint32
	digits := strings.ToLower(strings.ReplaceAll(token, "_", ""))
	for _, digit := range digits {
		value, unknown = value<<4, unknown<<4
		switch n := strings.IndexRune("0123456789abcdefxzu?", digit); {
		case n < 0:
			return false
		case n < 16:
			value |= uint32(n)
		default:
			unknown |= 15
		}
	}
	if c.unknown == 0 {
		c.unknown, c.unknownAt = unknown, len(c.values)
	}
	c.values, c.bytes = append(c.values, value), c.bytes && len(digits) <= 2
	return len(digits) >= 1 && len(digits) <= 8
}

// tokens yields what is between separators and comments, with its line. A
// block comment that never ends is a token, so that it hides nothing.
func tokens(text string) iter.Seq2[int, string] {
	const separators = " \t\n\f\v,"
	return func(yield func(int, string) bool) {
		for line := 1; text != ""; {
			n := 1
			switch {
			case strings.IndexByte(separators, text[0]) >= 0:
			case text[0] == '#', strings.HasPrefix(text, "//"):
				comment, _, _ := strings.Cut(text, "\n")
				n = len(comment)
			case strings.HasPrefix(text, "/*") && strings.Contains(text[2:], "*/"):
				n = strings.Index(text[2:], "*/") + 4
			default:
				for n < len(text) && strings.IndexByte(separators+"#/", text[n]) < 0 {
					n++
				}
				if !yield(line, text[:n]) {
					return
				}
			}
			line, text = line+strings.Count(text[:n], "\n"), text[n:]
		}
	}
}
