package builds_test

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

func TestBuilds(t *testing.T) { bench.Suite(t, "Building and starting users' RTL") }

type files map[string]string

// write puts files in a folder.
func (f files) write(dir string) {
	GinkgoHelper()
	for name, text := range f {
		Expect(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777)).To(Succeed())
		Expect(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)).To(Succeed())
	}
}

// with returns some files and some more.
func (f files) with(more files) files {
	all := maps.Clone(f)
	maps.Copy(all, more)
	return all
}

// load writes a description, and the files around it, to a folder whose name has a space.
func load(yaml string, f files) *dut.Design {
	GinkgoHelper()
	dir := filepath.Join(GinkgoT().TempDir(), "my rtl")
	f.with(files{"dut.yaml": "version: 1\n" + yaml}).write(dir)
	return bench.Must(dut.Load(filepath.Join(dir, "dut.yaml")))
}

func verify(d *dut.Design, s scenario.Scenario) *report.Run {
	s.Target = d.Target
	return cosim.Verify(context.Background(), s, cosim.Options{DUT: d})
}

// limitStage describes a design whose top is "top".
const limitStage = "target: h1a424m167\nstage: limit\ntop: top\n"

// top returns a right limit stage, if the code in its second line gives "highest" the value 235.
func top(code string) string {
	return `module top (input clk, reset, valid, out_form_jfif, input [7:0] y, cb, cr, ` +
		`output reg out_valid, output reg [7:0] out_y, out_cb, out_cr);
		` + code + `
		function [7:0] clip(input [7:0] a, most); clip = out_form_jfif ? a : a < 16 ? 16 : a > most ? most : a; endfunction
		always @(posedge clk) {out_valid, out_y, out_cb, out_cr} <= {valid, clip(y, highest), clip(cb, 240), clip(cr, 240)};
	endmodule
`
}

const rightLimit = "localparam highest = 235; "

// run verifies a limit stage, given the rest of its description.
func run(yaml string, f files) *report.Run {
	GinkgoHelper()
	return verify(load(limitStage+yaml, f), scenario.Scenario{Frames: new(4)})
}

// runWith verifies a right limit stage that has some more code.
func runWith(code string) *report.Run {
	GinkgoHelper()
	return run("sources: top.sv", files{"top.sv": top(rightLimit + code)})
}

// quirk picks the behaviour of a design in testdata.
type quirk int

const (
	none quirk = iota
	xWhileIdle
	xOnValid
	xOnce
	xByDefault
	pastTheTable
	undriven
	openInput
	floats
	asyncReset
	syncReset
	noReset
	failsAtOnce
	failsLater
	failsOnConstants
	staleLastPixel
	bothEnds
	offByOne
	partlyX
)

// The designs in testdata. Each is built once, and reads its quirk from its folder as it starts.
var clipper, sensor, exactSensor *dut.Design

var _ = BeforeSuite(func() {
	origin := filepath.Join(GinkgoT().TempDir(), "dut.yaml")
	clipper = &dut.Design{Target: "h1a424m167", Stage: "limit", Top: "clipper", Sources: []string{"testdata/clipper.sv"}}
	sensor = bench.Design("hb7122b", "sensor", "testdata/sensor.sv")
	clipper.Origin, sensor.Origin = origin, origin
	exactSensor = new(*sensor)
	exactSensor.Exact = true
})

func runQuirk(d *dut.Design, q quirk, seed int64) *report.Run {
	GinkgoHelper()
	files{"quirk.hex": fmt.Sprintf("%x", int(q))}.write(filepath.Dir(d.Origin))
	if d.Stage != "" {
		return verify(d, scenario.Scenario{Seed: seed, Frames: new(8)})
	}
	return verify(d, scenario.Scenario{Seed: seed}.Series("FWHU=0,9,0,20 TITM=0,9"))
}
