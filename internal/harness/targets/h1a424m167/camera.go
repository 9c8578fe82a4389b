package h1a424m167

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	wiring "github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	sensors "github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/hb7122b"
	"github.com/pixelproof/pixelproof/internal/refmodel/hv7141d"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Both bring-ups give JFIF with gamma, and let AE range from 1,000 pixel clocks to 3,600,000.
const ispBringUp = " BASE_ENB=0x05 OUT_FORM=0x31 AF_UT_UPPER=0 AF_UT_MIDDLE=0x03 AF_UT_LOWER=0xE8" +
	" EXP_LMT_UPPER=0x36 EXP_LMT_MIDDLE=0xEE EXP_LMT_LOWER=0x80"

// Camera describes the ISP with a sensor: an HV7141D, unless a scenario picks another.
func Camera() *rig.Target {
	// The middle 642x482 of the array, from a red pixel, with AE, AWB, green gain and reset level on.
	t := withSensor(hv7141d.Part(), "1'b0", "MODE_B=0x05 FRSL=65 FCSL=85 FWHU=0x01,0xE2,0x02,0x82 TITU=0x04,0x00,0x00"+
		ispBringUp+" OP_MODE=0x04 WIN_V_SIDE=150 WIN_V_CENTER=160 AWB_CONTROL=0x2E AUTO_ENB=0x9B")
	// The sensor halves PCLK, so that it sends a pixel a tick. It has no colour to balance.
	cif := withSensor(hb7122b.Part(), "1'b1", "MODE_B=0x05 MODE_C=0x02 TMCD=1 THBL=20 TITU=0x01,0x00,0x00"+
		ispBringUp+" OP_MODE=0x14 WIN_H_START=20 WIN_H_SIDE=110 WIN_H_CENTER=140 WIN_V_SIDE=90 WIN_V_CENTER=100 AUTO_ENB=0x91")
	t.Sensors = map[string]*rig.Target{"": t, "hv7141d": t, "hb7122b": cif}
	t.Unchecked = append(t.Unchecked,
		"each limit and lock of the loops, as those scenarios need an HB7122B; verify the ISP alone for them")
	t.Datasheet, cif.Datasheet = cameraSheet(), nil
	cif.Sensors, t.QuickSensor = t.Sensors, "hb7122b"
	return t
}

func withSensor(part *rawsensor.Part, cif, bringUp string) *rig.Target {
	t, sensor := Target(), sensors.HV7141D()
	t.Name, t.Summary = "camera", "hv7141d wired to h1a424m167, loops closed"
	t.Folders, t.Top = []string{"common", name, "hv7141d", "hb7122b", "camera"}, "camera"
	t.Pins = slices.Concat(hostPins, wiring.Simple(wiring.Out, "SDA:sda_o"), sensors.AnalogPins())
	t.FrameRate, t.AllStages = 0, "" // its chips have their own
	t.Parameters = map[string]string{"CifSensor": cif}
	t.Inputs, t.Analog, t.Array = hostInputs, sensor.Analog, sensor.Array
	t.BringUp, t.Scenarios, t.Draw = scenario.Writes(0, bringUp), cameraScenarios, drawCamera
	t.WithSensor, t.ChipAlone = "", func() (*rig.Target, error) { return withSensorOnBoard(t, cif) }
	t.NoStatistics = []string{"datasheet-grey", "reset-level-steps", "suspend", "relay-serial", "relay-parallel"}
	t.NeedOurTiming = []string{"unlike-turns-1", "unlike-turns-2", "unlike-turns-3", "unlike-turns-4", "serial-turns"}

	t.Registers = cameraRegisters(part)

	t.New = func(s scenario.Scenario, view *scene.Scene, timeline *rig.Timeline) rig.Rig {
		c := &camera{board: &board{timeline: timeline, hasSensor: true}, sensor: rawsensor.New(part, view, uint64(s.Seed))}
		c.analog.Timeline = timeline
		c.Follower = rig.Follower{Stream: c, Timeline: timeline, Stopped: errStopped}
		c.wire(s, model.New(c, c.sensor))
		return c
	}
	return t
}

// cameraRegisters returns both chips' registers. A name that both have gets a prefix for the sensor's.
func cameraRegisters(part *rawsensor.Part) *regmap.Map {
	isp, own := model.Registers(), slices.Clone(part.Registers.Registers)
	for i, r := range own {
		if _, clash := isp.Lookup(r.Name); clash == nil {
			own[i].Name = "SENSOR_" + r.Name
		}
	}
	return &regmap.Map{Chip: "camera", Registers: append(own, isp.Registers...)}
}

func cameraScenarios() []scenario.Scenario {
	light := func(frame, lux int) scenario.Step {
		return scenario.Step{Frame: frame, Analog: &analog.Conditions{Lux: &lux}}
	}
	status := scenario.Read("STATUS_FLAGS")
	return append([]scenario.Scenario{
		{Name: "vga", Frames: new(6), Analog: analog.Conditions{Illuminant: "tungsten"}},
		datasheetGrey(),
		scenario.Scenario{Name: "anti-flicker", Frames: new(4), Analog: analog.Conditions{Flicker: new(50), Lux: new(2000)}}.With(
			scenario.Writes(0, "OP_MODE=0x03 ARLV=5 AF_UT_UPPER=0x01 AF_UT_MIDDLE=0xD4 AF_UT_LOWER=0xC0 AUTO_ENB=0xD2")...),
		scenario.Scenario{Name: "sensor-access", Bus: scenario.Parallel, Frames: new(2)}.With(
			scenario.Read("FWWL").Expecting(0x82), scenario.Step{Read: "LOREFNOH", Count: 4}.During(1, 3000), status.Before(2)),
		scenario.Scenario{Name: "cif-sensor", Sensor: "hb7122b", Frames: new(9)}.With(
			scenario.Writes(0, "EXP_LMT_UPPER=1 AE_CONTROL.slow=0 AUTO_ENB.auto_stretch=1")...).With(
			light(2, 100), scenario.Read("TITM").During(3, 100), status.Before(9).Expecting(4)),
		turns("unlike-turns-1", scenario.Parallel, 8), turns("unlike-turns-2", scenario.Parallel, 10), turns("unlike-turns-3", scenario.Parallel, 16),
		turns("unlike-turns-4", scenario.Parallel, 24), turns("serial-turns", scenario.Serial, 3),
	}, shotScenarios()...)
}
