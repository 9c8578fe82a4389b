package vectors_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
	"github.com/pixelproof/pixelproof/vectors"
)

var _ = Describe("Generating", func() {
	var s scenario.Scenario
	BeforeEach(func() { s = load("h1a424m167") })

	It("copies the scene and the table in, and gives the same bytes anywhere", func(ctx context.Context) {
		s.Scene = put(filepath.Join(folder, "in", "a: b_18x10_8bit_RGGB.raw"), strings.Repeat("pixelproof!", 20)[:180])
		s.Init = put(filepath.Join(folder, "in", "init.txt"), "AUTO_ENB.sensor_enb 1\nOFSR 9\n")
		want := cosim.Render(ctx, s, cosim.Options{})
		generate(s)
		first := contents()
		Expect(os.RemoveAll(filepath.Join(folder, "in"))).To(Succeed())

		copied := bench.Must(scenario.Load(in("scenario.yaml")))
		Expect(cosim.Render(ctx, copied, cosim.Options{}).Frames).To(And(HaveLen(3), Equal(want.Frames)))
		Expect(first["manifest.json"]).To(ContainSubstring(want.Frames[2].Hash.String()))
		dir = filepath.Join(folder, "elsewhere")
		generate(copied)
		Expect(contents()).To(Equal(first))
	})

	It("lists the writes", func() {
		generate(s)
		Expect(get(in("writes.hex"))).To(MatchRegexp(`(?m)^\w+ 80 00 04$`))
	})

	It("taps the ISP's stages, the last of which has the output's luma", func() {
		Expect(try(s, vectors.Options{Stages: true})).To(pass)
		last, expected := words("frame00_07_limit.hex"), words("expected.hex")
		Expect(last).To(HaveLen(3 * 16 * 8))
		for i := range 16 * 8 {
			Expect(last[3*i]).To(Equal(expected[i] & 0xFF))
		}
		Expect(words("frame00_03_gamma.hex")).NotTo(Equal(words("frame00_02_matrix.hex")))
	})

	It("gives each frame of a sensor its own reference and level", func() {
		Expect(try(load("hb7122b"), vectors.Options{Stages: true})).To(pass)
		var pixels []uint64
		for frame := range 2 {
			reference := words(fmt.Sprintf("frame%02d_00_reference.hex", frame))
			for i, level := range words(fmt.Sprintf("frame%02d_01_level.hex", frame)) {
				pixels = append(pixels, min(max(level, reference[i])-reference[i], 255))
			}
		}
		Expect(pixels).To(Equal(words("expected.hex")))
	})

	It("replaces an earlier set, and leaves what is not its own", func() {
		Expect(try(s, vectors.Options{Stages: true})).To(pass)
		put(in("notes.txt"), "mine")
		put(in("frame02.png"), "edited")
		generate(load("hb7122b"))
		Expect(check("")).To(pass)
		Expect(contents()).To(And(HaveKeyWithValue("notes.txt", "mine"), HaveKeyWithValue("frame02.png", "edited"),
			Not(HaveKey("wave_pclk.hex")), Not(HaveKey("frame00_03_gamma.png"))))
	})

	DescribeTable("refuses a clash and changes nothing", func(earlier bool, name string) {
		if earlier {
			generate(load("hb7122b"))
		}
		put(in(name), "{}")
		before := contents()
		Expect(try(s, vectors.Options{})).To(refuse(name))
		Expect(contents()).To(Equal(before))
	},
		Entry("with another manifest", false, "manifest.json"),
		Entry("with a user's scenario", false, "scenario.yaml"),
		Entry("with a late picture", false, "frame02.png"),
		Entry("with an edited file of an earlier set", true, "expected.hex"),
	)

	It("leaves the earlier set when it is interrupted or runs out of room", func() {
		generate(load("hb7122b"))
		before := contents()
		ctx, cancel := context.WithCancel(context.Background())
		cancel()
		Expect(vectors.Generate(ctx, s, dir, vectors.Options{})).To(refuse("canceled"))
		Expect(try(s, vectors.Options{Limit: 5000})).To(refuse("over the limit"))
		Expect(contents()).To(Equal(before))
	})

	It("refuses a run with no pixels, and leaves no folder", func() {
		s.Source.Height = 1
		Expect(try(s, vectors.Options{})).To(refuse("nothing to compare"))
		Expect(dir).NotTo(BeAnExistingFile())
	})
})

var _ = It("holds the model to the golden hashes of every built-in scenario", func(ctx context.Context) {
	now := strings.Split(bench.Must(vectors.Golden(ctx)), "\n")
	Expect(now).To(ConsistOf(strings.Split(get("../../vectors/golden.txt"), "\n")), "if the change is meant, run: go run ./vectors/refresh")
})
