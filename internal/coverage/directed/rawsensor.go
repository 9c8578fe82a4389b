package directed

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func rawSensor(m *regmap.Map) []scenario.Scenario {
	const begin = "lux:8000 FRSU=0,100,0,131,0,24,0,37 TITM=0,50 frame pin:ENB=0 wait:1000 "
	run := func(cycles int) string { return fmt.Sprintf(" pin:ENB=1 wait:%d pin:ENB=0 wait:1000 ", cycles) }

	// The HV7141D sends the whole array at once, and a window only after the rows outside it.
	var formats []string
	for i := range 8 {
		color := fmt.Sprintf("MODE_C.color=%d ", i&1)
		formats = append(formats, color+fmt.Sprint("MODE_B=", i>>1<<4), color+fmt.Sprint("MODE_B=", i>>1<<4|0x0C))
	}
	const counters = "read:LOREFNOH:4"
	return []scenario.Scenario{
		script("fields", "noise", begin, sweep(m, "MODE_C=2"+run(300)), cutWrites("OFSG"), "read:0x7F 0x7F=1 reset"),
		script("formats", "noise", begin, "TITM=0,2 FRSU=0,1,0,0,1,255,0,40", each(run(90_000), formats...)),
		script("stops", "noise", begin, "MODE_B=1 TITU=0,4,0", run(100), run(1000), run(1500), run(2100), "TVBU=1,0", run(3000),
			"TVBU=0,0 TITU=0,0,0", run(9000), "TITU=9,0,0", run(1_700_000), "MODE_B=0 TITU=0,2,0x70", run(1_100_000)),
		script("long-times", "noise", begin, "MODE_B=1 TITU=0,0,1 THBU=255,255,0,1", run(300_000), "THBU=0,1,255,255", run(200_000),
			"TVBU=0,1 TITU=0x20,0,1", run(2_200_000), "TITU=0,0,0 TMCD=15", run(9000)),
		script("counters", "extremes", begin, "MODE_B=0 TITM=0,9 THBU=0,1,0,1",
			each("pin:ENB=1 wait:530000 "+counters+" pin:ENB=0 wait:1000", "ARLV=0", "ARLV=63 APBV=0", "ARLV=5", "ARLV=58", "ARLV=32"), "reset"),
	}
}
