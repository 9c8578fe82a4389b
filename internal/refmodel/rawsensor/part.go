// Package rawsensor is the reference model of the family that
// docs/chips/hv7141d.md defines. The packages hv7141d and hb7122b each give
// one [Part] of it.
//
// Tell a [Chip] what happens at its inputs, in the order of time, and advance
// it. It predicts each bus reply, each frame and each analog control.
package rawsensor

import (
	"image"

	"github.com/pixelproof/pixelproof/internal/refmodel/optics"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Part is what sets one sensor of the family apart.
type Part struct {
	Registers *regmap.Map
	Array     optics.Array
	// ClockHz is the typical master clock.
	ClockHz int64
	// Sleep is the field that stops the frames.
	Sleep string
	// ScansAll means that VSYNC is counted in lines, and takes up those outside the window.
	ScansAll bool
	// The counters take references above HighReference, and keep one in CountDivisor.
	HighReference, CountDivisor int
	// BaseReference is the mean reference with reset level and bias both 0.
	BaseReference int64
}

// Controls are the core's outputs to the analog part.
type Controls struct {
	Integration      int64
	PixelUnit        bool
	Gains            [3]int64
	ResetLevel, Bias int64
	PowerDown        bool
}

// registers holds the value at each address. The parts share their fields' names, so those are used.
type registers struct {
	description *regmap.Map
	at          [256]uint8
}

func (r *registers) ref(name string) regmap.Ref {
	ref, err := r.description.Lookup(name)
	if err != nil {
		panic(err) // the names are constants
	}
	return ref
}

// get returns a field, or several joined with the first highest.
func (r *registers) get(names ...string) (value int64) {
	for _, name := range names {
		ref := r.ref(name)
		value = value<<8 | int64(r.at[ref.Addr]&ref.Field.Mask()>>ref.Field.LSB)
	}
	return value
}

func (r *registers) is(name string) bool { return r.get(name) != 0 }

// settings is what a latch fixes. Times are in clocks.
type settings struct {
	Controls
	window              image.Rectangle
	period              int64 // the cycles in a clock
	line, startUp, sync int64
	idle                int64
	offsets             [3]int32
	dataType            int64
	gated               bool
}

const (
	slowestDivider = 11
	idleLineClocks = 1024
)

func (p *Part) latch(r *registers) settings {
	aw, ah := int64(p.Array.Width), int64(p.Array.Height)
	top, left, h, w := int64(0), int64(0), ah, aw
	if r.is("MODE_B.scr_size") {
		top, left = r.get("FRSU", "FRSL"), r.get("FCSU", "FCSL")
		h, w = max(min(r.get("FWHU", "FWHL"), ah-1-top), 0), max(min(r.get("FWWU", "FWWL"), aw-left), 0)
	}
	if h == 0 {
		h, w = 1, 0
	}
	s := settings{
		Controls: Controls{PixelUnit: r.is("MODE_B.int_sel"), ResetLevel: r.get("ARLV"), Bias: r.get("APBV")},
		window:   image.Rect(int(left), int(top), int(left+w), int(top+h)),
		period:   1 << min(r.get("TMCD"), slowestDivider),
		line:     aw + max(r.get("THBU", "THBL"), 1),
		sync:     max(r.get("TVBU", "TVBL"), 1),
		dataType: r.get("MODE_B.data_type"),
		gated:    r.is("MODE_B.hs_out"),
	}
	for i, colour := range []string{"R", "G", "B"} {
		if r.is("MODE_C.color") {
			colour = "G"
		}
		s.Gains[i], s.offsets[i] = r.get("A"+colour+"CG"), int32(r.get("OFS"+colour))
	}

	scanned := h
	if p.ScansAll {
		scanned, s.sync = ah, (s.sync+ah-h)*s.line
	}
	if s.PixelUnit {
		n := r.get("TITU", "TITM", "TITL")
		s.Integration, s.startUp, s.idle = n, ah+n+s.line, max(n-scanned*aw, 0)
	} else {
		n := r.get("TITM", "TITL")
		s.Integration, s.startUp, s.idle = n, ah+n*aw+s.line, max(n-scanned, 0)*idleLineClocks
	}
	return s
}
