package datasheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// checkSyncs holds a frame's syncs to the times that are fixed.
func (t Timing) checkSyncs(f *sighting, port video.Port) *report.Mismatch {
	underSync := int64(0)
	for y, l := range f.lines {
		bad := lasts("cycles with "+port.HSync+" active", t.Active, l.begin, l.end)
		if y > 0 {
			bad = cmp.Or(bad, lasts("cycles from the line before", t.Line, f.lines[y-1].begin, l.begin))
		}
		if bad != nil {
			return inLine(y, bad)
		}
		if l.underSync {
			underSync++
		}
	}
	bad := cmp.Or(
		lasts("cycles with "+port.VSync+" active", t.Sync, f.begin, f.syncEnd),
		t.UnderSync.check("lines while "+port.VSync+" is active", underSync, f.begin))
	if bad != nil || f.end == 0 {
		return bad
	}
	idle := (f.end - f.lines[len(f.lines)-1].end) / 2
	return cmp.Or(
		lasts("cycles in the frame", t.Period, f.begin, f.end),
		t.Idle.check("cycles from the last line to "+port.VSync, idle, f.end))
}

// checkStartUp holds the time between two half cycles to the start-up time, within a latency.
func (t Timing) checkStartUp(enabled, firstSync, latency int64, port video.Port) *report.Mismatch {
	got := (firstSync - enabled) / 2
	near := func(want int64) bool { return max(want-got, got-want) <= latency }
	if t.StartUp == nil || slices.ContainsFunc(t.StartUp, near) {
		return nil
	}
	bad := differ(report.KindTiming, "cycles until the first "+port.VSync, t.StartUp, got, firstSync)
	bad.Detail = fmt.Sprintf("that is more than the %d cycles of `max_latency` apart", latency)
	return bad
}

// lasts holds the time between two half cycles to some numbers of cycles, if there are any.
func lasts(what string, want []int64, begin, end int64) *report.Mismatch {
	got := max(end-begin, 0) / 2
	if want == nil || slices.Contains(want, got) {
		return nil
	}
	return differ(report.KindTiming, what, want, got, max(begin, end))
}

func (r *Range) check(what string, got, half int64) *report.Mismatch {
	if r == nil || r.Least <= got && got <= r.Most {
		return nil
	}
	bad := differ(report.KindTiming, what, []int64{r.Least}, got, half)
	if r.Least != r.Most {
		bad.Message = fmt.Sprintf("%s: want %d to %d, got %d", what, r.Least, r.Most, got)
	}
	return bad
}

// differ returns the mismatch of a number that is none of those allowed.
func differ(kind report.Kind, what string, want []int64, got, half int64) *report.Mismatch {
	var allowed []string
	for _, n := range want {
		if text := strconv.FormatInt(n, 10); !slices.Contains(allowed, text) {
			allowed = append(allowed, text)
		}
	}
	return &report.Mismatch{
		Kind: kind, Channel: what, Want: new(want[0]), Got: &got, Cycle: half / 2,
		Message: fmt.Sprintf("%s: want %s, got %d", what, strings.Join(allowed, " or "), got),
	}
}

func inLine(y int, bad *report.Mismatch) *report.Mismatch {
	bad.Y, bad.Message = &y, fmt.Sprintf("line %d, %s", y, bad.Message)
	return bad
}

// cycles returns the frame's timing for a report. One that has not ended is cut at a half cycle.
func (f *sighting) cycles(cut int64) timing.Frame {
	t := timing.Frame{Span: timing.Span{Begin: f.begin / 2, End: cmp.Or(f.end, cut) / 2}, SyncEnd: f.syncEnd / 2}
	for _, l := range f.lines {
		t.Lines = append(t.Lines, timing.Span{Begin: l.begin / 2, End: l.end / 2})
	}
	return t
}
