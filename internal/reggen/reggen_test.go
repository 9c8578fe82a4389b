package main

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	g := NewWithT(t)
	files, err := generateAll("../..")
	g.Expect(err).To(Succeed())
	for name, want := range files {
		got, err := os.ReadFile(filepath.Join("../..", name))
		g.Expect(string(got), err).To(Equal(string(want)), "%s is stale: run `make generate`", name)
	}
}

func TestFieldsAreTakenOnlyIfTheyFitTogether(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		reset := rapid.SampledFrom([]uint8{0, 0, 1, 0x80}).Draw(t, "reset")
		text := fmt.Sprintf("version: 1\nchip: x\nregisters:\n- name: R\n  addr: 1\n  reset: %d\n  effect: now\n  fields:\n", reset)
		valid, covered := true, uint8(0)
		for i := range rapid.IntRange(1, 3).Draw(t, "fields") {
			msb, lsb := rapid.IntRange(0, 8).Draw(t, "msb"), rapid.IntRange(0, 7).Draw(t, "lsb")
			text += fmt.Sprintf("  - {name: f%d, bits: \"%d:%d\", doc: d}\n", i, msb, lsb)
			mask := uint8(2<<msb - 1<<lsb)
			valid, covered = valid && lsb <= msb && msb < 8 && covered&mask == 0, covered|mask
		}
		m, err := parse([]byte(text))
		if !valid || reset&^covered != 0 {
			NewWithT(t).Expect(err).To(HaveOccurred())
			return
		}
		NewWithT(t).Expect(err).To(Succeed())
		NewWithT(t).Expect(m.Registers[0].Writable()).To(Equal(covered))
	})
}
