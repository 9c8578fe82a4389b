// Package queue holds what is due at a later cycle.
package queue

import (
	"iter"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Timed is a queue of values in the order of their cycles. The zero value is empty.
type Timed[T any] struct{ entries []entry[T] }

type entry[T any] struct {
	cycle int64
	value T
}

// Push adds a value that is due no earlier than the others.
func (q *Timed[T]) Push(cycle int64, value T) { q.entries = append(q.entries, entry[T]{cycle, value}) }

// Next returns the cycle at which the first value is due, or [timing.Never].
func (q *Timed[T]) Next() int64 {
	if len(q.entries) == 0 {
		return timing.Never
	}
	return q.entries[0].cycle
}

// Take removes and yields the values that are due by a cycle.
func (q *Timed[T]) Take(cycle int64) iter.Seq[T] {
	return func(yield func(T) bool) {
		for len(q.entries) > 0 && q.entries[0].cycle <= cycle {
			value := q.entries[0].value
			q.entries[0] = entry[T]{} // it may hold a whole frame
			if q.entries = q.entries[1:]; !yield(value) {
				return
			}
		}
	}
}

// All yields every value, and leaves it in the queue.
func (q *Timed[T]) All() iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, e := range q.entries {
			if !yield(e.value) {
				return
			}
		}
	}
}
