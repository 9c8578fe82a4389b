package cosim

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/verilator"
)

// build returns the target's board as a library, from the cache if it is there.
func build(ctx context.Context, t *rig.Target, o Options) (*verilator.Library, error) {
	design := t.Design(t.Board())
	switch ext := strings.ToLower(filepath.Ext(o.Trace)); {
	case ext == ".vcd":
		design.Trace = verilator.VCD
	case ext == ".fst":
		design.Trace = verilator.FST
	case o.Trace != "":
		return nil, fmt.Errorf("cannot tell what trace to write to %s: end its name in .fst or .vcd", o.Trace)
	}

	files := o.RTL
	if files == nil {
		files = rtl.Files
	}
	sources, err := t.Sources(files)
	if err != nil {
		return nil, err
	}
	design.Sources = append(design.Sources, sources...)
	return verilator.Build(ctx, design)
}
