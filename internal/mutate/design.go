package mutate

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/verilator"
)

// design is what Yosys is to read.
type design struct {
	top string
	// clock is the board's.
	clock string
	// sources are written to Yosys's folder, and links made there, each to a user's file or folder.
	sources []verilator.Source
	links   map[string]string
	// scripts are the ways to read it, of which the first that works counts.
	scripts []string
	// identity changes with whatever else it reads.
	identity string
}

// ownDesign returns a chip of ours.
func ownDesign(top, clock string, sources []verilator.Source) design {
	var names []string
	for _, s := range sources {
		names = append(names, s.Name)
	}
	script := fmt.Sprintf("read_verilog -sv -defer %s\nhierarchy -check -top %s", strings.Join(names, " "), top)
	return design{top: top, clock: clock, sources: sources, scripts: []string{script}}
}

var (
	plainName  = regexp.MustCompile(`^[A-Za-z_]\w*$`)
	plainValue = regexp.MustCompile(`^([\w'.-]+|"[\w./-]*")$`)
	plainFile  = regexp.MustCompile(`^[\w.+-]+$`)
)

// usersDesign returns a user's design. Yosys reaches its files through links, so that no path of theirs is in the script.
func usersDesign(ctx context.Context, d *dut.Design, clock string) (design, error) {
	identity, err := cosim.Prepare(ctx, scenario.Scenario{Target: d.Target, Sensor: d.Sensor}, cosim.Options{DUT: d})
	if err != nil {
		return design{}, err
	}
	v, err := d.Verilator()
	if err != nil {
		return design{}, err
	}
	u := design{top: d.Top, clock: clock, links: map[string]string{}, identity: identity}
	var defines []byte
	for _, name := range slices.Sorted(maps.Keys(v.Defines)) {
		defines = fmt.Appendf(defines, "`define %s %s\n", name, v.Defines[name])
	}
	u.sources = []verilator.Source{{Name: "defines.vh", Text: defines}}

	hierarchy, err := elaboration(v)
	if err != nil {
		return design{}, err
	}
	var includes string
	for _, dir := range v.IncludeDirs {
		link := u.link(dir, "")
		includes, hierarchy = includes+" -I"+link, hierarchy+" -libdir "+link
	}
	// Old Verilog may have names that SystemVerilog took for keywords.
	asSystemVerilog, byEnding := "read_verilog defines.vh\n", "read_verilog defines.vh\n"
	sources := slices.DeleteFunc(slices.Clone(v.Files), func(path string) bool { return slices.Contains(v.Libraries, path) })
	for i, path := range slices.Concat(sources, v.Libraries) {
		text, err := os.ReadFile(path)
		if err != nil {
			return design{}, err
		}
		u.identity += digest(text)
		rest := " -defer" + includes
		if i >= len(sources) {
			rest += " -nooverwrite"
		}
		rest += " " + u.linkFile(path) + "\n"
		if asSystemVerilog += "read_verilog -sv" + rest; filepath.Ext(path) == ".v" {
			byEnding += "read_verilog" + rest
		} else {
			byEnding += "read_verilog -sv" + rest
		}
	}
	u.scripts = slices.Compact([]string{asSystemVerilog + hierarchy, byEnding + hierarchy})
	return u, nil
}

// elaboration returns the command that picks a design's top and sets its parameters.
func elaboration(v verilator.Design) (string, error) {
	if !plainName.MatchString(v.Top) {
		return "", fmt.Errorf("cannot give Yosys a top module named %q; wrap it in one with a plain name", v.Top)
	}
	command := "hierarchy -check -top " + v.Top
	for _, name := range slices.Sorted(maps.Keys(v.Parameters)) {
		value := board.Literal(v.Parameters[name])
		if !plainName.MatchString(name) || !plainValue.MatchString(value) {
			return "", fmt.Errorf("cannot give Yosys the parameter %s = %s; set it in the source", name, value)
		}
		command += fmt.Sprintf(" -chparam %s %s", name, value)
	}
	return command, nil
}

// link returns the name of a link to a path.
func (d design) link(path, ending string) string {
	for name, target := range d.links {
		if target == path {
			return name
		}
	}
	name := fmt.Sprintf("users_%d_%s", len(d.links), ending)
	d.links[name] = path
	return name
}

// linkFile reaches a file through its folder if it can, so that what lies beside it is found.
func (d design) linkFile(path string) string {
	if name := filepath.Base(path); plainFile.MatchString(name) {
		return d.link(filepath.Dir(path), "") + "/" + name
	}
	return d.link(path, ".v")
}

// restore puts the user's paths back in a text.
func (d design) restore(text string) string {
	for name, path := range d.links {
		text = strings.ReplaceAll(text, name, path)
	}
	return text
}

// write puts the design in a folder.
func (d design) write(dir string) error {
	for _, s := range d.sources {
		if err := atomicfile.Write(filepath.Join(dir, s.Name), s.Text); err != nil {
			return err
		}
	}
	for name, path := range d.links {
		target, err := filepath.Abs(path)
		if err == nil {
			err = os.Symlink(target, filepath.Join(dir, name))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
