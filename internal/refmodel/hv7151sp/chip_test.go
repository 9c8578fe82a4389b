package hv7151sp_test

import (
	"cmp"
	"image"
	"slices"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/hv7151sp"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

var description = hv7151sp.Registers()

type host struct {
	*hv7151sp.Chip
	now int64
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func powerOn(view string) *host {
	h := &host{Chip: hv7151sp.New(must(scene.Open(view)), 1)}
	h.now = h.Reset(timing.Span{Begin: 1, End: 1 + hv7151sp.ResetCycles})
	return h
}

func (h *host) write(a regmap.Address, values ...uint8) {
	h.Start()
	for _, b := range append([]uint8{hv7151sp.Device, a.Addr}, values...) {
		h.now += 10
		h.Receive(h.now, b)
	}
	h.Stop()
}

func (h *host) set(name string, value int64) {
	ref := must(description.Lookup(name))
	h.write(ref.Address, h.Written(ref.Address)&^ref.Field.Mask()|must(ref.Encode(value)))
}

func (h *host) setExposure(t int) {
	h.write(must(description.Lookup("INTH")).Address, uint8(t>>16), uint8(t>>8), uint8(t))
}

func (h *host) get(name string) uint8 {
	ref := must(description.Lookup(name))
	return h.Written(ref.Address) & ref.Field.Mask() >> ref.Field.LSB
}

// frames raises ENB, runs to the update of the nth frame from now, and returns that frame.
func (h *host) frames(n int) (f *hv7151sp.Frame) {
	h.Enable(h.now+hv7151sp.Answer, true)
	for n > 0 {
		for _, e := range h.Advance(h.Next()) {
			if e.Frame != nil {
				f, n = e.Frame, n-1
			}
		}
	}
	h.now = min(f.Update, h.NextFrame()-1)
	h.Advance(h.now)
	return f
}

func TestModesHaveTheDatasheetsSizesAndLengths(t *testing.T) {
	const full = 1_201_544
	for mode, want := range []struct{ width, height, clocks int }{
		{1152, 864, full}, {288, 216, 316_376}, {576, 432, 611_432}, {1152, 864, full},
		{640, 480, full}, {320, 240, full}, {352, 288, full}, {176, 144, full},
	} {
		g, h := NewWithT(t), powerOn("chart")
		h.set("SCTRA.mode", int64(mode))
		h.setExposure(1000)
		f := h.frames(1)
		g.Expect(image.Pt(f.Picture.Width, f.Picture.Height)).To(Equal(image.Pt(want.width, want.height)))
		g.Expect(h.NextFrame() - f.Timing.Begin).To(BeEquivalentTo(2 * want.clocks))
	}
}

func TestTypicalSettingsExposeTheChart(t *testing.T) {
	h := powerOn("chart")
	h.set("PCTRA", 0)
	h.set("AMPGAIN", 0x10)
	h.setExposure(0x0BB800)
	g, f := NewWithT(t), h.frames(1)
	g.Expect(f.Shot.ClockHz).To(BeEquivalentTo(hv7151sp.ClockHz))
	g.Expect(h.get("LUMEAN")).To(BeNumerically("~", 112, 1))
}

func TestEventsFollowThePLLSleepAndReset(t *testing.T) {
	g, h := NewWithT(t), powerOn("chart")
	h.set("SCTRA.mode", 1)
	h.set("PCTRA", 0)
	h.frames(1)
	h.now = h.NextFrame() - hv7151sp.Answer - 30
	h.set("SCTRB.sleep", 1)
	lands := h.now + hv7151sp.Answer
	g.Expect(h.Advance(lands + 10)).To(HaveExactElements(
		And(HaveField("Cycle", lands), HaveField("Frame", Not(BeNil())), HaveField("Controls.Off", true)),
		And(HaveField("Cycle", lands+1), HaveField("Asleep", true))))

	h.set("PFDDIVL", 7)
	g.Expect(h.Advance(h.now + 10)).To(HaveExactElements(And(HaveField("Asleep", false), HaveField("Controls.Feedback", int64(7)))))

	ready := h.Reset(timing.Span{Begin: h.now + 20, End: h.now + 30})
	g.Expect(h.Advance(ready)).To(HaveExactElements(HaveField("Asleep", true), HaveField("Frame.Timing.Begin", ready)))
}

func TestExposureAndBalanceSettle(t *testing.T) {
	for _, light := range []analog.Conditions{
		{Lux: new(300), Illuminant: "tungsten"}, {Lux: new(800), Illuminant: "daylight"}, {Lux: new(20_000), Illuminant: "fluorescent"},
	} {
		g, h := NewWithT(t), powerOn("zoneplate")
		h.Analog.Set(light)
		h.set("PCTRA", 0)
		h.set("SCTRA.mode", 1)
		h.set("AEMODE1.anti_banding", 0)
		h.frames(60)
		g.Expect(h.get("AWBSTAT.locked")).To(BeEquivalentTo(1))
		g.Expect(h.get("LUMEAN")).To(BeNumerically("~", h.get("AETRGT"), 2))
		g.Expect([]uint8{h.get("CBMEAN"), h.get("CRMEAN")}).To(HaveEach(BeNumerically("~", 128, 6)))
	}
}

func TestFlickerDetectionFindsTheMains(t *testing.T) {
	for byPeriod := range int64(2) {
		for mains, step := range map[int]int64{50: 192_000, 60: 160_000} {
			h := powerOn("flat:808080")
			h.Analog.Set(analog.Conditions{Lux: new(3000), Flicker: &mains})
			h.set("PCTRA", 0)
			h.set("SCTRA.mode", 7)
			h.set("AFCMODE.enable", 1)
			h.set("AFCMODE.by_period", byPeriod)
			NewWithT(t).Expect(h.frames(20).Shot.Exposure%(2*step)).To(BeZero(), "%d Hz, by_period %d", mains, byPeriod)
		}
	}
}

// rises counts the edges that begin VCLK's words in a line.
func rises(f *hv7151sp.Frame, line timing.Span) (count int) {
	var clock wave.Wave
	for _, w := range f.Waves {
		if w.Pin == "VCLK" && w.From <= 2*line.Begin {
			clock = w
		}
	}
	for half := 2 * line.Begin; half < 2*line.End; {
		high, _, next := clock.At(half)
		if half = next; high != f.ClockLow {
			count++
		}
	}
	return count
}

func TestAnyRegistersGiveAPictureThatFitsTheBus(t *testing.T) {
	h := powerOn("extremes")
	rapid.Check(t, func(t *rapid.T) {
		g := NewWithT(t)
		h.Enable(h.now+10, false)
		h.now = h.Reset(timing.Span{Begin: h.now + 10, End: h.now + 10 + hv7151sp.ResetCycles})
		for _, r := range description.Registers {
			h.write(r.Address(), rapid.Uint8().Draw(t, r.Name))
		}
		for _, name := range []string{"WIHU", "VBLU", "SCTRB.sleep"} {
			h.set(name, 0)
		}
		f := h.frames(2)
		f.Stages(func(string, []string, int, []int32) {})

		p := f.Picture
		g.Expect(f.Timing.Lines).To(HaveLen(p.Height))
		g.Expect(slices.IsSortedFunc(f.Waves, func(a, b wave.Wave) int { return cmp.Compare(a.From, b.From) })).To(BeTrue())
		words, back := make([]uint32, p.Width*p.Format.Words()), frame.New(p.Width, p.Height, p.Format)
		for y, line := range f.Timing.Lines {
			g.Expect(rises(f, line)).To(Equal(len(words)))
			g.Expect(line.End).To(BeNumerically("<", min(f.Update, h.NextFrame())))
			p.Format.Pack(words, p.Row(y))
			p.Format.Unpack(back.Row(y), words)
		}
		g.Expect(back.Hash()).To(Equal(p.Hash()))
	})
}

func TestTheLongestVSyncSendsAllItsBlankRows(t *testing.T) {
	h := powerOn("chart")
	h.set("SCTRA.mode", 7)
	h.set("SCTRC.hsync_in_vblank", 1)
	h.write(must(description.Lookup("VBLU")).Address, 0xFF, 0xFF)
	g, p := NewWithT(t), h.frames(1).Picture
	g.Expect(p.Height).To(Equal(65535 + 144))
	g.Expect(p.Row(65534)[:2]).To(Equal([]uint16{0, 128}))
}

func TestBlocksNameTheirFieldsAndRun(t *testing.T) {
	g, lost := NewWithT(t), map[string]image.Point{"conceal": {4, 0}, "interpolate": {4, 4}, "edge": {2, 0}}
	for _, b := range hv7151sp.Blocks() {
		for _, name := range b.Fields {
			g.Expect(description.Lookup(name)).Error().To(Succeed())
		}
		out := b.Run(slices.Repeat([]uint8{0xFF}, 256), slices.Repeat([][]block.Pixel{make([]block.Pixel, 8)}, 8))
		g.Expect(image.Pt(8-len(out[0]), 8-len(out))).To(Equal(lost[b.Name]), b.Name)
	}
}

func BenchmarkFullFrame(b *testing.B) {
	h := powerOn("chart")
	h.set("DPCMODE", 2)
	for b.Loop() {
		h.frames(1)
	}
}

func BenchmarkRunOfOneSmallFrame(b *testing.B) {
	for b.Loop() {
		h := powerOn("chart")
		h.write(must(description.Lookup("WIHU")).Address, 0, 24, 0, 24)
		h.frames(1)
	}
}
