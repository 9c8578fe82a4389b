package hi708

type number interface{ int | int32 }

func limit[T number](v, least, most T) T { return min(max(v, least), most) }

func clamp10(v int32) int32 { return limit(v, 0, 1023) }

func abs[T number](v T) T { return max(v, -v) }

// near returns d if |d| ≤ t, and else 0.
func near(d, t int32) int32 {
	if uint32(d+t) > uint32(2*t) {
		d = 0
	}
	return d
}

// signed returns size, negative with minus.
func signed[T number](minus bool, size T) T {
	if minus {
		size = -size
	}
	return size
}

// pick is the pages' "on ? a : b".
func pick[T any](on bool, a, b T) T {
	if on {
		return a
	}
	return b
}

func when(on bool, v int) int { return pick(on, v, 0) }
