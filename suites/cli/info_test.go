package cli_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("the commands that need no run", func() {
	It("chips lists the targets and their scenarios", func() {
		Expect(pixelproof(0, "chips").stdout).To(MatchRegexp(`h1a424m167 .* I2C 40h, parallel +63`))
		Expect(pixelproof(0, "chips --scenarios").stdout).To(ContainSubstring("h1a424m167/vga\n"))
		Expect(pixelproof(0, "chips --stages").stdout).To(MatchRegexp(`hi708 +gamma +R\[9:0\].*OUT_B\[7:0\]\s+GMACTL.enable GMA0 `))
	})

	It("regs prints a table and JSON", func() {
		Expect(pixelproof(0, "regs H1A424M167").stdout).To(MatchRegexp(`0x80 +OP_MODE +rw +0x02`))
		registers := decode[[]object](pixelproof(0, "regs h1a424m167 --format json"))
		Expect(registers).To(HaveLen(63))
		Expect(registers[0]).To(And(HaveKeyWithValue("page", 0.0), HaveKeyWithValue("addr", 128.0), HaveKeyWithValue("name", "OP_MODE"),
			HaveKeyWithValue("access", "rw"), HaveKeyWithValue("reset", 2.0), HaveKeyWithValue("fields", HaveLen(3))))
	})

	It("doctor tells a ready machine from one that is not", func() {
		Expect(pixelproof(0, "doctor").stdout).To(MatchRegexp(`verilator +ok +Verilator 5`))
		Expect(pixelproof(2, "doctor", "PATH=").stdout).To(ContainSubstring("apt-get install verilator"))
		Expect(pixelproof(2, "doctor", "PIXELPROOF_CACHE=/dev/null/cache").stdout).To(MatchRegexp(`cache +PROBLEM`))
	})

	It("--version prints one line", func() {
		Expect(pixelproof(0, "--version").stdout).To(MatchRegexp(`^pixelproof \S+\n$`))
	})

	It("each has help with examples", func() {
		for _, command := range []string{"", "verify", "regress", "merge", "mutate", "render", "chips", "regs", "doctor"} {
			Expect(pixelproof(0, command+" --help").stdout).To(MatchRegexp(`(?s)Examples?:.*pixelproof `))
		}
		Expect(pixelproof(2, "").stderr).To(ContainSubstring("Usage:"))
	})
})
