package rawsensor

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// small is a small window after each list of writes.
func small(name, scene string, lists ...string) scenario.Scenario {
	s := scenario.Scenario{Name: name, Scene: scene, Analog: analog.Conditions{Lux: new(8000)}}
	return s.With(scenario.Writes(0, "FRSU=0,100,0,131,0,24,0,37 TITM=0,50")...).Series(lists...)
}

func scenarios(part *model.Part) []scenario.Scenario {
	pin := func(level string) scenario.Step { return scenario.Step{Pin: "ENB=" + level} }
	totals := scenario.Step{Read: "LOREFNOH", Count: 4}
	return append([]scenario.Scenario{
		resetWindow(),
		scenario.Scenario{Name: "full-screen", Scene: "zoneplate"}.Series("MODE_B=0 THBL=0"),
		scenario.Scenario{Name: "flaws", Scene: "ramps", Analog: analog.Conditions{
			Illuminant: "tungsten", Flicker: new(50), Noise: new(400), BadPixels: new(300), Shading: new(40),
		}}.Series("TITM=0,200"),
		small("windows", "noise", "", "FRSL=101", "FCSL=132", "FRSU=1,44,1,144,1,255,1,255", "FWHU=0,1,0,1", "FWHL=0", "FWHL=2,0,0"),
		small("blanking", "noise", "THBU=0,0,0,0", "THBU=1,5,0,9"),
		small("integration", "ramps", "TITM=0,0", "TITM=2,120", "MODE_B.int_sel=1 TITU=0,150,0", "TITU=7,160,1"),
		small("dividers", "noise", rig.Sweep("TMCD=%d", 3)...),
		small("gated-hsync", "extremes", "MODE_B.hs_out=1", "TMCD=1"),
		small("data-types", "noise", rig.Sweep("OFSR=3,17,90 MODE_B.data_type=%d", 4)...),
		small("gains", "noise", "MODE_C.color=0 ARCG=63,21,10 OFSR=127,1,64", "MODE_C.color=1"),
		small("reset-level", "ramps", "ARLV=0", "ARLV=63 APBV=0", "ARLV=35 APBV=7").With(totals.Before(3)),
		small("latch", "noise", "", "").With(scenario.Set("FWWL", 20).During(1, 0), scenario.Set("AGCG", 5).During(1, 3000)),
		small("single-shot", "noise", "MODE_B.shot=1", "").With(
			pin("0").Before(1), scenario.Step{Wait: 2}.Before(1), pin("1").Before(1), totals.Before(2)),
		small("sleep", "noise", "", "MODE_C.pwr_dn=1 "+part.Sleep+"=1 "+part.Sleep+"=0").With(
			pin("0").Before(2), scenario.Read("MODE_C").Before(2), scenario.Set("MODE_C.pwr_dn", 1).Before(2)),
		registers(part), settings(part), longCounts(part), slowClocks(part), counters(part), naps(part),
	}, datasheetScenarios(part)...)
}
