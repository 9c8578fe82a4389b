package bus

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim/report"
)

// String names the transfer: "read of OP_MODE".
func (t *Transfer) String() string {
	if t.Data != nil {
		return "write to " + t.Register
	}
	return "read of " + t.Register
}

// access returns the transfer's record, given the acknowledges and the bytes read.
func (t *Transfer) access(acks int, read []int) report.Access {
	a := report.Access{Write: t.Data != nil, Register: t.Register, Address: t.Ref.Address, Acks: acks, Polls: t.Polls, Cycle: t.Cycle}
	a.Data = append([]int{}, read...)
	for _, b := range t.Data {
		a.Data = append(a.Data, int(b))
	}
	return a
}

// judge holds the bytes read to the model's, and the first to the scenario's expectation.
func (t *Transfer) judge(read []int, cycle int64) *report.Mismatch {
	differ := func(want, got uint8, detail string) *report.Mismatch {
		return &report.Mismatch{
			Kind: report.KindRegister, Channel: t.Register, Want: new(int64(want)), Got: new(int64(got)), Cycle: cycle,
			Message: fmt.Sprintf("%s: want 0x%02X, got 0x%02X", t, want, got), Detail: detail,
		}
	}
	for i, want := range t.Want {
		if got := uint8(read[i]); got != want {
			return differ(want, got, "")
		}
	}
	if t.Expect == nil {
		return nil
	}
	if f, got := t.Ref.Field, uint8(read[0]); got&f.Mask() != *t.Expect {
		return differ(*t.Expect>>f.LSB, got&f.Mask()>>f.LSB, "the model gives the same; it is the scenario's `expect` that differs")
	}
	return nil
}
