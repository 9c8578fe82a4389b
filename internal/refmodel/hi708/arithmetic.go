package hi708

func clamp10(v int32) int32 {
	if uint32(v) > 1023 {
		return ^v >> 31 & 1023
	}
	return v
}

// near returns d if |d| ≤ t, and else 0.
func near(d, t int32) int32 {
	if uint32(d+t) > uint32(2*t) {
		d = 0
	}
	return d
}
