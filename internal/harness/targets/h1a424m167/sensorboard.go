package h1a424m167

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	sensors "github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	"github.com/pixelproof/pixelproof/rtl"
	"github.com/pixelproof/pixelproof/verilator"
)

// modulePrefix keeps our modules on the board apart from a user's, which may well be copies of them.
const modulePrefix = "pixelproof_"

// sensorPart is the sensor on the board. It takes the choice of sensor, and the analog side's connections.
const sensorPart = `  wire vsync, hsync, sensor_sda;
  wire [7:0] pd;
  ` + modulePrefix + `camera_sensor #(.CifSensor(%s)) u_sensor (
    .clk_i(mclk), .rst_ni(resetb), .pclk_i(pclk), .enb_i(enb), .sck_i(sck), .sda_i(sda), .sda_o(sensor_sda),
    .vsync_o(vsync), .hsync_o(hsync), .data_o(pd),
    %s
  );
`

// withSensorOnBoard returns a camera whose design is the ISP alone. Our sensor is behind it, on the board.
func withSensorOnBoard(camera *rig.Target, cif string) (*rig.Target, error) {
	t := *camera
	t.Unchecked = Target().Unchecked
	t.Pins = slices.Concat(hostPins, sensorPins)
	for i := range t.Pins {
		if t.Pins[i].Name == "SDA" {
			t.Pins[i].Rest = "sensor_sda"
		}
	}
	var analog []string
	for _, p := range sensors.AnalogPins() {
		analog = append(analog, fmt.Sprintf(".%s(%s)", p.Core, p.Net))
	}
	t.Parts = fmt.Sprintf(sensorPart, cif, strings.Join(analog, ", "))

	sources, err := (&rig.Target{Folders: []string{"common", "hv7141d", "hb7122b", "camera"}}).Sources(rtl.Files)
	holdsOurISP := func(s verilator.Source) bool { return strings.HasSuffix(s.Name, "/camera.sv") }
	t.PartSources = renamed(slices.DeleteFunc(sources, holdsOurISP))
	return &t, err
}

var moduleName = regexp.MustCompile(`(?m)^module (\w+)`)

// renamed puts [modulePrefix] before each module that some sources define, wherever they name it.
func renamed(sources []verilator.Source) []verilator.Source {
	var names []string
	for _, s := range sources {
		for _, m := range moduleName.FindAllSubmatch(s.Text, -1) {
			names = append(names, string(m[1]))
		}
	}
	use := regexp.MustCompile(`\b(` + strings.Join(names, "|") + `)\b`)
	for i, s := range sources {
		sources[i] = verilator.Source{Name: modulePrefix + s.Name, Text: use.ReplaceAll(s.Text, []byte(modulePrefix+"$1"))}
	}
	return sources
}
