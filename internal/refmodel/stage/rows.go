package stage

// Ring holds the latest rows that a stage has given.
type Ring[T any] [][]T

// NewRing returns a ring of zeros.
func NewRing[T any](rows, width int) Ring[T] {
	r := make(Ring[T], rows)
	for y := range r {
		r[y] = make([]T, width)
	}
	return r
}

// Row returns the place of row y, which may be negative.
func (r Ring[T]) Row(y int) []T { return r[(y%len(r)+len(r))%len(r)] }

// Trim drops n pixels from each end of a row.
func Trim[T any](row []T, n int) []T { return row[n : len(row)-n] }

// Middle returns the pixels in the middle of a row, which has as many more on each side.
func Middle[T any](row []T, width int) []T { return Trim(row, (len(row)-width)/2) }
