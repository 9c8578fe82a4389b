package hv7151sp

import "github.com/pixelproof/pixelproof/internal/harness/datasheet"

// The values of SCTRA's mode. Those above fullMode scale.
const bayerMode, sixteenthMode, quarterMode, fullMode = 0, 1, 2, 3

// The numbers of Frame Timing.
const (
	fullWidth     = 1152
	lineOverhead  = 6
	blackLines    = 4
	idleClocks    = 1024
	defaultHBlank = 208
)

// sheet returns what the datasheet fixes.
func sheet() *datasheet.Sheet {
	return &datasheet.Sheet{
		Bits: map[string]uint8{
			"RGAIN":    0x0F, // drawn with four bits, though the formula has five
			"AWBMODE2": 0x06, // its table can be read one column to either side
			// These results have no stated value.
			"AESTAT": 0, "AWBSTAT": 0, "LUMEAN": 0, "CBMEAN": 0, "CRMEAN": 0,
		},
		Conflicts: map[string][2]uint8{
			// The summary has the first value, and the register's own bits the second.
			"DPCINTVALL": {0x49, 0xC9}, "INTEGT60M": {0x71, 0x00},
			// Anti-banding is on at reset, and loads four steps.
			"INTH": {0x13, 0x0B}, "INTM": {0x88, 0xB8},
		},
		Claim:        claim,
		Asleep:       func(s datasheet.Settings) bool { return s.HeldLow("ENB") || s.Is("SCTRB.sleep") },
		OpenControls: []string{"PLL_POST"}, // it is in no formula
		Open:         []string{"the black level, the edge stage, the loops, STROBE, and VCLK outside lines are open"},
	}
}

func claim(s datasheet.Settings) datasheet.Claim {
	c := datasheet.Claim{Bus: datasheet.Bus{
		VSyncLow: s.Is("OUTINV.vsync_low"), HSyncLow: s.Is("OUTINV.hsync_low"), ClockLow: s.Is("OUTINV.vclk_low"),
		Pulsed: s.Is("OUTINV.clocked_hsync"),
	}}
	c.Levels = map[string]bool{"C_OE": !s.Is("OUTFMT.bus8")}
	claimTiming(&c, s)
	claimPicture(&c, s)
	return c
}

// claimTiming has the formulas of Frame Timing.
func claimTiming(c *datasheet.Claim, s datasheet.Settings) {
	var (
		clock, mode    = int64(2) << s.Get("SCTRB.divider"), s.Get("SCTRA.mode")
		width, rows    = s.Get("WIWU", "WIWL"), s.Get("WIHU", "WIHL")
		hblank, vblank = s.Get("HBLU", "HBLL"), s.Get("VBLU", "VBLL")
		line           = hblank + width + lineOverhead
		sync           = vblank * line
	)
	switch mode {
	case quarterMode:
		rows /= 2
	case sixteenthMode:
		rows /= 4
	}
	if s.Is("SCTRC.pixel_unit") {
		sync = vblank
	}
	// The examples have only the reset HBLANK, so the idle slot may follow it or not.
	for _, idleBlank := range []int64{hblank, defaultHBlank} {
		core := (rows+blackLines)*line + blackLines*(idleBlank+idleClocks)
		c.Period = append(c.Period, clock*(max(core, s.Get("INTH", "INTM", "INTL"))+sync))
	}
	c.Sync, c.Word = []int64{clock * sync}, clock
	fullLine := hblank + fullWidth + lineOverhead // which a narrow window may keep
	c.Longest = max(c.Period[0], clock*((rows+blackLines+vblank)*fullLine+blackLines*(hblank+idleClocks)))
	if mode <= fullMode {
		c.Line = []int64{clock * line}
	}
	if mode <= fullMode && !c.Pulsed {
		c.Active = []int64{clock * width}
	}

	c.UnderSync = datasheet.Exactly(0)
	switch {
	case s.Is("SCTRC.hsync_in_vblank"):
		c.UnderSync, c.AnyHeight, c.Line = &datasheet.Range{Least: 1, Most: vblank}, true, nil
		c.Open = append(c.Open, "how many lines come within VSYNC, and what they hold, is open")
	case s.Is("SCTRC.black_data"):
		c.AnyPixels, c.Line = true, nil
		c.Open = append(c.Open, "where the four black lines come, and what they hold, is open")
	}
	if width != fullWidth {
		c.Line, c.Sync, c.Period = nil, nil, nil
		c.Open = append(c.Open, "the times of a narrow window are open, as every example has 1152 columns")
	}
}

func claimPicture(c *datasheet.Claim, s datasheet.Settings) {
	mode := s.Get("SCTRA.mode")
	c.Tolerance, c.Kernel = 2, 4
	if s.Is("OUTFMT.rgb565") {
		c.Tolerance = 1
	}
	if mode == bayerMode {
		c.Tolerance, c.Kernel = 1, 0
	}
	if mode == bayerMode && !s.Is("OUTFMT.gamma_bayer") || !s.Is("ISPFUN.gamma") {
		// Two bits are to be dropped from 11 to leave 8. So three are, or two are and the top one is lost.
		c.Readings = []datasheet.Reading{func(_ string, sample int) int { return 2 * sample }}
		c.Open = append(c.Open, "without gamma, 8 bits may be the code divided by 8 or by 4")
		if mode != bayerMode {
			c.Tolerance++
		}
	}

	factors := map[string]int{"Cb": int(s.Get("SATCB")), "Cr": int(s.Get("SATCR"))}
	if factors["Cb"] != 128 || factors["Cr"] != 128 {
		// Taken as printed, the factor also scales the 128 that stands for no colour.
		c.Readings = append(c.Readings, func(channel string, sample int) int {
			if factor, isChroma := factors[channel]; isChroma {
				return sample + factor - 128
			}
			return sample
		})
		c.Open = append(c.Open, "saturation may scale chroma about 128 or about 0")
	}
}
