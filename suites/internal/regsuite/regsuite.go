// Package regsuite holds the register specs that every chip must pass, over
// its bus. Each read is held both to the model and to what the register
// description alone predicts.
package regsuite

import (
	"slices"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// Chip is what the specs need to know beyond a target's description.
type Chip struct {
	// Quick is a scenario of one small frame. Each spec's steps follow it and a reset.
	Quick scenario.Scenario
	// Scratch is a register of eight writable bits that nothing depends on.
	Scratch string
	// OtherDevices are further serial addresses that the chip answers.
	OtherDevices []int
	// FirstAddress is the lowest that is the chip's own.
	FirstAddress uint8
}

// Describe declares the specs, for each of the chip's buses.
func Describe(c Chip) bool {
	return ginkgo.Describe("registers", func() {
		target := bench.Must(cosim.Lookup(c.Quick.Target))
		for _, bus := range target.Buses {
			ginkgo.Context("on the "+bus+" bus", func() {
				s := &suite{Chip: c, target: target, serial: bus == scenario.Serial}
				s.Quick.Bus, s.Quick.BitCycles = bus, 10
				ginkgo.BeforeEach(s.begin)
				s.describeContents()
				s.describeUpsets()
			})
		}
	})
}

// suite builds one spec's steps, and follows what the registers must then hold.
type suite struct {
	Chip
	target  cosim.Target
	serial  bool
	scratch *regmap.Register
	steps   []scenario.Step
	held    map[regmap.Address]uint8
}

func (s *suite) begin() {
	s.scratch = s.target.Registers.At(bench.Must(s.target.Registers.Lookup(s.Scratch)).Address)
	s.steps = nil
	s.add(scenario.Step{Reset: true})
}

func (s *suite) add(step scenario.Step) {
	s.steps = append(s.steps, step.Before(1))
	if step.Reset || step.ResetAt > 0 {
		s.held = map[regmap.Address]uint8{}
		for _, r := range s.target.Registers.Registers {
			s.held[r.Address()] = r.Reset
		}
	}
}

func (s *suite) write(a regmap.Address, value uint8) {
	s.add(scenario.Set(a.String(), int(value)))
	if r := s.target.Registers.At(a); r != nil {
		s.held[a] = s.held[a]&^r.Writable() | value&r.Writable()
	}
}

func (s *suite) read(a regmap.Address) {
	s.add(scenario.Read(a.String()).Expecting(int64(s.held[a])))
}

func (s *suite) readAll() {
	for _, r := range s.target.Registers.Registers {
		s.read(r.Address())
	}
}

// run plays the steps, and returns the transfers that they made.
func (s *suite) run() []report.Access {
	ginkgo.GinkgoHelper()
	transfers := len(slices.DeleteFunc(slices.Clone(s.steps), func(step scenario.Step) bool { return step.Reset }))
	accesses := bench.PassWith(s.Quick.With(s.steps...), cosim.Options{}).Accesses
	gomega.Expect(len(accesses)).To(gomega.BeNumerically(">=", transfers))
	gomega.Expect(transfers).NotTo(gomega.BeZero())
	return accesses[len(accesses)-transfers:]
}
