package verilator

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"time"
)

var errClosed = errors.New("the simulation is closed")

// Sim is one simulation. Use it from one goroutine at a time; any number of
// simulations can run at once.
type Sim struct {
	library *Library
	native  nativeSim
	memory  [][]byte // each port's
	stale   bool     // an input has changed since the last evaluation
	cycle   int64
	err     error

	patience time.Duration
	hung     bool

	coverageFile string
}

// Cycle returns how many cycles have begun.
func (s *Sim) Cycle() int64 { return s.cycle }

// run makes a native call that evaluates the design, and notes where it left the simulation.
func (s *Sim) run(call func()) error {
	if !s.guard(call) {
		s.stale, s.cycle, s.err = false, s.native.cycle(), s.native.fault()
	}
	return s.err
}

// Step runs some cycles with the inputs as they are.
func (s *Sim) Step(cycles int64) error {
	if s.err != nil || cycles <= 0 {
		return s.err
	}
	return s.run(func() { s.native.step(cycles) })
}

// input returns the memory of an input that is to take a value of some bits.
func (s *Sim) input(name string, width int) ([]byte, error) {
	l := s.library
	i, err := findPort(l.top, l.ports, name, true)
	switch {
	case s.err != nil:
		return nil, s.err
	case err != nil:
		return nil, err
	case name == l.clock:
		return nil, fmt.Errorf("%s is the clock; Step and Play drive it", name)
	case width > l.ports[i].Width:
		return nil, fmt.Errorf("port %s has %d bits, but the value takes %d", name, l.ports[i].Width, width)
	}
	s.stale = true
	clear(s.memory[i])
	return s.memory[i], nil
}

// Set gives an input a value, which it keeps.
func (s *Sim) Set(name string, value uint64) error {
	memory, err := s.input(name, bits.Len64(value))
	copy(memory, binary.LittleEndian.AppendUint64(nil, value))
	return err
}

// SetBig is Set for a value of any width.
func (s *Sim) SetBig(name string, value *big.Int) error {
	if value.Sign() < 0 {
		return fmt.Errorf("port %s takes no negative value", name)
	}
	memory, err := s.input(name, value.BitLen())
	if err == nil {
		slices.Reverse(value.FillBytes(memory))
	}
	return err
}

// settled returns the memory of a port, once the inputs have had their effect.
func (s *Sim) settled(name string) ([]byte, error) {
	i, err := findPort(s.library.top, s.library.ports, name, false)
	if err != nil {
		return nil, err
	}
	if s.err == nil && s.stale {
		s.err = s.run(s.native.settle)
	}
	if s.err != nil {
		return nil, s.err
	}
	return s.memory[i], nil
}

// Get returns a port of up to 64 bits. Logic that needs no clock has followed any Set before it.
func (s *Sim) Get(name string) (uint64, error) {
	var word [8]byte
	memory, err := s.settled(name)
	if len(memory) > len(word) {
		return 0, fmt.Errorf("port %s has more than 64 bits; use GetBig", name)
	}
	copy(word[:], memory)
	return binary.LittleEndian.Uint64(word[:]), err
}

// GetBig is Get for a port of any width.
func (s *Sim) GetBig(name string) (*big.Int, error) {
	memory, err := s.settled(name)
	if err != nil {
		return nil, err
	}
	memory = slices.Clone(memory)
	slices.Reverse(memory)
	return new(big.Int).SetBytes(memory), nil
}

// Close runs the design's final blocks, ends the trace and frees the
// simulation. It returns only an error that has not been returned before.
func (s *Sim) Close() error {
	if errors.Is(s.err, errClosed) || s.hung {
		return nil
	}
	if s.guard(s.native.finish) {
		return s.err
	}
	if s.coverageFile != "" {
		s.native.cover(s.coverageFile)
	}
	err := s.native.fault()
	if err != nil && s.err != nil && err.Error() == s.err.Error() {
		err = nil
	}
	s.native.destroy()
	s.err, s.memory = errClosed, nil
	return err
}
