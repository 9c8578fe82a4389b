package cli_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("mutate", func() {
	const few = "mutate hb7122b --mutants 6 --seed 1"

	It("accounts for every mutant", func() {
		result := decode[object](pixelproof(0, few+" --json"))
		Expect(result).To(And(HaveKeyWithValue("status", "pass"), HaveKeyWithValue("mutants", 6.0), HaveKeyWithValue("killed", BeNumerically(">=", 4))))
		killed, _ := result["killed"].(float64)
		Expect(result["survivors"]).To(HaveLen(6 - int(killed)))
	})

	It("refuses bad input", func() {
		for line, says := range map[string]string{
			"mutate hb7122": "did you mean", "mutate camera": "mutate h1a424m167", "mutate hb7122b --mutants 0": "--mutants is 0",
			"mutate hb7122b --seed=-1": "--seed is -1", few + " --min 101": "--min is 101", few + " --min NaN": "--min is NaN",
		} {
			Expect(pixelproof(2, line).stderr).To(ContainSubstring(says))
		}
	})

	It("says how to get Yosys", func() {
		Expect(decode[object](pixelproof(2, few+" --json", "PATH="))).To(And(
			HaveKeyWithValue("status", "error"), HaveKeyWithValue("error", ContainSubstring("apt-get install yosys"))))
		Expect(pixelproof(2, "doctor", "PATH=").stdout).To(MatchRegexp(`yosys +optional`))
	})
})
