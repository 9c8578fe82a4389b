package hi708

import (
	"math/bits"

	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// matrix holds the weights, in 1024ths, of R, G and B in each colour.
type matrix [3]stage.RGB

// matrix adds to CMC the share of the offset matrix that the red gain calls for (§4.4, §5.12).
func (s *settings) matrix() (m matrix) {
	share := 1
	if g := int(s.controls(s.exposure).Gains[red]); g >= s.cmcofsgh() {
		share = 0
	} else if g <= s.cmcofsgl() {
		share = 2
	}
	weight := func(minus bool, size int, offsetMinus bool, offset int) int32 {
		return int32(8*calc.Signed(minus, size) + calc.Signed(offsetMinus, (offset*share)>>1))
	}
	m = matrix{{
		R: weight(false, s.cmc11(), s.cmcofs11Minus(), s.cmcofs11Size()),
		G: weight(s.cmcsignMinus12(), s.cmc12(), s.cmcofs12Minus(), s.cmcofs12Size()),
		B: weight(s.cmcsignMinus13(), s.cmc13(), s.cmcofs13Minus(), s.cmcofs13Size()),
	}, {
		R: weight(s.cmcsignMinus21(), s.cmc21(), s.cmcofs21Minus(), s.cmcofs21Size()),
		G: weight(false, s.cmc22(), s.cmcofs22Minus(), s.cmcofs22Size()),
		B: weight(s.cmcsignMinus23(), s.cmc23(), s.cmcofs23Minus(), s.cmcofs23Size()),
	}, {
		R: weight(s.cmcsignMinus31(), s.cmc31(), s.cmcofs31Minus(), s.cmcofs31Size()),
		G: weight(s.cmcsignMinus32(), s.cmc32(), s.cmcofs32Minus(), s.cmcofs32Size()),
		B: weight(false, s.cmc33(), s.cmcofs33Minus(), s.cmcofs33Size()),
	}}
	for i, doubled := range []bool{s.cmcctlDouble1(), s.cmcctlDouble2(), s.cmcctlDouble3()} {
		if doubled {
			m[i] = stage.RGB{R: 2 * m[i].R, G: 2 * m[i].G, B: 2 * m[i].B}
		}
	}
	return m
}

func (m *matrix) apply(row []stage.RGB) {
	mix := func(w, p stage.RGB) int32 { return clamp10((w.R*p.R + w.G*p.G + w.B*p.B + 512) >> 10) }
	for x := range row {
		p := &row[x]
		p.R, p.G, p.B = mix(m[red], *p), mix(m[green], *p), mix(m[blue], *p)
	}
}

// gammaInputs are where GMA0 to GMA14 lie (§5.13). Each gap is a power of two.
var gammaInputs = [...]int{0, 16, 32, 64, 128, 192, 256, 320, 384, 448, 512, 640, 768, 896, 1024}

// gamma tabulates the curve from 10 bits to 8.
func (r *registers) gamma() stage.Curve {
	points := [...]int{
		r.gma0(), r.gma1(), r.gma2(), r.gma3(), r.gma4(), r.gma5(), r.gma6(), r.gma7(),
		r.gma8(), r.gma9(), r.gma10(), r.gma11(), r.gma12(), r.gma13(), r.gma14(),
	}
	curve := make(stage.Curve, 1024)
	for i, from := range gammaInputs[:len(points)-1] {
		d := gammaInputs[i+1] - from
		for v := from; v < from+d; v++ {
			rise := ((points[i+1]-points[i])*(v-from) + d/2) >> bits.TrailingZeros(uint(d))
			curve[v] = uint8(calc.Pick(r.gmactlEnable(), points[i]+rise, v>>2))
		}
	}
	return curve
}

// conversion is that of §4.6.
var conversion = stage.Conversion{
	Y: stage.RGB{R: 77, G: 150, B: 29}, Cb: stage.RGB{R: -43, G: -85, B: 128}, Cr: stage.RGB{R: 128, G: -107, B: -21},
}

func (r *registers) convert(out []stage.YCC, row []stage.RGB) {
	if r.ispctl2Convert() {
		conversion.Apply(out, row)
		return
	}
	stage.Relabel(out, row)
}
