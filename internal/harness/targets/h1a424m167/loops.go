package h1a424m167

import "github.com/pixelproof/pixelproof/cosim/scenario"

// These scenarios each try one part of the automatic functions. What the ISP then writes to the sensor shows the result.

// The smallest window that gives the ISP a picture to speak of.
const tinyWidth, tinyHeight = 12, 6

// exposureSteps has AE take steps of every size from times of every length, into each of its limits and clear of them.
func exposureSteps() scenario.Scenario {
	s := beginShots("ae-steps", scenario.Parallel, tinyWidth, tinyHeight)
	s.flatten()
	s.Set("AE_LOCK=0")
	for i := range 36 {
		gamma := i%2 == 0
		y, _, _ := s.paint(s.Below(256), s.Below(256), s.Below(256), gamma)
		s.Set("Y_TARGET=%d", s.aim(y, s.Pick(s.Bits(1, 6), s.Bits(4, 8), s.Between(31, 33), s.Between(63, 65))))

		time := s.Bits(8, 13)
		if long := i%3 != 0; long {
			// Counting lines, the sensor ignores the top byte, and so a frame stays short.
			time = s.Pick(s.Bits(1, 8), s.Below(256))<<16 | s.Between(1, 8)
			s.Set("MODE_B=%d", shotInLines|s.Below(4)<<6)
		}
		s.Triples("TITU", time)

		const longest = 1<<24 - 1
		unit := s.Pick(0, 1+s.Below(time/4), 1+s.Below(time/64+1), s.Between(time/2, min(2*time, longest)))
		s.Triples("AF_UT_UPPER", unit)
		s.Triples("EXP_LMT_UPPER", s.Pick(longest-s.Below(1<<16), s.Between(time/2, min(2*time, longest))))
		s.functions = []int{aePixel, aePixel, antiFlicker, antiFlicker | aePixel}[i/2%4] | s.Pick(0, autoStretch, autoStretch)
		s.control(s.Below(2)<<1, false)
		s.Set("HISTO_MODE=%d FIXED_FACTOR=%d", s.Pick(0, 0, 0, s.Below(16)), s.Between(20, 60))
		s.turn(exposureTransfers)
	}
	return s.Scenario
}

// exposureLocks takes AE in and out of lock with its ranges beside the error, and starts and stops the automatic stretch.
func exposureLocks() scenario.Scenario {
	s := beginShots("ae-locks", scenario.Parallel, tinyWidth, tinyHeight)
	s.flatten()
	// The time is at its limit, so that wanting more light stretches the picture.
	s.Triples("AF_UT_UPPER", 0x400)
	s.Triples("EXP_LMT_UPPER", 0x400)
	s.functions = aePixel
	grey, _, _ := s.paint(128, 128, 128, true)
	for _, trial := range lockTrials() {
		s.Set("Y_TARGET=%d AE_LOCK=%d", s.aim(grey, trial.size), trial.setting)
		s.turn(exposureTransfers)
	}
	s.Set("WIN_H_CENTER=0") // with no pixels to measure, AE does nothing
	s.turn(1)
	s.Set("WIN_H_CENTER=255")
	for i := range 36 {
		y, _, _ := s.paint(s.Between(70, 200), s.Between(70, 200), s.Between(70, 200), s.coin())
		size, flickerRange := s.Pick(s.Below(8), s.Below(17)), s.Below(4)
		s.functions = s.Pick(aePixel, aePixel, aePixel, aePixel, aePixel, aePixel, aePixel, 0)
		if i >= 18 {
			size, s.functions = s.Near(8*(flickerRange+1)), antiFlicker
		}
		s.functions |= s.Pick(0, autoStretch, autoStretch, autoStretch)
		s.control(flickerRange<<2|s.Below(2)<<1, i%7 == 3)
		s.Set("Y_TARGET=%d AE_LOCK=%d HISTO_MODE=%d", s.aim(y, size), s.lockNear(size), s.Below(8)|s.Pick(0, 0, 0, 0, 0, 8))
		s.turn(exposureTransfers)
	}
	return s.Scenario
}

// balanceSteps has AWB take steps of every size, with its gains near both limits, which green then makes room for.
func balanceSteps() scenario.Scenario {
	s := beginShots("awb-steps", scenario.Parallel, tinyWidth, tinyHeight)
	s.flatten()
	s.Set("AWB_LOCK=0 AWB_CONTROL=0xFC")
	for i := range 32 {
		_, cb, cr := s.paint(s.Between(90, 170), s.Between(100, 160), s.Between(90, 170), i%2 == 0)
		off := func() int { return s.Pick(s.Below(18), s.Below(36), s.Bits(5, 7)) }
		s.Burst("AWB_CR_TARGET", s.aim(cr, off()), s.aim(cb, off()))

		bottom := s.Pick(0, s.Below(32), s.Below(48))
		top := s.Pick(63, s.Between(bottom, 63), s.Between(bottom, min(bottom+12, 63)))
		nearLimit := func() int { return min(max(s.Pick(bottom+s.Between(-2, 8), top-s.Between(-2, 8)), 0), 63) }
		s.Burst("GAIN_TOP", s.Below(4)<<6|top, s.Below(4)<<6|bottom)
		s.Burst("ARCG", nearLimit(), s.Pick(nearLimit(), (bottom+top)/2, (bottom+top)/2), nearLimit())
		s.functions = awb | s.Pick(0, greenGain, greenGain, greenGain)
		s.turn(balanceTransfers)
	}
	return s.Scenario
}

// balanceLocks takes AWB in and out of lock, and puts the colour on each side of the white spot's edges.
func balanceLocks() scenario.Scenario {
	s := beginShots("awb-locks", scenario.Parallel, tinyWidth, tinyHeight)
	s.flatten()
	s.Set("AWB_CONTROL=0xFC")
	s.functions = awb
	_, greyCb, greyCr := s.paint(128, 128, 128, true)
	for i, trial := range lockTrials() {
		offs := [2]int{trial.size, trial.size / 2}
		s.Burst("AWB_CR_TARGET", s.aim(greyCr, offs[i/4%2]), s.aim(greyCb, offs[1-i/4%2]))
		s.Set("AWB_LOCK=%d", trial.setting)
		s.turn(balanceTransfers - 2)
	}
	for range 16 {
		_, cb, cr := s.paint(s.Between(100, 160), s.Between(100, 160), s.Between(100, 160), s.coin())
		size := s.Pick(s.Below(8), s.Below(17))
		offs := [2]int{size, s.Below(size + 1)}
		larger := s.Below(2)
		s.Burst("AWB_CR_TARGET", s.aim(cr, offs[larger]), s.aim(cb, offs[1-larger]))
		s.Set("AWB_LOCK=%d", s.lockNear(size))
		s.functions = s.Pick(awb, awb, awb, awb, awb, awb, awb, 0)
		s.turn(balanceTransfers - 2)
	}
	// Now AWB always locks if any pixel counts as white, and is unlocked in between.
	s.Set("AWB_LOCK=0x7F")
	for i := range 48 {
		crRange, sumRange := s.Below(8), s.Below(8)
		r, g, b := s.colourNearSpot(i%3, crRange, sumRange)
		_, cb, cr := s.paint(r, g, b, true)
		s.Burst("AWB_CR_TARGET", cr, cb)
		s.Set("AWB_CONTROL=%d", sumRange<<5|crRange<<2|s.Pick(0, 2, 2, 2))
		s.functions = 0
		s.measure()
		s.functions = awb
		s.turn(1)
	}
	return s.Scenario
}

// colourNearSpot returns a colour that is just inside or outside one edge of the white spot: in Cr, in Cr + Cb, or in Y.
func (s *shots) colourNearSpot(edge, crRange, sumRange int) (r, g, b int) {
	crMost, sumMost := 8*(crRange+1), 8*(sumRange+1)
	sign, outside := s.Pick(1, -1), s.Below(2)
	if edge == 2 {
		grey := s.Pick(32-outside, 223+outside)
		return grey, grey, grey
	}
	for {
		r, g, b = s.Below(256), s.Below(256), s.Below(256)
		y, cb, cr := jfif(r, g, b)
		cr, sum := cr-128, cr+cb-256
		onCrEdge := cr == sign*(crMost+outside) && max(sum, -sum) < sumMost
		onSumEdge := sum == sign*(sumMost+outside) && max(cr, -cr) < crMost
		if y > 40 && y < 215 && (edge == 0 && onCrEdge || edge == 1 && onSumEdge) {
			return r, g, b
		}
	}
}

// resetLevelSteps gives the sensor too many low references and too many high ones, with the count on each side of each threshold.
func resetLevelSteps() scenario.Scenario {
	const width, lowLevel, highLevel = 32, 20, 63 // with those levels, every reference is out of range
	s := beginShots("reset-level-steps", scenario.Parallel, width, tinyHeight)
	s.Set("APBV=0")
	s.functions = resetLevel
	for i := range 20 {
		// The sensor counts every other pixel.
		rows := []int{s.Between(5, 14), s.Between(5, 14), 15, 16, s.Between(17, 70)}[i%5]
		count := width * rows / 2
		level := []int{s.Pick(s.Below(lowLevel), 0), s.Pick(highLevel, highLevel-1, highLevel-2)}[i%2]
		s.Set("FWHL=%d ARLV=%d RESET_LEVEL=%d", rows, level, min(s.Pick(count-1, count-1, count, s.Below(count)), 0xFF))
		s.measure()
		s.Set("ARLV=%d", s.Pick(level, s.Below(64), s.Below(64))) // the step starts from any level
		s.turn(resetLevelTransfers)
	}
	return s.Scenario
}

// windowMeans takes the means of noise through small windows, in which each edge and weight moves them.
func windowMeans() scenario.Scenario {
	const width, height, tall = 396, 14, 300
	s := beginShots("window-means", scenario.Parallel, width, height)
	s.Light(45_000)
	s.Set("AE_LOCK=0 AWB_LOCK=0 GAIN_TOP=63 GAIN_BOTTOM=0 AF_UT_MIDDLE=0 EXP_LMT_UPPER=0xFF")
	s.functions = aePixel | awb
	const shortTurns = 28
	for i := range shortTurns + 4 {
		rows := height - 2
		if i >= shortTurns {
			rows = tall - 2
			s.Words("FWHU", tall)
		}
		subsampled := i%4 == 3
		if s.Set("OP_MODE=0x04"); subsampled {
			rows /= 2
			s.Set("OP_MODE=0x02")
		}
		s.Burst("WIN_H_START", s.Bits(1, 8), s.Pick(s.Bits(1, 3), s.Bits(1, 8)), s.Pick(s.Bits(1, 3), s.Bits(1, 8)),
			s.Below(rows/2), s.Between(1, rows/3), s.Between(1, rows/2))
		s.control(s.Below(256), false)
		s.Set("BASE_ENB=%d AWB_CONTROL=%d", s.Pick(0x01, 0x05, 0x05, 0x0D), s.Below(256)|s.Pick(0, 0x48, 0x90))
		s.Set("Y_TARGET=%d", s.Between(110, 160))
		s.Fill("AWB_CR_TARGET", 2, 120, 136)
		if s.Set("TITM=%d", s.Between(0x08, 0x0B)); i%4 == 0 {
			s.Fill("ARCG", 3, 26, 34)
		}
		s.turn(exposureTransfers + balanceTransfers)
	}
	return s.Scenario
}

// relayedBytes writes and reads the sensor's registers through the ISP, with both values of each bit of address and data.
func relayedBytes(name, bus string) scenario.Scenario {
	s := beginShots(name, bus, tinyWidth, tinyHeight)
	for _, register := range []string{"THBL", "TVBL", "TITL", "FCSL", "FRSL"} {
		value := s.Below(256)
		s.Set("%s=%d OFSG=%d", register, value, s.Below(256)) // the ISP's own register comes between the sensor's
		s.Add(scenario.Read(register).Expecting(int64(value)), scenario.Read("OFSG"))
		s.Set("%s=%d", register, value^0xFF)
		s.Add(scenario.Read(register).Expecting(int64(value ^ 0xFF)))
	}
	s.Set("SENSOR_OFSB=0x2A")
	s.Add(scenario.Read("SENSOR_OFSB").Expecting(0x2A), scenario.Read("0x7F"), scenario.Read("MODE_A"))
	s.shoot()
	s.Add(scenario.Step{Reset: true}, scenario.Read("MODE_C"))
	return s.Scenario
}

// suspendedFrames stops the clocks in the middle of frames, which the sensor then follows, while the host's bus goes on.
func suspendedFrames() scenario.Scenario {
	s := beginShots("suspend", scenario.Parallel, 200, 16)
	s.Light(100_000)
	for _, mode := range []int{0x04, 0x03, 0x54, 0x00} {
		s.Set("OP_MODE=%d AUTO_ENB=%d", mode, sensorEnb)
		at := int64(s.Between(5000, 15_000))
		s.Frame(scenario.Step{Pin: "SUSPEND=1"}.During(0, at), scenario.Read("OP_MODE").During(0, at),
			scenario.Step{Pin: "SUSPEND=0"}.During(0, at+int64(s.Between(3000, 6000))))
		s.Set("AUTO_ENB=0")
	}
	return s.Scenario
}
