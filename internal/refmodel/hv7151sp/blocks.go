package hv7151sp

import (
	"fmt"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// Blocks returns the stages that can be verified alone. Each sees a blue pixel first.
func Blocks() []block.Block {
	wide, sample := block.Wide(sampleBits, "SAMPLE"), block.Bytes("SAMPLE")
	rgb, ycc, list := block.Bytes("R", "G", "B"), block.Bytes("Y", "CB", "CR"), func(names string) []string { return block.Fields(Registers(), names) }
	gamma := list("ISPFUN.gamma")
	for i := range gammaInputs {
		gamma = append(gamma, fmt.Sprint("GMAP", i), fmt.Sprint("GMAS", i))
	}
	return []block.Block{{
		Name: "conceal", In: wide, Out: wide,
		Fields: list("DPCMODE DPCGTH DPCCTH INTH INTM INTL DPCINTVALH DPCINTVALM DPCINTVALL AMPGAIN DPCGAINVAL"),
		Run: over(1, func(r *registers, rows [][]int32, y int) []int32 {
			out := make([]int32, len(rows[0])-4)
			r.conceal(out, rows[0], filters(0, y))
			return out
		}),
	}, {
		Name: "gamma", In: wide, Out: sample, Enable: "ISPFUN.gamma", Fields: gamma,
		Run: along(func(r *registers, row []int32) []int32 {
			encode(row, row, r.gamma())
			return row
		}),
	}, {
		Name: "interpolate", In: sample, Out: rgb, Enable: "ISPFUN.interpolate", Fields: list("ISPFUN.interpolate"),
		Run: over(5, func(r *registers, rows [][]int32, y int) []stage.RGB {
			out := make([]stage.RGB, len(rows[0])-4)
			r.interpolate(out, [5][]int32(rows), filters(0, y))
			return out
		}),
	}, {
		Name: "matrix", In: rgb, Out: rgb, Enable: "ISPFUN.matrix",
		Fields: list("ISPFUN.matrix CRCM11 CRCM12 CRCM13 CRCM21 CRCM22 CRCM23 CRCM31 CRCM32 CRCM33"),
		Run: along(func(r *registers, row []stage.RGB) []stage.RGB {
			r.correct(row)
			return row
		}),
	}, {
		Name: "convert", In: rgb, Out: ycc, Enable: "ISPFUN.convert", Fields: list("ISPFUN.convert CSCMODE.limited"),
		Run: along(func(r *registers, row []stage.RGB) []stage.YCC {
			out := make([]stage.YCC, len(row))
			r.convert(out, row)
			return out
		}),
	}, {
		Name: "edge", In: ycc[:1], Out: ycc[:1], Enable: "ISPFUN.edge", Fields: list("ISPFUN.edge EDGEWT EDTHLO EDTHHI"),
		Run: along(func(r *registers, row []stage.YCC) []stage.YCC { return r.edges().apply(row) }),
	}, {
		Name: "adjust", In: ycc, Out: ycc,
		Fields: list("ISPFUN.contrast ISPFUN.suppress CONTY BRIGHTY SATCB SATCR CHSUPFNC AMPGAIN CSCMODE.limited"),
		Run: along(func(r *registers, row []stage.YCC) []stage.YCC {
			r.tones().Apply(row)
			return row
		}),
	}}
}

// over returns the Run of a stage that looks at some rows at once.
func over[In, Out stage.Sample](height int, do func(r *registers, rows [][]In, y int) []Out) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return stage.Window(height, func(at []uint8, rows [][]In, y int) []Out { return do((*registers)(at), rows, y) })
}

func along[In, Out stage.Sample](do func(*registers, []In) []Out) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return over(1, func(r *registers, rows [][]In, _ int) []Out { return do(r, rows[0]) })
}
