package h1a424m167

import "github.com/pixelproof/pixelproof/internal/refmodel/stage"

// The edge transfer function drops steps up to edgeCore and adds at most edgeLimit.
const edgeCore, edgeLimit = 2, 32

// edge sharpens Y along a row with the kernel -1/2, 1, -1/2 (§8.4.1).
func edge(out, in []stage.YCC, r *registers) {
	d, transfer := 1, r.edgeControlTransfer()
	if r.edgeControlWide() {
		d = 2
	}
	copy(out, in)
	for x := range in {
		y := in[x].Y
		e := (2*y - in[max(x-d, 0)].Y - in[min(x+d, len(in)-1)].Y) / 2
		if transfer {
			e -= min(max(e, -edgeCore), edgeCore)
			e = min(max(e, -edgeLimit), edgeLimit)
		}
		out[x].Y = stage.Clamp(y + e)
	}
}

// stretch multiplies Y by factor / 32, at a quarter of that slope above the knee (§8.4.2).
func stretch(row []stage.YCC, factor int32, r *registers) {
	bend, knee := r.histoModeKnee(), int32(224-32*r.histoModeKneePoint())
	for x := range row {
		s := (row[x].Y*factor + 16) >> 5
		if bend && s > knee {
			s = knee + (s-knee)>>2
		}
		row[x].Y = min(255, s)
	}
}
