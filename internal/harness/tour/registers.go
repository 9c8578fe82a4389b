package tour

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Walk reads the reset values of the writable registers, then writes and reads back
// both values of every bit, with unlike bytes in unlike registers. It
// returns a way to read them all again.
func (t *Tour) Walk(except ...string) (readAll func()) {
	var runs [][]regmap.Register
	for _, r := range t.registers.Registers {
		if r.Access != regmap.ReadWrite || slices.Contains(except, r.Name) {
			continue
		}
		if n := len(runs) - 1; n >= 0 && runs[n][0].Page == r.Page && int(runs[n][0].Addr)+len(runs[n]) == int(r.Addr) {
			runs[n] = append(runs[n], r)
		} else {
			runs = append(runs, []regmap.Register{r})
		}
	}
	held := map[string]int{}
	readAll = func() {
		for _, run := range runs {
			t.Read(run[0].Name, len(run))
		}
	}
	readAll()
	for pass := range 3 {
		for _, run := range runs {
			var values []int
			for _, r := range run {
				if held[r.Name] ^= 0xFF; pass != 1 {
					held[r.Name] = t.Below(256)
				}
				values = append(values, held[r.Name])
			}
			t.Burst(run[0].Name, values...)
		}
		// A write that also lands in another register shows only if it is the later one.
		slices.Reverse(runs)
		readAll()
	}
	return readAll
}

// Gaps writes on from each register of a page into the unused and read-only
// addresses after it, and then reads the page. It leaves out those below first.
func (t *Tour) Gaps(page uint8, first int) {
	at := func(addr int) regmap.Address { return regmap.Address{Page: page, Addr: uint8(addr)} }
	end := 256
	for addr := end - 1; addr >= first; addr-- {
		if r := t.registers.At(at(addr)); r != nil && r.Access == regmap.ReadWrite {
			if end-addr > 1 {
				t.Fill(r.Name, end-addr, 0, 255)
			}
			end = addr
		}
	}
	t.Read(t.registers.Name(at(end)), 256-end)
}

// Upsets makes the serial transfers that a chip must refuse or survive, on a register that stores any byte.
func (t *Tour) Upsets(device uint8, scratch string) {
	write := func() string { return fmt.Sprint(scratch, "=", t.Below(256)) }
	for bit := 1; bit < 8; bit++ {
		t.Add(scenario.Step{Write: write(), Device: new(int(device) ^ 1<<bit)})
	}
	for _, pulses := range []int{3, 8, 9, 14, 18, 25, 26} {
		t.Add(scenario.Step{Write: write(), Cut: pulses}, scenario.Step{Read: scratch, Cut: pulses + 4}, scenario.Read(scratch))
	}
	t.Add(scenario.Step{Write: write(), Stall: 70}, scenario.Step{Read: scratch, Split: true})
}
