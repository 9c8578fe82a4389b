package regmap_test

import (
	"fmt"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

func TestEverySpellingOfANumberReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int64Min(0).Draw(t, "n")
		form := rapid.SampledFrom([]string{"%d", " %d ", "0x%x", "0X%04X", "%Xh", "0b%b", "8'h%X", "'d%d", "8'b%b"}).Draw(t, "form")
		NewWithT(t).Expect(regmap.ParseNumber(fmt.Sprintf(form, n))).To(Equal(n))
	})
}

func TestUnclearNumbersAreRefused(t *testing.T) {
	for _, text := range []string{"", "030", "1E", "0x", "1.5", "--1", "0x1 2", "99999999999999999999"} {
		NewWithT(t).Expect(regmap.ParseNumber(text)).Error().To(HaveOccurred(), text)
	}
}

func TestEncodeKeepsAValueWithinItsField(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, width := NewWithT(t), rapid.IntRange(1, 8).Draw(t, "width")
		f := regmap.Field{Width: width, LSB: rapid.IntRange(0, 8-width).Draw(t, "lsb"), Signed: rapid.Bool().Draw(t, "signed")}
		value, size := rapid.Int64Range(-300, 300).Draw(t, "value"), int64(1)<<width
		bits, err := regmap.Ref{Field: f}.Encode(value)
		if fits := value < size && (value >= 0 || f.Signed && -2*value <= size); !fits {
			g.Expect(err).To(HaveOccurred())
			return
		}
		g.Expect(int64(bits), err).To(Equal((value + size) % size << f.LSB))
	})
}

func TestLookupTakesNamesFieldsAndAddresses(t *testing.T) {
	g, m := NewWithT(t), h1a424m167.Registers()
	for _, text := range []string{"OP_MODE.isp_div", " op_mode.ISP_DIV", "0x80.isp_div", "80h.isp_div", "P0:0x80.isp_div"} {
		g.Expect(m.Lookup(text)).To(And(HaveField("Addr", uint8(0x80)), HaveField("Field.Mask()", uint8(0x30))))
	}
	for text, want := range map[string]string{"0x100": "not within", "P10:0x48": "no register pages", "0x84.x": "no register at", "OP_MODE.x": "it has pclk_div"} {
		g.Expect(m.Lookup(text)).Error().To(MatchError(ContainSubstring(want)))
	}
}
