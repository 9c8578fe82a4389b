package h1a424m167

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/tour"
	model "github.com/pixelproof/pixelproof/internal/refmodel/h1a424m167"
	"github.com/pixelproof/pixelproof/internal/refmodel/hb7122b"
)

// The bits of AUTO_ENB.
const (
	aePixel     = 0x01
	awb         = 0x02
	greenGain   = 0x08
	resetLevel  = 0x10
	autoStretch = 0x20
	antiFlicker = 0x40
	sensorEnb   = 0x80
)

// The sensor's MODE_B for single shots of a window, with the exposure in lines or in pixel clocks.
const (
	shotInLines  = 0x06
	shotInPixels = 0x07
)

// The most transfers in each job.
const (
	exposureTransfers   = 8
	balanceTransfers    = 6
	resetLevelTransfers = 6
)

// shots is a scenario in which the sensor takes one picture each time that the host asks. No
// frame can then begin while the ISP programs the sensor, however slow its I2C master is.
type shots struct {
	*tour.Tour
	// functions holds the bits of AUTO_ENB that are on.
	functions int
	// untilTurn counts the frames that come before the next in which the functions take a turn.
	untilTurn int
	slow      bool
}

// beginShots sets up the monochrome sensor, which has the shorter frames, with a window of some size.
func beginShots(name, bus string, width, height int) *shots {
	s := &shots{Tour: tour.New(name, "noise", cameraRegisters(hb7122b.Part())), untilTurn: 1}
	s.Sensor, s.Bus, s.Singly, s.BitCycles = "hb7122b", bus, true, 0
	s.Set("AUTO_ENB=0 OP_MODE=0x04 TMCD=0 MODE_C=0 MODE_B=%d TVBL=9 TITU=0,0x04", shotInPixels)
	s.Words("FWHU", height, width)
	s.control(0, false)
	return s
}

// control sets AE_CONTROL, whose lowest bit is slow.
func (s *shots) control(otherBits int, slow bool) {
	if s.slow, otherBits = slow, otherBits&^1; slow {
		otherBits |= 1
	}
	s.Set("AE_CONTROL=%d", otherBits)
}

// shoot takes one picture.
func (s *shots) shoot() {
	s.Set("AUTO_ENB=%d AUTO_ENB=%d", s.functions, s.functions|sensorEnb)
	s.Frame()
	s.Set("AUTO_ENB=%d", s.functions)
}

// turn takes pictures up to the functions' next turn, waits for some transfers of our RTL's, and reads the locks.
func (s *shots) turn(transfers int) {
	for range s.untilTurn + 1 {
		s.shoot()
	}
	if s.untilTurn = 1; s.slow {
		s.untilTurn = 2
	}
	const tickCycles = 3
	s.Wait(transfers * model.LongestTransfer * tickCycles)
	s.Read("STATUS_FLAGS", 1)
}

// measure takes the picture that the next turn looks at, so that something can change between the two.
func (s *shots) measure() {
	for ; s.untilTurn > 0; s.untilTurn-- {
		s.shoot()
	}
}

// lockTrial is a value for AE_LOCK or AWB_LOCK, and the size of an error to meet it with.
type lockTrial struct{ setting, size int }

// lockTrials goes just short of locking, locks, just holds and just loses the lock, with each bit of both ranges set and clear.
func lockTrials() (trials []lockTrial) {
	const hysteresis = 0x80
	for _, setting := range []int{hysteresis | 2<<4 | 5, hysteresis | 5<<4 | 10, 7<<4 | 3, 0<<4 | 12} {
		lock, unlock := setting>>4&7, setting&15
		if setting&hysteresis == 0 {
			lock = unlock
		}
		for _, size := range []int{lock, lock - 1, unlock, unlock + 1} {
			trials = append(trials, lockTrial{setting, size})
		}
	}
	return trials
}

// flatten makes the picture one colour that [shots.paint] picks, whatever the sensor sees.
func (s *shots) flatten() {
	s.Fill("CMA11", 9, 0, 0)
	s.Fill("GMA_SLOPE0", 3, 0, 0)
	s.Set("WIN_H_START=0 WIN_H_SIDE=0 WIN_H_CENTER=255 WIN_V_START=0 WIN_V_SIDE=0 WIN_V_CENTER=255")
}

// paint gives a flattened picture a colour, and returns its Y, Cb and Cr. Without gamma, each of R, G and B is at most 127.
func (s *shots) paint(r, g, b int, gamma bool) (y, cb, cr int) {
	if gamma { // the offsets are where the curve's first three segments begin
		s.Set("BASE_ENB=0x07 OFSR=0 OFSG=4 OFSB=8")
		s.Burst("GMA_START0", r, g, b)
	} else {
		r, g, b = r/2, g/2, b/2
		s.Set("BASE_ENB=0x03 OFSR=%d OFSG=%d OFSB=%d", r, g, b)
	}
	return jfif(r, g, b)
}

// jfif converts a colour as the chip does, so that a scenario can put a limit right beside the result.
func jfif(r, g, b int) (y, cb, cr int) {
	return (77*r + 150*g + 29*b) >> 8, (128*b-43*r-85*g)>>8 + 128, (128*r-107*g-21*b)>>8 + 128
}

// coin is true half the time.
func (s *shots) coin() bool { return s.Below(2) == 1 }

// aim returns a target that is some way to either side of a mean.
func (s *shots) aim(mean, off int) int {
	if target := mean + s.Pick(off, -off); target >= 0 && target <= 0xFF {
		return target
	}
	if mean < 0x80 {
		return min(mean+off, 0xFF)
	}
	return max(mean-off, 0)
}

// lockNear returns a value for AE_LOCK or AWB_LOCK whose ranges are often right beside the size of an error.
func (s *shots) lockNear(size int) int {
	lock, unlock := min(s.Pick(s.Near(size), s.Below(8)), 7), min(s.Pick(s.Near(size), s.Near(size), s.Below(16)), 15)
	return s.Below(2)<<7 | lock<<4 | unlock
}

func shotScenarios() []scenario.Scenario {
	return []scenario.Scenario{
		exposureSteps(), exposureLocks(), balanceSteps(), balanceLocks(), resetLevelSteps(), windowMeans(), suspendedFrames(),
		relayedBytes("relay-serial", scenario.Serial), relayedBytes("relay-parallel", scenario.Parallel),
	}
}
