package verilator

import (
	"path/filepath"
	"strings"
)

// Verilator gives a file that it finds beside the one that includes it by its real path, and cuts that at a space.
// Its diagnostics then name no file, and could be neither judged nor repaired.

// linkIncludes edits each such `include, in a folder whose path has a space, to go through a link.
func (b *builder) linkIncludes() {
	seen := map[string]bool{}
	var visit func(path string)
	visit = func(path string) {
		if seen[path] || !strings.Contains(b.text(path), "`include") {
			return
		}
		seen[path] = true
		var edits []edit
		for _, include := range b.parse(path).Includes() {
			found, beside := b.findInclude(path, include.Name)
			if beside && strings.Contains(found, " ") {
				edits = append(edits, edit{include.Span, b.links.to(filepath.Dir(found)) + "/" + filepath.Base(found)})
			}
			visit(found)
		}
		b.apply(path, edits)
	}
	for _, file := range b.design.Files {
		if path, err := existing(file); err == nil {
			visit(path)
		}
	}
}

// findInclude looks for an included file as Verilator does: in the include folders, and last beside the includer.
func (b *builder) findInclude(includer, name string) (path string, beside bool) {
	for _, dir := range b.design.IncludeDirs {
		if path, err := existing(dir + "/" + name); err == nil {
			return path, false
		}
	}
	if path = filepath.Dir(includer) + "/" + name; !isFile(path) {
		return "", false
	}
	return resolved(path), true
}
