package hi708_test

import (
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/internal/refmodel/hi708"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

var description = hi708.Registers()

type host struct {
	*hi708.Chip
	now int64
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func address(name string) regmap.Address { return must(description.Lookup(name)).Address }

func powerOn() *host {
	h := &host{Chip: hi708.New(must(scene.Open("chart")), 1)}
	h.now = h.Reset(timing.Span{Begin: 1, End: 1 + hi708.ResetCycles})
	return h
}

func (h *host) write(a regmap.Address, value uint8) {
	for _, bytes := range [][]uint8{{hi708.Device, address("PAGEMODE").Addr, a.Page}, {hi708.Device, a.Addr, value}} {
		h.Start()
		for _, b := range bytes {
			h.now += 10
			h.Receive(h.now, b)
		}
		h.Stop()
	}
}

func (h *host) set(name string, value int64) {
	ref := must(description.Lookup(name))
	h.write(ref.Address, h.Written(ref.Address)&^ref.Field.Mask()|must(ref.Encode(value)))
}

func (h *host) get(name string) uint8 { return h.Written(address(name)) }

// frames runs to the update of the nth frame from now, and returns that frame.
func (h *host) frames(n int) (f *hi708.Frame) {
	for n > 0 {
		for _, e := range h.Advance(h.Next()) {
			if e.Frame != nil {
				f, n = e.Frame, n-1
			}
		}
	}
	h.now = f.Update
	h.Advance(h.now)
	return f
}

func TestResetValuesExposeTheChart(t *testing.T) {
	g, h := NewWithT(t), powerOn()
	h.set("PWRCTL.sleep", 0)
	f := h.frames(1)
	g.Expect([]int{f.Picture.Width, f.Picture.Height}).To(Equal([]int{640, 480}))
	g.Expect(h.NextFrame() - f.Timing.Begin).To(BeEquivalentTo(2 * 1000 * 520))
	g.Expect(h.get("YAVG")).To(BeNumerically("~", 80, 1))
}

func TestSoftResetRestoresTheRegistersAndPads(t *testing.T) {
	g, h := NewWithT(t), powerOn()
	h.set("PADCTL.level", 1)
	h.set("PWRCTL.soft_reset", 1)
	g.Expect(h.get("PADCTL")).To(BeZero())
	events := h.Advance(h.now + 10)
	g.Expect(events).To(HaveExactElements(HaveField("Pads", hi708.Released), HaveField("Pads", hi708.High), HaveField("Pads", hi708.Released)))
	g.Expect(events[2].Cycle).To(Equal(h.now + hi708.Answer + 2))
}

func TestExposureSettles(t *testing.T) {
	for _, lux := range []int{400, 20_000} {
		h := powerOn()
		h.Analog.Set(analog.Conditions{Lux: &lux})
		h.set("AECTL1.enable", 1)
		h.set("PWRCTL.sleep", 0)
		h.frames(10)
		NewWithT(t).Expect(h.get("YAVG")).To(BeNumerically("~", h.get("YLVL"), 9))
	}
}

func TestAnyRegistersGiveAPictureThatFitsTheBus(t *testing.T) {
	h := powerOn()
	rapid.Check(t, func(t *rapid.T) {
		g := NewWithT(t)
		h.now = h.Reset(timing.Span{Begin: h.now + 1, End: h.now + 1 + hi708.ResetCycles})
		for _, r := range description.Registers {
			if !r.Common {
				h.write(r.Address(), rapid.Uint8().Draw(t, r.Name))
			}
		}
		h.set("ISPCTL1.format", rapid.Int64Range(4, 7).Draw(t, "format"))
		h.set("VDOCTL2.window", 1)
		h.set("WINHGTH", 0)
		h.set("PWRCTL.sleep", 0)
		f := h.frames(2)
		f.Stages(func(string, []string, int, []int32) {})

		p := f.Picture
		g.Expect(f.Timing.Lines).To(HaveLen(p.Height))
		words, back := make([]uint32, p.Width*p.Format.Words()), frame.New(p.Width, p.Height, p.Format)
		for y, line := range f.Timing.Lines {
			g.Expect(line.End - line.Begin).To(Equal(int64(len(words)) * f.Word))
			p.Format.Pack(words, p.Row(y))
			p.Format.Unpack(back.Row(y), words)
			if f.Blank != nil {
				g.Expect([]uint32{f.Blank(line.Begin - 4*f.Word), f.Blank(line.End)}).To(HaveEach(uint32(0xFF)))
			}
		}
		g.Expect(back.Hash()).To(Equal(p.Hash()))
	})
}

func BenchmarkVGA(b *testing.B) {
	h := powerOn()
	for _, stage := range []string{"LENSCTL", "BLPFCTL", "CMCCTL", "ZLPFCTL1", "EDGECTL1", "EDGE2DCTL1"} {
		h.set(stage+".enable", 1)
	}
	h.set("YCLPFCTL1", 3)
	h.set("PWRCTL.sleep", 0)
	for b.Loop() {
		h.frames(1)
	}
}
