package rig

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/bus"
	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// action is a step with its names and numbers read.
type action struct {
	scenario.Step
	request bus.Request // for Write and Read; a field's Data holds only its own bits
	control string      // for Pin
	high    bool
}

func count(conditions ...bool) int {
	return len(slices.DeleteFunc(conditions, func(b bool) bool { return !b }))
}

func (c *Script) compile(s scenario.Step) (action, error) {
	a := action{Step: s}
	if err := cmp.Or(checkKeys(s), c.checkTime(s)); err != nil {
		return a, err
	}
	switch {
	case s.Analog != nil:
		return a, c.checkAnalog(*s.Analog)
	case s.Pin != "":
		return a, c.compilePin(&a)
	case s.Write != "" || s.Read != "":
		return a, c.compileTransfer(&a)
	}
	return a, nil
}

// checkKeys refuses options that do not go together.
func checkKeys(s scenario.Step) error {
	upsets := count(s.Device != nil, s.Cut != 0, s.ResetAt != 0)
	switch {
	case count(s.Write != "", s.Read != "", s.Pin != "", s.Wait != 0, s.Reset, s.Analog != nil) != 1:
		return errors.New("a step has exactly one of write, read, pin, wait, reset and analog")
	case s.Read == "" && count(s.Expect != nil, s.Count != 0, s.AckLast, s.Split) > 0:
		return errors.New("expect, count, ack_last and split go only with a read")
	case s.Read == "" && s.Write == "" && (upsets > 0 || s.Stall != 0):
		return errors.New("device, cut, reset_at and stall go only with a write or a read")
	case s.Stall != 0 && s.Cycle != nil:
		return errors.New("a transfer that stalls takes no cycle")
	case s.Cut != 0 && s.ResetAt != 0:
		return errors.New("a transfer has cut or reset_at, not both")
	case s.Expect != nil && upsets > 0:
		return errors.New("expect does not go with device, cut or reset_at")
	}
	return cmp.Or(
		Within("wait", s.Wait, 0, maxCycles),
		Within("stall", s.Stall, 0, maxBitCycles),
		Within("count", s.Count, 0, maxBytes),
		Within("cut", s.Cut, 0, maxCycles),
		Within("reset_at", s.ResetAt, 0, maxCycles))
}

func (c *Script) checkTime(s scenario.Step) error {
	frames := c.Scenario.FrameCount()
	switch {
	case s.Frame < 0 || s.Frame > frames || s.Frame == frames && s.Cycle != nil:
		return fmt.Errorf("the step is for frame %d, but the run has frames 0 to %d", s.Frame, frames-1)
	case s.Cycle == nil:
		return nil
	case s.Reset || s.ResetAt != 0:
		return errors.New("a reset comes between frames, so it takes no cycle")
	}
	return Within("cycle", *s.Cycle, -maxCycles, maxCycles)
}

func (c *Script) compilePin(a *action) error {
	name, level, _ := strings.Cut(a.Pin, "=")
	a.control, level = strings.ToUpper(strings.TrimSpace(name)), strings.TrimSpace(level)
	if !slices.Contains(c.Target.Controls, a.control) {
		return fmt.Errorf("%s has no control pin %q; %s", c.Target.Name, name, suggest.Hint(name, c.Target.Controls))
	}
	if a.high = level == "1"; !a.high && level != "0" {
		return fmt.Errorf("set a pin like %s=1 or %[1]s=0", a.control)
	}
	return nil
}

func (c *Script) compileTransfer(a *action) error {
	name, values, hasValues := strings.Cut(a.Write, "=")
	if a.Read != "" {
		name = a.Read
	} else if !hasValues {
		return fmt.Errorf("write %q has no value; write it as REG=VALUE", a.Write)
	}
	ref, err := c.Target.Registers.Lookup(name)
	if err != nil {
		return err
	}
	if known := c.Target.Registers.At(ref.Address); known == nil || !known.Common {
		if ref.Bare {
			ref.Page = c.page
		}
		c.page = ref.Page
	}
	r := bus.Request{
		Register: c.Target.Registers.Name(ref.Address), Ref: ref,
		Device: a.Device, Cut: a.Cut, ResetAt: a.ResetAt, AckLast: a.AckLast, Split: a.Split, Stall: a.Stall,
	}
	if a.Read != "" {
		r.Count = max(a.Count, 1)
	} else if r.Data, err = encode(ref, values); err != nil {
		return fmt.Errorf("%s: %w", strings.TrimSpace(name), err)
	}
	if a.Expect != nil {
		bits, err := ref.Encode(*a.Expect)
		if err != nil {
			return fmt.Errorf("expect: %w", err)
		}
		r.Expect = &bits
	}
	if a.request = r; r.Data != nil && c.Target.Registers.PageRegister != "" && ref.Address == c.pager.Address {
		c.page = r.Data[0]
	}
	if a.Device != nil {
		err = Within("device", *a.Device, 0, 0xFF)
	}
	if check := c.Target.CheckStep; check != nil {
		err = cmp.Or(err, check(c.Scenario.Bus, r))
	}
	if a.AckLast && c.Target.AutoIncrement {
		return fmt.Errorf("after ack_last, %s would send another byte and could block the STOP", c.Target.Name)
	}
	if c.Scenario.Bus == scenario.Serial {
		return cmp.Or(err, Within("cut", a.Cut, 0, r.Pulses()), Within("reset_at", a.ResetAt, 0, r.Pulses()))
	}
	if a.AckLast || a.Split || a.Stall != 0 {
		return errors.New("ack_last, split and stall are for the serial bus")
	}
	return err
}

// encode reads a write's values.
func encode(ref regmap.Ref, values string) ([]uint8, error) {
	if n := strings.Count(values, ",") + 1; n > maxBytes || n > 1 && !ref.Whole() {
		return nil, fmt.Errorf("a field takes one value, and a register at most %d", maxBytes)
	}
	var data []uint8
	for text := range strings.SplitSeq(values, ",") {
		number, err := regmap.ParseNumber(text)
		if err != nil {
			return nil, err
		}
		bits, err := ref.Encode(number)
		if err != nil {
			return nil, err
		}
		data = append(data, bits)
	}
	return data, nil
}
