package vectors

import "github.com/pixelproof/pixelproof/internal/harness/video"

// styles writes the tables of a video port whose polarities and framing codes can change.
type styles struct {
	table, blanks *table

	due    []video.Style
	style  video.Style
	cycle  int64    // of the next word
	before [2]int64 // the latest two words, or -1
}

// add takes more styles, and writes all that comes up to and including a cycle.
func (s *styles) add(more []video.Style, last int64) {
	for s.due = append(s.due, more...); len(s.due) > 0 && s.due[0].From <= 2*last; s.due = s.due[1:] {
		s.words((s.due[0].From - 1) / 2)
		s.style, s.cycle, s.before = s.due[0], s.due[0].From/2, [2]int64{-1, -1}
		s.table.add(uint64(s.style.From), s.style.Invert, bit(s.style.Blank != nil), bit(s.style.Gated))
	}
	s.words(last)
}

func (s *styles) words(last int64) {
	for ; s.style.Blank != nil && s.cycle <= last; s.cycle += s.style.Word {
		word := int64(s.style.Blank(s.cycle))
		if word != s.before[0] {
			s.blanks.add(uint64(2*s.cycle), uint64(word))
		}
		s.before = [2]int64{s.before[1], word}
	}
}
