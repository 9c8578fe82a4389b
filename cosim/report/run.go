// Package report holds the results of runs, and writes them as text, JSON, HTML and
// JUnit XML.
package report

import (
	"fmt"
	"slices"

	"github.com/pixelproof/pixelproof/refmodel/frame"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Status is the outcome of a run.
type Status string

// The outcomes.
const (
	Pass  Status = "pass"
	Fail  Status = "fail"  // the design differs from the model
	Error Status = "error" // the run could not be made
)

// Run is the result of one scenario.
type Run struct {
	Name   string `json:"name"`
	Target string `json:"target"`
	Status Status `json:"status"`
	// Cycles is how many master-clock cycles were checked.
	Cycles int64 `json:"cycles"`
	// Seconds leaves out building.
	Seconds  float64  `json:"seconds"`
	Frames   []Frame  `json:"frames"`
	Accesses []Access `json:"accesses,omitempty"`
	// SensorBus holds the transfers that an ISP made to its sensor.
	SensorBus []Access  `json:"sensor_bus,omitempty"`
	Mismatch  *Mismatch `json:"mismatch,omitempty"`
	Error     string    `json:"error,omitempty"`
	Warnings  []string  `json:"warnings,omitempty"`
	// Relaxed lists each way in which the comparison was eased.
	Relaxed []string `json:"relaxed,omitempty"`
	// Unchecked lists what this run could not check, so that a pass says what it covers.
	Unchecked []string `json:"unchecked,omitempty"`
	// Again is a command line that repeats the run.
	Again string `json:"again,omitempty"`
	// Evidence is there only if the run was asked for it.
	Evidence *Evidence `json:"evidence,omitempty"`
	// ModelOnly marks a rendering, in which no RTL was compared.
	ModelOnly bool `json:"model_only,omitempty"`
}

// Label names the run as target/name.
func (r *Run) Label() string {
	if r.Target == "" {
		return r.Name
	}
	return r.Target + "/" + r.Name
}

// Reads returns the first byte of each completed read, in order.
func (r *Run) Reads() []uint8 {
	var values []uint8
	for _, a := range r.Accesses {
		if !a.Write && len(a.Data) > 0 {
			values = append(values, uint8(a.Data[0]))
		}
	}
	return values
}

// Frame is one frame as it was seen at the pins.
type Frame struct {
	Index        int        `json:"index"`
	Width        int        `json:"width"`
	Height       int        `json:"height"`
	Format       string     `json:"format"`
	Hash         frame.Hash `json:"hash"`
	PeriodCycles int64      `json:"period_cycles"`
	// Picture and Timing are there only if the run was asked to keep them.
	Picture *frame.Frame  `json:"-"`
	Timing  *timing.Frame `json:"-"`
}

// Access is one transfer on a bus as it was seen at the pins.
type Access struct {
	Write    bool           `json:"write"`
	Register string         `json:"register"`
	Address  regmap.Address `json:"-"`
	Data     []int          `json:"data"`
	// Acks counts the chip's acknowledges, or its IODONE pulses.
	Acks int `json:"acks"`
	// Polls counts the times before it that the chip withheld its acknowledge.
	Polls int `json:"polls,omitempty"`
	// Cycle is where the transfer began.
	Cycle int64 `json:"cycle"`
}

// Kind is the sort of a mismatch.
type Kind string

// The sorts of mismatch.
const (
	KindPixel    Kind = "pixel"    // a sample has the wrong value
	KindGeometry Kind = "geometry" // a frame has the wrong number of lines, or a line of clocks
	KindTiming   Kind = "timing"   // a sync edge is at the wrong cycle
	KindFraming  Kind = "framing"  // the video pins break the bus's rules
	KindMissing  Kind = "missing"  // a frame did not come
	KindSignal   Kind = "signal"   // a clock or control output is wrong
	KindRegister Kind = "register" // a read gave the wrong value
	KindBus      Kind = "bus"      // a bus's protocol was broken, or a transfer to the sensor is wrong
	KindRTL      Kind = "rtl"      // the design stopped itself or never settled
)

// Mismatch is the first difference between a design and the model. The
// fields that do not apply to its kind are nil or empty.
type Mismatch struct {
	Kind  Kind `json:"kind"`
	Frame *int `json:"frame,omitempty"`
	X     *int `json:"x,omitempty"`
	Y     *int `json:"y,omitempty"`
	// Channel is the sample, pin or register that differs.
	Channel string `json:"channel,omitempty"`
	Want    *int64 `json:"want,omitempty"`
	Got     *int64 `json:"got,omitempty"`
	Cycle   int64  `json:"cycle"`
	// Message says all of the above but the cycle in words.
	Message string `json:"message"`
	// Detail says how far the difference goes.
	Detail string `json:"detail,omitempty"`
	// Cause is the usual mistake that would explain it, if one does.
	Cause string `json:"cause,omitempty"`
}

// String returns the message with the cycle.
func (m *Mismatch) String() string {
	if m.Cycle == 0 {
		return m.Message
	}
	return fmt.Sprintf("%s, at cycle %d", m.Message, m.Cycle)
}

// Overall returns the status of some runs: a failure outranks an error, and no runs is an error.
func Overall(runs []*Run) Status {
	switch {
	case slices.ContainsFunc(runs, func(r *Run) bool { return r.Status == Fail }):
		return Fail
	case len(runs) == 0 || slices.ContainsFunc(runs, func(r *Run) bool { return r.Status != Pass }):
		return Error
	}
	return Pass
}
