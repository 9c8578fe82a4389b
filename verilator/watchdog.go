package verilator

import (
	"fmt"
	"time"
)

// guard makes a native call. If a cycle outlasts the simulation's patience, it
// gives the call up, and reports that it did. Nothing can stop the call, so its
// thread and memory stay in use until the process ends.
func (s *Sim) guard(call func()) (hung bool) {
	if s.patience <= 0 {
		call()
		return false
	}
	done := make(chan struct{})
	go func() {
		call()
		close(done)
	}()
	// Ticks are counted, not seconds, so that a machine that was paused is not taken for a hang.
	const looks = 20
	ticker := time.NewTicker(max(s.patience/looks, 1))
	defer ticker.Stop()
	for cycle, still := s.cycle, 0; still < looks; still++ {
		select {
		case <-done:
			return false
		case <-ticker.C:
		}
		if now := s.native.cycle(); now != cycle {
			cycle, still = now, -1
		}
	}
	s.hung, s.cycle = true, s.native.cycle()
	s.err = &Error{Kind: Hang, Cycle: s.cycle, Message: fmt.Sprintf("one evaluation has taken over %v; look for a loop that never ends", s.patience)}
	return true
}
