package rawsensor

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/verilator"
)

// AnalogSide plans what faces a sensor's analog part: the controls that the design must show, and the codes that it reads.
type AnalogSide struct {
	Timeline *rig.Timeline

	// The frame before, with its codes, for a design that may still be reading them.
	last      *model.Frame
	lastPlane verilator.Plane
}

// Serve plans a sensor's event at a cycle. The board has a number of cycles in each of the sensor's.
func (a *AnalogSide) Serve(cycle, divider int64, e model.Event) {
	c, pin := e.Controls, controls.Pin
	word := pin("PIXEL_UNIT").Level(c.PixelUnit) | pin("POWER_DOWN").Level(c.PowerDown)
	for name, value := range map[string]int64{
		"INTEGRATION": c.Integration, "RED_GAIN": c.Gains[0], "GREEN_GAIN": c.Gains[1], "BLUE_GAIN": c.Gains[2],
		"RESET_LEVEL": c.ResetLevel, "BIAS": c.Bias,
	} {
		word |= pin(name).Put(uint64(value))
	}
	a.Timeline.Level(cycle, word)
	if f := e.Frame; f != nil {
		plane := verilator.Plane{Top: f.Window.Min.Y, Left: f.Window.Min.X, Width: f.Window.Dx(), Words: f.Codes}
		f.Codes = nil
		if a.Timeline.Drift() == 0 {
			a.Timeline.Load(cycle, plane)
			return
		}
		a.changeOver(cycle, divider, f, plane)
		a.last, a.lastPlane = f, plane
	}
}

// changeOver serves a new frame to a design that may be a little early or late. One frame's last
// pixel can be only a few clocks before the next one's first, so for a moment the port has both.
func (a *AnalogSide) changeOver(cycle, divider int64, f *model.Frame, plane verilator.Plane) {
	t := a.Timeline
	if f.First || a.last.Picture.Height == 0 || t.Watched() {
		t.Load(cycle-t.Drift(), plane)
		return
	}
	// Within a quarter of a line, only one line of each frame is read.
	quarter := min(a.last.LineCycles(), f.LineCycles()) * divider / 4
	// Being late has more room, for a slave that passes a transfer's last byte on only at its STOP.
	early, late := min(t.Drift(), quarter), min(t.Margin(), quarter)
	near := (early+late)/divider + 1
	tail := readBetween(a.last, a.last.Picture.Height-1, f.Timing.Begin-near, f.Timing.Begin)
	head := readBetween(f, 0, f.Timing.Begin, f.Timing.Begin+near)
	switch {
	case tail.Empty():
		t.Load(cycle-early, plane)
	case head.Empty():
		t.Load(cycle+late, plane)
	case tail.Overlaps(head):
		t.Race("a frame begins with the pixels that the one before ended with")
		t.Load(cycle, plane)
	default:
		area := tail.Union(head)
		both := verilator.Plane{Top: area.Min.Y, Left: area.Min.X, Width: area.Dx(), Words: make([]uint32, area.Dx()*area.Dy())}
		copy(codes(both, tail), codes(a.lastPlane, tail))
		copy(codes(both, head), codes(plane, head))
		t.Load(cycle-early, both)
		t.Load(cycle+late, plane)
	}
}

// readBetween returns the pixels of a frame's line that are read from one of the sensor's cycles to another.
func readBetween(f *model.Frame, y int, from, to int64) image.Rectangle {
	column := func(cycle int64) int { return f.Window.Min.X + int((cycle-f.LineAt(y))/f.Period) }
	row := f.Window.Min.Y + y
	return image.Rect(column(from)-1, row, column(to)+1, row+1).Intersect(f.Window)
}

// codes returns a plane's words for a part of one row.
func codes(p verilator.Plane, part image.Rectangle) []uint32 {
	return p.Words[(part.Min.Y-p.Top)*p.Width+part.Min.X-p.Left:][:part.Dx()]
}
