package regsuite

import (
	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func (s *suite) describeContents() {
	registers := s.registers

	ginkgo.It("have their reset values, also after every bit was turned over", func() {
		s.readAll()
		for _, r := range registers {
			s.write(r.Address(), ^r.Reset)
		}
		s.readAll()
		s.add(scenario.Step{Reset: true})
		s.readAll()
		s.run()
	})

	ginkgo.It("take a walking one and a walking zero in each writable bit, and in no other", func() {
		for _, r := range registers {
			for bit := range 8 {
				for _, value := range []uint8{1 << bit, ^(1 << bit)} {
					s.write(r.Address(), value)
					s.read(r.Address())
				}
			}
			s.write(r.Address(), r.Reset)
		}
		s.run()
	})

	ginkgo.It("ignore writes if they are read-only", func() {
		for _, r := range registers {
			if r.Access == regmap.ReadOnly {
				s.write(r.Address(), ^r.Reset)
				s.readAll()
			}
		}
		s.run()
	})

	// In some round, any two registers get opposite values in every bit.
	ginkgo.It("do not alias each other", func() {
		for bit := 0; len(registers)>>bit > 0; bit++ {
			for _, flip := range []uint8{0x00, 0xFF} {
				for i, r := range registers {
					s.write(r.Address(), -uint8(i>>bit&1)^flip)
				}
				s.readAll()
			}
		}
		s.run()
	})

	ginkgo.It("are untouched by unmapped addresses, which acknowledge and read 0", func() {
		for _, value := range []uint8{0xFF, 0x00} {
			for i := range 256 * len(s.pages()) {
				if a := (regmap.Address{Page: s.pages()[i/256], Addr: uint8(i)}); a.Addr >= s.FirstAddress && s.target.Registers.At(a) == nil {
					s.write(a, value)
					s.read(a)
				}
			}
			s.readAll()
		}
		accesses := s.run()
		for _, a := range accesses {
			gomega.Expect(a.Acks).To(gomega.Equal(accesses[len(accesses)-1].Acks), a.Register)
			gomega.Expect(a.Acks).NotTo(gomega.BeZero())
		}
	})
}
