package cli_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("regress", func() {
	const quick, shard = "regress h1a424m167 --seeds 5 --seed 11 ", "out/shard-1-of-1.jsonl"
	hashes := func(o outcome) (list []string) {
		for _, run := range decode[struct{ Runs []object }](o).Runs {
			list = append(list, fmt.Sprint(run["name"], run["frames"]))
		}
		return list
	}

	It("gives the same runs whole and in shards, and merges only all of those", func() {
		whole := hashes(pixelproof(0, quick+"--json"))
		Expect(whole).To(HaveLen(5))
		pixelproof(0, quick+"--shard 2/2 -o out/b")
		Expect(pixelproof(2, "merge out --junit r.xml").stderr).To(ContainSubstring("shard 1/2  it is missing"))
		Expect(get("r.xml")).To(ContainSubstring(`errors="1"`))
		pixelproof(0, quick+"--shard 1/2 --jobs 1 -o out/a")
		Expect(hashes(pixelproof(0, "merge out --json --report page"))).To(Equal(whole))
		Expect(get("page/index.html")).To(ContainSubstring("seed-15"))

		pixelproof(0, "regress h1a424m167 --seeds 2 --shard 1/2 -o other")
		Expect(pixelproof(2, "merge out/b other").stderr).To(ContainSubstring("other targets, seeds or shards"))
		Expect(pixelproof(2, "merge out out/a").stderr).To(ContainSubstring("are both shard 1"))
	})

	It("resumes from a file that was cut in the middle of a line", func() {
		pixelproof(0, quick+"-o out")
		lines := strings.SplitAfter(string(get(shard)), "\n")
		kept := strings.Join(lines[:3], "")
		put(shard, kept+lines[3][:40])
		Expect(pixelproof(2, "merge out").stderr).To(ContainSubstring("unfinished: 3 runs are missing"))
		Expect(pixelproof(0, quick+"-o out").stdout).To(Equal("5 passed, 0 failed\n"))
		Expect(string(get(shard))).To(HavePrefix(kept))
		Expect(strings.Count(string(get(shard)), "\n")).To(Equal(6))

		put(shard, kept+"{}\n")
		Expect(pixelproof(2, "merge out").stderr).To(ContainSubstring(":4: this line is damaged"))
		put(shard, strings.Replace(kept, `"version":1`, `"version":2`, 1))
		Expect(pixelproof(2, quick+"-o out").stderr).To(ContainSubstring("has version 2"))
	})

	It("keeps no pass over an edit, saves a failure that verify replays, and outlives a crash", func() {
		const mine = "regress --dut rtl/dut.yaml --seeds 3 -o out"
		pixelproof(0, "rtl export hb7122b rtl")
		pixelproof(0, mine)
		edit("rtl/hb7122b/hb7122b.sv", "endmodule", "int n = 0;\nalways @(posedge clk_i) if (hsync_o && rst_ni && enb_i) $c(\"std::exit(0);\");\nendmodule")
		Expect(pixelproof(2, mine).stderr).To(ContainSubstring("has results for another design"))
		Expect(os.RemoveAll(filepath.Join(folder, "out"))).To(Succeed())

		o := pixelproof(1, strings.Replace(mine, "3", "1", 1))
		Expect(o.stdout).To(ContainSubstring("ended its process"))
		_, again, _ := strings.Cut(o.stdout, "again: pixelproof ")
		again, _, _ = strings.Cut(again, " --trace")
		Expect(pixelproof(1, again).stdout).To(ContainSubstring("ended its process"))
		pixelproof(1, "merge out")
	})

	DescribeTable("refuses", func(line, message string) { Expect(pixelproof(2, line).stderr).To(ContainSubstring(message)) },
		Entry(nil, "regress --shard 0/4", "I from 1 to N"), Entry(nil, "regress --shard 2", "I from 1 to N"), Entry(nil, "regress --seeds 0", "--seeds is 0"),
		Entry(nil, "regress --seeds 3 --shard 1/4", "number of shards is 4"), Entry(nil, "regress hi709", "did you mean hi708"), Entry(nil, "merge .", "there is no shard"))
})
