package regsuite

import (
	"slices"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/scenario"
)

// The clock pulses of a serial transfer, and the cycles of the shortest parallel strobe.
const (
	dataBitsEnd  = 9 + 9 + 8
	writePulses  = 3 * 9
	readPulses   = 4 * 9
	strobeCycles = 3
)

func (s *suite) describeUpsets() {
	// A write lands once this much of it has been sent.
	lands, longest := strobeCycles, 3*strobeCycles
	if s.serial {
		lands, longest = dataBitsEnd, readPulses
	}
	turnOver := func() scenario.Step { return scenario.Set(s.Scratch, int(^s.held[s.scratch.Address()])) }
	fitsWrite := func(n int) bool { return !s.serial || n <= writePulses }

	ginkgo.It("ignore a transfer to any other device", func() {
		for device := 0; device < 256; device += 2 {
			if device == int(s.target.Device) || slices.Contains(s.OtherDevices, device) {
				continue
			}
			for _, step := range []scenario.Step{turnOver(), scenario.Read(s.Scratch)} {
				step.Device = &device
				s.add(step)
			}
		}
		strays := len(s.steps) - 1
		s.readAll()
		for _, a := range s.run()[:strays] {
			gomega.Expect(a.Acks).To(gomega.BeZero())
		}
	})

	ginkgo.It("take a write that is cut short only if its data was whole", func() {
		for cut := 1; cut <= longest; cut++ {
			if write := turnOver(); fitsWrite(cut) {
				write.Cut = cut
				if s.add(write); cut >= lands {
					s.held[s.scratch.Address()] ^= 0xFF
				}
			}
			s.add(scenario.Step{Read: s.Scratch, Cut: cut})
			s.read(s.scratch.Address())
		}
		s.readAll()
		s.run()
	})

	ginkgo.It("come back from a reset at any point of a transfer", func() {
		for at := 1; at <= longest; at++ {
			for _, step := range []scenario.Step{scenario.Set(s.Scratch, 0x5A), scenario.Read(s.Scratch)} {
				if step.ResetAt = at; step.Read != "" || fitsWrite(at) {
					s.write(s.scratch.Address(), ^s.scratch.Reset)
					s.add(step)
					s.read(s.scratch.Address())
				}
			}
		}
		s.readAll()
		s.run()
	})
}
