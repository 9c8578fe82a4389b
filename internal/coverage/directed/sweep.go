package directed

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// sweep gives each narrow field every value, and each wide one its extremes and two patterns, in all registers but some.
// The words of latch follow each round of writes, and all registers are read after the patterns.
func sweep(m *regmap.Map, latch string, except ...string) string {
	var words strings.Builder
	for round := range 17 {
		for _, r := range m.Registers {
			narrow := slices.ContainsFunc(r.Fields, func(f regmap.Field) bool { return f.Width <= 4 })
			if r.Access == regmap.ReadWrite && !slices.Contains(except, r.Name) && (narrow || round < 5) {
				fmt.Fprintf(&words, "%s=%d ", r.Name, swept(r, round))
			}
		}
		words.WriteString(latch + " ")
		for _, r := range m.Registers {
			if round == 2 || round == 3 {
				words.WriteString("read:" + r.Name + " ")
			}
		}
	}
	return words.String()
}

func swept(r regmap.Register, round int) (value uint8) {
	for _, f := range r.Fields {
		v := round
		if f.Width > 4 {
			if v = []int{0, 0xFF, 0x55, 0xAA}[round%4]; f.Signed {
				v ^= 1 << (f.Width - 1)
			}
		}
		value |= uint8(v<<f.LSB) & f.Mask()
	}
	return value
}
