package score

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Leeway is how far a design may differ from the model. The zero value allows nothing.
type Leeway struct {
	// Latency, if not 0, is how many cycles its video may be early or late. Data pins that carry nothing are then free too.
	Latency int64
	// Tolerance is how far a sample may be off, and Border how many pixels at each edge are left out.
	Tolerance, Border int
}

// BitExact reports whether every pixel must be the model's, and so every statistic of them.
func (l Leeway) BitExact() bool { return l.Tolerance == 0 && l.Border == 0 }

func distance(a, b uint16) int { return max(int(a)-int(b), int(b)-int(a)) }

// compared returns the pixels of a frame that count.
func (l Leeway) compared(f *frame.Frame) image.Rectangle {
	return image.Rectangle{image.Pt(l.Border, l.Border), image.Pt(f.Width-l.Border, f.Height-l.Border)}.Intersect(image.Rect(0, 0, f.Width, f.Height))
}

// each calls do for every wrong pixel, with the samples that are wrong, until it returns false.
func (l Leeway) each(want, got *frame.Frame, do func(x, y int, wrong []int) bool) {
	area, n := l.compared(want), want.Format.Samples()
	var wrong []int
	for y := area.Min.Y; y < area.Max.Y; y++ {
		a, b := want.Row(y), got.Row(y)
		if slices.Equal(a, b) {
			continue
		}
		for x := area.Min.X; x < area.Max.X; x++ {
			wrong = wrong[:0]
			for i := range n {
				if distance(a[x*n+i], b[x*n+i]) > l.Tolerance && (l.Latency == 0 || want.Format.Channel(x, y, i) != frame.Filler) {
					wrong = append(wrong, i)
				}
			}
			if len(wrong) > 0 && !do(x, y, wrong) {
				return
			}
		}
	}
}

// lag is how late a frame was.
type lag struct{ regime, cycles int64 }

// compareStart checks that a frame begins within the latency, and as late as the one before if nothing that sets that has changed.
func (b *Board) compareStart(want Expected, got int64) *report.Mismatch {
	before, now := b.lag, lag{want.Regime, got - want.Timing.Begin}
	b.lag = now
	if max(now.cycles, -now.cycles) > b.Latency {
		return b.beyondLatency(b.Port.VSync, want.Timing.Begin, got)
	}
	sameRegime := now.regime != 0 && now.regime == before.regime
	if drift := now.cycles - before.cycles; sameRegime && !within(drift, 0, want.Jitter+want.Slip.Begin) {
		return &report.Mismatch{
			Kind: report.KindTiming, Channel: b.Port.VSync, Want: new(got - drift), Got: &got, Cycle: got,
			Message: fmt.Sprintf("the period of %s before it is off by %+d cycles", b.Port.VSync, drift),
		}
	}
	return nil
}

// compareGeometry is compareTiming with each sync free to have its own latency.
func (b *Board) compareGeometry(e Expected, c *video.Capture) *report.Mismatch {
	got := c.Timing
	if c.Unsynced {
		b.lag = lag{}
		b.leaveUnchecked("the start and width of " + b.Port.VSync + " in a frame that changes its polarity")
	} else if bad := b.compareStart(e, got.Begin); bad != nil {
		return bad
	}
	if e.Regime == 0 {
		return nil
	}
	return cmp.Or(b.compareLines(e, got), b.compareSyncEnd(e, c))
}

func within(a, b, most int64) bool { return max(a-b, b-a) <= most }

// compareLines checks the length and spacing of the lines, and that they are within the latency.
func (b *Board) compareLines(e Expected, got timing.Frame) *report.Mismatch {
	want := e.Timing
	for y, line := range got.Lines {
		if y == 0 && !within(want.Lines[0].Begin, line.Begin, b.Latency) {
			return inRow(0, b.beyondLatency(b.Port.HSync, want.Lines[0].Begin, line.Begin))
		}
		if a, c := want.Lines[y].Begin-want.Lines[0].Begin, line.Begin-got.Lines[0].Begin; !within(a, c, e.Jitter) {
			return inRow(y, differ(report.KindTiming, "cycles from line 0", a, c, line.Begin))
		}
		if a, c := want.Lines[y].End-want.Lines[y].Begin, line.End-line.Begin; a != c {
			return inRow(y, differ(report.KindTiming, "cycles with "+b.Port.HSync+" high", a, c, line.End))
		}
	}
	return nil
}

// compareSyncEnd checks where the vertical sync ends: by its own start, or if it follows them, by the lines or the next frame.
func (b *Board) compareSyncEnd(e Expected, c *video.Capture) *report.Mismatch {
	want, got := e.Timing, c.Timing
	lags, play := []int64{got.Begin - want.Begin}, e.Jitter+e.Slip.SyncEnd
	if e.SyncFollows && e.Cut == 0 {
		lags = append(lags, got.End-want.End)
	}
	if e.SyncFollows && len(got.Lines) > 0 {
		lags = append(lags, got.Lines[0].Begin-want.Lines[0].Begin)
	}
	if c.Unsynced {
		play = b.Latency
	}
	for _, lag := range lags {
		ended := got.SyncEnd != 0 && within(got.SyncEnd-lag, want.SyncEnd, play)
		notDue := e.Cut != 0 && want.SyncEnd >= got.End-lag-play
		if ended || notDue && (got.SyncEnd == 0 || c.Unsynced) {
			return nil
		}
	}
	if got.SyncEnd == 0 {
		return &report.Mismatch{
			Kind: report.KindTiming, Channel: b.Port.VSync, Cycle: want.SyncEnd, Message: b.Port.VSync + " stays active",
		}
	}
	width := min(want.SyncEnd, want.End) - want.Begin
	return differ(report.KindTiming, "cycles with "+b.Port.VSync+" high", width, got.SyncEnd-got.Begin, got.SyncEnd)
}

func (b *Board) beyondLatency(sync string, want, got int64) *report.Mismatch {
	bad := differ(report.KindTiming, "cycle of "+sync+" rising", want, got, min(want, got))
	bad.Detail = fmt.Sprintf("that is more than the %d cycles of `max_latency` apart", b.Latency)
	return bad
}

// compareCodes checks the framing codes around each line, wherever that is.
func compareCodes(want Expected, c *video.Capture) *report.Mismatch {
	for i := 0; want.Blank != nil && i < 2*len(want.Timing.Lines); i++ {
		line := want.Timing.Lines[i/2]
		period := (line.End - line.Begin) / int64(want.Picture.Width*want.Picture.Format.Words())
		cycle := [...]int64{line.Begin - video.AroundWords*period, line.End}[i%2]
		if want.Cut != 0 && i >= len(c.Around) {
			break
		}
		var words, got uint64
		for k := range int64(video.AroundWords) {
			words = words<<8 | uint64(want.Blank(cycle+k*period))
		}
		if i < len(c.Around) {
			got = c.Around[i]
		}
		if got != words {
			message := fmt.Sprintf("the words %s it: want %012X, got %012X", [...]string{"before", "after"}[i%2], words, got)
			return inRow(i/2, &report.Mismatch{Kind: report.KindFraming, Cycle: c.Timing.Lines[i/2].Begin, Message: message})
		}
	}
	return nil
}

// catchUp compares the frames that were early, as far as the model has got.
func (b *Board) catchUp(cycle int64) *report.Mismatch {
	for len(b.early) > 0 && (len(b.due) > 0 || b.early[0].Timing.End < cycle) {
		c := b.early[0]
		if b.early = b.early[1:]; len(b.due) == 0 {
			return b.tooEarly(c)
		}
		if bad := b.compare(b.pop(), c); bad != nil {
			return bad
		}
	}
	return nil
}

func (b *Board) leaveUnchecked(what string) {
	if !slices.Contains(b.Unchecked, what) {
		b.Unchecked = append(b.Unchecked, what)
	}
}
