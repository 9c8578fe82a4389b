package hi708

import "github.com/pixelproof/pixelproof/internal/harness/datasheet"

const (
	// A line is one of these and HBLANK. §4.12 has both.
	shortLine, longLine = 656, 664
	// exposureClocks is the unit of EXPTIME and EXPFIX (§5.15).
	exposureClocks = 8
	// The values of ISPCTL1's format.
	rgb565, bayer, rgb444 = 4, 6, 7
	// The values of PADCTL's level.
	padsReleased, padsHigh, padsLow = 0, 1, 2
)

// sheet returns what the datasheet fixes.
func sheet() *datasheet.Sheet {
	return &datasheet.Sheet{
		Bits: map[string]uint8{
			// These have bits that the datasheet describes, and our chip only stores.
			"HBLANKL": 0xFC, "YCLPFCTL1": 0xFF, "BLPFCTL": 0xFF, "EDGE2DCTL1": 0x0F, "EDGE2DCTL2": 0x3F, "AWBCTL1": 0xFF,
			"BLCTIMETHON": 0x3F, // its field has six bits
			"ISPCTL1":     0xF7, // bit 3 is reserved in §5.5
			// These results have no stated value.
			"EXPINTH": 0, "EXPINTM": 0, "EXPINTL": 0, "YAVG": 0, "UAVG": 0, "VAVG": 0,
		},
		// The summary in §5 has the first value, and the register's own table the second.
		Conflicts: map[string][2]uint8{
			"AEFINECTL1": {0x03, 0x27}, "AECENHST": {0x28, 0x40}, "YTH1": {0x45, 0x22},
			"YRANGE": {0x88, 0xF3}, "CDIFF": {0x88, 0x66}, "CSUM": {0x66, 0x44},
			"EDGEGAIN": {0x07, 0x03}, "EDGEPGAIN": {0x07, 0x03},
		},
		Claim:   claim,
		Asleep:  func(s datasheet.Settings) bool { return s.Is("PWRCTL.sleep") },
		Resting: resting,
		Open:    []string{"the filters, the loops, the Bayer phase, skipped frames, and PCLK outside lines are open"},
	}
}

// resting gives the outputs in sleep (§5.5).
func resting(s datasheet.Settings) map[string]bool {
	level := s.Get("PADCTL.level")
	levels := map[string]bool{"VIDEO_OE": level != padsReleased, "PCLK_OE": level != padsReleased}
	if level == padsHigh || level == padsLow {
		for _, name := range []string{"D", "VSYNC", "HSYNC", "PCLK"} {
			levels[name] = level == padsHigh
		}
	}
	return levels
}

func claim(s datasheet.Settings) datasheet.Claim {
	c := datasheet.Claim{
		Bus: datasheet.Bus{
			VSyncLow: s.Is("SYNCCTL.vsync_low"), HSyncLow: s.Is("SYNCCTL.hsync_low"), ClockLow: s.Is("SYNCCTL.pclk_falling"),
			EitherEdge: true, // §5.3 does not say whether its edge launches the data or takes it
		},
		Levels: map[string]bool{"VIDEO_OE": true},
		Open:   []string{"a line may be 656 or 664 clocks plus HBLANK"},
	}
	claimTiming(&c, s)
	claimPicture(&c, s)
	if s.Is("ISPCTL1.itu656") {
		c.Codes, c.Active = framingCodes(s), nil // HSYNC may take in the codes
	}
	return c
}

// claimTiming has the formulas of §4.12.
func claimTiming(c *datasheet.Claim, s datasheet.Settings) {
	var (
		clock         = int64(2) << s.Get("SYNCCTL.divider")
		hblank        = s.Get("HBLANKH.high", "HBLANKL")
		lines         = datasheet.Times(clock, shortLine+hblank, longLine+hblank)
		vsync         = s.Get("VSYNCH", "VSYNCL")
		width, height = s.Get("WINWIDH.high", "WINWIDL"), s.Get("WINHGTH.high", "WINHGTL")
		scan          = int64(500)
		rowStep       = int64(1) << s.Get("VDOCTL1.subsample")
	)
	if !s.Is("VDOCTL2.window") {
		width, height = 640, 480
	}
	if s.Is("VDOCTL1.preview") {
		scan, rowStep = 254, max(rowStep/2, 1)
	}
	c.Line, c.Active = datasheet.Times(rowStep, lines...), datasheet.Times(clock, width)
	if s.Get("ISPCTL1.format") == bayer {
		c.Active = datasheet.Times(clock, width+8, width+4)
	}

	exposure := s.Get("EXPTIMEH", "EXPTIMEM", "EXPTIMEL")
	if s.Is("VDOCTL2.fixed1") {
		exposure = s.Get("EXPFIXH", "EXPFIXM", "EXPFIXL")
	}
	for _, line := range lines {
		c.Longest = vsync*line + max(scan*line, exposure*exposureClocks*clock)
		c.Period = append(c.Period, c.Longest)
	}
	if width != 640 || height != 480 {
		c.Period = nil
		c.Open = append(c.Open, "the period of a frame with a smaller window is open")
	}

	switch {
	case s.Is("VDOCTL1.vsync_type2"):
		c.Sync = datasheet.Times(s.Get("VSCTL1.stop", "VSCTL3")-s.Get("VSCTL1.start", "VSCTL2"), lines...)
		c.UnderSync, c.AnyHeight = &datasheet.Range{Least: 1, Most: height}, true
		c.Open = append(c.Open, "which rows a VSYNC of type 2 takes in is open")
	case s.Is("SYNCCTL.vsync_clip"):
		c.Sync, c.UnderSync = datasheet.Times(vsync-s.Get("VSCLIP"), lines...), datasheet.Exactly(0)
	default:
		c.Sync, c.UnderSync = datasheet.Times(vsync, lines...), datasheet.Exactly(0)
	}
}

func claimPicture(c *datasheet.Claim, s datasheet.Settings) {
	// A window may begin a few pixels from where ours does, as only a figure would place it.
	const reach = 8
	c.Tolerance, c.Kernel = 3, reach
	if s.Is("VDOCTL1.preview") || s.Is("VDOCTL1.subsample") {
		c.Kernel = reach / 2
	}
	switch s.Get("ISPCTL1.format") {
	case rgb565, rgb444:
		c.Tolerance, c.ZeroFill = 1, true
	case bayer:
		c.Picture = datasheet.Picture{Widths: []int{644}, Tolerance: 1, Shift: reach}
		c.Open = append(c.Open, "bayer rows may have 648 or 644 pixels, and begin up to 8 pixels from ours")
	}
}

// framingCodes has the codes of §4.9.
func framingCodes(s datasheet.Settings) *datasheet.Codes {
	codes := &datasheet.Codes{FrameStart: 0x10, LineStart: 0x10, LineEnd: 0x01, FrameEnd: 0x01, Blank: [2]uint32{0x80, 0x10}}
	if s.Is("ISPCTL4.frame_codes") {
		codes.FrameStart, codes.FrameEnd = 0x20, 0x02
	}
	if s.Is("ISPCTL4.zero_blank") {
		codes.Blank = [2]uint32{}
	}
	return codes
}
