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
	findings   findings
	files      *dataFiles // nil unless the design is strict and opens some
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
	return &Library{
		native: native, top: d.Top, clock: d.Clock, trace: d.Trace, coverage: d.Coverage, ports: parsePorts(header), id: id,
	}, nil
}

// ID is a hash of the design, which changes with any source that it reads, and with a strict design's data files.
func (l *Library) ID() string {
	if l.files == nil {
		return l.id
	}
	return digest(l.id, l.files.digest())
}

// Notes returns what the build of a strict design found: what its author
// should look into, and what a simulation of it cannot check.
func (l *Library) Notes() (warnings, unchecked []string) {
	return slices.Clone(l.findings.warnings), slices.Clone(l.findings.unchecked)
}

// Ports lists the top module's ports by name.
func (l *Library) Ports() []Port { return slices.Clone(l.ports) }

// Options says how a simulation starts.
type Options struct {
	// Seed, from 1 to 2^31-1, gives every variable without an initial value a
	// random one. With 0, they are all zeros, or all ones if Ones is set. The
	// same goes for each X in a strict design.
	Seed int
	Ones bool
	// TraceFile is where to write a waveform, in the format that the design was
	// built for. Cycle n's rising edge is at 10n ns.
	TraceFile string
	// TraceFrom is the trace's first cycle, and AssertFrom the first at which assertions count.
	// Those in initial blocks always do.
	TraceFrom, AssertFrom int64
	// CoverageFile is where Close writes each instance's counts from AssertFrom on, in Verilator's format.
	CoverageFile string
	// Patience, if not 0, is how long one cycle may take. After that, the call returns a [Hang].
	Patience time.Duration
	// Quiet drops what the design prints.
	Quiet bool
}

// New starts a simulation, with every input at 0. The caller closes it. If a strict design
// called $error or $fatal as it was elaborated, that is the [Error].
func (l *Library) New(o Options) (*Sim, error) {
	if o.Seed < 0 || o.Seed > math.MaxInt32 {
		return nil, fmt.Errorf("seed %d is not from 0 to %d", o.Seed, math.MaxInt32)
	}
	if failed := l.findings.elaboration; failed != nil {
		return nil, failed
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
