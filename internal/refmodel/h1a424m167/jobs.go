package h1a424m167

// The sensor's registers, as the ISP knows them.
const (
	sensorMode       = 0x01
	sensorPixelUnit  = 0x01 // a bit of sensorMode
	sensorExposure   = 0x25
	sensorResetLevel = 0x30
	sensorRedGain    = 0x31
	sensorGreenGain  = 0x32
	sensorBlueGain   = 0x33
	sensorCounts     = 0x57

	codeMask = 0x3F // of a gain or the reset level
)

// exposure returns the integration time that follows old, for a step of k 128ths, and whether the limit held it back.
func (r *registers) exposure(old, k int) (next int, limited bool) {
	unit := max(r.afUtUpper()<<16|r.afUtMiddle()<<8|r.afUtLower(), 1)
	limit := r.expLmtUpper()<<16 | r.expLmtMiddle()<<8 | r.expLmtLower()
	want := old + old*k>>7
	if k > 0 {
		want++
	}
	next = min(max(want, unit), limit)
	if r.autoEnbAeAntiFlicker() {
		next = max(min(want+unit>>1, limit)/unit*unit, unit)
	}
	return next, k > 0 && want > limit
}

// expose is AE's part of a turn.
func (c *Chip) expose(r *registers, e, boost int) {
	a, lock, unlock := &c.auto, r.aeLockLockRange(), r.aeLockUnlockRange()
	if r.autoEnbAeAntiFlicker() {
		lock = 8 * (r.aeControlFlickerRange() + 1)
		unlock = lock
	}
	k := min(max(boost*e, -64), 128)
	if a.aeLocked = locks(a.aeLocked, abs(e), r.aeLockHysteresis(), lock, unlock); a.aeLocked {
		if k, a.stretching = 0, false; !r.autoEnbAeAntiFlicker() {
			return
		}
	}

	var old int
	a.modify(sensorMode, func(mode int) int { return mode | sensorPixelUnit })
	a.readWord(sensorExposure, 3, &old)
	for i := range uint8(3) {
		a.steps = append(a.steps, step{addr: sensorExposure + i, value: func() uint8 {
			next, _ := r.exposure(old, k)
			return uint8(next >> (16 - 8*i))
		}})
	}
	a.steps[len(a.steps)-1].then = func(uint8) {
		_, limited := r.exposure(old, k)
		a.stretching = limited && c.video.current.registers.mayStretch()
	}
}

// balance is AWB's part of a turn.
func (a *auto) balance(r *registers, red, blue, boost int) {
	size := max(abs(red), abs(blue))
	if a.awbLocked = locks(a.awbLocked, size, r.awbLockHysteresis(), r.awbLockLockRange(), r.awbLockUnlockRange()); a.awbLocked {
		return
	}
	bottom, top := r.gainBottom()&codeMask, r.gainTop()&codeMask
	var below, above int
	move := func(e int) func(int) int {
		step := min((boost*abs(e)+2)>>2, 8)
		if e < 0 {
			step = -step
		}
		return func(code int) int {
			want := code&codeMask + step
			if want < bottom {
				below = 1
			}
			if want > top {
				above = 1
			}
			return min(max(want, bottom), top)
		}
	}
	a.modify(sensorRedGain, move(red))
	a.modify(sensorBlueGain, move(blue))
	if r.autoEnbGGain() {
		a.modify(sensorGreenGain, func(code int) int { return min(max(code&codeMask+2*(below-above), bottom), top) })
	}
}

// trimResetLevel is the reset level's part of a turn.
func (a *auto) trimResetLevel(r *registers) {
	var counts int
	a.readWord(sensorCounts, 4, &counts)
	take := a.steps[len(a.steps)-1].then
	a.steps[len(a.steps)-1].then = func(data uint8) {
		take(data)
		count, step := counts>>16, 1
		if count <= r.resetLevel() {
			count, step = counts&0xFFFF, -1
		}
		if count >= 256 {
			step *= 4
		}
		if count > r.resetLevel() {
			a.modify(sensorResetLevel, func(level int) int { return min(max(level&codeMask+step, 0), codeMask) })
		}
	}
}
