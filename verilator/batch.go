package verilator

import (
	"fmt"
	"slices"
)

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
	// Levels is the same for the design's Levels ports, as each cycle leaves them.
	Levels []Change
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
		own, met := *b, false // a call that hangs must not keep the caller's batch
		if s.err = s.run(func() { met = s.native.play(&own) }); s.hung {
			break
		}
		*b, event = own, met
		s.stale = stale && s.cycle == cycle
	}
	return event, s.err
}

// Plane is what a design's [Array] port serves: rows of Width words, with the
// first at (Top, Left). Every other address gives 0.
type Plane struct {
	Top, Left, Width int
	Words            []uint32
}

// Load copies a plane in, in place of the one before.
func (s *Sim) Load(p Plane) error {
	if s.err != nil {
		return s.err
	}
	if p.Width < 0 || len(p.Words)%max(p.Width, 1) != 0 {
		return fmt.Errorf("%d words are not whole rows of %d", len(p.Words), p.Width)
	}
	s.native.load(p)
	s.stale, s.err = true, s.native.fault()
	return s.err
}
