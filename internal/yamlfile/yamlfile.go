// Package yamlfile reads users' YAML files into structs, strictly and with
// errors that give the line.
//
// It fills the structs itself because the YAML library cannot match keys in
// any letter case, and reads 010 as eight where this package refuses to guess.
package yamlfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// originTag marks a string field that receives "file:line" of its struct.
const originTag = "origin"

var syntaxError = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

var (
	// portValue is a port's bits or its inverse, as in {Y: y[7:0], RESET: !rst}, which YAML misreads within braces.
	portValue = regexp.MustCompile(`(?m)(:[ \t]+)([~!]?[\w$.\\]+ ?\[\d+(?::\d+)?\]|![\w$]+)([ \t]*(?:[,}#]|$))`)
	// wildcard is a pattern such as *.v, which YAML takes for an alias.
	wildcard = regexp.MustCompile(`([\[,:-][ \t\n]*)(\*[\w*/-]*[./][\w*./-]+)`)
)

// quoteBareValues puts in the quotes that people leave out where a value's meaning is plain.
func quoteBareValues(text string) string {
	return wildcard.ReplaceAllString(portValue.ReplaceAllString(text, "$1'$2'$3"), "$1'$2'")
}

// Decode fills the struct at out from one YAML document, by the fields' yaml
// tags. The document's version key must be from 1 to newest. name is the file,
// for errors.
func Decode(name, text string, newest int, out any) error {
	if yaml.Unmarshal([]byte(text), &yaml.Node{}) != nil {
		text = quoteBareValues(text)
	}
	var document, extra yaml.Node
	stream := yaml.NewDecoder(strings.NewReader(text))
	err := stream.Decode(&document)
	if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s: the file is empty", name)
	}
	if err == nil {
		if err = stream.Decode(&extra); err == nil && extra.Content[0].Tag != "!!null" {
			return fmt.Errorf("%s:%d: a file holds one document; move the rest to another", name, extra.Line)
		}
	}
	if err != nil && !errors.Is(err, io.EOF) {
		if m := syntaxError.FindStringSubmatch(err.Error()); m != nil {
			cause := err.Error()[len(m[0]):]
			if strings.Contains(text, "\n\t") && strings.Contains(cause, "cannot start any token") {
				cause += "; indent with spaces, not tabs"
			}
			return fmt.Errorf("%s: not valid YAML: %s", strings.TrimSuffix(name+":"+m[1], ":"), cause)
		}
		return fmt.Errorf("%s: %w", name, err)
	}
	d, root := decoder{name}, document.Content[0]
	if err := d.takeVersion(root, newest); err != nil {
		return err
	}
	return d.value(root, "the file", reflect.ValueOf(out).Elem())
}

type decoder struct{ name string }

func (d decoder) errorf(n *yaml.Node, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", d.name, n.Line, fmt.Errorf(format, args...))
}

// takeVersion checks the version before any other key, as a newer file's keys are unknown.
func (d decoder) takeVersion(root *yaml.Node, newest int) error {
	for i := 0; root.Kind == yaml.MappingNode && i < len(root.Content); i += 2 {
		if !strings.EqualFold(root.Content[i].Value, "version") {
			continue
		}
		node := root.Content[i+1]
		if version, err := regmap.ParseNumber(node.Value); err != nil || version < 1 || version > int64(newest) {
			return d.errorf(node, "version %s is not one that this pixelproof reads; its newest is %d", node.Value, newest)
		}
		root.Content = slices.Delete(root.Content, i, i+2)
		return nil
	}
	return d.errorf(root, "the file has no version; begin it with `version: %d`", newest)
}

func (d decoder) value(n *yaml.Node, key string, out reflect.Value) error {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	empty := n.Kind == yaml.ScalarNode && n.Tag == "!!null"
	switch out.Kind() {
	case reflect.Pointer:
		out.Set(reflect.New(out.Type().Elem()))
		return d.value(n, key, out.Elem())
	case reflect.Struct:
		if n.Kind != yaml.MappingNode && !empty {
			return d.errorf(n, "%s takes `key: value` pairs", key)
		}
		return d.fields(n, out)
	case reflect.Map:
		return d.pairs(n, key, out)
	case reflect.Slice:
		if n.Kind == yaml.ScalarNode && !empty && out.Type().Elem().Kind() == reflect.String {
			n = &yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{n}}
		}
		if n.Kind != yaml.SequenceNode && !empty {
			return d.errorf(n, "%s takes a list; begin each entry with `- `", key)
		}
		out.Set(reflect.MakeSlice(out.Type(), len(n.Content), len(n.Content)))
		for i, item := range n.Content {
			if err := d.value(item, "an entry of "+key, out.Index(i)); err != nil {
				return err
			}
		}
		return nil
	}
	if n.Kind != yaml.ScalarNode || empty {
		return d.errorf(n, "%s takes one value", key)
	}
	return d.scalar(n, key, out)
}

func (d decoder) scalar(n *yaml.Node, key string, out reflect.Value) error {
	switch out.Kind() {
	case reflect.String:
		out.SetString(strings.TrimSpace(n.Value))
	case reflect.Bool:
		i := slices.Index([]string{"false", "true", "no", "yes", "off", "on", "0", "1"}, strings.ToLower(n.Value))
		if i < 0 {
			return d.errorf(n, "%s is true or false, not %q", key, n.Value)
		}
		out.SetBool(i%2 == 1)
	default:
		number, err := regmap.ParseNumber(n.Value)
		if err != nil {
			return d.errorf(n, "%s: %w", key, err)
		}
		out.SetInt(number)
	}
	return nil
}

func (d decoder) fields(n *yaml.Node, out reflect.Value) error {
	var keys []string
	fields := map[string]reflect.Value{}
	for i := range out.NumField() {
		tag := out.Type().Field(i).Tag
		if _, ok := tag.Lookup(originTag); ok {
			out.Field(i).SetString(fmt.Sprintf("%s:%d", d.name, n.Line))
		}
		if key, _, _ := strings.Cut(tag.Get("yaml"), ","); key != "" && key != "-" {
			keys, fields[key] = append(keys, key), out.Field(i)
		}
	}
	for pair := range slices.Chunk(n.Content, 2) {
		key := strings.ToLower(pair[0].Value)
		field, unused := fields[key]
		switch {
		case !slices.Contains(keys, key):
			return d.errorf(pair[0], "unknown key %q; %s", pair[0].Value, suggest.Hint(key, keys))
		case !unused:
			return d.errorf(pair[0], "%s is given twice", key)
		}
		delete(fields, key)
		if err := d.value(pair[1], key, field); err != nil {
			return err
		}
	}
	return nil
}

// pairs fills a map of strings. A value may be empty, and !name is taken as
// it is written, though YAML reads it as a tag.
func (d decoder) pairs(n *yaml.Node, key string, out reflect.Value) error {
	if n.Kind != yaml.MappingNode && n.Tag != "!!null" {
		return d.errorf(n, "%s takes `name: value` pairs", key)
	}
	values := map[string]string{}
	for pair := range slices.Chunk(n.Content, 2) {
		name, value := pair[0].Value, cmp.Or(pair[1].Alias, pair[1])
		if _, twice := values[name]; twice {
			return d.errorf(pair[0], "%s is given twice", name)
		}
		if value.Kind != yaml.ScalarNode {
			return d.errorf(value, "%s takes one value", name)
		}
		if values[name] = strings.TrimSpace(value.Value); !strings.HasPrefix(value.Tag, "!!") {
			values[name] = value.Tag + values[name]
		}
	}
	out.Set(reflect.ValueOf(values))
	return nil
}
