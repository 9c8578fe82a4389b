package cosim

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"sync"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/stage"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/verilator"
)

func traceFormat(path string) (verilator.TraceFormat, error) {
	format, known := map[string]verilator.TraceFormat{".vcd": verilator.VCD, ".fst": verilator.FST}[strings.ToLower(filepath.Ext(path))]
	if !known && path != "" {
		return 0, fmt.Errorf("cannot tell what trace to write to %s: end its name in .fst or .vcd", path)
	}
	return format, nil
}

// built is a design on its board.
type built struct {
	library *verilator.Library
	wiring  *board.Wiring
	// warnings and unchecked go into the result of each run of this design.
	warnings, unchecked []string
	err                 error
}

// build returns the target's RTL, or the user's, as a library.
func build(ctx context.Context, t *rig.Target, o Options, trace verilator.TraceFormat) built {
	b := withMutantSelect(t.Board(), o)
	if o.DUT != nil {
		return buildUsers(ctx, o.DUT, b, t.Design, trace)
	}
	files := o.RTL
	if files == nil {
		files = fs.FS(rtl.Files)
	}
	sources, err := t.Sources(files)
	if err != nil {
		return built{err: err}
	}
	design := t.Design(b)
	design.Sources, design.Trace = append(design.Sources, sources...), trace
	design.Coverage = o.Coverage != "" && trace == verilator.NoTrace
	library, err := verilator.Build(ctx, design)
	return built{library: library, wiring: b.Wiring, err: err}
}

type buildKey struct {
	design *dut.Design
	parts  string // what else is on the board
	trace  verilator.TraceFormat
}

// usersBuilds spares running Verilator on a user's files for every scenario.
var usersBuilds sync.Map

// buildUsers puts a user's design on a board, in place of ours.
func buildUsers(ctx context.Context, d *dut.Design, b *board.Board, drive func(*board.Board) verilator.Design, trace verilator.TraceFormat) built {
	key := buildKey{d, b.Parts, trace}
	if done, ok := usersBuilds.Load(key); ok {
		result, _ := done.(built)
		return result
	}
	design, err := wire(ctx, d, b)
	result := built{wiring: b.Wiring}
	if err == nil {
		result.library, err = verilator.Build(ctx, onBoard(design, drive(b), trace))
	}
	if err != nil {
		result.err = rig.Locate(d.Origin, err)
	} else {
		result.warnings, result.unchecked = result.library.Notes()
		result.unchecked = append(result.unchecked, b.Unchecked()...)
	}
	if ctx.Err() == nil {
		usersBuilds.Store(key, result)
	}
	return result
}

// onBoard returns a board's design with the user's files in it.
func onBoard(users, outer verilator.Design, trace verilator.TraceFormat) verilator.Design {
	outer.Files, outer.Libraries, outer.Defines = users.Files, users.Libraries, users.Defines
	outer.IncludeDirs, outer.Extensions, outer.DataDirs = users.IncludeDirs, users.Extensions, users.DataDirs
	outer.Strict, outer.Warnings, outer.Trace = users.Strict, users.Warnings, trace
	outer.Reset = outer.Drive[0] // every board has its reset first
	return outer
}

// wire finds a design's ports and connects them to a board's pins.
func wire(ctx context.Context, d *dut.Design, b *board.Board) (verilator.Design, error) {
	design, err := d.Verilator()
	if err != nil {
		return design, err
	}
	for name, value := range design.Parameters {
		design.Parameters[name] = board.Literal(value)
	}
	ports, err := verilator.Ports(ctx, design)
	if err != nil {
		return design, err
	}
	b.Top, b.Parameters = d.Top, design.Parameters
	b.Wiring, err = board.Wire(b.Pins, ports, d.Pins, d.Tie)
	return design, err
}

// Prepare builds the design that [Verify] would run for a scenario. It returns a hash that changes with that design.
func Prepare(ctx context.Context, s scenario.Scenario, o Options) (string, error) {
	t, err := targets.Find(s.Target)
	if err != nil {
		return "", err
	}
	var b built
	if d := o.DUT; d != nil && d.Stage != "" {
		bench, err := stage.New(t, d, s)
		if err != nil {
			return "", rig.Locate(d.Origin, err)
		}
		b = buildUsers(ctx, d, bench.Board(), bench.Design, verilator.NoTrace)
	} else {
		b = build(ctx, cmp.Or(t.Sensors[strings.ToLower(s.Sensor)], t), o, verilator.NoTrace)
	}
	if b.err != nil {
		return "", b.err
	}
	return b.library.ID(), nil
}
