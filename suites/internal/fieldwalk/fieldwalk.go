// Package fieldwalk shows that each field with an effect has one: some other
// value of it changes the pins or a result, and the RTL follows the model both ways.
package fieldwalk

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// Case is a situation in which some fields matter.
type Case struct {
	// Fields lists patterns for REGISTER or REGISTER.field. A field belongs to the first case that names it.
	Fields string
	// The field is written between Setup, which has only steps before frame 0 or
	// its own last, and Then. Frame is the frame that it comes before.
	Setup scenario.Scenario
	Frame int
	Then  []scenario.Step
}

type field struct {
	register regmap.Register
	regmap.Field
}

func (f field) String() string { return f.register.Name + "." + f.Name }

// Describe declares a spec for each case, and one that no field is left out.
func Describe(target string, cases []Case) bool {
	return ginkgo.Describe("each field with an effect", func() {
		var left []field
		for _, r := range bench.Must(cosim.Lookup(target)).Registers.Registers {
			for _, f := range r.Fields {
				if r.Access == regmap.ReadWrite && f.Effect != regmap.None {
					left = append(left, field{r, f})
				}
			}
		}
		for _, c := range cases {
			names := regexp.MustCompile(`^(` + strings.Join(strings.Fields(c.Fields), "|") + `)(\.\w+)?$`)
			mine := slices.DeleteFunc(slices.Clone(left), func(f field) bool { return !names.MatchString(f.String()) })
			left = slices.DeleteFunc(left, func(f field) bool { return names.MatchString(f.String()) })
			ginkgo.It("has it: "+strings.Join(strings.Fields(c.Fields), " "), func() { c.walk(mine) })
		}
		ginkgo.It("is in some case", func() { gomega.Expect(fmt.Sprint(left)).To(gomega.Equal("[]")) })
	})
}

// with returns the case with each field's register written, so that all its runs have the same timing.
func (c Case) with(fields []field, values map[string]uint8) scenario.Scenario {
	s := c.Setup
	for i, f := range fields {
		if i == 0 || f.register.Name != fields[i-1].register.Name {
			s = s.With(scenario.Set(f.register.Name, int(values[f.register.Name])).Before(c.Frame))
		}
	}
	return s.With(c.Then...)
}

// held returns the fields' registers as the setup leaves them.
func (c Case) held(fields []field) map[string]uint8 {
	s := c.Setup
	for _, f := range fields {
		s = s.With(scenario.Read(f.register.Name).Before(c.Frame))
	}
	run, values := cosim.Render(ginkgo.GinkgoT().Context(), s, cosim.Options{}), map[string]uint8{}
	gomega.Expect(run.Error).To(gomega.BeEmpty())
	for _, a := range run.Accesses {
		if !a.Write {
			values[a.Register] = uint8(a.Data[0])
		}
	}
	return values
}

func (c Case) walk(fields []field) {
	gomega.Expect(fields).NotTo(gomega.BeEmpty())
	values := c.held(fields)
	runs := []scenario.Scenario{c.with(fields, values)}
	plain, cycles, err := observe(runs[0], 1<<40)
	gomega.Expect(err).NotTo(gomega.HaveOccurred())

	var idle []string
	for _, f := range fields {
		was, mask, low := values[f.register.Name], f.Mask(), uint8(1)<<f.LSB
		changes := func(value uint8) bool {
			values[f.register.Name] = value
			s := c.with(fields, values)
			values[f.register.Name], s.Name = was, f.String()
			seen, _, err := observe(s, 4*cycles)
			if err == nil && seen != plain {
				runs = append(runs, s)
			}
			return err == nil && seen != plain
		}
		others := []uint8{was ^ low, was &^ mask, was | mask}
		for bit := f.Width - 1; bit > 0; bit-- {
			others = append(others, was^low<<bit)
		}
		if !slices.ContainsFunc(others, changes) {
			idle = append(idle, f.String())
		}
	}
	gomega.Expect(idle).To(gomega.BeEmpty(), "these changed nothing")
	for _, run := range bench.VerifyAll(runs) {
		gomega.Expect(run).To(matchers.MatchModel())
	}
}

// ThenWrite returns the case with more writes before its second frame.
func (c Case) ThenWrite(writes string) Case {
	c.Then = slices.Concat(scenario.Writes(1, writes), c.Then)
	return c
}
