package bus

import "github.com/pixelproof/pixelproof/internal/harness/pins"

// ParallelSlave is the model's side of a multiplexed parallel bus.
type ParallelSlave interface {
	// Strobe returns the cycles that a strobe must last.
	Strobe() int64
	// Access takes a strobe that begins at a cycle, and returns when IODONE rises.
	Access(cycle int64, addr uint8, write bool, value uint8) (done int64, read uint8)
	// Soonest returns the cycles before which no design can have made an access.
	Soonest(addr uint8) int64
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
		if m.Plan.Slack() > 0 { // the datasheet lets a design count on the data for a moment more
			m.Plan.Drive(end, m.IOR|m.IOW, uint64(m.IOR|m.IOW))
			end++
		}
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
	in, strobe := Input{Kind: ByteRead, Addr: t.Ref.Addr, Value: 0xFF}, m.IOR
	if t.Data != nil {
		in.Kind, in.Value, strobe = ByteWritten, t.Data[i], m.IOW
	}
	write, slack := in.Kind == ByteWritten, m.Plan.Slack()
	length, needed := int64(max(t.Cut, t.ResetAt)), m.Slave.Strobe()
	if t.ResetAt > 0 {
		needed += m.Answer // a reset also stops an access that is still on its way in
	}
	tooShort := length > 0 && length < needed
	if tooShort && slack > 0 { // the datasheet does not say what such a strobe does
		return begin + length
	}
	begin += m.Plan.Steer(begin, in)
	m.Plan.Drive(begin, m.CSB|strobe|m.HostAD, m.CSB.Level(t.Device != nil)|m.HostAD.Put(uint64(in.Value)))
	switch {
	case t.Device != nil && length == 0:
		return begin + patienceCycles + slack
	case t.Device != nil, tooShort:
		return begin + length
	}

	done, read := m.Slave.Access(begin, t.Ref.Addr, write, in.Value)
	if end = done + noticeCycles + slack; length > 0 {
		end = begin + length
	}
	if slack > 0 {
		m.require(t, 2*(begin+m.Slave.Soonest(t.Ref.Addr)), Rule{Pins: m.Quiet, What: "leave the other bus alone"})
	}
	// A strobe that is cut may be over before a design with its own timing answers it.
	if slack == 0 || end >= done+noticeCycles+slack {
		m.requireAnswer(t, done, end, read)
	}
	if t.ResetAt == 0 {
		m.require(t, 2*(end+m.Answer+slack), m.silent("let go of the bus after the strobe"))
	}
	return end
}

// requireAnswer has the chip raise IODONE at a cycle, or if it has its own timing, before the strobe ends.
func (m *Parallel) requireAnswer(t *Transfer, done, end int64, read uint8) {
	rule := m.silent("raise IODONE")
	rule.Want, rule.Ack = uint64(m.IODONE), m.IODONE
	if t.Data == nil {
		rule.Pins |= m.AD
		rule.Want |= uint64(m.ChipOE) | m.AD.Put(uint64(read))
		rule.What, rule.Data = "raise IODONE and hold AD steady", m.AD
		t.Want = append(t.Want, read)
	}
	if m.Plan.Slack() == 0 {
		m.require(t, 2*done, rule)
		return
	}
	// A real two-way pin that drives ones cannot be told from one that is released.
	rule.Pins, rule.Want = rule.Pins&^m.ChipOE, rule.Want&^uint64(m.ChipOE)
	m.require(t, 2*(end-noticeCycles), rule)
	m.require(t, 2*end-1, Rule{})
}
