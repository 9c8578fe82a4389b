package rig

import (
	"errors"

	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Stream is a model that makes frames at its own pace. Each cycle may be [timing.Never].
type Stream interface {
	// Next returns the cycle of the model's next event.
	Next() int64
	// NextFrame returns when the next frame begins, and the last cycle at which a write reaches it, if those are settled.
	NextFrame() (begin, latch int64)
	// FrameEnd returns when the latest frame's lines are done, and by when they have all reached the pins.
	FrameEnd() (done, sent int64)
	// Open reports whether a counted frame still waits for the next to end it.
	Open() bool
}

// Follower picks a run's frames from a stream: each is the first to begin once the host is ready for it.
type Follower struct {
	Stream   Stream
	Timeline *Timeline
	// Stopped says why no frame may come.
	Stopped error

	from    int64 // the next frame that begins here or later is counted; 0 for none
	current bool  // the latest frame is counted
}

// Began notes that a frame begins at a cycle, and reports whether it is counted.
func (f *Follower) Began(cycle int64) (counted bool) {
	if f.current = f.from > 0 && cycle >= f.from; f.current {
		f.from = 0
	}
	return f.current
}

// step plays up to the stream's next event.
func (f *Follower) step() error {
	next := f.Stream.Next()
	if next == timing.Never {
		return f.Stopped
	}
	f.Timeline.Idle(next)
	return f.Timeline.err
}

// BeginFrame implements [Rig].
func (f *Follower) BeginFrame(earliest int64, exact bool) (int64, error) {
	for f.from = 0; exact; {
		if begin, latch := f.Stream.NextFrame(); begin != timing.Never && min(begin, latch) >= earliest {
			f.from = begin
			return latch, nil
		}
		if err := f.step(); err != nil {
			return 0, err
		}
	}
	f.from = earliest
	return 0, nil
}

// EndFrame implements [Rig].
func (f *Follower) EndFrame(index int) (int64, error) {
	f.Timeline.Progress = float64(index)
	for f.from > 0 {
		if err := f.step(); err != nil {
			return 0, err
		}
	}
	for f.current {
		if done, _ := f.Stream.FrameEnd(); done != timing.Never && done <= f.Stream.Next() {
			return max(done, f.Timeline.Now()), nil
		}
		if err := f.step(); err != nil {
			return 0, err
		}
	}
	return f.Timeline.Now(), nil
}

// Drain implements [Rig]. A frame ends as the next begins, or else when all of it has been sent.
func (f *Follower) Drain(cycle int64) (int64, error) {
	for f.Stream.Open() {
		err := f.step()
		if _, sent := f.Stream.FrameEnd(); errors.Is(err, f.Stopped) && sent != timing.Never {
			cycle = max(cycle, sent+1)
			break
		}
		if err != nil {
			return 0, err
		}
	}
	return max(cycle, f.Timeline.Now()), nil
}
