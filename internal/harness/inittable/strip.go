package inittable

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

var (
	directive = regexp.MustCompile(`^#(\s*)(if|ifdef|ifndef|elif|elifdef|elifndef|else|endif|define|include)\b\s*(.*?)\s*(?:(?://|/\*).*)?$`)
	// After "# ", only these make a directive: "# if it is dark" is a comment.
	condition   = regexp.MustCompile(`^(\w*|[(!].*|defined\b.*|\w+\s*[=!<>&|].*)$`)
	quotedCell  = regexp.MustCompile(`^("(?:[^"]|"")*") *(?:[,;\t\n)]|$)`)
	indexColumn = regexp.MustCompile(`^#[,;]\D*$`)
)

// branch is an open #if.
type branch struct {
	line                 int
	active, taken, final bool
}

type branches []branch

func (b branches) active() bool { return len(b) == 0 || b[len(b)-1].active }

// apply follows one preprocessor directive.
func (b *branches) apply(word, argument string, line int) error {
	switch {
	case word == "include" && b.active() && !strings.Contains(argument, ".h"):
		return errors.New("#include is not followed; paste the file's writes here")
	case word == "include" || word == "define":
		return nil
	case strings.HasPrefix(word, "if"):
		*b = append(*b, branch{line: line, taken: !b.active()})
	case len(*b) == 0 || word != "endif" && (*b)[len(*b)-1].final:
		return fmt.Errorf("this #%s has no #if", word)
	}
	top := &(*b)[len(*b)-1]
	switch value := strings.Trim(argument, "() \t"); {
	case word == "endif":
		*b = (*b)[:len(*b)-1]
	case word == "else" || top.taken:
		top.active, top.taken, top.final = !top.taken, true, word == "else"
	case (word == "if" || word == "elif") && (value == "0" || value == "1"):
		top.active, top.taken = value == "1", value == "1"
	default:
		return fmt.Errorf("cannot tell whether `#%s %s` holds; change it to `#if 1` or `#if 0`", word, argument)
	}
	return nil
}

// strip removes comments and what the preprocessor would, and keeps line numbers.
func (p *parser) strip(text string) (string, error) {
	var (
		out  strings.Builder
		open branches
		last byte // the line's last byte of code that is no space
		owed int  // line ends inside the row's quoted cells
	)
	p.line = 1
	for i, end := 0, -1; i < len(text); {
		if i > end {
			end = i + strings.IndexByte(text[i:], '\n')
			if end < i {
				end = len(text)
			}
		}
		rest, used, keep := text[i:end], 1, ""
		switch c := text[i]; {
		case c == '\n':
			out.WriteString(strings.Repeat("\n", 1+owed))
			i, last, owed, p.line = i+1, 0, 0, p.line+1
			continue
		case strings.HasPrefix(rest, "/*"):
			if used = strings.Index(text[i+2:], "*/") + 4; used < 4 {
				return "", errors.New("this /* comment is never closed")
			}
			out.WriteString(" " + strings.Repeat("\n", strings.Count(text[i:i+used], "\n")))
		case c == '#' && last == 0 && !indexColumn.MatchString(rest):
			used = len(rest)
			m := directive.FindStringSubmatch(rest)
			if m == nil || m[1] != "" && !condition.MatchString(m[3]) {
				break
			}
			if err := open.apply(m[2], m[3], p.line); err != nil {
				return "", err
			}
			if code, _, _ := strings.Cut(rest, "//"); strings.Count(code, "/*") > strings.Count(code, "*/") {
				used = strings.LastIndex(code, "/*")
			}
			for text[i+used-1] == '\\' && i+used < len(text) { // a continued macro
				next, _, _ := strings.Cut(text[i+used+1:], "\n")
				used, owed = used+1+len(next), owed+1
			}
		case c == '#' && last != 0, strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "--"),
			c == ';' && last != ')' && (last == 0 || text[i-1] == ' ' || text[i-1] == '\t') && !strings.Contains(rest[1:], ";"):
			used = len(rest)
		case c == '"' && (last == 0 || strings.IndexByte(",;\t(", last) >= 0) && open.active():
			keep = `"`
			if m := quotedCell.FindStringSubmatch(text[i:min(len(text), i+maxConstruct)]); m != nil && !hidesRow.MatchString(m[1]) {
				used, keep, owed = len(m[1]), strings.ReplaceAll(m[1], "\n", " "), owed+strings.Count(m[1], "\n")
			}
		default:
			keep = text[i : i+1]
		}
		if keep != "" && keep != " " && (keep != "\t" || last != 0) {
			last = keep[len(keep)-1]
		}
		if open.active() {
			out.WriteString(keep)
		}
		i, p.line = i+used, p.line+strings.Count(text[i:i+used], "\n")
	}
	if len(open) > 0 {
		p.line = open[len(open)-1].line
		return "", errors.New("this #if has no #endif")
	}
	return out.String(), nil
}

// hidesRow finds a write between two stray quotes, such as ditto marks.
var hidesRow = regexp.MustCompile(`\n[\w.:']+(?:[,;\t=] *| +0[xX])\d`)
