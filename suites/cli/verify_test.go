package cli_test

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/jpeg"
	"image/png"
	"os"
	"os/exec"
	"strconv"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

type object = map[string]any

func firstRun(o outcome) object {
	return decode[struct{ Runs []object }](o).Runs[0]
}

var _ = Describe("verify", func() {
	It("passes a photograph and writes it back", func() {
		var photo bytes.Buffer
		Expect(jpeg.Encode(&photo, bench.Smooth(642, 482), &jpeg.Options{Quality: 95})).To(Succeed())
		put("photo.jpg", photo.String())
		o := pixelproof(0, "verify h1a424m167 --scene photo.jpg --set OP_MODE=0x04 --set out_form.JFIF=1 -o out.png --json")
		Expect(decode[object](o)).To(HaveKeyWithValue("status", "pass"))
		Expect(firstRun(o)).To(And(
			HaveKeyWithValue("target", "h1a424m167"), HaveKeyWithValue("cycles", BeNumerically(">", 1e6)), HaveKey("seconds"), HaveKey("name"),
			HaveKeyWithValue("frames", ConsistOf(And(
				HaveKeyWithValue("index", 0.0), HaveKeyWithValue("width", 640.0), HaveKeyWithValue("height", 480.0),
				HaveKeyWithValue("hash", MatchRegexp(`^[0-9a-f]{16}$`)), HaveKeyWithValue("period_cycles", 815*485*3.0))))))
		got, _ := bench.Must(png.Decode(bytes.NewReader(get("out.png")))).(*image.RGBA)
		Expect(bench.PSNR(got, bench.Smooth(642, 482), image.Pt(1, 1))).To(BeNumerically(">", 35))
	})

	It("writes the same video as render, and ffmpeg reads it", func() {
		put("t.yaml", tiny+"scene: noise\nframes: 3\n")
		pixelproof(0, "verify t.yaml -o rtl.y4m --trace t.fst")
		pixelproof(0, "render t.yaml -o model.y4m", "PATH=")
		Expect(get("rtl.y4m")).To(Equal(get("model.y4m")))
		Expect(bench.Tool(get("rtl.y4m"), "ffmpeg", "-v", "error", "-i", "-", "-f", "rawvideo", "-")).To(HaveLen(3 * 16 * 8 * 2))
		Expect(bench.Tool(nil, "fst2vcd", folder+"/t.fst")).To(ContainSubstring("hsisp"))
		Expect(listing()).To(ConsistOf("t.yaml", "t.fst", "rtl.y4m", "model.y4m"))
	})

	It("exits with 1 for a difference, and keeps users' text as text in JUnit", func() {
		put("good.yaml", tiny)
		put("bad.yaml", tiny+"name: a <b> & \"c\"\nsteps:\n- {read: OP_MODE, expect: 7}\n")
		Expect(pixelproof(1, "verify good.yaml bad.yaml --junit r.xml").stdout).To(And(
			ContainSubstring("read of OP_MODE: want 0x07, got 0x02"), HaveSuffix("1 passed, 1 failed\n")))
		var results struct {
			Failures int `xml:"failures,attr"`
			Cases    []struct {
				Name    string    `xml:"name,attr"`
				Failure *struct{} `xml:"failure"`
			} `xml:"testsuite>testcase"`
		}
		Expect(xml.Unmarshal(get("r.xml"), &results)).To(Succeed())
		Expect(results.Failures).To(Equal(1))
		Expect(results.Cases).To(HaveExactElements(HaveField("Failure", BeNil()), HaveField("Name", `a <b> & "c"`)))
	})

	It("sums up writes to undocumented addresses in one warning", func() {
		put("t.yaml", tiny)
		Expect(pixelproof(0, "verify t.yaml --set 0x84=1 --set 0xFF=1 --set 0x84=2").stderr).To(
			Equal("warning: h1a424m167/t: writes to undocumented addresses have no effect: 0x84, 0xFF\n"))
	})

	DescribeTable("exits with 2, names the cause and keeps an older output", func(args, yaml, want string) {
		put("t.yaml", yaml)
		put("out.png", "old")
		Expect(pixelproof(2, "verify -o out.png "+args).stderr).To(ContainSubstring(want))
		Expect(get("out.png")).To(BeEquivalentTo("old"))
		Expect(listing()).To(HaveLen(2))
	},
		Entry(nil, "h1a424m176", "", "did you mean h1a424m167?"),
		Entry(nil, "h1a424m167 --set OP_MOD=1", "", `no register "OP_MOD"; did you mean OP_MODE (0x80)?`),
		Entry(nil, "h1a424m167 --set OP_MODE.mode=8", "", "does not fit in 3 bits"),
		Entry(nil, "h1a424m167 --set 80=1", "", "could be hex or decimal"),
		Entry(nil, "h1a424m167 --scene chrat", "", "did you mean chart?"),
		Entry(nil, "h1a424m167 --scene out.png", "", "out.png: this is not a PNG, JPEG,"),
		Entry(nil, "h1a424m167 --frames 0", "", "frames is 0"),
		Entry(nil, "h1a424m167 --frames 999999999", "", "must be from 1 to 100000"),
		Entry(nil, "h1a424m167 --trace t.txt", "", ".fst or .vcd"),
		Entry(nil, "h1a424m167 --bogus", "", "unknown flag --bogus"),
		Entry(nil, "gone.yaml", "", "gone.yaml: no such file"),
		Entry(nil, "t.yaml", tiny+"frmes: 2", `t.yaml:4: unknown key "frmes"; did you mean frames?`),
		Entry(nil, "t.yaml", tiny+"steps:\n- write: OFSR=1\n- write: OFSX=1", `t.yaml:6: h1a424m167 has no register "OFSX"`),
		Entry(nil, "t.yaml", "version: 2\ntarget: h1a424m167", "its newest is 1"))

	It("says what to install without Verilator, in JSON too", func() {
		o := pixelproof(2, "verify h1a424m167/vga --json", "PATH=")
		Expect(firstRun(o)).To(And(HaveKeyWithValue("status", "error"), HaveKeyWithValue("error", ContainSubstring("apt-get install verilator"))))
	})

	It("leaves no output when it is interrupted", func() {
		cmd := exec.Command(binary, "verify", "h1a424m167", "--frames", "5000", "-o", "out.y4m")
		cmd.Dir = folder
		Expect(cmd.Start()).To(Succeed())
		Eventually(listing, "60s").ShouldNot(BeEmpty())
		Expect(cmd.Process.Signal(os.Interrupt)).To(Succeed())
		Expect(cmd.Wait()).To(MatchError("exit status 2"))
		Expect(listing()).To(BeEmpty())
	})

	It("draws a progress bar on a terminal only", func() {
		Expect(pixelproof(0, "verify h1a424m167/qsif").stderr).To(BeEmpty())
		Expect(bench.Tool(nil, "script", "-qec", binary+" verify h1a424m167/qsif", "/dev/null")).To(MatchRegexp(`(?s)qsif +\d+% \|.*PASS`))
	})

	It("holds no frames in memory", func() {
		// A child of this process would start with this process's peak, so GNU time stands between.
		peak := func(frames string) int {
			bench.Tool(nil, "/usr/bin/time", "-f", "%M", "-o", folder+"/peak", binary,
				"verify", "h1a424m167", "--scene", "noise", "--set", "OP_MODE=4", "-o", folder+"/out.raw", "--frames", frames)
			return bench.Must(strconv.Atoi(string(bytes.TrimSpace(get("peak"))))) << 10
		}
		const frameBytes = 640 * 480 * 4
		peak("1") // the compiler would count, on a cold cache
		Expect(peak("46") - peak("6")).To(BeNumerically("<", 40*frameBytes/2))
	})
})
