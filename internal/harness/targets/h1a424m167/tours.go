package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
)

func begin(name, scene, bus string) *tour.Tour {
	t := tour.New(name, scene, model.Registers())
	if t.Singly, t.Bus = true, bus; bus == scenario.Parallel {
		t.BitCycles = 0
	}
	return t
}

func registers(name, bus string) scenario.Scenario {
	t := begin(name, "noise", bus)
	t.Source = scenario.Source{Width: 34, Height: 14}
	t.Walk()
	t.Read("OP_MODE", 128)
	if bus == scenario.Serial {
		t.Upsets(model.Device, "OFSG")
		t.Add(tour.Write("OFSG", 0x5A, 0xA5), scenario.Step{Read: "OFSG", Count: 2}, scenario.Step{Read: "OFSG", AckLast: true})
	} else {
		for divider := range 4 { // a strobe must last an ISP clock
			t.Set("OP_MODE=%d", divider<<4)
			for _, cycles := range []int{3<<divider - 1, 3 << divider} {
				write := scenario.Set("OFSG", t.Below(256))
				write.Cut = cycles
				t.Add(write, scenario.Read("OFSG"))
			}
		}
		t.Add(scenario.Step{Write: "OFSG=1", Device: new(0)}, scenario.Step{Read: "OFSG", Device: new(0)}, scenario.Read("OFSG"))
	}
	t.Add(scenario.Step{Reset: true})
	t.Read("OP_MODE", 128)
	t.Frame()
	return t.Scenario
}

// pictures changes every stage between frames, over the quicker bus.
func pictures(name, scene string, frames int, source scenario.Source) scenario.Scenario {
	t := begin(name, scene, scenario.Parallel)
	t.Source = source
	for i := range frames {
		t.Burst("OP_MODE", t.Pick(0, 0, 0, 0, 0, 0x10, 0x40)|[]int{4, 3, 4, 2, 5, 1, 4, 0, 6, 3, 7, 1}[i%12], t.Below(64)|t.Pick(0, 1, 1, 7))
		t.Words("SCALE_UPPER", t.Pick(511, t.Between(4, source.Width/2)))
		for j := range 9 {
			weight := t.Between(-40, 40)
			if j%4 == 0 {
				weight = t.Between(30, 127)
			}
			t.Burst("CMA"+string([]byte{'1' + byte(j/3), '1' + byte(j%3)}), t.Pick(weight, weight, weight, weight, t.Below(256)))
		}
		t.Fill("OFSR", 3, -70, 70)
		t.Fill("GMA_START0", 9, 0, t.Pick(127, 255))
		t.Fill("GMA_SLOPE0", 6, 0, t.Pick(63, 255))
		t.Fill("GMA_SLOPE6", 3, 0, t.Pick(31, 63, 127))
		t.Burst("EDGE_CONTROL", t.Below(16), t.Below(64), t.Pick(0, t.Bits(1, 5)), t.Below(16), t.Bits(5, 8))
		if i%6 == 5 {
			at := int64(t.Between(300, 3000))
			t.Frame(scenario.Step{Pin: "SUSPEND=1"}.During(0, at), scenario.Step{Pin: "SUSPEND=0"}.During(0, at+int64(t.Bits(5, 8))))
		} else {
			t.Frame()
		}
	}
	return t.Scenario
}

// turns closes the loops through a small window, with other settings for each turn. The
// monochrome sensor has the shorter frames, and its three gains give it a colour.
func turns(name, bus string, count int) scenario.Scenario {
	t := begin(name, "noise", bus)
	t.Sensor = "hb7122b"
	t.Set("AUTO_ENB=0 OP_MODE=0x04 TMCD=0 MODE_C=0 THBL=70 TVBL=90 TITU=0,0x10,0 FWHU=0,26,1,140 FRSL=0 FCSL=0")
	for i := range count {
		rows := 24
		if i == 8 {
			rows = 200
		}
		if i >= 8 {
			t.Set("FWHL=%d", rows+2)
		}
		t.Burst("OP_MODE", t.Pick(4, 4, 4, 2), t.Below(2)<<2|1)
		t.Burst("WIN_H_START", t.Bits(1, 7), t.Bits(3, 8), t.Bits(4, 8), t.Below(rows/4), t.Below(rows/3), 1+t.Below(rows/2))
		t.Burst("GAIN_TOP", t.Between(28, 63), t.Below(34), t.Below(256)|t.Pick(0, 0x90), t.Below(256)&t.Pick(0xFF, 0x93), t.Below(256)&t.Pick(0xFF, 0xFE, 0xFE),
			t.Below(256), t.Between(50, 170), t.Bits(1, 8))
		t.Triples("EXP_LMT_UPPER", t.Bits(12, 14))
		t.Fill("AWB_CR_TARGET", 2, 116, 140)
		t.Triples("AF_UT_UPPER", t.Bits(5, 12)*min((i+1)%5, 1))
		t.Set("HISTO_MODE=%d AUTO_ENB=%d", t.Below(9), 0x80|t.Below(128)|t.Pick(0x03, 0x0B, 0x23, 0x10))
		switch t.Light(t.Bits(14, 16)); i % 4 {
		case 0:
			t.Set("ARLV=%d", t.Pick(t.Between(28, 33), t.Between(58, 63), t.Below(64)))
		case 1:
			t.Set("ARCG=%d", t.Between(20, 44))
		case 2:
			t.Add(scenario.Read("TITL"))
		}
		t.Frame()
		t.Wait(60_000)
		t.Read("STATUS_FLAGS", 1)
	}
	return t.Scenario
}
