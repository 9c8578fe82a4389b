package cosim

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/internal/rig"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/verilator"
)

// build returns the target's board as a library, from the cache if it is there.
func build(ctx context.Context, t *rig.Target, o Options) (*verilator.Library, error) {
	design := verilator.Design{
		Top: t.Top, Parameters: t.Parameters, Clock: t.Clock,
		Drive: t.Inputs.Ports(), Watch: t.Outputs.Ports(), Levels: t.Analog.Ports(), Array: t.Array,
	}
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
	var err error
	if design.Sources, err = t.Sources(files); err != nil {
		return nil, err
	}
	library, err := verilator.Build(ctx, design)
	if err != nil {
		return nil, err
	}

	// A port of another width would shift every pin after it.
	for _, want := range slices.Concat(t.Inputs, t.Outputs, t.Analog) {
		for _, got := range library.Ports() {
			if strings.EqualFold(got.Name, want.Name) && got.Width != want.Width {
				return nil, fmt.Errorf("port %s of %s has %d bits, not %d", got.Name, t.Top, got.Width, want.Width)
			}
		}
	}
	return library, nil
}
