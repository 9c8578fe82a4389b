package verilator

import (
	"context"
	"regexp"
	"slices"
)

// maxRepairs bounds the runs of Verilator, which may stop at each fault before it sees the next.
const maxRepairs = 16

// runAndRepair runs Verilator on a strict design, and again after each repair that it needs.
func (b *builder) runAndRepair(ctx context.Context) (err error) {
	b.linkIncludes()
	for round := 1; ; round++ {
		if err = b.runVerilator(ctx); b.unparsed() {
			err = b.tryOtherReadings(ctx, err)
		}
		if round == maxRepairs || !b.leaveOutTestCode() {
			return err
		}
	}
}

var parseError = regexp.MustCompile(`syntax error|[Pp]ackage.* not found|directive not defined|Unexpected '\w+'`)

// unparsed reports whether Verilator's last run could not read the sources.
func (b *builder) unparsed() bool {
	return slices.ContainsFunc(b.diagnostics, func(d diagnostic) bool {
		return d.isError && (d.code == "PKGNODECL" || parseError.MatchString(d.text))
	})
}

// tryOtherReadings keeps the first way to read the sources that parses. If there is none, the failure stands.
func (b *builder) tryOtherReadings(ctx context.Context, failure error) error {
	d := b.design
	if ordered := b.packagesFirst(); !slices.Equal(ordered, d.Files) {
		d.Files = ordered
		if failure = b.runVerilator(ctx); !b.unparsed() {
			return failure
		}
	}
	// Old Verilog may have names that SystemVerilog took for keywords. And a library is read after
	// the sources, which is too late if they use its macros or packages.
	type reading struct{ plain, librariesAsSources bool }
	given, diagnostics := reading{d.PlainVerilog, b.librariesAsSources}, b.diagnostics
	others := []reading{{plain: true}}
	if len(d.Libraries) > 0 {
		others = append(others, reading{librariesAsSources: true}, reading{true, true})
	}
	for _, other := range slices.DeleteFunc(others, func(r reading) bool { return r == given }) {
		d.PlainVerilog, b.librariesAsSources = other.plain, other.librariesAsSources
		if err := b.runVerilator(ctx); !b.unparsed() {
			return err
		}
	}
	d.PlainVerilog, b.librariesAsSources, b.diagnostics = given.plain, given.librariesAsSources, diagnostics
	return failure
}

// packagesFirst returns the design's files in their order, but with each package ahead of its first user.
func (b *builder) packagesFirst() (ordered []string) {
	homes, uses := map[string][]string{}, map[string][]string{}
	for _, file := range b.design.Files {
		var declared []string
		declared, uses[file] = b.parse(file).Packages()
		for _, name := range declared {
			homes[name] = append(homes[name], file)
		}
	}
	seen := map[string]bool{}
	var add func(file string)
	add = func(file string) {
		if seen[file] {
			return
		}
		seen[file] = true
		for _, name := range uses[file] {
			for _, home := range homes[name] {
				add(home)
			}
		}
		ordered = append(ordered, file)
	}
	for _, file := range b.design.Files {
		add(file)
	}
	return ordered
}
