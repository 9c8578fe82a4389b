package vectors_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"golang.org/x/text/encoding/unicode"

	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

// restate replaces text in a file, and makes the manifest agree, as another model would have.
func restate(name, text, with string) {
	GinkgoHelper()
	sum := func(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }
	old := get(in(name))
	Expect(old).To(ContainSubstring(text))
	put(in(name), strings.Replace(old, text, with, 1))
	manifest := strings.Replace(get(in("manifest.json")), sum(old), sum(get(in(name))), 1)
	body := manifest[:strings.LastIndex(manifest, ` "sha256"`)]
	put(in("manifest.json"), fmt.Sprintf("%s \"sha256\": %q\n}\n", body, sum(body)))
}

var _ = Describe("Checking", func() {
	BeforeEach(func() { generate(load("h1a424m167")) })

	It("finds a missing file", func() {
		Expect(os.Remove(in("lines.hex"))).To(Succeed())
		Expect(check("")).To(failWith("damaged", "lines.hex is missing"))
	})

	DescribeTable("finds a changed file", func(name string) {
		put(in(name), strings.Replace(get(in(name)), "frame", "Frame", 1))
		Expect(check("")).To(failWith("damaged", name+" has changed"))
	}, Entry(nil, "expected.hex"), Entry(nil, "bench.v"), Entry(nil, "manifest.json"))

	It("refuses a newer version", func() {
		put(in("manifest.json"), `{"frames": 3, "format": "pixelproof-vectors", "version": 2}`)
		Expect(check("")).To(refuse("has version 2"))
	})

	It("finds frames that the model no longer gives", func() {
		restate("scenario.yaml", `"noise"`, `"ramps"`)
		Expect(check("")).To(failWith("outdated", "frame 0: the model now gives hash"))
	})

	It("finds replies that the model no longer gives", func() {
		restate("replies.hex", "\n4 ", "\n5 ")
		Expect(check("")).To(failWith("outdated", "replies.hex"))
	})

	It("still opens a stored set of version 1", func() {
		dir = "testdata/v1"
		// The model may move on, but the format may not.
		Expect(check("")).To(And(HaveField("Frames", 1), Or(pass, failWith("outdated", "the model now gives"))))
	})

	Context("a capture", func() {
		var list []string // frame 0 is 16x8 on 16 pins, with Cr first
		BeforeEach(func() {
			list = nil
			for _, word := range words("expected.hex") {
				list = append(list, fmt.Sprintf("%04X", word))
			}
		})
		file := func(name, text string) string { return put(filepath.Join(folder, name), text) }
		text := func(list []string) string { return file("seen.txt", strings.Join(list, "\n")) }

		It("passes in UTF-16 with comments", func() {
			encoder := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
			path := file("seen.txt", bench.Must(encoder.String("# é\r\n@0 /* 12 */"+strings.Join(list, ", // 34\r\n"))))
			Expect(check(path)).To(And(pass, HaveField("Captured", BeEquivalentTo(len(list)))))
		})

		It("passes as bytes, in binary or in text", func() {
			var data []byte
			for i, word := range words("expected.hex") {
				// Only frame 1 is on the 8-bit bus.
				if data = append(data, byte(word)); i < 128 || i >= 128+256 {
					data = append(data, byte(word>>8))
				}
			}
			Expect(check(file("seen.RAW", string(data)))).To(pass)
			Expect(check(file("seen.hex", fmt.Sprintf("% x", data)))).To(pass)
			Expect(check(file("seen.raw", string(data[:len(data)-1])))).To(failWith("short", "frame 2"))
		})

		It("names the first wrong sample", func() {
			want := words("expected.hex")[2*16+4]
			list[2*16+4], list[100] = fmt.Sprintf("%04x", want^0x100), "0000"
			Expect(check(text(list))).To(failWith("pixel", fmt.Sprintf("frame 0, pixel (5, 2), Cr: want %d, got %d", want>>8, want>>8^1)))
		})

		It("fails unknown digits, even on pins that should be 0", func() {
			list[128] = "0x" + list[128][2:]
			Expect(check(text(list))).To(failWith("pixel", "frame 1, pixel (0, 0), bus word"))
			list[3] = list[3][:3] + "x"
			Expect(check(text(list))).To(And(failWith("pixel", "pixel (3, 0), Y"), failWith("pixel", "got x")))
		})

		It("fails if it is short, long or empty", func() {
			Expect(check(text(list[:130]))).To(failWith("short", "frame 1, pixel (1, 0)"))
			Expect(check(text(append(list, "0000")))).To(failWith("long", "left over: 1"))
			Expect(check(text([]string{"// nothing"}))).To(failWith("short", "empty"))
		})

		It("is refused if it is not hex", func() {
			Expect(check(text([]string{"12", "PASS"}))).To(refuse(`line 2: "PASS"`))
		})
	})
})
