package regmap_test

import (
	"strconv"
	"testing"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func FuzzNumberAndLookup(f *testing.F) {
	m := &regmap.Map{Chip: "c", Registers: []regmap.Register{{Page: 0x10, Addr: 0x48, Name: "A", Fields: []regmap.Field{{Name: "b", Width: 2}}}}}
	for _, seed := range []string{"-30", "0x1E", "1Eh", "8'b1_0", "a.B", "P10:0x48.b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if n, err := regmap.ParseNumber(text); err == nil {
			if again, err := regmap.ParseNumber(strconv.FormatInt(n, 10)); err != nil || again != n {
				t.Fatalf("%d does not read back", n)
			}
		}
		if ref, err := m.Lookup(text); err == nil {
			if again, err := m.Lookup(ref.String()); err != nil || again.Address != ref.Address {
				t.Fatalf("%s does not read back", ref)
			}
		}
	})
}
