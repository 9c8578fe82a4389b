// Package regsuite holds the register specs that every chip must pass, over
// its bus. Each read is held both to the model and to what the register
// description alone predicts.
package regsuite

import (
	"fmt"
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
	// Except names the registers that change how the others answer, and have specs of their own.
	Except []string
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
				s.registers = slices.DeleteFunc(slices.Clone(target.Registers.Registers), func(r regmap.Register) bool { return slices.Contains(c.Except, r.Name) })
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
	target    cosim.Target
	serial    bool
	registers []regmap.Register
	scratch   *regmap.Register
	steps     []scenario.Step
	held      map[regmap.Address]uint8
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

// name has the harness turn to an address's page, if there are pages.
func (s *suite) name(a regmap.Address) string {
	if s.target.Registers.PageRegister == "" {
		return a.String()
	}
	return fmt.Sprintf("P%02X:0x%02X", a.Page, a.Addr)
}

// pages returns each page that has registers, and if there are several, one that has none.
func (s *suite) pages() (pages []uint8) {
	for _, r := range s.registers {
		pages = append(pages, r.Page)
	}
	if pages = slices.Compact(pages); len(pages) > 1 {
		pages = append(pages, pages[1]|0x80)
	}
	return pages
}

func (s *suite) write(a regmap.Address, value uint8) {
	s.add(scenario.Set(s.name(a), int(value)))
	if r := s.target.Registers.At(a); r != nil {
		s.held[a] = s.held[a]&^r.Writable() | value&r.Writable()
	}
}

func (s *suite) read(a regmap.Address) {
	s.add(scenario.Read(s.name(a)).Expecting(int64(s.held[a])))
}

func (s *suite) readAll() {
	for _, r := range s.registers {
		s.read(r.Address())
	}
}

// run plays the steps, and returns the transfers that they made.
func (s *suite) run() []report.Access {
	ginkgo.GinkgoHelper()
	transfers := len(slices.DeleteFunc(slices.Clone(s.steps), func(step scenario.Step) bool { return step.Reset }))
	accesses := bench.PassWith(s.Quick.With(s.steps...), cosim.Options{}).Accesses
	accesses = slices.DeleteFunc(accesses, func(a report.Access) bool { return a.Register == s.target.Registers.PageRegister })
	gomega.Expect(len(accesses)).To(gomega.BeNumerically(">=", transfers))
	gomega.Expect(transfers).NotTo(gomega.BeZero())
	return accesses[len(accesses)-transfers:]
}
