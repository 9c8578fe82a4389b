package stage_test

import (
	"math"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

func TestTheMatrixRoundsAndClampsLikeRealArithmetic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		triple := func(low, high int32) stage.RGB {
			v := rapid.SliceOfN(rapid.Int32Range(low, high), 3, 3).Draw(t, "triple")
			return stage.RGB{R: v[0], G: v[1], B: v[2]}
		}
		m := stage.Matrix{Weights: [3]stage.RGB{triple(-128, 127), triple(-128, 127), triple(-128, 127)}, Offsets: triple(-128, 127), Shift: 6}
		p := triple(0, 255)
		want := func(w stage.RGB, offset int32) int32 {
			return int32(min(max(math.Floor(float64(w.R*p.R+w.G*p.G+w.B*p.B)/64+float64(offset)+0.5), 0), 255))
		}
		row := []stage.RGB{p}
		m.Apply(row)
		NewWithT(t).Expect(row[0]).To(Equal(stage.RGB{R: want(m.Weights[0], m.Offsets.R), G: want(m.Weights[1], m.Offsets.G), B: want(m.Weights[2], m.Offsets.B)}))
	})
}
