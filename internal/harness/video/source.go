package video

import (
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
)

// Source plays a sensor: it sends Bayer frames, a sample a tick.
type Source struct {
	VSync, HSync, Data pins.Pin
	// Hold drives the video inputs with word, up to and including a tick.
	Hold func(word uint64, tick int64)
	// Send drives them with a word for each tick from one on.
	Send func(words []uint64, tick int64)

	words []uint64
}

// Raster is a frame and its timing, in ticks from its start.
type Raster struct {
	Picture   *block.Bayer
	SyncTicks int64
	FirstLine int64
	Interval  int64
	// SyncLines keeps HSYNC pulsing under VSYNC.
	SyncLines bool
}

// Ticks returns where the last line's blanking ends.
func (r *Raster) Ticks() int64 { return r.FirstLine + int64(r.Picture.Height)*r.Interval }

// junk is on the data pins outside lines, so that a design that uses them there shows.
func (s *Source) junk(tick int64) uint64 { return s.Data.Put(uint64(0xA5 + 29*tick)) }

// Sync sends a frame that starts at tick v, up to its first line.
func (s *Source) Sync(v int64, r *Raster) {
	sync, fall := uint64(s.VSync)|s.junk(v), v+r.SyncTicks
	hold := func(word uint64, until int64) {
		s.Hold(word|sync, min(until, fall)-1)
		s.Hold(word|s.junk(fall), until-1)
	}
	for t := v + r.FirstLine%r.Interval; r.SyncLines && t < fall; t += r.Interval {
		hold(0, t)
		hold(uint64(s.HSync), t+int64(r.Picture.Width))
	}
	hold(0, v+r.FirstLine)
}

// Line sends line y of a frame that starts at tick v, with the blanking after it.
func (s *Source) Line(v int64, r *Raster, y int) {
	t := v + r.FirstLine + int64(y)*r.Interval
	s.words = s.words[:0]
	for _, sample := range r.Picture.Row(y) {
		s.words = append(s.words, uint64(s.HSync)|s.Data.Put(uint64(sample)))
	}
	s.Send(s.words, t)
	s.Hold(s.junk(t), t+r.Interval-1)
}
