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

// judge holds the bytes read to the model's, or to what an allower admits, and the first to the scenario's expectation.
func (t *Transfer) judge(read []int, allower Allower, cycle int64) *report.Mismatch {
	differ := func(want Allowance, got uint8, detail string) *report.Mismatch {
		return &report.Mismatch{
			Kind: report.KindRegister, Channel: want.Register, Want: new(int64(want.Values[0])), Got: new(int64(got)),
			Cycle: cycle, Message: fmt.Sprintf("read of %s: want %s, got 0x%02X", want.Register, want, got), Detail: detail,
		}
	}
	only := func(value uint8) Allowance { return Allowance{t.Register, 0xFF, []uint8{value}} }
	for i, value := range t.Want {
		want := only(value)
		if allower != nil {
			want = allower.Allow(t, i)
		}
		if got := uint8(read[i]); !want.admits(got) {
			return differ(want, got, "")
		}
	}
	if t.Expect == nil {
		return nil
	}
	f, got := t.Ref.Field, uint8(read[0])
	if got&f.Mask() == *t.Expect {
		return nil
	}
	detail := "the model gives the same; it is the scenario's `expect` that differs"
	if got != t.Want[0] {
		detail = "the datasheet allows that; it is the scenario's `expect` that differs"
	}
	return differ(only(*t.Expect>>f.LSB), got&f.Mask()>>f.LSB, detail)
}
