package hv7151sp

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
)

// bounded are the registers that would make a frame long or black, or stop them.
var bounded = []string{"SCTRB", "WIHU", "HBLU", "VBLU", "INTH", "AESTEPH", "AEINTH", "INTEGT50H", "INTEGT60H", "PFDDIVH"}

func draw(d *draft.Draft) {
	const lux, frame = 40_000, 40_000
	d.Analog = d.Light(lux)
	d.Each(2+d.Below(7), func() {
		if d.Frame > 0 && !d.OneIn(4) {
			d.Relight(lux)
			if d.OneIn(3) {
				d.At(frame)
				d.Poke(0, bounded...)
				d.Add(scenario.Step{Read: "AESTAT", Count: 5})
			}
			return
		}
		if d.Frame > 0 {
			d.Wait(frame)
			d.Add(draft.Of(d, scenario.Step{Pin: "ENB=0"}, scenario.Set("SCTRB.sleep", 1), scenario.Step{Reset: true}))
			d.Wait(300)
			d.Pin("ENB", 0)
		}
		d.Scramble(0, bounded...)
		drawFrame(d)
		drawLoops(d)
		d.Upset("SATCR")
		d.Pin("ENB", 1)
	})
	d.Add(scenario.Step{Read: "AESTAT", Count: 5}, scenario.Step{Read: "INTH", Count: 3}, scenario.Step{Read: "RGAIN", Count: 4})
	d.Peek(0)
}

func drawFrame(d *draft.Draft) {
	d.Wide(d.Pick(d.Below(1024), 800+d.Below(100), 800+d.Below(100)), "RSAU", "RSAL")
	d.Wide(d.Pick(0, d.Below(60), d.Below(60), d.Below(200)), "WIHU", "WIHL")
	d.Wide(d.Pick(0, d.Below(100), d.Below(100), d.Below(100), d.Below(2048)), "WIWU", "WIWL")
	d.Set("HBLU", d.Pick(0, 0, 0, 1))
	d.Wide(d.Pick(0, 1, d.Below(9), d.Below(40)), "VBLU", "VBLL")
	d.Set("SCTRB", d.Pick(0, 0, 0, 0, 0, 0, 0, 0x20, 0x40, 0x80)|d.Pick(0, 8)|d.Pick(0, 0, 0, 0, 1, 2))
	d.Wide(d.Pick(0, 2, 2, 2, d.Below(9), d.Below(1<<14)), "PFDDIVH", "PFDDIVL")
}

func drawLoops(d *draft.Draft) {
	d.Wide(d.Pick(d.Below(200), d.Below(0x3000), 0x3000, d.Below(0x8000)), "INTH", "INTM", "INTL")
	d.Wide(d.Pick(d.Below(200), d.Below(0x8000), 0x6000), "AEINTH", "AEINTM", "AEINTL")
	for _, name := range []string{"AESTEP", "INTEGT50", "INTEGT60"} {
		d.Wide(d.Pick(0, d.Below(0x400), d.Below(0x1800)), name+"H", name+"M", name+"L")
	}
	d.Wide(d.Pick(0, 0x3000, d.Below(1<<24)), "DPCINTVALH", "DPCINTVALM", "DPCINTVALL")
	d.Set("AWBMODE1", d.Below(256)|d.Pick(0, 1, 1))
	if d.OneIn(2) {
		d.Add(scenario.Writes(0, "AWBWHT=255,0,0 AWBWBND=255 STTHVAL=255 PXNUMH=1")...)
		d.Set("CHTHVAL", d.Below(9))
	}
}
