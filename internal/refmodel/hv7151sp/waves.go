package hv7151sp

import (
	"slices"

	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// waves returns what the pins other than the syncs and the data do in a frame.
func (s *settings) waves(t timing.Frame, format frame.Format) []wave.Wave {
	words := int64(format.Words())
	idle := s.clock(wave.PlainClock(s.period() / words))
	waves := []wave.Wave{
		idle(t.Begin),
		wave.Steady("C_OE", 2*t.Begin, format.WordBytes() == 2),
		wave.Steady("STROBE", 2*t.Begin, false),
		wave.Steady("POWER_DOWN", 2*t.Begin, s.sctrbAnalogSleep()),
	}
	if s.n != s.d {
		row := s.clock(s.rowWidths(words))
		for _, line := range t.Lines {
			waves = append(waves, row(line.Begin), idle(line.End))
		}
	}
	if s.sctrbStrobe() && s.exposure() > s.scan() {
		waves = append(waves, wave.Steady("STROBE", 2*(t.Begin+s.at(0, s.scan())), true))
	}
	return waves
}

// rowWidths returns VCLK's pulses over a row's first n pixels, after which they repeat.
func (s *settings) rowWidths(words int64) (widths []int64) {
	for u := range s.n {
		pixel := int64(s.gridColumn(u+1)-s.gridColumn(u)) * s.period()
		widths = append(widths, slices.Repeat(wave.PlainClock(pixel/words), int(words))...)
	}
	return widths
}

// clock returns VCLK for pulses that begin at any cycle. Inverted, its first
// high pulse is the last low one of the round before.
func (s *settings) clock(widths []int64) func(cycle int64) wave.Wave {
	var early int64
	if last := len(widths) - 1; s.outinvVclkLow() {
		early, widths = widths[last], slices.Concat(widths[last:], widths[:last])
	}
	return func(cycle int64) wave.Wave {
		return wave.Wave{Pin: "VCLK", From: 2 * cycle, Origin: 2*cycle - early, Widths: widths}
	}
}
