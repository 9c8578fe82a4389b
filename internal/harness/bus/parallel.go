package bus

import "github.com/pixelproof/pixelproof/internal/harness/pins"

// ParallelSlave is the model's side of a multiplexed parallel bus.
type ParallelSlave interface {
	// Strobe returns the cycles that a strobe must last.
	Strobe() int64
	// Access takes a strobe that begins at a cycle, and returns when IODONE rises.
	Access(cycle int64, addr uint8, write bool, value uint8) (done int64, read uint8)
}

// Parallel is a master for a bus on which address and data share eight lines.
// It holds each strobe until it would have seen IODONE.
type Parallel struct {
	Plan  Plan
	Slave ParallelSlave
	Reset Resetter
	// Answer is the cycles that the chip takes to react to the strobe's end.
	Answer int64

	CSB, ALE, IOR, IOW, HostAD pins.Pin // inputs
	AD, ChipOE, IODONE         pins.Pin // outputs
	Quiet                      pins.Pin // outputs that stay low throughout
}

// The cycles that the host spends on each part of an access.
const (
	aleCycles    = 2
	setupCycles  = aleCycles + 2 // from the start to the strobe
	noticeCycles = 2             // from IODONE to the strobe's end
	restCycles   = 6             // from there to the next access
	// patienceCycles is how long a strobe lasts that nothing answers.
	patienceCycles = 40
)

func (m *Parallel) silent(what string) Rule {
	return Rule{Pins: m.ChipOE | m.IODONE | m.Quiet, What: what}
}

func (m *Parallel) park(cycle int64) {
	high := m.CSB | m.IOR | m.IOW | m.HostAD
	m.Plan.Drive(cycle, high|m.ALE, uint64(high))
}

// Idle implements [Master].
func (m *Parallel) Idle(cycle int64) {
	m.park(cycle)
	rule := m.silent("leave the idle bus alone")
	rule.From = 2*cycle - 1
	m.Plan.Require(rule)
}

// Lead implements [Master].
func (m *Parallel) Lead() int64 { return setupCycles + m.Slave.Strobe() - 1 + m.Answer }

// Transfer implements [Master]. Several bytes are several strobes after one address.
func (m *Parallel) Transfer(cycle int64, r Request) int64 {
	t := &Transfer{Request: r, Cycle: cycle}
	m.require(t, 2*cycle-1, m.silent("wait for a whole strobe"))
	m.Plan.Drive(cycle, m.ALE|m.HostAD, uint64(m.ALE)|m.HostAD.Put(uint64(r.Ref.Addr)))
	m.Plan.Drive(cycle+aleCycles, m.ALE, 0)
	m.Plan.Drive(cycle+aleCycles+1, m.HostAD, uint64(m.HostAD))

	now := cycle + setupCycles
	for i := range max(len(r.Data), r.Count) {
		end := m.strobe(now, t, i)
		m.park(end)
		if r.ResetAt > 0 {
			m.require(t, 2*(end+m.Plan.Slack())-1, m.silent("let go of the bus in reset"))
			now = m.Reset(end)
			break
		}
		now = end + restCycles + m.Plan.Slack()
	}
	m.Idle(now)
	return now + 1
}

func (m *Parallel) require(t *Transfer, half int64, r Rule) {
	r.From, r.Transfer = half, t
	m.Plan.Require(r)
}

// strobe plans the strobe for byte i, and returns the first cycle without it.
func (m *Parallel) strobe(begin int64, t *Transfer, i int) (end int64) {
	write, value, strobe := t.Data != nil, uint8(0xFF), m.IOR
	if write {
		value, strobe = t.Data[i], m.IOW
	}
	m.Plan.Drive(begin, m.CSB|strobe|m.HostAD, m.CSB.Level(t.Device != nil)|m.HostAD.Put(uint64(value)))

	length, needed := int64(max(t.Cut, t.ResetAt)), m.Slave.Strobe()
	if t.ResetAt > 0 {
		needed += m.Answer // a reset also stops an access that is still on its way in
	}
	switch {
	case t.Device != nil && length == 0:
		return begin + patienceCycles
	case t.Device != nil, length > 0 && length < needed:
		return begin + length
	}

	done, read := m.Slave.Access(begin, t.Ref.Addr, write, value)
	slack := m.Plan.Slack()
	if end = done + noticeCycles + slack; length > 0 {
		end = begin + length
	}
	if slack > 0 {
		m.require(t, 2*begin, Rule{Pins: m.Quiet, What: "leave the other bus alone"})
	}
	rule := m.silent("raise IODONE")
	rule.Want, rule.Ack = uint64(m.IODONE), m.IODONE
	if !write {
		rule.Pins |= m.AD
		rule.Want |= uint64(m.ChipOE) | m.AD.Put(uint64(read))
		rule.What, rule.Data = "raise IODONE and hold AD steady", m.AD
		t.Want = append(t.Want, read)
	}
	if slack > 0 {
		// A real two-way pin that drives ones cannot be told from one that is released.
		rule.Pins, rule.Want = rule.Pins&^m.ChipOE, rule.Want&^uint64(m.ChipOE)
		done = max(done, end-noticeCycles)
	}
	m.require(t, 2*done, rule)
	if slack > 0 {
		m.require(t, 2*max(done, end-1)+1, Rule{})
	}
	if t.ResetAt == 0 {
		m.require(t, 2*(end+m.Answer+slack), m.silent("let go of the bus after the strobe"))
	}
	return end
}
