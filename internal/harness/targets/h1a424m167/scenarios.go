package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
)

// full is one frame of the datasheet's size.
func full(name, scene, list string) scenario.Scenario {
	return scenario.Scenario{Name: name, Scene: scene, Steps: scenario.Writes(0, list)}
}

// small is a small frame after each list of writes.
func small(name, scene string, lists ...string) scenario.Scenario {
	return scenario.Scenario{Name: name, Scene: scene, Source: scenario.Source{Width: 90, Height: 44, HBlank: 21}}.Series(lists...)
}

// skewedMatrix has no two values alike, so that any mix-up shows.
const skewedMatrix = "CMA11=101 CMA12=-29 CMA13=-7 CMA21=-18 CMA22=93 CMA23=-12 CMA31=5 CMA32=-41 CMA33=99 OFSR=9 OFSG=-6 OFSB=17"

func scenarios() []scenario.Scenario {
	parallel := small("parallel-bus", "noise", "OP_MODE=0x04 BASE_ENB=0x07 "+skewedMatrix, "OP_MODE=0x23 OUT_FORM=0x35").
		With(scenario.Read("OP_MODE").Before(2), scenario.Read("CMA32").Before(2), scenario.Read("STATUS_FLAGS").Before(2))
	parallel.Bus = scenario.Parallel

	return append([]scenario.Scenario{
		full("vga", "chart", "OP_MODE=0x04"),
		full("vga-all-stages", "zoneplate", "OP_MODE=0x04 BASE_ENB=0x17 EDGE_CONTROL=0x0E HISTO_MODE=0x0B FIXED_FACTOR=40 OUT_FORM=0x31 "+skewedMatrix),
		full("vga-flip-8bit", "noise", "OP_MODE=0x04 BASE_ENB=0x29 OUT_FORM=0x14"),
		full("vga-420", "ramps", "OP_MODE=0x04 BASE_ENB=0x05 OUT_FORM=0x38 HSYNC_COUNT=0"),
		full("cif", "chart", "OP_MODE=0x03"),
		full("sif", "extremes", "OP_MODE=0x02 BASE_ENB=0x0F OUT_FORM=0x17"),
		full("qcif", "noise", "OP_MODE=0x01 BASE_ENB=0x09 OUT_FORM=0x1D"),
		full("qsif", "zoneplate", "OP_MODE=0x00 OUT_FORM=0x30"),
		small("modes", "noise", rig.Sweep("OP_MODE=%d", 8)...),
		small("base-functions", "noise", rig.Sweep("OP_MODE=0x04 BASE_ENB=%d", 64)...),
		small("formats", "noise", rig.Sweep("OP_MODE=0x04 OUT_FORM=%d", 64)...),
		small("edge", "noise", rig.Sweep("OP_MODE=0x04 OUT_FORM=0x30 EDGE_CONTROL=%d", 16)...),
		small("stretch", "ramps", rig.Sweep("OP_MODE=0x04 OUT_FORM=0x30 FIXED_FACTOR=45 HISTO_MODE=%d", 16)...),
		small("clamps", "extremes", "OP_MODE=0x04 BASE_ENB=0x03 EDGE_CONTROL=0x08", "OUT_FORM=0x30",
			"CMA11=127 CMA12=127 CMA13=127 CMA21=-128 CMA22=-128 CMA23=-128 OFSR=-128 OFSG=127",
			"BASE_ENB=0x05 GMA_SLOPE0=255 GMA_START8=255 GMA_SLOPE8=127 HISTO_MODE=0x08 FIXED_FACTOR=255"),
		small("scale-width", "noise", "OP_MODE=0x03 SCALE_UPPER=0 SCALE_LOWER=21", "BASE_ENB=0x09", "OP_MODE=0x02", "OP_MODE=0x01 SCALE_LOWER=11", "BASE_ENB=0x00"),
		small("hsync-count", "ramps", "OP_MODE=0x04 HSYNC_COUNT=0", "HSYNC_COUNT=1", "HSYNC_COUNT=31", "OP_MODE=0x00", "HSYNC_COUNT=10", "HSYNC_COUNT=0"),
		small("dividers", "noise", rig.Sweep("OP_MODE=0x%X4", 16)...),
		small("latch", "noise", "OP_MODE=0x04", "", "", "").With(
			scenario.Set("BASE_ENB.gamma", 1).During(3, 0), scenario.Set("OP_MODE.mode", 2).During(3, 4000)),
		small("suspend", "noise", "OP_MODE=0x03").With(
			scenario.Step{Pin: "SUSPEND=1"}.During(0, 5000), scenario.Read("OP_MODE").During(0, 5100), scenario.Step{Pin: "SUSPEND=0"}.During(0, 9000)),
		parallel,
		small("no-sensor", "chart", "OP_MODE=0x04 WIN_H_START=2 WIN_V_START=2 AUTO_ENB=0xBB", "", "", "", "", "").With(
			scenario.Read("0x31").Expecting(0xFF).Before(6), scenario.Read("STATUS_FLAGS").Before(6)),
		registers("registers", scenario.Serial), registers("parallel-registers", scenario.Parallel),
		pictures("unlike-stages", "noise", 48, scenario.Source{Width: 54, Height: 26, HBlank: 19}),
		pictures("unlike-ramps", "ramps", 96, scenario.Source{Width: 70, Height: 18, HBlank: 19}),
		pictures("unlike-wide", "zoneplate", 12, scenario.Source{Width: 1030, Height: 13, HBlank: 111, VSync: 5, SyncLines: true}),
	}, datasheetScenarios()...)
}
