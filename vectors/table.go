package vectors

// table is a $readmemh file: words of up to 64 bits, a record a line.
type table struct {
	Name string
	// Words and Sum let the bench tell that it has read the whole file.
	Words int64
	Sum   uint64

	out    *output
	digits int // the fewest in a word
	line   []byte
}

func newTable(s *outputs, name string, digits int, comment string) *table {
	t := &table{Name: name, out: s.open(name + ".hex"), digits: digits}
	t.comment("%s", comment)
	return t
}

func (t *table) comment(format string, args ...any) { t.out.printf("// "+format+"\n", args...) }

func (t *table) add(record ...uint64) {
	t.line = t.line[:0]
	for _, word := range record {
		digits := t.digits
		for word>>(4*digits) != 0 {
			digits++
		}
		for i := digits - 1; i >= 0; i-- {
			t.line = append(t.line, "0123456789abcdef"[word>>(4*i)&15])
		}
		t.line, t.Words, t.Sum = append(t.line, ' '), t.Words+1, 31*t.Sum+word
	}
	t.line[len(t.line)-1] = '\n'
	_, _ = t.out.Write(t.line) // the set keeps the error
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
