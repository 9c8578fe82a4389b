package rig

import (
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
)

// HoldToDatasheet has the host play the script for a [datasheet.Judge], and reports whether it does. The design must be
// free to have its own timing. The scenario must be a built-in one that rests on the datasheet, since a claim is only
// made for the settings of those, and it must time no step within a frame.
func (c *Script) HoldToDatasheet() bool {
	s := c.Scenario
	if !s.Datasheet || s.Origin != "" || c.Target.Datasheet == nil || !c.Freedom.OwnTiming() {
		return false
	}
	builtIn := slices.ContainsFunc(c.Target.Scenarios(), func(own scenario.Scenario) bool {
		return own.Datasheet && own.Name == s.Name
	})
	timed := slices.ContainsFunc(c.actions, func(a action) bool { return a.Cycle != nil })
	c.watched = builtIn && !timed
	return c.watched
}

// Watched reports whether the design may be anywhere in a frame of its own.
// The array port must then serve a whole frame at all times.
func (t *Timeline) Watched() bool { return t.watched }

// watcher is what a player keeps for a script that is held to the datasheet.
type watcher struct {
	pins    map[string]bool
	longest int64 // the longest frame that the design may be in the middle of
}

func (p *player) settings() datasheet.Settings {
	return datasheet.Settings{Registers: p.script.Target.Registers, Written: p.rig.Register, Pins: p.watcher.pins}
}

// mark begins a watch as the host is next free, or with a nil claim ends one.
func (p *player) mark(claim *datasheet.Claim) {
	p.now = max(p.now, p.timeline.Now())
	c := p.timeline.chunk
	c.Watches = append(c.Watches, datasheet.Watch{Cycle: p.now, Claim: claim})
}

// watchFrame plays a frame, and then leaves the chip alone until a design with any frame length has sent its like.
func (p *player) watchFrame(index int) error {
	if !p.script.watched {
		return p.frame(index)
	}
	p.timeline.watched = true
	claim := p.script.Target.Datasheet.Claim(p.settings())
	if index > 0 {
		claim.StartUp = nil
	}
	p.mark(&claim)
	before := p.watcher.longest
	if index == 0 {
		before = claim.Longest // a design may take as long to start
	}
	end := p.now + claim.Hold(before)
	if err := p.frame(index); err != nil {
		return err
	}
	p.now, p.watcher.longest = max(p.now, end)+p.script.Freedom.Latency, claim.Longest
	p.mark(nil)
	p.timeline.Idle(p.now - 1)
	return p.timeline.err
}

// watchStep follows a step that has been done. After a wait with the chip asleep, it watches that no video comes.
func (p *player) watchStep(a action) {
	sheet := p.script.Target.Datasheet
	switch {
	case !p.script.watched:
	case a.control != "":
		if p.watcher.pins == nil {
			p.watcher.pins = map[string]bool{}
		}
		p.watcher.pins[a.control] = a.high
	case a.Wait > 0 && sheet.Asleep != nil && sheet.Asleep(p.settings()):
		claim := &datasheet.Claim{Silent: true}
		if sheet.Resting != nil {
			claim.Levels = sheet.Resting(p.settings())
		}
		p.now += p.watcher.longest + p.script.Freedom.Latency // the design may finish its frame first
		p.mark(claim)
		p.now += p.watcher.longest + 1
		p.mark(nil)
	}
}
