package h1a424m167

// auto is the state of the automatic functions.
type auto struct {
	aeLocked, awbLocked, stretching bool
	wait                            int // frames until the next turn
	steps                           []step
}

// turnTicks is the time from a frame's start to its turn.
const turnTicks = 8

func (a *auto) flags() (flags uint8) {
	for i, set := range []bool{a.aeLocked, a.awbLocked, a.stretching} {
		if set {
			flags |= 1 << i
		}
	}
	return flags
}

func (r *registers) aeOn() bool { return r.autoEnbAePixel() || r.autoEnbAeAntiFlicker() }

// mayStretch reports whether the automatic stretch is allowed (§8.4.2).
func (r *registers) mayStretch() bool { return r.autoEnbAutoStretch() && !r.histoModeManual() }

// factor returns what Y is multiplied by, in 32nds, if it is stretched at all.
func (r *registers) factor(stretching bool) (factor int32, on bool) {
	switch {
	case r.histoModeManual():
		return int32(r.fixedFactor()), true
	case r.aeControlStretchLarge():
		return 48, stretching && r.mayStretch()
	}
	return 40, stretching && r.mayStretch()
}

// locks says whether a function is locked after it has seen an error (§8.3.3).
func locks(locked bool, size int, hysteresis bool, lock, unlock int) bool {
	switch {
	case locked:
		return size <= unlock
	case hysteresis:
		return size < lock
	}
	return size < unlock
}

// turn is what the automatic functions do as a frame begins, with its registers and the statistics of the one before.
func (c *Chip) turn(cycle int64, r *registers, s *statistics) {
	a := &c.auto
	a.aeLocked, a.awbLocked = a.aeLocked && r.aeOn(), a.awbLocked && r.autoEnbAwb()
	a.stretching = a.stretching && r.aeOn() && r.mayStretch()
	if a.wait > 0 {
		a.wait--
		return
	}
	if a.wait = 1; r.aeControlSlow() {
		a.wait = 2
	}

	// Gamma about halves what a change at the sensor does to the means.
	boost := 1
	if r.baseEnbGamma() {
		boost = 2
	}
	if r.aeOn() && !s.y.missing() {
		c.expose(r, r.yTarget()-s.y.value(), boost)
	}
	if r.autoEnbAwb() && !s.cr.missing() {
		a.balance(r, s.cr.value()-r.awbCrTarget(), s.cb.value()-r.awbCbTarget(), boost)
	}
	if r.autoEnbResetLevel() {
		a.trimResetLevel(r)
	}
	c.work(cycle)
}

// step is one transfer of a job. It is a write if it has a value, and tells its outcome to then.
type step struct {
	addr  uint8
	value func() uint8
	then  func(data uint8)
}

// readWord adds reads of some bytes, the highest first, into a number.
func (a *auto) readWord(addr uint8, bytes int, into *int) {
	for i := range uint8(bytes) {
		a.steps = append(a.steps, step{addr: addr + i, then: func(data uint8) { *into = *into<<8 | int(data) }})
	}
}

// modify adds a read of a register, and a write of what change makes of it.
func (a *auto) modify(addr uint8, change func(old int) int) {
	old := new(int)
	a.readWord(addr, 1, old)
	a.steps = append(a.steps, step{addr: addr, value: func() uint8 { return uint8(change(*old)) }})
}

// work requests the next step, if there is one.
func (c *Chip) work(cycle int64) {
	if c.master.auto = nil; len(c.auto.steps) == 0 {
		return
	}
	s := c.auto.steps[0]
	t := Transfer{Addr: s.addr, Write: s.value != nil}
	if t.Write {
		t.Data = s.value()
	}
	c.master.auto = &request{t, cycle, func(cycle int64, t Transfer) {
		if c.auto.steps = c.auto.steps[1:]; t.Acks < answeredAcks {
			c.auto.steps = nil
		} else if s.then != nil {
			s.then(t.Data)
		}
		c.work(cycle)
	}}
	c.wake(cycle)
}
