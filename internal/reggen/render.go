package main

import (
	"bytes"
	"embed"
	"fmt"
	"go/format"
	"slices"
	"strings"
	"text/template"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

//go:embed *.tmpl
var templateFiles embed.FS

var templates = template.Must(template.New("").Funcs(template.FuncMap{"lower": strings.ToLower}).ParseFS(templateFiles, "*.tmpl"))

// view is a map as the templates see it.
type view struct {
	*regmap.Map
	ByName bool            // the model looks its fields up, so it needs no accessors
	Kept   map[string]bool // the registers that a soft reset leaves alone
	Fields []field
}

// Index is a register's place in the model's array, and its label in the RTL.
func (view) Index(r regmap.Register) int { return int(r.Page)<<8 | int(r.Addr) }

// Size is the length of that array.
func (v view) Size() int { return v.Index(v.Registers[len(v.Registers)-1])&^0xFF + 0x100 }

// Label is a register's address as a Verilog literal, with its page if there are pages.
func (v view) Label(r regmap.Register) string {
	if v.PageRegister == "" {
		return fmt.Sprintf("8'h%02X", r.Addr)
	}
	return fmt.Sprintf("16'h%04X", v.Index(r))
}

// Live reports whether the chip writes the field.
func (f field) Live() bool { return f.Register.Live && f.Effect != regmap.None }

// field is a field together with its register.
type field struct {
	regmap.Field
	Register *regmap.Register
}

// Signal is the field's name in RTL: op_mode_pclk_div.
func (f field) Signal() string {
	if f.Name == regmap.WholeField {
		return strings.ToLower(f.Register.Name)
	}
	return strings.ToLower(f.Register.Name) + "_" + f.Name
}

// Method is the field's name in Go: opModePclkDiv.
func (f field) Method() string {
	words := strings.Split(f.Signal(), "_")
	for i, word := range words {
		if i > 0 && word != "" {
			words[i] = strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, "")
}

// Range is the field's packed dimension in RTL, padded to a fixed width.
func (f field) Range() string {
	if f.Width == 1 {
		return "     "
	}
	return fmt.Sprintf("[%d:0]", f.Width-1)
}

// Reset is the field's reset value as a Verilog literal.
func (f field) Reset() string {
	return fmt.Sprintf("%d'h%X", f.Width, f.Register.Reset&f.Mask()>>f.LSB)
}

// Above is the number of the register's bits above the field.
func (f field) Above() int { return 8 - f.LSB - f.Width }

// Below is the number of a byte's bits that the field leaves over.
func (f field) Below() int { return 8 - f.Width }

// Of returns the fields of one register.
func (v view) Of(name string) []field {
	var fields []field
	for _, f := range v.Fields {
		if f.Register.Name == name {
			fields = append(fields, f)
		}
	}
	return fields
}

// latch is a strobe of the register block, with the fields that it copies.
type latch struct {
	Port   string
	Fields []field
}

// Latches returns the strobes that some field needs.
func (v view) Latches() []latch {
	var latches []latch
	for _, kind := range []struct {
		port   string
		effect regmap.Effect
	}{{"latch_i", regmap.Latched}, {"latch_control_i", regmap.Control}} {
		fields := slices.DeleteFunc(slices.Clone(v.Fields), func(f field) bool { return f.Effect != kind.effect })
		if len(fields) > 0 {
			latches = append(latches, latch{kind.port, fields})
		}
	}
	return latches
}

// render adds a chip's three generated files to files.
func render(v *view, files map[string][]byte) error {
	m := v.Map
	for i := range m.Registers {
		r := &m.Registers[i]
		for _, f := range r.Fields {
			v.Fields = append(v.Fields, field{f, r})
		}
	}
	for name, path := range map[string]string{
		"go.tmpl": "internal/refmodel/%[1]s/registers_gen.go",
		"sv.tmpl": "rtl/%[1]s/%[1]s_regs.sv",
		"md.tmpl": "docs/chips/%[1]s-registers.md",
	} {
		var out bytes.Buffer
		err := templates.ExecuteTemplate(&out, name, v)
		text := out.Bytes()
		if err == nil && name == "go.tmpl" {
			text, err = format.Source(text)
		}
		if err != nil {
			return err
		}
		files[fmt.Sprintf(path, m.Chip)] = text
	}
	return nil
}
