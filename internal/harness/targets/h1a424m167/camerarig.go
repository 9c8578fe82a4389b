package h1a424m167

import (
	"errors"
	"slices"

	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	sensors "github.com/pixelproof/pixelproof/internal/harness/targets/rawsensor"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
	"github.com/pixelproof/pixelproof/refmodel/analog"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

var errStopped = errors.New("the sensor has stopped, so no frame comes; see AUTO_ENB.sensor_enb, SUSPEND, MODE_C and MODE_B.shot")

// camera implements [rig.Rig] and [rig.Stream].
type camera struct {
	*board
	rig.Follower
	sensor *rawsensor.Chip
	analog sensors.AnalogSide
	frame  *rawsensor.Frame // the latest
	// stops and powerDown are [rawsensor.Chip.Stops] after the latest transfer.
	stops     int64
	powerDown bool
}

func (c *camera) Light(to analog.Conditions)      { c.sensor.Analog.Set(to) }
func (c *camera) Next() int64                     { return c.chip.Next() }
func (c *camera) NextFrame() (begin, latch int64) { return c.chip.NextFrame() }
func (c *camera) FrameEnd() (done, sent int64)    { return c.chip.FrameEnd(c.frame) }
func (c *camera) Open() bool {
	return slices.ContainsFunc(c.passing, func(p passing) bool { return p.Counted })
}

// Sensed implements [model.Listener]. The sensor's clock is half a cycle late, so its outputs show in the next.
func (c *camera) Sensed(cycle int64, e rawsensor.Event) {
	pclk, tick := model.Periods(c.chip.Written(model.OpModeAddress))
	if reset := e.Cycle == 0; reset {
		c.stops, c.powerDown = c.sensor.Stops()
	}
	if c.analog.Serve(cycle+1, pclk, e); e.Frame == nil {
		return
	}
	c.frame = e.Frame
	c.passing = append(c.passing, passing{
		Expected: score.Expected{Counted: c.Began(cycle), Readings: score.Readings(e.Frame.Shot)}, source: e.Frame,
	})
	if c.chip.Busy() || cycle <= c.masterDone {
		c.outrun, c.masterDone, c.hostWaits = true, cycle, min(c.hostWaits, cycle)
		c.Timeline.Race("a frame begins before a slower I2C master than ours would have programmed the sensor; " +
			"give the sensor more blanking, or take single shots")
	}
	if tick > pclk*e.Frame.Period {
		c.Timeline.Race("the ISP takes only some of the sensor's pixels, and which ones depends on the cycle at which the sensor woke")
	}
}

// Transferred implements [model.Listener].
func (c *camera) Transferred(t model.Transfer) {
	c.board.Transferred(t)
	stops, powerDown := c.sensor.Stops()
	if powerDown != c.powerDown || stops != c.stops && c.sensorEnabled() {
		c.Timeline.Race("a write through the ISP stops or starts the sensor; make it while AUTO_ENB.sensor_enb is 0")
	}
	c.stops, c.powerDown = stops, powerDown
}

func (c *camera) sensorEnabled() bool {
	return c.chip.Written(model.AutoEnbAddress)&sensorEnb != 0
}

// Deciding implements [rig.Rig].
func (c *camera) Deciding(in bus.Input, near timing.Span) int64 {
	if c.changesClocks(in) && c.sensorEnabled() {
		c.Timeline.Race("a divider changes while the sensor runs; write OP_MODE while AUTO_ENB.sensor_enb is 0")
	}
	mayStop := in.Kind == bus.PinChange || in.Kind == bus.ByteWritten && in.Addr == model.AutoEnbAddress
	now, until := (near.Begin+near.End)/2, int64(0)
	for _, cycle := range c.chip.SensorDecisions(now, mayStop) {
		until = max(until, rig.LastOverlap(near, rig.Around(cycle, 0)))
	}
	if reachesSensor(in) { // it lands there as late as the design's master brings it
		near.End += slowestMaster*model.LongestTransfer*c.tickCycles() + c.Timeline.Margin()
	}
	return max(until, c.deciding(near, c.chip.SensorDecisions(now, false)...))
}

// reachesSensor reports whether the ISP passes an input on: by its device on the serial bus, or by its address on the parallel one.
func reachesSensor(in bus.Input) bool {
	return in.Kind != bus.PinChange && (in.Device == rawsensor.Device || in.Device == 0 && in.Addr < model.FirstAddress)
}
