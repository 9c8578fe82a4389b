package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

type description struct {
	Version      int
	Chip         string
	ByName       bool   `yaml:"by_name"`
	PageRegister string `yaml:"page_register"`
	Registers    []registerEntry
}

// registerEntry without Fields is one number, which its inline keys describe.
// With Fields, its Effect is their default.
type registerEntry struct {
	fieldEntry         `yaml:",inline"`
	Page               uint8
	Addr               *uint8
	Reset              *uint8
	Access             regmap.Access
	Common, Kept, Live bool
	Fields             []fieldEntry
}

type fieldEntry struct {
	Name   string
	Bits   string
	Signed bool
	Effect regmap.Effect
	Doc    string
}

var (
	upperName = regexp.MustCompile(`^[A-Z][A-Z0-9_]*$`)
	lowerName = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	bitRange  = regexp.MustCompile(`^([0-7])(?::([0-7]))?$`)
)

func parse(text []byte) (*view, error) {
	var d description
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	if err := decoder.Decode(&d); err != nil {
		return nil, err
	}
	if d.Version != 1 {
		return nil, fmt.Errorf("version is %d, not 1", d.Version)
	}
	if !lowerName.MatchString(d.Chip) {
		return nil, fmt.Errorf("chip %q is not a lower-case identifier", d.Chip)
	}
	m := &regmap.Map{Chip: d.Chip, PageRegister: d.PageRegister}
	kept := map[string]bool{}
	for _, entry := range d.Registers {
		r, err := entry.register()
		if err != nil {
			return nil, fmt.Errorf("register %s: %w", entry.Name, err)
		}
		for _, other := range m.Registers {
			if other.Name == r.Name || other.Address() == r.Address() {
				return nil, fmt.Errorf("register %s repeats the name or address of %s", r.Name, other.Name)
			}
		}
		if kept[r.Name] = entry.Kept; r.Page != 0 && d.PageRegister == "" {
			return nil, fmt.Errorf("register %s has a page, but there is no page_register", r.Name)
		}
		m.Registers = append(m.Registers, r)
	}
	slices.SortFunc(m.Registers, func(a, b regmap.Register) int {
		return cmp.Or(cmp.Compare(a.Page, b.Page), cmp.Compare(a.Addr, b.Addr))
	})
	return &view{Map: m, ByName: d.ByName, Kept: kept}, nil
}

func (e registerEntry) register() (regmap.Register, error) {
	r := regmap.Register{Page: e.Page, Name: e.Name, Access: cmp.Or(e.Access, regmap.ReadWrite), Doc: e.Doc, Common: e.Common, Live: e.Live}
	switch {
	case !upperName.MatchString(e.Name):
		return r, errors.New("its name is not an upper-case identifier")
	case e.Addr == nil || e.Reset == nil:
		return r, errors.New("it needs an addr and a reset")
	case r.Access != regmap.ReadWrite && r.Access != regmap.ReadOnly:
		return r, fmt.Errorf("access %q is not rw or ro", r.Access)
	case len(e.Fields) > 0 && (e.Bits != "" || e.Signed):
		return r, errors.New("bits and signed belong on its fields")
	}
	r.Addr, r.Reset = *e.Addr, *e.Reset

	entries := e.Fields
	if len(entries) == 0 {
		entries = []fieldEntry{{regmap.WholeField, cmp.Or(e.Bits, "7:0"), e.Signed, e.Effect, e.Doc}}
	}
	var covered uint8
	for _, entry := range entries {
		entry.Effect = cmp.Or(entry.Effect, e.Effect)
		f, err := entry.field(r.Access)
		if err != nil {
			return r, fmt.Errorf("field %s: %w", entry.Name, err)
		}
		if covered&f.Mask() != 0 || slices.ContainsFunc(r.Fields, func(g regmap.Field) bool { return g.Name == f.Name }) {
			return r, fmt.Errorf("field %s repeats the name or bits of another", f.Name)
		}
		covered |= f.Mask()
		r.Fields = append(r.Fields, f)
	}
	if r.Reset&^covered != 0 {
		return r, fmt.Errorf("reset 0x%02X sets bits that no field covers", r.Reset)
	}
	slices.SortFunc(r.Fields, func(a, b regmap.Field) int { return b.LSB - a.LSB })
	return r, nil
}

func (e fieldEntry) field(access regmap.Access) (regmap.Field, error) {
	f := regmap.Field{Name: e.Name, Signed: e.Signed, Effect: e.Effect, Doc: e.Doc}
	bits := bitRange.FindStringSubmatch(e.Bits)
	switch {
	case !lowerName.MatchString(e.Name):
		return f, errors.New("its name is not a lower-case identifier")
	case bits == nil || bits[2] > bits[1]:
		return f, fmt.Errorf(`bits %q are not like "7:4" or "3"`, e.Bits)
	case e.Doc == "" || strings.ContainsAny(e.Doc, "\n|"):
		return f, errors.New("it needs a doc of one line, without |")
	case access == regmap.ReadOnly && e.Effect != "":
		return f, errors.New("a read-only field has no effect")
	case access == regmap.ReadWrite && !slices.Contains([]regmap.Effect{regmap.Now, regmap.Latched, regmap.Control, regmap.None}, e.Effect):
		return f, fmt.Errorf("effect %q is not now, latched, control or none", e.Effect)
	}
	msb, _ := strconv.Atoi(bits[1]) // the pattern admits only digits
	f.LSB, _ = strconv.Atoi(cmp.Or(bits[2], bits[1]))
	f.Width = msb - f.LSB + 1
	return f, nil
}
