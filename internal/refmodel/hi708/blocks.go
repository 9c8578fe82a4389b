package hi708

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
)

// Blocks returns the stages that can be verified alone. Each sees a red pixel
// first, no condition, and an exposure of less than a flicker period.
func Blocks() []block.Block {
	sample, wide := block.Wide(10, "SAMPLE"), block.Wide(10, "R", "G", "B")
	colours, components, list := block.Bytes("R", "G", "B"), block.Bytes("Y", "U", "V"), func(names string) []string { return block.Fields(description.Map, names) }
	matrix := list("CMCCTL.enable CMCCTL.double1 CMCCTL.double2 CMCCTL.double3 CMCOFSGH CMCOFSGL CMCSIGN RGAIN.code")
	for ij := range strings.FieldsSeq("11 12 13 21 22 23 31 32 33") {
		matrix = append(matrix, list("CMC"+ij+" CMCOFS"+ij)...)
	}
	gamma := list("GMACTL.enable")
	for i := range gammaInputs {
		gamma = append(gamma, fmt.Sprint("GMA", i))
	}
	describe := func(name string, in, out []block.Channel, enable string, fields []string, run func([]uint8, [][]block.Pixel) [][]block.Pixel) block.Block {
		return block.Block{Name: name, In: in, Out: out, Enable: enable, Fields: fields, Run: run}
	}
	return []block.Block{
		describe("conceal", sample, sample, "DPCCTL.enable", list("DPCCTL.enable DPCCTL.fixed"), window(5, concealBlock)),
		describe("b_lpf", sample, sample, "BLPFCTL.enable", list("BLPFCTL.enable BLPFTH1.level BLPFTH2"), window(5, bLPFBlock)),
		describe("interpolate", sample, wide, "ISPCTL2.interpolate", list("ISPCTL2.interpolate"), window(3, func(s *settings, rows [][]int32, y int) []stage.RGB {
			out := make([]stage.RGB, len(rows[0])-2)
			s.interpolate(out, rows[0], rows[1], rows[2], 1-y&1, y&1 == 1)
			return out
		})),
		describe("matrix", wide, wide, matrix[0], matrix, window(1, func(s *settings, rows [][]stage.RGB, _ int) []stage.RGB {
			if m := s.matrix(); s.cmcctlEnable() {
				m.apply(rows[0])
			}
			return rows[0]
		})),
		describe("gamma", wide, colours, gamma[0], gamma, window(1, func(s *settings, rows [][]stage.RGB, _ int) []stage.RGB {
			s.gamma().Apply(rows[0])
			return rows[0]
		})),
		describe("convert", colours, components, "ISPCTL2.convert", list("ISPCTL2.convert"), window(1, func(s *settings, rows [][]stage.RGB, _ int) []stage.YCC {
			out := make([]stage.YCC, len(rows[0]))
			s.convert(out, rows[0])
			return out
		})),
		describe("z_lpf", components[:1], components[:1], "ZLPFCTL1.enable",
			list("ZLPFCTL1.enable ZLPFCTL1.ratio ZLPFCTL3.gain_ratio ZLPFAGTH AG ZLPFTH1 ZLPFTH2 ZLPFHVL ZLPFLVL ZLPFDYTH.span"),
			filter((*settings).zLPFOn, (*settings).zLPF)),
		describe("edge", components[:1], components[:1], "EDGECTL1.enable",
			list("EDGECTL1.enable EDGECTL2.gain_ratio EDGEAGTH AG EDGEGAIN.gain EDGEPGAIN.gain EDGEHCLIPTH EDGELCLIPTH"),
			filter((*settings).edgectl1Enable, (*settings).edge)),
		describe("yc_lpf", components, components, "YCLPFCTL1.luma", list("YCLPFCTL1.luma YCLPFCTL1.chroma YCLPFTH.level"), along((*settings).ycLPF)),
		describe("second_edge", components[:1], components[:1], "EDGE2DCTL1.enable",
			list("EDGE2DCTL1.enable EDGE2DCTL2.low_ratio EDGE2DCTL2.high_clip EDGE2DNGAIN.gain EDGE2DPGAIN.gain EDGE2DHCLIPTH EDGE2DLCLIPTH"),
			along((*settings).secondEdge)),
		describe("effects", components, components, "",
			list("ISPCTL2.contrast ISPCTL2.emboss ISPCTL2.sketch ISPCTL2.binary ISPCTL2.negative2 ISPCTL3 "+
				"YOFS DYOFS.size UOFS VOFS UCON VCON BINARY CONTRAST AGBRT AG SATCTL SATB SATR AGSAT"),
			along(func(s *settings, row []stage.YCC) []stage.YCC {
				row, table := s.relief(row), s.tones()
				table.apply(row)
				return row
			})),
	}
}

func window[In, Out stage.Sample](height int, do func(s *settings, rows [][]In, y int) []Out) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return stage.Window(height, func(at []uint8, rows [][]In, y int) []Out {
		s := &settings{registers: registers(at)}
		s.filters = s.filterTables()
		return do(s, rows, y)
	})
}

func along(do func(*settings, []stage.YCC) []stage.YCC) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return window(1, func(s *settings, rows [][]stage.YCC, _ int) []stage.YCC { return do(s, rows[0]) })
}

func filter(on func(*settings) bool, do func(s *settings, out, above, row, below []stage.YCC)) func([]uint8, [][]block.Pixel) [][]block.Pixel {
	return window(3, func(s *settings, rows [][]stage.YCC, _ int) []stage.YCC {
		out := slices.Clone(stage.Trim(rows[1], 1))
		if on(s) {
			do(s, out, rows[0], rows[1], rows[2])
		}
		return out
	})
}

func concealBlock(s *settings, rows [][]int32, _ int) []int32 {
	out := slices.Clone(stage.Trim(rows[2], 2))
	if s.dpcctlEnable() {
		s.conceal(out, rows[0], rows[2], rows[4])
	}
	return out
}

func bLPFBlock(s *settings, rows [][]int32, y int) []int32 {
	out := slices.Clone(stage.Trim(rows[2], 2))
	if s.blpfctlEnable() {
		s.bLPF(out, rows[0], rows[2], rows[4], 1-y&1)
	}
	return out
}
