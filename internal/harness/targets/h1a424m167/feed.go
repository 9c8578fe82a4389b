package h1a424m167

import (
	"cmp"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/internal/refmodel/block"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// By default the source has the timing of an HV7141D with a 642x482 window:
// 815 pixels a line and three lines between frames.
const (
	arrayWidth, arrayHeight = 642, 482
	defaultHBlank           = 173
	defaultPorch            = 8
	blankLines              = 3
	minSync                 = 2
)

// feed sends the scene to the chip, a frame whenever the host is ready for one.
type feed struct {
	*board
	source video.Source
	config scenario.Source
	scene  *scene.Scene
	seed   uint64
	mosaic *block.Bayer
	vsync  int64 // the cycle from which the next frame's VSYNC is high
	open   bool  // a frame has been sent, and no VSYNC after it
	begun  bool  // the next frame has been announced, and not yet sent
}

func newFeed(s scenario.Scenario, view *scene.Scene, t *rig.Timeline) rig.Rig {
	f := &feed{board: &board{timeline: t}, config: s.Source, scene: view, seed: uint64(s.Seed)}
	f.wire(s, model.New(f, nil))
	f.source = video.Source{
		VSync: inputs.Pin("VSYNC"), HSync: inputs.Pin("HSYNC"), Data: inputs.Pin("PD"),
		Hold: func(word uint64, tick int64) { t.Play(word, f.chip.TickCycle(tick)) }, Send: f.sendWords,
	}
	return f
}

func (f *feed) sendWords(words []uint64, tick int64) {
	if period := f.chip.TickPeriod(tick, tick+int64(len(words))); period > 0 {
		f.timeline.PlayEach(words, f.chip.TickCycle(tick), period)
		return
	}
	for i, word := range words {
		f.source.Hold(word, tick+int64(i))
	}
}

func (*feed) Light(analog.Conditions) {}

func (*feed) Sensed(int64, rawsensor.Event) {}

func (f *feed) BeginFrame(earliest int64, exact bool) (int64, error) {
	if f.timeline.Freedom().OwnTiming() {
		// The round is for VSYNC to rise a whole tick before it is sampled.
		earliest = f.awaitMaster(f.timeline.Settled(earliest)) + model.Round
	}
	if exact {
		// The start of a round is a tick whatever the host writes before it.
		f.vsync = f.chip.RoundAt(earliest)
	} else {
		before := f.chip.TickCycle(f.chip.TickAt(earliest - 1))
		if before == timing.Never {
			return 0, model.ErrSuspended
		}
		f.vsync = before + 1
	}
	f.chip.VSync(f.vsync)
	f.begun, f.passing = true, append(f.passing, passing{Expected: score.Expected{Counted: true}})
	return f.vsync, nil
}

// Deciding implements [rig.Rig]. The source follows the model's ticks and not the design's,
// so neither SUSPEND nor a divider changes before the frame has left any design.
func (f *feed) Deciding(in bus.Input, near timing.Span) int64 {
	if !f.begun {
		return f.deciding(near)
	}
	v := f.chip.TickAt(f.vsync)
	latch := f.chip.TickCycle(v)
	if latch == timing.Never {
		f.timeline.Race("a frame begins during SUSPEND")
		return 0
	}
	movesTicks := in.Kind == bus.PinChange || f.changesClocks(in) && latch <= near.End
	if until := f.deciding(near, latch); until > 0 || !movesTicks {
		return until
	}
	const lastRowTicks = 2 * 1024
	width, height := f.inputSize()
	raster := f.raster(width)
	end := f.chip.TickCycle(v + raster.FirstLine + int64(height)*raster.Interval + lastRowTicks)
	return rig.LastOverlap(near, timing.Span{End: end + f.timeline.Freedom().Latency})
}

// raster returns the source's timing for lines of some width.
func (f *feed) raster(width int) *video.Raster {
	interval := width + cmp.Or(f.config.HBlank, defaultHBlank)
	porch := *cmp.Or(f.config.Porch, new(defaultPorch))
	sync := cmp.Or(f.config.VSync, max(blankLines*interval-porch, minSync))
	return &video.Raster{
		SyncTicks: int64(sync), FirstLine: int64(sync + porch), Interval: int64(interval), SyncLines: f.config.SyncLines,
	}
}

func (f *feed) inputSize() (width, height int) {
	width, height = f.chip.InputSize()
	return cmp.Or(f.config.Width, width), cmp.Or(f.config.Height, height)
}

func (f *feed) EndFrame(index int) (int64, error) {
	picture := f.picture(index)
	r := f.raster(picture.Width)
	f.open, r.Picture = true, picture
	return f.send(float64(index), r)
}

// Drain sends a VSYNC with no lines after it, since only a frame's start ends the one before.
func (f *feed) Drain(cycle int64) (int64, error) {
	if !f.open {
		return cycle, nil
	}
	if _, err := f.BeginFrame(cycle, false); err != nil {
		return 0, err
	}
	f.open, f.passing[len(f.passing)-1].Counted = false, false
	return f.send(0, &video.Raster{Picture: block.NewBayer(0, 0), SyncTicks: minSync, FirstLine: minSync, Interval: 1})
}

func (f *feed) send(progress float64, r *video.Raster) (int64, error) {
	v := f.chip.TickAt(f.vsync)
	f.begun = false
	in := model.Input{Picture: r.Picture, SyncEnd: v + r.SyncTicks}
	for y := range int64(r.Picture.Height) {
		in.Lines = append(in.Lines, v+r.FirstLine+y*r.Interval)
	}
	last := f.chip.TickCycle(max(f.chip.Feed(in), v+r.Ticks()) - 1)
	if last == timing.Never {
		return 0, model.ErrSuspended
	}

	f.timeline.Reach(last)
	if f.timeline.Freedom().OwnTiming() { // it may sample anywhere in the tick
		f.timeline.Idle(min(f.vsync-1, f.chip.TickCycle(v-1)))
	} else {
		f.timeline.Idle(f.vsync - 1)
	}
	f.source.Sync(v, r)
	for y := range r.Picture.Height {
		f.timeline.Progress = progress + float64(y+1)/float64(r.Picture.Height)
		f.source.Line(v, r, y)
	}
	f.timeline.Play(0, last)
	return last + 1, nil
}

// picture returns a frame's input. The scene covers the same array in every
// mode; a mode that takes fewer columns leaves out the last, and one that takes
// a line more repeats the last of that colour.
func (f *feed) picture(index int) *block.Bayer {
	if f.mosaic == nil || f.scene.Moving() {
		f.mosaic = f.scene.Mosaic(cmp.Or(f.config.Width, arrayWidth), cmp.Or(f.config.Height, arrayHeight), f.seed<<20+uint64(index))
	}
	width, height := f.inputSize()
	if width == f.mosaic.Width && height == f.mosaic.Height {
		return f.mosaic
	}
	out := block.NewBayer(width, height)
	for y := range height {
		from := y
		if y >= f.mosaic.Height {
			from -= 2
		}
		copy(out.Row(y), f.mosaic.Row(from))
	}
	return out
}
