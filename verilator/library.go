package verilator

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// Library is a built design. It is safe for concurrent use.
type Library struct {
	native     nativeLibrary
	top, clock string
	trace      TraceFormat
	coverage   bool
	ports      []Port
	id         string
}

func load(entry, id string, d *Design, l links) (*Library, error) {
	header, err := os.ReadFile(filepath.Join(entry, headerName))
	if err != nil {
		return nil, err
	}
	native, err := openLibrary(filepath.Join(entry, libraryName), l)
	if err != nil {
		return nil, err
	}
	return &Library{native, d.Top, d.Clock, d.Trace, d.Coverage, parsePorts(header), id}, nil
}

// ID is a hash of the design, which changes with any source that it reads.
func (l *Library) ID() string { return l.id }

// Ports lists the top module's ports by name.
func (l *Library) Ports() []Port { return slices.Clone(l.ports) }

// Options says how a simulation starts.
type Options struct {
	// Seed, from 1 to 2^31-1, gives every variable without an initial value a
	// random one. With 0, they are all zero.
	Seed int
	// TraceFile is where to write a waveform, in the format that the design was
	// built for. Cycle n's rising edge is at 10n ns.
	TraceFile string
	// TraceFrom is the trace's first cycle, and AssertFrom the first at which assertions count.
	TraceFrom, AssertFrom int64
	// CoverageFile is where Close writes each instance's counts from AssertFrom on, in Verilator's format.
	CoverageFile string
	// Patience, if not 0, is how long one cycle may take. After that, the call returns a [Hang].
	Patience time.Duration
}

// New starts a simulation, with every input at 0. The caller closes it.
func (l *Library) New(o Options) (*Sim, error) {
	if o.Seed < 0 || o.Seed > math.MaxInt32 {
		return nil, fmt.Errorf("seed %d is not from 0 to %d", o.Seed, math.MaxInt32)
	}
	if o.TraceFile != "" {
		if l.trace == NoTrace {
			return nil, errors.New("to write a trace, build the design with Trace set")
		}
		// The writers give no reason when they cannot open a file.
		file, err := os.Create(o.TraceFile)
		if err == nil {
			err = file.Close()
		}
		if err != nil {
			return nil, err
		}
	}
	if o.CoverageFile != "" && !l.coverage {
		return nil, errors.New("to write coverage, build the design with Coverage set")
	}
	s := &Sim{library: l, native: l.native.create(o), patience: o.Patience, coverageFile: o.CoverageFile, stale: true}
	if s.err = s.native.fault(); s.err != nil {
		return nil, errors.Join(s.err, s.Close())
	}
	for i, p := range l.ports {
		if s.memory = append(s.memory, s.native.port(i, p.bytes())); p.Direction != Output {
			clear(s.memory[i])
		}
	}
	return s, nil
}
