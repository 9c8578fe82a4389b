package variants_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/internal/harness/board"
	"github.com/pixelproof/pixelproof/internal/harness/export"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// edit replaces the first of some text in a file of our RTL, if the chip has that file.
type edit struct{ file, text, with string }

// exported returns our RTL of a target, edited, as a user's design.
func exported(target string, edits ...edit) *dut.Design {
	dir := bench.Must(os.MkdirTemp(folder, target))
	Expect(export.Write(bench.Must(targets.Find(target)), dir)).To(Succeed())
	for _, e := range edits {
		path := filepath.Join(dir, e.file)
		if _, err := os.Stat(filepath.Dir(path)); err == nil {
			text := string(bench.Must(os.ReadFile(path)))
			Expect(text).To(ContainSubstring(e.text))
			Expect(os.WriteFile(path, []byte(strings.Replace(text, e.text, e.with, 1)), 0o666)).To(Succeed())
		}
	}
	return bench.Must(dut.Load(filepath.Join(dir, "dut.yaml")))
}

// restyled is exported with the testdata's I2C slave, synchroniser and reset in place of ours.
func restyled(target string, defines map[string]string, edits ...edit) *dut.Design {
	d := exported(target, edits...)
	for _, name := range []string{"i2c_slave.sv", "input_sync.sv", "reset_sync.sv"} {
		text := bench.Must(os.ReadFile(filepath.Join("testdata", name)))
		Expect(os.WriteFile(filepath.Join(filepath.Dir(d.Origin), "common", name), text, 0o666)).To(Succeed())
	}
	d.Defines = defines
	return d
}

// masterBeat gives the ISP's I2C master another number of ticks in a quarter of a bit. Ours has 16.
func masterBeat(ticks int) []edit {
	const file = "h1a424m167/h1a424m167_master.sv"
	return []edit{
		{file, "logic [3:0] ticks_q, part_q", "int ticks_q;\n  logic [3:0] part_q"},
		{file, "ticks_q <= ticks_q + 4'd1", fmt.Sprintf("ticks_q <= (ticks_q + 1) %% %d", ticks)},
	}
}

// early does everything as soon as it can: one synchroniser flop, none on the reset, a byte taken at its
// last rising edge, and a master at 375 kHz that gives up when nobody answers. Only its VSYNC is a little
// later than its polarity.
func early(target string) *dut.Design {
	const delayed = "logic [2:0] vsync_q;\n  always_ff @(posedge %s) vsync_q <= {vsync_q[1:0], %s};\n  "
	return restyled(target, map[string]string{"EARLY": "1", "SYNC": "1", "FILTER": "1", "SDA_HOLD": "0"}, append(masterBeat(8),
		edit{"h1a424m167/h1a424m167_master.sv", "if (part_q == Address && (", "if (part_q != Receive && sda_i) {part_q, rdata_o} <= {Stop, 8'hFF};\n" +
			"else if (part_q == Address && ("},
		edit{"hi708/hi708_pins.sv", "assign vsync_o  = awake_q ? vsync_active_i",
			fmt.Sprintf(delayed, "clk_i", "awake_q && vsync_active_i") + "assign vsync_o = awake_q ? vsync_q[2]"},
		edit{"hv7151sp/hv7151sp_pins.sv", "assign vsync_o  = running_i && vsync_i",
			fmt.Sprintf(delayed, "hv7151sp.clk_i", "running_i && vsync_i") + "assign vsync_o = running_i && vsync_q[2]"},
	)...)
}

// late takes its time: four synchroniser flops, a spike filter, SDA held for 300 ns, a byte taken after its
// acknowledge, a synchronous reset, a master at 75 kHz, and 37 more cycles on the way to the video pins.
func late(target string) *dut.Design {
	t := bench.Must(targets.Find(target))
	const holdNanoseconds = 300
	hold := (holdNanoseconds*t.ClockHz + 999_999_999) / 1_000_000_000
	d := restyled(target, map[string]string{"EARLY": "0", "SYNC": "4", "FILTER": "6", "SDA_HOLD": fmt.Sprint(hold)}, masterBeat(40)...)
	wrapper := filepath.Join(filepath.Dir(d.Origin), "delayed.sv")
	Expect(os.WriteFile(wrapper, []byte(delayedVideo(t, 37)), 0o666)).To(Succeed())
	d.Top, d.Sources = "delayed", []string{wrapper, "testdata/pad_delay.sv"}
	return d
}

// delayedVideo returns a module with a chip's ports, whose video pins are some cycles late.
func delayedVideo(t *rig.Target, cycles int) string {
	video := append([]string{t.Video.Clock, t.Video.VSync, t.Video.HSync, "PCLK_OE", "VIDEO_OE", "C_OE", "STROBE"}, t.Video.Data...)
	links := board.Own(t.Pins).Links
	var ports, connections []string
	var body string
	for _, pin := range slices.Sorted(maps.Keys(links)) {
		p := links[pin].Port
		ports = append(ports, fmt.Sprintf("%s logic [%d:0] %s", p.Direction, p.Width-1, p.Name))
		net := p.Name
		if slices.Contains(video, pin) {
			net += "_inside"
			body += fmt.Sprintf("  logic [%d:0] %s;\n  pad_delay #(%d, %d) u_%s (clk_i, %[2]s, %[5]s);\n", p.Width-1, net, p.Width, cycles, p.Name)
		}
		connections = append(connections, fmt.Sprintf(".%s(%s)", p.Name, net))
	}
	return fmt.Sprintf("module delayed (%s);\n%s  %s u_chip (%s);\nendmodule\n", strings.Join(ports, ", "), body, t.Top, strings.Join(connections, ", "))
}
