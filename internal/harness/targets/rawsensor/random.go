package rawsensor

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/draft"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

// bounded are the registers that would make a frame long, or stop them.
var bounded = []string{"MODE_B", "MODE_C", "FWHU", "THBU", "TVBU", "TITU", "TITM", "TMCD"}

func draw(d *draft.Draft, part *model.Part) {
	const lux = 9000
	d.Analog = d.Light(lux)
	d.Each(1+d.Below(3), func() {
		if d.Frame > 0 && d.OneIn(3) { // in the middle of whatever the sensor is doing
			d.Wait(9000)
			d.Add(scenario.Step{Reset: true})
		}
		d.Scramble(0, bounded...)
		d.Wide(d.Pick(d.Below(300), d.Below(300), part.Array.Height-d.Below(4), 1023), "FRSU", "FRSL")
		d.Wide(d.Pick(0, d.Below(400), part.Array.Width-d.Below(9), 1023), "FCSU", "FCSL")
		d.Wide(d.Pick(0, 1, d.Below(20), d.Below(20), d.Below(1024)), "FWHU", "FWHL")
		d.Wide(d.Pick(0, 1, d.Below(60), d.Below(60), 1023), "FWWU", "FWWL")
		d.Wide(d.Pick(0, 1, d.Below(40), d.Below(600)), "THBU", "THBL")
		d.Wide(d.Pick(0, 1, d.Below(9), d.Below(300)), "TVBU", "TVBL")
		mode := d.Below(256)&^2 | d.Pick(4, 4, 4, 4, 4, 0)
		d.Wide(d.Pick(0, 1, d.Below(40), d.Below(700), d.Below(700)<<(9*(mode&1))), "TITU", "TITM", "TITL")
		d.Set("TMCD", d.Pick(0, 0, 0, 0, 1, 2))
		d.Set("MODE_B", mode)
		d.Set("MODE_C", d.Below(4))
		d.Upset("OFSG")
		d.Relight(lux)
		for range d.Below(3) {
			d.Wait(3000)
			d.Pin("ENB", 0)
			d.Wait(900)
			d.Pin("ENB", 1)
		}
		if d.OneIn(3) {
			name := draft.Of(d, part.Sleep, "MODE_C.pwr_dn", "MODE_B.shot")
			d.Set(name, 1)
			d.Wait(20_000)
			d.Set(name, 0)
		}
		if d.OneIn(2) {
			d.At(20_000)
			d.Poke(0, bounded...)
			d.Add(scenario.Step{Read: "LOREFNOH", Count: 4})
		}
	})
	d.Wait(5000)
	d.Add(scenario.Step{Read: "LOREFNOH", Count: 4})
	d.Peek(0)
}
