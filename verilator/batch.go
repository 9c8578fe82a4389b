package verilator

import "slices"

// Hold keeps the design's Drive ports at one word for some cycles.
type Hold struct {
	Pins   uint64
	Cycles int64
}

// Change says that the design's Watch ports took a new word at a half cycle.
type Change struct {
	Half int64
	Pins uint64
}

// Batch is many cycles in one call, which is several times faster than a call each.
type Batch struct {
	// Holds is what to play. Play removes what it has played.
	Holds []Hold
	// Changes is what happened. Play appends to it. A simulation's first entry
	// gives the word that it starts with.
	Changes []Change
	// Until, if not zero, ends the batch after the first cycle in which any of
	// these bits of the Watch word changes.
	Until uint64
}

// minRoom is the fewest changes for which a native call is worth making.
const minRoom = 1024

// Play runs a batch to its end, or to the event that Until names. After an
// error, Changes holds what came before it.
func (s *Sim) Play(b *Batch) (event bool, err error) {
	for s.err == nil && !event && len(b.Holds) > 0 {
		b.Changes = slices.Grow(b.Changes, minRoom)
		stale, cycle := s.stale, s.cycle
		event = s.native.play(b)
		s.err = s.ran()
		s.stale = stale && s.cycle == cycle
	}
	return event, s.err
}
