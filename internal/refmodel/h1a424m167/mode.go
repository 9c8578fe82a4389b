package h1a424m167

import "github.com/pixelproof/pixelproof/refmodel/frame"

// mode is what OP_MODE[2:0] selects.
type mode struct {
	block  int   // the side of a subsampled block; 1 in VGA mode
	repeat bool  // every tenth pixel and fifth row is sent twice
	ticks  int64 // the ticks a pixel takes
}

// delay is the ticks from frame time to the pins.
const delay = 28

var modes = [...]mode{
	{4, false, 2}, // QSIF
	{4, true, 2},  // QCIF
	{2, false, 2}, // SIF
	{2, true, 2},  // CIF
	{1, false, 1}, // VGA, and the undefined codes above it
}

func (r *registers) mode() mode { return modes[min(r.opModeMode(), len(modes)-1)] }

func (m mode) vga() bool { return m.block == 1 }

// up rounds a tick up to the start of a pixel.
func (m mode) up(tick int64) int64 { return (tick + m.ticks - 1) / m.ticks * m.ticks }

// inputSize returns the input that gives the mode's full picture (§8.2.1).
func (r *registers) inputSize() (width, height int) {
	switch {
	case !r.mode().vga():
		return 640, 482
	case r.baseEnbXFlip():
		return 642, 483
	}
	return 642, 482
}

// A line needs minSamples, and the line buffers hold maxSamples.
const minSamples, maxSamples = 4, 1024

// widths returns the pixels in a row before and after the scale stage.
func (r *registers) widths(samples int) (full, sent int) {
	m, w := r.mode(), min(samples, maxSamples)&^1
	if m.vga() {
		return max(w-2, 0), max(w-2, 0)
	}
	full = w / m.block
	sent = min(full, r.scaleUpper()<<8|r.scaleLower())
	if m.repeat {
		sent += sent / 10
	}
	return full, sent &^ 1
}

// row is one output row: which picture row it shows, and during which input line.
type row struct{ source, slot int }

// rows lists what a frame sends, given the tick at which each input line begins.
func (r *registers) rows(starts []int64, width int) []row {
	m, lines := r.mode(), len(starts)
	first := m.block
	if m.vga() {
		first = 2
		if r.baseEnbXFlip() {
			first = 3
		}
	}
	var rows []row
	for source, slot := 0, first; slot < lines && width > 0; source, slot = source+1, slot+m.block {
		rows = append(rows, row{source, slot})
		if m.repeat && source%5 == 4 && slot+1 < lines && starts[slot+1]-starts[slot] > 2*int64(width) {
			rows = append(rows, row{source, slot + 1})
		}
	}
	return rows
}

// format returns what OUT_FORM selects (§8.4.1).
func (r *registers) format() frame.YCbCr {
	f := frame.YCbCr{
		Colorimetry: frame.CCIR601,
		Is420:       r.outFormSampling() == 3,
		Bus8:        r.outFormBus8(),
		ChromaFirst: r.outFormChromaFirst(),
		CrFirst:     !r.outFormCbFirst(),
	}
	if r.outFormJfif() {
		f.Colorimetry = frame.JFIF
	}
	return f
}
