package score

import (
	"cmp"
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/video"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// compareShape checks the number of lines, and of clocks in each.
func compareShape(want Expected, c *video.Capture, port video.Port) *report.Mismatch {
	wantLines, gotLines := want.Timing.Lines, c.Timing.Lines
	if len(wantLines) != len(gotLines) {
		y := 0
		for y < min(len(wantLines), len(gotLines)) && wantLines[y].Begin-want.Timing.Begin == gotLines[y].Begin-c.Timing.Begin {
			y++
		}
		first := gotLines
		if y < len(wantLines) {
			first = wantLines
		}
		bad := differ(report.KindGeometry, "lines", int64(len(wantLines)), int64(len(gotLines)), first[y].Begin)
		bad.Y, bad.Detail = &y, fmt.Sprintf("the first line that is missing or out of place is %d", y)
		return bad
	}
	clocks := want.Picture.Width * want.Picture.Format.Words()
	for y, line := range gotLines {
		if from, to := c.Line(y); to-from != clocks {
			return inRow(y, differ(report.KindGeometry, cmp.Or(port.Clock, "pixel clock")+" pulses", int64(clocks), int64(to-from), line.End))
		}
	}
	return nil
}

// compareTiming checks every sync edge of two frames of one shape.
func compareTiming(want, got timing.Frame, port video.Port) *report.Mismatch {
	edge := func(name string, want, got int64) *report.Mismatch {
		if want == got {
			return nil
		}
		return differ(report.KindTiming, "cycle of "+name, want, got, min(want, got))
	}
	if bad := edge(port.VSync+" rising", want.Begin, got.Begin); bad != nil {
		return bad
	}
	for y, line := range want.Lines {
		if line.Begin != got.Lines[y].Begin {
			return inRow(y, edge(port.HSync+" rising", line.Begin, got.Lines[y].Begin))
		}
		if line.End != got.Lines[y].End {
			return inRow(y, edge(port.HSync+" falling", line.End, got.Lines[y].End))
		}
	}
	if bad := edge(port.VSync+" falling", want.SyncEnd, got.SyncEnd); bad != nil {
		return bad
	}
	return edge(port.VSync+" rising again", want.End, got.End)
}

func inRow(y int, bad *report.Mismatch) *report.Mismatch {
	bad.Y, bad.Message = &y, fmt.Sprintf("line %d, %s", y, bad.Message)
	return bad
}
