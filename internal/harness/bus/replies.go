package bus

import (
	"math/bits"

	"github.com/pixelproof/pixelproof/cosim/report"
)

// Replies decodes what a chip answers to each transfer.
type Replies struct {
	// Accesses lists each finished transfer.
	Accesses []report.Access
	// Allower, if set, lets reads differ from the model's.
	Allower Allower

	rule       Rule
	acks       int
	data       []int
	byte, bits int
}

// Take decodes the model's own replies: those of a chip that keeps the rules.
func (r *Replies) Take(rules []Rule) *report.Mismatch {
	for _, next := range rules {
		if bad := r.advance(r.rule.Want, next); bad != nil {
			return bad
		}
	}
	return nil
}

// advance ends the current rule, with the outputs at word, and begins the next.
func (r *Replies) advance(word uint64, next Rule) *report.Mismatch {
	ended := r.rule
	if r.rule = next; r.Allower != nil && next.Data != 0 {
		r.rule = next.anyData()
	}
	if ended.Ack.High(word) {
		r.acks++
	}
	if n := bits.OnesCount64(uint64(ended.Data)); n > 0 {
		r.byte, r.bits = r.byte<<n|int(ended.Data.Get(word)), r.bits+n
	}
	if r.bits == 8 {
		r.data, r.byte, r.bits = append(r.data, r.byte), 0, 0
	}
	t := ended.Transfer
	if t == nil || t == next.Transfer {
		return nil
	}
	read := r.data
	if !t.Aside {
		r.Accesses = append(r.Accesses, t.access(r.acks, read))
	}
	r.acks, r.data = 0, nil
	return t.judge(read, r.Allower, next.From/2)
}
