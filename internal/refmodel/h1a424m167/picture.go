package h1a424m167

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/stage"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// conversions holds the equations of §8.4.1.
var conversions = [...]stage.Conversion{
	frame.CCIR601: {Y: rgb(77, 150, 29), Cb: rgb(-44, -87, 131), Cr: rgb(131, -110, -21)},
	frame.JFIF:    {Y: rgb(77, 150, 29), Cb: rgb(-43, -85, 128), Cr: rgb(128, -107, -21)},
}

// noChroma is what the odd rows of 4:2:0 carry.
const noChroma = 0x80

func rgb(r, g, b int) stage.RGB { return stage.RGB{R: int32(r), G: int32(g), B: int32(b)} }

// matrix returns the colour matrix, whose unity is 64 (§8.2.2).
func (r *registers) matrix() stage.Matrix {
	return stage.Matrix{
		Weights: [3]stage.RGB{
			rgb(r.cma11(), r.cma12(), r.cma13()),
			rgb(r.cma21(), r.cma22(), r.cma23()),
			rgb(r.cma31(), r.cma32(), r.cma33()),
		},
		Offsets: rgb(r.ofsr(), r.ofsg(), r.ofsb()),
		Shift:   6,
	}
}

// gamma returns the nine-segment curve (§8.4.3).
func (r *registers) gamma() stage.Curve {
	return stage.NewCurve(256, []stage.Segment{
		{From: 0, Start: r.gmaStart0(), Slope: r.gmaSlope0(), Shift: 3},
		{From: 4, Start: r.gmaStart1(), Slope: r.gmaSlope1(), Shift: 4},
		{From: 8, Start: r.gmaStart2(), Slope: r.gmaSlope2(), Shift: 4},
		{From: 16, Start: r.gmaStart3(), Slope: r.gmaSlope3(), Shift: 4},
		{From: 32, Start: r.gmaStart4(), Slope: r.gmaSlope4(), Shift: 4},
		{From: 48, Start: r.gmaStart5(), Slope: r.gmaSlope5(), Shift: 4},
		{From: 64, Start: r.gmaStart6(), Slope: r.gmaSlope6(), Shift: 4},
		{From: 128, Start: r.gmaStart7(), Slope: r.gmaSlope7(), Shift: 4},
		{From: 192, Start: r.gmaStart8(), Slope: r.gmaSlope8(), Shift: 4},
	})
}

// develop runs a frame's rows through every stage, and adds them to the statistics unless those are nil.
func (p *pass) develop(seen *statistics) *frame.Frame {
	r, in, rows := &p.registers, p.in.Picture, p.rows
	m, format, matrix, gamma := r.mode(), r.format(), r.matrix(), r.gamma()
	if len(rows) == 0 {
		return frame.New(0, 0, format)
	}
	fullWidth, width := r.widths(in.Width)
	full, colours := make([]stage.RGB, fullWidth), make([]stage.RGB, width)
	converted, sharpened := make([]stage.YCC, width), make([]stage.YCC, width)
	out := frame.New(width, len(rows), format)

	for y, row := range rows {
		if m.vga() {
			interpolate(full, in, row.source, r)
		} else {
			subsample(full, in, row.source, m.block, r)
		}
		p.tap.RGB("interpolate", 8, full)
		if r.baseEnbXFlip() {
			slices.Reverse(full)
		}
		scale(colours, full, m.repeat)
		p.tap.RGB("scale", 8, colours)
		if r.baseEnbMatrix() {
			matrix.Apply(colours)
		}
		p.tap.RGB("matrix", 8, colours)
		if r.baseEnbGamma() {
			gamma.Apply(colours)
		}
		p.tap.RGB("gamma", 8, colours)
		pixels := converted
		conversions[format.Colorimetry].Apply(pixels, colours)
		p.tap.YCC("convert", pixels)
		if seen != nil {
			seen.add(y, pixels, r)
		}
		if r.edgeControlEnable() {
			edge(sharpened, pixels, r)
			pixels = sharpened
		}
		p.tap.YCC("edge", pixels)
		if factor, on := r.factor(p.stretching); on {
			stretch(pixels, factor, r)
		}
		p.tap.YCC("stretch", pixels)
		if format.Colorimetry == frame.CCIR601 {
			stage.Limit(pixels)
		}
		p.tap.YCC("limit", pixels)
		samples := out.Row(y)
		stage.Chroma(samples, pixels)
		if format.Is420 && y%2 == 1 {
			for x := range width {
				samples[2*x+1] = noChroma
			}
		}
	}
	return out
}
