package rawsensor

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// The comments below cite the HV7141D's headings, and the HB7122B's numbered registers.

// still looks at a scene with no noise, so that all frames with the same settings are alike.
// The light is low enough for no pixel to clip, as neither datasheet says how one does.
func still(name, scene string, lux int) scenario.Scenario {
	conditions := analog.Conditions{Noise: new(0), Lux: &lux}
	s := scenario.Scenario{Name: name, Scene: scene, Datasheet: true, Analog: conditions}
	return s.With(scenario.Step{Write: "OFSR=0,0,0"}) // the HB7122B's offsets have no stated reset value
}

func window(top, left, height, width int) string {
	return datasheet.Number("FRSU", 2, top) + datasheet.Number("FCSU", 2, left) +
		datasheet.Number("FWHU", 2, height) + datasheet.Number("FWWU", 2, width)
}

func exposeLines(lines int) string { return datasheet.Number("TITM", 2, lines) }

// patch has a frame of a small window after each list of writes. It is exposed for less than its height.
func patch(name string, lists ...string) scenario.Scenario {
	s := still("datasheet-"+name, "zoneplate", 4000)
	return s.With(scenario.Writes(0, window(100, 131, 24, 37)+exposeLines(20))...).Series(lists...)
}

// resetWindow holds the size, the syncs and the start-up time at the reset values (Timing Diagram; Frame Timing Diagrams).
func resetWindow() scenario.Scenario { return still("default", "chart", 600) }

func datasheetScenarios(part *model.Part) []scenario.Scenario {
	list := []scenario.Scenario{
		datasheetRegisters(part), datasheetWindow(), datasheetDivider(part), datasheetOutputs(),
		datasheetCounters(), datasheetSingleShot(part), datasheetSleep(part),
	}
	if !part.ScansAll {
		list = append(list, datasheetFrameTiming())
	}
	return list
}

// datasheetRegisters holds the read-back, the reset values, the device address and the auto-increment
// (Register Address and Default Value, Programming Sequence; Register map).
func datasheetRegisters(part *model.Part) scenario.Scenario {
	const otherDevice = 0x26
	walk := datasheet.Walk{Sheet: Sheet(part), Registers: part.Registers, Bursts: true, Unwritten: []string{"MODE_B", "MODE_C"}}
	s := patch("registers", "")
	modes := scenario.Writes(0, "MODE_B.data_type=1 MODE_B.int_sel=1 MODE_C.color=1")
	modes = append(modes, scenario.Step{Read: "MODE_B", Count: 2})
	s.Steps = slices.Concat(modes, walk.ReadBack(), walk.Stranger(otherDevice, "ARLV"), resetValues(walk),
		scenario.Writes(0, part.Sleep+"=0"), s.Steps)
	return s
}

// resetValues leaves out the counters of the HV7141D, which gives them no reset value.
func resetValues(walk datasheet.Walk) []scenario.Step {
	return slices.DeleteFunc(walk.ResetValues(), func(s scenario.Step) bool {
		return walk.Registers.Chip == "hv7141d" && (s.Read == "LOREFNOH" || s.Read == "HIREFNOH")
	})
}

// datasheetWindow holds the window's place and size, and what both bytes of each blank register add
// (Frame Register, Timing Related Register; registers 4 to 9).
func datasheetWindow() scenario.Scenario {
	const hblank, vblank = 276, 265
	return still("datasheet-window", "zoneplate", 600).Series(
		window(100, 130, 200, 256)+exposeLines(150),
		window(271, 263, 30, 41)+exposeLines(25)+datasheet.Number("THBU", 2, hblank)+datasheet.Number("TVBU", 2, vblank))
}

// datasheetDivider holds the pixel clock to MCLK / 2^TMCD (Master clock divider register; register 11).
// The HV7141D's frames are too long for the slower clocks, and the HB7122B's table gives code 5 twice.
func datasheetDivider(part *model.Part) scenario.Scenario {
	codes := []int{1, 2}
	if !part.ScansAll {
		codes = []int{1, 2, 3, 4, 7}
	}
	var lists []string
	for _, code := range codes {
		// Each slower clock gets fewer clocks of light.
		exposure := datasheet.Number("TITU", 3, 1600>>code)
		lists = append(lists, fmt.Sprint(exposure, "TMCD=", code))
	}
	lists[0] = window(100, 131, 4, 37) + "MODE_B.int_sel=1 " + lists[0]
	return still("datasheet-divider", "zoneplate", 50_000).Series(lists...)
}

// datasheetOutputs holds the three data types, HSYNC with the pixel clock in it, and what reaches the analog part in
// colour and in monochrome (MODE_B, MODE_C, Adjust Register; registers 2, 3 and 12 to 14).
func datasheetOutputs() scenario.Scenario {
	return patch("outputs",
		"MODE_C.color=0 ARCG=33 AGCG=47 ABCG=58 MODE_B.data_type=1",
		"MODE_C.color=1 ARLV=45 APBV=5 MODE_B.data_type=2",
		"MODE_B.data_type=0 MODE_B.hs_out=1")
}

// datasheetCounters puts every reference below the low limit, and then above the high one, and holds the counts to
// their share of the pixels (Reset Level Statistics Register; registers 15 and 16).
func datasheetCounters() scenario.Scenario {
	afterVSync := scenario.Step{Wait: 4000}
	s := still("datasheet-counters", "flat:000000", 600).Series(exposeLines(20) + "ARLV=0")
	s = rig.After(s, afterVSync, scenario.Read("LOREFNOH"), scenario.Read("HIREFNOH"))
	s = s.With(scenario.Writes(1, "ARLV=63 APBV=0")...)
	s.Frames = new(2)
	return rig.After(s, afterVSync, scenario.Read("HIREFNOH"))
}

// datasheetSingleShot holds the sensor to one frame (MODE_B; register 2).
func datasheetSingleShot(part *model.Part) scenario.Scenario {
	writes := "MODE_B.shot=1 "
	if !part.ScansAll {
		// The codes are served from the model's VSYNC on, so a sensor with a shorter start-up must not read them sooner.
		writes += datasheet.Number("TVBU", 2, 10_000)
	}
	return patch("single-shot", writes)
}

// datasheetSleep holds that ENB, and the HB7122B's sw_enb, stop the frames and start them again (Pin Description; register 3).
func datasheetSleep(part *model.Part) scenario.Scenario {
	s := rig.After(patch("sleep", ""), scenario.Step{Pin: "ENB=0"}, datasheet.Nap(), scenario.Step{Pin: "ENB=1"})
	if s.Frames = new(2); !part.ScansAll {
		s = rig.After(s, scenario.Set("MODE_C.sw_enb", 1), datasheet.Nap(), scenario.Set("MODE_C.sw_enb", 0))
		s.Frames = new(3)
	}
	return s
}

// datasheetFrameTiming holds the HB7122B to its examples: 113 lines from row 200, and the idle slot of a long
// integration in each unit (Frame Timing Diagrams).
func datasheetFrameTiming() scenario.Scenario {
	return still("datasheet-frame-timing", "zoneplate", 600).Series(
		window(200, 6, 300, 402)+exposeLines(100),
		window(6, 6, 40, 402)+exposeLines(90),
		"MODE_B.int_sel=1 "+datasheet.Number("TITU", 3, 70_000))
}
