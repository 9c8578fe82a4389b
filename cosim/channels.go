package cosim

import "context"

// pool holds buffers for reuse.
type pool[T any] chan T

// get returns a spare buffer, or the zero value.
func (p pool[T]) get() (buffer T) {
	select {
	case buffer = <-p:
	default:
	}
	return buffer
}

func (p pool[T]) put(buffer T) {
	select {
	case p <- buffer:
	default:
	}
}

func send[T any](ctx context.Context, to chan<- T, value T) error {
	select {
	case to <- value:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

// each calls do for every value, and returns nil only once the channel is closed and empty.
func each[T any](ctx context.Context, from <-chan T, do func(T) error) error {
	for ctx.Err() == nil {
		select {
		case value, open := <-from:
			if !open {
				return nil
			}
			if err := do(value); err != nil {
				return err
			}
		case <-ctx.Done():
		}
	}
	return context.Cause(ctx)
}
