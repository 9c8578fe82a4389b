package h1a424m167

import (
	"fmt"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// Blocks returns the stages that can be verified alone.
func Blocks() []block.Block {
	colours, components := block.Bytes("R", "G", "B"), block.Bytes("Y", "CB", "CR")
	matrix, gamma := []string{"BASE_ENB.matrix", "OFSR", "OFSG", "OFSB"}, []string{"BASE_ENB.gamma"}
	for i := range 9 {
		matrix = append(matrix, fmt.Sprintf("CMA%d%d", 1+i/3, 1+i%3))
		gamma = append(gamma, fmt.Sprint("GMA_START", i), fmt.Sprint("GMA_SLOPE", i))
	}
	return []block.Block{
		{
			Name: "interpolate", In: block.Bytes("SAMPLE"), Out: colours, Run: interpolateBlock,
			Fields: []string{"BASE_ENB.interpolate", "BASE_ENB.g_median", "BASE_ENB.rb_average"},
		},
		{Name: "matrix", In: colours, Out: colours, Fields: matrix, Enable: matrix[0], Run: byRow(func(r *registers, row []stage.RGB, _ int) []stage.RGB {
			if m := r.matrix(); r.baseEnbMatrix() {
				m.Apply(row)
			}
			return row
		})},
		{Name: "gamma", In: colours, Out: colours, Fields: gamma, Enable: gamma[0], Run: byRow(func(r *registers, row []stage.RGB, _ int) []stage.RGB {
			if r.baseEnbGamma() {
				r.gamma().Apply(row)
			}
			return row
		})},
		{Name: "convert", In: colours, Out: components, Fields: []string{"OUT_FORM.jfif"}, Run: byRow(func(r *registers, row []stage.RGB, _ int) []stage.YCC {
			out := make([]stage.YCC, len(row))
			conversions[r.format().Colorimetry].Apply(out, row)
			return out
		})},
		{
			Name: "edge", In: components[:1], Out: components[:1], Enable: "EDGE_CONTROL.enable",
			Fields: []string{"EDGE_CONTROL.enable", "EDGE_CONTROL.transfer", "EDGE_CONTROL.wide"},
			Run: byRow(func(r *registers, row []stage.YCC, _ int) []stage.YCC {
				if !r.edgeControlEnable() {
					return row
				}
				out := make([]stage.YCC, len(row))
				edge(out, row, r)
				return out
			}),
		},
		{
			Name: "stretch", In: components[:1], Out: components[:1], Enable: "HISTO_MODE.manual",
			Fields: []string{"HISTO_MODE.manual", "HISTO_MODE.knee", "HISTO_MODE.knee_point", "FIXED_FACTOR"},
			Run: byRow(func(r *registers, row []stage.YCC, _ int) []stage.YCC {
				if factor, on := r.factor(false); on {
					stretch(row, factor, r)
				}
				return row
			}),
		},
		{Name: "limit", In: components, Out: components, Fields: []string{"OUT_FORM.jfif"}, Run: byRow(func(r *registers, row []stage.YCC, _ int) []stage.YCC {
			if !r.outFormJfif() {
				stage.Limit(row)
			}
			return row
		})},
		{Name: "chroma", In: components, Out: block.Bytes("Y", "C"), Fields: []string{"OUT_FORM.sampling", "OUT_FORM.cb_first"}, Run: byRow(chromaBlock)},
	}
}

func interpolateBlock(at []uint8, in [][]block.Pixel) [][]block.Pixel {
	mosaic := block.NewBayer(len(in[0]), len(in))
	for i := range mosaic.Pix {
		mosaic.Pix[i] = uint8(in[i/mosaic.Width][i%mosaic.Width][0])
	}
	return byRow(func(r *registers, row []stage.RGB, y int) []stage.RGB {
		interpolate(row[2:], mosaic, y, r)
		return row[2:]
	})(at, in[2:])
}

func chromaBlock(r *registers, row []stage.YCC, y int) []stage.YCC {
	samples, words, format := make([]uint16, 2*len(row)), make([]uint32, len(row)), r.format()
	stage.Chroma(samples, row)
	frame.YCbCr{CrFirst: format.CrFirst}.Pack(words, samples)
	for x, word := range words {
		if row[x].Cb = int32(word >> 8); format.Is420 && y%2 == 1 {
			row[x].Cb = noChroma
		}
	}
	return row
}

// byRow makes a block of a function of one row.
func byRow[In, Out stage.Sample](do func(r *registers, row []In, y int) []Out) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return stage.Window(1, func(at []uint8, rows [][]In, y int) []Out { return do((*registers)(at), rows[0], y) })
}
