package h1a424m167

import (
	"errors"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

// relay is a host that also reaches the sensor's registers, through the ISP (§7.1).
type relay struct {
	bus.Master
	board *board
}

func forSensor(r bus.Request) bool { return r.Ref.Addr < model.FirstAddress && r.Device == nil }

func checkStep(busName string, r bus.Request) error {
	if forSensor(r) && busName == scenario.Parallel && (r.Cut > 0 || r.ResetAt > 0) {
		return errors.New("a strobe to the sensor must be held until IODONE, so it takes no cut or reset_at")
	}
	return nil
}

// Transfer implements [bus.Master]. The ISP passes one byte at a time, so several are several transfers.
func (h relay) Transfer(cycle int64, r bus.Request) int64 {
	cycle = h.board.awaitMaster(cycle)
	if !forSensor(r) {
		return h.Master.Transfer(cycle, r)
	}
	serial, _ := h.Master.(*bus.I2C)
	if serial != nil {
		r.Device = new(rawsensor.Device)
	}
	if r.Cut > 0 || r.ResetAt > 0 {
		return h.Master.Transfer(cycle, r)
	}
	for i := range max(len(r.Data), r.Count) {
		one := r
		if one.Count = min(r.Count, 1); r.Data != nil {
			one.Data = r.Data[i : i+1]
		}
		if i > 0 {
			one.Ref.Addr, one.Expect = (r.Ref.Addr+uint8(i))%model.FirstAddress, nil
			one.Register = one.Ref.String()
		}
		switch {
		case serial == nil:
			cycle = h.Master.Transfer(cycle, one)
		case r.Data != nil:
			cycle = h.poll(serial, cycle, one, false)
			cycle = max(cycle, h.board.chip.Deliver()+1)
		default:
			first := one
			first.Aside, first.Expect = true, nil
			cycle = h.poll(serial, h.poll(serial, cycle, first, false), one, true)
		}
	}
	return cycle
}

// poll repeats a transfer until the ISP acknowledges it. If the design has its own timing,
// the host tries only when every design must refuse it, or every design must take it.
func (h relay) poll(serial *bus.I2C, cycle int64, r bus.Request, justPosted bool) int64 {
	chip := h.board.chip
	for acknowledged := false; !acknowledged; r.Polls++ {
		if r.Polls > 0 || !justPosted || !h.surelyRefused(serial, r) {
			cycle = h.board.awaitMaster(cycle)
		}
		if chip.Stuck() {
			chip.Deliver() // which fails, and says why
			break
		}
		cycle, acknowledged = serial.Try(cycle, r)
	}
	return cycle
}

// surelyRefused reports whether the fastest master is still at a read that the host has just posted, when the next device byte is in.
// With no sensor, it may have given up at once.
func (h relay) surelyRefused(serial *bus.I2C, r bus.Request) bool {
	const bitsSincePosting = 24 // the rest of that transfer, a START and the device byte
	return h.board.hasSensor && r.Stall == 0 && bitsSincePosting*serial.BitCycles() < fastestTransfer
}
