package rawsensor

import (
	"github.com/pixelproof/pixelproof/internal/harness/datasheet"
	model "github.com/pixelproof/pixelproof/internal/refmodel/rawsensor"
)

const (
	// enableClocks is the check of ENB that begins the start-up.
	enableClocks = 2
	// idleLineClocks is what each line of integration beyond the window adds to the HB7122B's frame.
	idleLineClocks = 1024
	// porchLines is how much the HB7122B's frame may hold besides its idle slot. Only a figure would say.
	porchLines = 2
	// levelOnly is the data_type that sends the level without the reference.
	levelOnly = 2
)

// fullWindow returns the window that a sensor resets to, which the HV7141D's datasheet calls full size.
func fullWindow(part *model.Part) (width, height int64) {
	if part.ScansAll {
		return 802, 602
	}
	return 402, 302
}

// Sheet returns what a sensor's datasheet fixes.
func Sheet(part *model.Part) *datasheet.Sheet {
	sheet := &datasheet.Sheet{
		Claim:  func(s datasheet.Settings) datasheet.Claim { return claim(part, s) },
		Asleep: func(s datasheet.Settings) bool { return s.HeldLow("ENB") || !part.ScansAll && s.Is("MODE_C.sw_enb") },
		// Neither says how its counters round, so only their upper bytes count.
		Bits:         map[string]uint8{"LOREFNOL": 0, "HIREFNOL": 0},
		OpenControls: []string{"POWER_DOWN"},
		Open:         []string{"the offsets, the colour pattern, POWER_DOWN and the frame's period are open"},
	}
	// With every reference out of range, a counter has its share of the window, or of the whole array.
	width, height := fullWindow(part)
	upperByte := func(pixels int) uint8 { return uint8(pixels / part.CountDivisor >> 8) }
	counts := [2]uint8{upperByte(int(width * height)), upperByte(part.Array.Width * part.Array.Height)}
	sheet.Conflicts = map[string][2]uint8{"LOREFNOH": counts, "HIREFNOH": counts}

	offsetBits := uint8(0x3F) // the HV7141D's have no stated width, so they need be no wider than its gains
	if part.ScansAll {
		sheet.Bits["MODE_A"] = 0 // reserved
	} else {
		offsetBits = 0              // no reset value and no access type
		sheet.Bits["MODE_A"] = 0xF0 // the revision is only an example
		sheet.Bits["APBV"] = 0x07   // drawn with four bits, but its range is 0 to 7
	}
	for _, name := range []string{"OFSR", "OFSG", "OFSB"} {
		sheet.Bits[name] = offsetBits
	}
	return sheet
}

func claim(part *model.Part, s datasheet.Settings) datasheet.Claim {
	var (
		arrayWidth, arrayHeight = int64(part.Array.Width), int64(part.Array.Height)
		fullWidth, fullHeight   = fullWindow(part)

		clock          = int64(1) << s.Get("TMCD")
		hblank, vblank = s.Get("THBU", "THBL"), s.Get("TVBU", "TVBL")
		width, height  = s.Get("FWWU", "FWWL"), min(s.Get("FWHU", "FWHL"), arrayHeight-1-s.Get("FRSU", "FRSL"))
		line           = arrayWidth + hblank
	)
	c := datasheet.Claim{Once: s.Is("MODE_B.shot"), Bus: datasheet.Bus{Word: clock, Pulsed: s.Is("MODE_B.hs_out")}}
	c.UnderSync = datasheet.Exactly(0)

	var otherLine, frame int64 // in clocks; the frame is without its idle slot
	if part.ScansAll {
		// The blank registers give the syncs at full size, which is the array in one place and 802x602 in another.
		otherLine, frame = fullWidth+hblank, (vblank+arrayHeight)*line
		for _, full := range []int64{arrayHeight, fullHeight} {
			c.Sync = append(c.Sync, datasheet.Times(clock*(vblank+full-height), line, otherLine)...)
		}
		c.Open = []string{"a line may be 812 or 802 clocks plus THB, and VSYNC may count from 612 or 602 lines"}
	} else {
		// HSYNC is low for THB + 12 clocks at full width. In a narrower window, either that or the line can stay.
		otherLine, frame = width+hblank+arrayWidth-fullWidth, vblank+(height+porchLines)*line
		c.Sync = datasheet.Times(clock, vblank)
		c.Open = []string{"in a narrow window, either the line or HSYNC's low time may keep its length"}
	}
	c.Line = datasheet.Times(clock, line, otherLine)

	// A line of integration is the array's width in the start-up, or a whole line.
	exposures := datasheet.Times(s.Get("TITM", "TITL"), arrayWidth, line, otherLine)
	idle := max(s.Get("TITM", "TITL")-height, 0) * idleLineClocks
	if s.Is("MODE_B.int_sel") {
		exposures = []int64{s.Get("TITU", "TITM", "TITL")}
		idle = max(exposures[0]-height*arrayWidth, 0)
	}
	if _, setByStep := s.Pins["ENB"]; !setByStep {
		for _, exposure := range exposures {
			c.StartUp = append(c.StartUp, clock*(enableClocks+arrayHeight+exposure+line))
			c.StartUp = append(c.StartUp, clock*(enableClocks+arrayHeight+exposure+otherLine))
		}
	}
	if !part.ScansAll {
		c.Idle = &datasheet.Range{Least: clock * idle, Most: clock * (idle + (porchLines+1)*line)}
	}
	c.Longest = clock * (frame + idle)

	if !c.Pulsed {
		c.Active = datasheet.Times(clock, width)
	}
	if s.Get("MODE_B.data_type") == levelOnly {
		c.Readings = []datasheet.Reading{func(_ string, level int) int { return level / 2 }}
		c.Open = append(c.Open, "the level alone may be sent as its low or its top 8 bits")
	}
	return c
}
