package bus

import (
	"cmp"
	"time"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/harness/pins"
	"github.com/pixelproof/pixelproof/verilator"
)

// What a master may not go below: the lesser of I2C's fast mode and the sensors' tables.
const (
	masterLow       = 1200 * time.Nanosecond
	masterHigh      = 600 * time.Nanosecond
	masterPeriod    = time.Second / MaxHz
	masterCondition = 600 * time.Nanosecond // the setup and hold of a START, and the setup of a STOP
	masterSetup     = 100 * time.Nanosecond
	masterBusFree   = 1200 * time.Nanosecond
)

// maxFrameBytes bounds what a master that never stops can make the decoder hold.
const maxFrameBytes = 16

// decoder turns the levels of an I2C bus into transfers, and checks its timing.
type decoder struct {
	scl, sda pins.Pin
	clockHz  int64
	word     uint64

	// The cycle of the latest of each, or 0.
	rose, fell, dataChanged, started, stopped int64

	open     bool // between a START and a STOP
	transfer seen
	shift    uint16
	bits     int
	first    bool
}

// take follows a change of either line. It returns the transfer that ends there, if one does.
func (d *decoder) take(c verilator.Change) (ended *seen, bad *report.Mismatch) {
	changed, cycle := c.Pins^d.word, c.Half/2
	d.word = c.Pins
	clockHigh, dataHigh := d.scl.High(c.Pins), d.sda.High(c.Pins)
	if d.sda.High(changed) {
		d.dataChanged = cycle
	}
	switch {
	case d.scl.High(changed) && clockHigh:
		return nil, d.rise(cycle, dataHigh)
	case d.scl.High(changed):
		d.fell = cycle
		return nil, cmp.Or(d.atLeast("high time of SCK", d.rose, cycle, masterHigh),
			d.atLeast("hold time of a START", d.started, cycle, masterCondition))
	case !clockHigh:
		return nil, nil
	case dataHigh:
		return d.stop(cycle)
	}
	return nil, d.start(cycle)
}

func (d *decoder) rise(cycle int64, bit bool) *report.Mismatch {
	bad := cmp.Or(d.atLeast("low time of SCK", d.fell, cycle, masterLow),
		d.atLeast("period of SCK", d.rose, cycle, masterPeriod),
		d.atLeast("setup time of SDA", d.dataChanged, cycle, masterSetup))
	if d.rose = cycle; !d.open || bad != nil {
		return bad
	}
	if d.shift, d.bits = d.shift<<1, d.bits+1; bit {
		d.shift |= 1
	}
	if d.bits == pulsesInByte {
		d.transfer.bytes = append(d.transfer.bytes, frameByte{uint8(d.shift >> 1), !bit, d.first})
		d.bits, d.first = 0, false
	}
	if len(d.transfer.bytes) > maxFrameBytes {
		return sensorMismatch(d.transfer.cycle, "a transfer goes on for more than %d bytes", maxFrameBytes)
	}
	return nil
}

func (d *decoder) start(cycle int64) *report.Mismatch {
	bad := cmp.Or(d.betweenBytes("START", cycle),
		d.atLeast("setup time of a START", d.rose, cycle, masterCondition),
		d.atLeast("free time before a START", d.stopped, cycle, masterBusFree))
	if len(d.transfer.bytes) == 0 {
		d.transfer.cycle = cycle
	}
	d.open, d.first, d.bits, d.started, d.rose = true, true, 0, cycle, 0
	return bad
}

func (d *decoder) stop(cycle int64) (*seen, *report.Mismatch) {
	bad := cmp.Or(d.betweenBytes("STOP", cycle), d.atLeast("setup time of a STOP", d.rose, cycle, masterCondition))
	d.open, d.bits, d.stopped = false, 0, cycle
	// A read may have a STOP between its halves.
	ended := d.transfer
	if onlyAddress := len(ended.bytes) == 2 && ended.bytes[1].acked; onlyAddress || len(ended.bytes) == 0 {
		return nil, bad
	}
	d.transfer = seen{}
	return &ended, bad
}

// betweenBytes refuses a START or STOP within a byte. The rise of SCL before it has been counted as a bit.
func (d *decoder) betweenBytes(condition string, cycle int64) *report.Mismatch {
	if d.bits <= 1 {
		return nil
	}
	return sensorMismatch(cycle, "there is a %s after %d bits of a byte", condition, d.bits-1)
}

func (d *decoder) atLeast(what string, from, to int64, least time.Duration) *report.Mismatch {
	want := Cycles(least, d.clockHz)
	if from == 0 || to-from >= want {
		return nil
	}
	return sensorMismatch(to, "the %s is %d cycles, but I2C needs %d ns, which is %d", what, to-from, least.Nanoseconds(), want)
}
