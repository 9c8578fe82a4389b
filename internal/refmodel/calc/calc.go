// Package calc holds the small operations that the chips' pages write their formulas in.
package calc

// Number is a register's value or a sample.
type Number interface{ int | int32 }

// Limit returns min(max(v, least), most).
func Limit[T Number](v, least, most T) T { return min(max(v, least), most) }

// Abs returns |v|.
func Abs[T Number](v T) T { return max(v, -v) }

// Signed returns size, negative with minus.
func Signed[T Number](minus bool, size T) T {
	if minus {
		size = -size
	}
	return size
}

// Pick is the pages' "on ? a : b".
func Pick[T any](on bool, a, b T) T {
	if on {
		return a
	}
	return b
}

// When is "on ? v : 0".
func When(on bool, v int) int { return Pick(on, v, 0) }

// Inside returns the nearest number to v, of the same parity, from 0 up to an even size.
func Inside(v, size int) int { return Limit(v, v&1, size-2+v&1) }
