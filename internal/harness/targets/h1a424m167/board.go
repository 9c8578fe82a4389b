package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	sensors "github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/internal/refmodel/wave"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// resetCycles is the shortest reset that the datasheet allows (§9.3.4).
const resetCycles = 2

// vgaMode is the lowest OP_MODE that does not subsample.
const vgaMode = 4

// passing is a frame in the chip, as far as it is known.
type passing struct {
	score.Expected
	source *rawsensor.Frame // nil without a sensor
	// suspended means that SUSPEND changed meanwhile, which stops each design at its own point of the frame.
	suspended bool
}

// board is the ISP with its host. With a feed or a sensor, it makes a [rig.Rig].
type board struct {
	chip      *model.Chip
	timeline  *rig.Timeline
	master    relay
	serial    bool
	hasSensor bool
	loose     bool // the datasheet does not say where the rows go in a frame
	passing   []passing
	cut       int64
	// masterDone is the cycle by which the slowest design has ended all the model's transfers to the sensor.
	masterDone int64
	// hostWaits is the cycle until which the host leaves the chip alone. That is masterDone, unless the frames have
	// outrun the slowest design. Waiting for it would then never end, so the host waits only for one as fast as ours.
	hostWaits int64
	outrun    bool
}

func (b *board) wire(s scenario.Scenario, chip *model.Chip) {
	b.chip, b.master.board, b.serial = chip, b, s.Bus == scenario.Serial
	t := b.timeline
	b.loose = s.Datasheet
	in, out := inputs.Pin, outputs.Pin
	if b.serial {
		b.master.Master = &bus.I2C{
			Plan: t, Slave: b.chip, Reset: b.Reset, Device: model.Device, Shapes: t.Shapes(), Answer: model.Answer,
			SCL: in("SCLK_IOR"), HostSDA: in("HOST_SDATA_IOW"),
			SDA: out("SDATA_IOW"), ChipOE: out("SDATA_IOW_OE"), Quiet: out("AD_OE", "IODONE"),
		}
	} else {
		b.master.Master = &bus.Parallel{
			Plan: t, Slave: parallelPort{b.chip, b}, Reset: b.Reset, Answer: model.Answer,
			CSB: in("CSB"), ALE: in("ALE"), IOR: in("SCLK_IOR"), IOW: in("HOST_SDATA_IOW"), HostAD: in("HOST_AD"),
			AD: out("AD"), ChipOE: out("AD_OE"), IODONE: out("IODONE"), Quiet: out("SDATA_IOW_OE"),
		}
	}
}

func (b *board) Master() bus.Master { return b.master }

func (b *board) Register(a regmap.Address) uint8 { return b.chip.Written(a.Addr) }

func (b *board) Advance(cycle int64) error {
	b.chip.Advance(cycle)
	return b.chip.Err()
}

func (b *board) Cut(cycle int64) {
	b.chip.Advance(cycle - 1)
	b.cut = cycle
	b.chip.Cut(cycle)
	b.cut, b.passing = 0, nil
}

// Sent implements [model.Listener].
func (b *board) Sent(out model.Output) {
	p, e := b.passing[0], b.passing[0].Expected
	if b.passing = b.passing[1:]; p.source != nil {
		e.Slip = sensors.Slip(p.source, b.timeline)
	}
	e.Picture, e.Timing, e.Cut, e.Misread, e.SyncFollows = out.Picture, out.Timing, b.cut, out.Misread, out.Counting
	e.Stages = out.Stages
	if !b.loose && out.Tick > 0 && !p.suspended {
		// The bus's width sets the rate of VCLK, in which another design may count its latency.
		e.Regime = out.Tick<<16 | int64(out.Picture.Format.Words())<<8 | int64(out.Mode)<<1
		if out.Flipped {
			e.Regime++
		}
	}
	if out.Mode < vgaMode {
		e.Jitter = 2 * out.Tick // a pixel takes two ticks, and another design may pair them the other way
	}
	b.timeline.Expect(e)
}

func (b *board) Waves(before int64) []wave.Wave { return b.chip.Waves(before) }

// Reset straps CSB/MODE only while RESETB is low, and then turns it over, so
// that a design must remember it. The serial bus then runs with CSB high.
func (b *board) Reset(cycle int64) int64 {
	t, resetb, csb := b.timeline, inputs.Pin("RESETB"), inputs.Pin("CSB")
	t.Drive(cycle, csb, csb.Level(!b.serial))
	// A design with its own synchronisers may look at the strap a little before the reset, or after it.
	powerOn := cycle == 1
	if !powerOn {
		cycle += t.Slack() / 8
	}
	low := t.PulseReset(cycle, resetCycles, resetb)
	strapped := low.End + t.Slack()/2
	// Most boards with a serial bus tie the pin low, and a design must not then take that bus's pulses for strobes.
	if tiedLow := b.serial && !powerOn && t.Freedom().OwnTiming(); !tiedLow {
		t.Drive(strapped, csb, csb.Level(b.serial))
		t.Drive(strapped+1, csb, uint64(csb))
	}
	b.Cut(cycle)
	b.masterDone, b.hostWaits, b.outrun = 0, 0, false
	return b.chip.Reset(low) + t.Slack()
}

func (b *board) Control(cycle int64, name string, high bool) int64 {
	if b.timeline.Freedom().OwnTiming() {
		// From the middle of a round, a design with a deeper synchroniser still suspends the same one.
		cycle = b.chip.RoundAt(cycle+model.Answer+model.Round/2) - model.Answer - model.Round/2
	}
	for i := range b.passing {
		b.passing[i].suspended = true
	}
	pin := inputs.Pin(name)
	b.timeline.Drive(cycle, pin, pin.Level(high))
	b.chip.Suspend(cycle, high)
	return cycle
}
