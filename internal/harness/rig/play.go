package rig

import (
	"cmp"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/score"
)

// player is the host, working through a script.
type player struct {
	rig      Rig
	timeline *Timeline
	actions  []action
	script   *Script
	watcher  watcher
	now      int64 // the first cycle at which the host is free
}

// Play runs the model through the script, and hands the stimulus and the
// expectations to sink.
func (c *Script) Play(sink Sink) error {
	t := &Timeline{sink: sink, chunk: &Chunk{End: chunkCycles}, freedom: c.Freedom, shapes: c.shapes(), drift: c.Drift()}
	p := &player{script: c, rig: c.Target.New(c.Scenario, c.scene, t), timeline: t, actions: c.actions}
	t.rig = p.rig
	p.rig.Light(c.Scenario.Analog)

	p.rig.Master().Idle(1)
	p.now = p.rig.Reset(1)
	t.Idle(p.now - 1)
	frames := c.Scenario.FrameCount()
	for index := range frames {
		if err := p.between(index); err != nil {
			return err
		}
		if err := p.watchFrame(index); err != nil {
			return err
		}
	}
	err := p.drain()
	if err == nil {
		err = p.between(frames)
	}
	if err != nil {
		return err
	}
	last := t.SteerPin(p.now + score.Grace)
	t.Idle(last)
	p.rig.Cut(last + 1)
	t.flush(last)
	return t.err
}

// take removes the actions for a frame that are, or are not, timed within it.
func (p *player) take(frame int, timed bool) []action {
	n := 0
	for n < len(p.actions) && p.actions[n].Frame == frame && (p.actions[n].Cycle != nil) == timed {
		n++
	}
	taken := p.actions[:n]
	p.actions = p.actions[n:]
	return taken
}

func (p *player) drain() (err error) {
	p.now, err = p.rig.Drain(p.now)
	p.now += p.script.Freedom.Latency
	return cmp.Or(p.timeline.err, err)
}

// between does the steps before a frame, one after the other.
func (p *player) between(frame int) error {
	for _, a := range p.take(frame, false) {
		if a.Reset || a.ResetAt > 0 {
			if err := p.drain(); err != nil {
				return Locate(a.Origin, err)
			}
		}
		p.do(a)
		p.watchStep(a)
		if p.timeline.Idle(p.now - 1); p.timeline.err != nil {
			return p.timeline.err
		}
	}
	return nil
}

// frame plays a frame with the steps that are timed within it. A step that
// finds the host still busy follows as soon as it can.
func (p *player) frame(index int) error {
	timed := p.take(index, true)
	if len(timed) > 0 {
		p.turnPage(timed[0])
		p.timeline.Idle(p.now - 1)
	}
	earliest := p.now
	for _, a := range timed {
		earliest = max(earliest, p.now+p.lead(a)-*a.Cycle)
	}
	latch, err := p.rig.BeginFrame(earliest, len(timed) > 0)
	if err != nil {
		return cmp.Or(p.timeline.err, err)
	}
	if c := p.timeline.chunk; p.script.Settings {
		c.Settings = append(c.Settings, score.Settings(p.script.Target.Registers, p.rig.Register))
	}
	for _, a := range timed {
		p.now = max(p.now, p.timeline.Now())
		p.turnPage(a)
		p.now = max(p.now, latch+*a.Cycle-p.lead(a))
		p.do(a)
	}
	end, err := p.rig.EndFrame(index)
	p.now = max(p.now, end)
	// A source that waits for the host lets a deeper pipeline empty before new settings reach it.
	if changed := len(timed) > 0 || len(p.actions) > 0 && p.actions[0].Frame == index+1; changed && p.script.Target.Analog == nil {
		p.now += p.script.Freedom.Latency
	}
	return cmp.Or(p.timeline.err, err)
}

// lead returns how long before its cycle an action must begin.
func (p *player) lead(a action) int64 {
	if a.Write == "" {
		return 0
	}
	lead := p.rig.Master().Lead()
	if meantForFrame := *a.Cycle <= 0; meantForFrame {
		// It must be clear of the latch even after the host has steered it past another decision.
		lead += 3*p.timeline.Margin() + 2*p.timeline.Slack()
	}
	return lead
}

// turnPage writes the page register, if a transfer names a register on another page than the chip is on.
func (p *player) turnPage(a action) {
	m, ref := p.script.Target.Registers, a.request.Ref
	if r := m.At(ref.Address); m.PageRegister == "" || a.Write+a.Read == "" || ref.Bare || r != nil && r.Common {
		return
	}
	if pager := p.script.pager; p.rig.Register(pager.Address) != ref.Page {
		p.now = p.rig.Master().Transfer(p.now, bus.Request{Register: m.PageRegister, Ref: pager, Data: []uint8{ref.Page}})
	}
}

func (p *player) do(a action) {
	switch r := a.request; {
	case a.Reset:
		p.now = p.rig.Reset(p.timeline.SteerPin(p.now))
	case a.Analog != nil:
		p.timeline.Idle(p.now - 1)
		p.rig.Light(*a.Analog)
	case a.Wait > 0:
		p.now += a.Wait
	case a.control != "":
		p.now = p.rig.Control(p.timeline.SteerPin(p.now), a.control, a.high) + 1
	default:
		p.turnPage(a)
		if r.Data != nil && !r.Ref.Whole() {
			r.Data = []uint8{p.rig.Register(r.Ref.Address)&^r.Ref.Field.Mask() | r.Data[0]}
		}
		p.now = p.rig.Master().Transfer(p.now, r)
	}
}
