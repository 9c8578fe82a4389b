package scenario

import (
	"fmt"
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// Step is one thing that the host does: exactly one of Write, Read, Pin, Wait,
// Reset and Analog.
type Step struct {
	// Frame is the frame that the step comes before. The number of frames
	// means after the last.
	Frame int `yaml:"frame"`
	// Cycle, if set, moves the step to this many cycles after that frame
	// latches its registers. A write is timed to land there: at 0 or less it
	// reaches the frame, and at 1 or more it does not.
	Cycle *int64 `yaml:"cycle"`

	// Write is REG=VALUE. More values, after commas, go in the same transfer.
	Write string `yaml:"write"`
	// Read is a register or field. The reply is always held to the model's.
	Read string `yaml:"read"`
	// Pin is NAME=0 or NAME=1, for a control pin such as SUSPEND.
	Pin string `yaml:"pin"`
	// Wait is a number of cycles.
	Wait int64 `yaml:"wait"`
	// Reset pulses the reset pin. Bring-up is not repeated.
	Reset bool `yaml:"reset"`
	// Analog changes the light or the sensor's flaws, for the frames that begin after it.
	Analog *analog.Conditions `yaml:"analog"`

	// Expect, if set, is what a Read must give.
	Expect *int64 `yaml:"expect"`
	// Count is the bytes that a Read takes in one transfer. The default is 1.
	Count int `yaml:"count"`
	// Device, if set, addresses another device: on the serial bus it replaces
	// the chip's address, and on the parallel bus the chip is not selected.
	Device *int `yaml:"device"`
	// Cut ends the transfer early, after this many serial clock pulses or
	// cycles of the parallel strobe.
	Cut int `yaml:"cut"`
	// ResetAt resets the chip at such a point instead.
	ResetAt int `yaml:"reset_at"`
	// AckLast has the host acknowledge the last byte of a serial Read.
	AckLast bool `yaml:"ack_last"`
	// Split puts a STOP between the two halves of a serial Read.
	Split bool `yaml:"split"`
	// Stall holds the serial clock low for this many more cycles before every fourth pulse.
	Stall int64 `yaml:"stall"`

	// Origin says where the step was written, for errors.
	Origin string `yaml:"-" origin:""`
}

// Set returns a step that writes a register, a field or an address.
func Set(register string, value int) Step {
	return Step{Write: fmt.Sprintf("%s=%d", register, value)}
}

// Writes returns the writes in "REG=VALUE REG=VALUE" as steps before a frame.
func Writes(frame int, list string) []Step {
	var steps []Step
	for write := range strings.FieldsSeq(list) {
		steps = append(steps, Step{Frame: frame, Write: write})
	}
	return steps
}

// Read returns a step that reads a register, a field or an address.
func Read(register string) Step { return Step{Read: register} }

// Before returns the step, moved to before a frame.
func (s Step) Before(frame int) Step {
	s.Frame, s.Cycle = frame, nil
	return s
}

// During returns the step, moved to a cycle of a frame.
func (s Step) During(frame int, cycle int64) Step {
	s.Frame, s.Cycle = frame, &cycle
	return s
}

// Expecting returns the read, with the value that it must give.
func (s Step) Expecting(value int64) Step {
	s.Expect = &value
	return s
}
