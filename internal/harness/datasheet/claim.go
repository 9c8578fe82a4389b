package datasheet

// Claim is what a datasheet says of the video with some settings. Times are in cycles, and what is left at zero is open.
// The picture and its size are the model's, unless a field here allows more.
type Claim struct {
	// Silent means that no video comes, and Once that exactly one frame does.
	Silent, Once bool
	// Longest is the longest frame that any reading gives. It is 0 if the host sends each frame itself.
	Longest int64

	Bus
	Timing
	Picture

	// Levels gives some outputs' levels at the end of the watch.
	Levels map[string]bool
	// Open says what these settings leave open.
	Open []string
}

// Bus is how the video pins are used.
type Bus struct {
	// VSyncLow and HSyncLow mean active low. With ClockLow, words are launched as the clock falls.
	VSyncLow, HSyncLow, ClockLow bool
	// EitherEdge means that words may be launched at the other edge instead, if that is so in every frame of the run.
	EitherEdge bool
	// Word is the cycles in a word. Only a port with no clock pin, and Pulsed, need it.
	Word int64
	// Pulsed means that the horizontal sync pulses once for each word.
	Pulsed bool
	// Codes, if set, mark the lines in place of the horizontal sync.
	Codes *Codes
}

// Codes is the framing codes. Each is FF 00 00 and one of these bytes.
type Codes struct {
	FrameStart, LineStart, LineEnd, FrameEnd uint32
	// Blank is the two words that take turns between lines.
	Blank [2]uint32
}

// Timing lists, for each time, the values that the datasheet can be read to give.
type Timing struct {
	// Line is from the start of one line to the next, and Active the part of it with pixels.
	Line, Active []int64
	// Sync is how long the vertical sync is active, and Period is from its start to the next.
	Sync, Period []int64
	// StartUp is from the enable pin to the first vertical sync. The design's latency comes on top.
	StartUp []int64
	// Idle is from the end of the last line to the next vertical sync.
	Idle *Range
	// UnderSync is how many lines begin while the vertical sync is active.
	UnderSync *Range
}

// Range is the numbers from Least to Most.
type Range struct{ Least, Most int64 }

// Exactly returns the range of one number.
func Exactly(n int64) *Range { return &Range{n, n} }

// Picture is how a picture may differ from the model's.
type Picture struct {
	// Widths and Heights are other sizes that it may have. Extra lines count as the first.
	Widths, Heights []int
	// AnyPixels leaves the samples open, and AnyHeight the number of lines as well.
	AnyPixels, AnyHeight bool
	// Tolerance is how far a sample may be off.
	Tolerance int
	// Kernel is how far a filter may reach. Pixels that near a border, or a step in the picture, are open.
	Kernel int
	// Shift is how far the whole picture may be moved. Pixels that near a border are open.
	Shift int
	// ZeroFill means that the bits of a word that hold no sample must be 0.
	ZeroFill bool
	// Readings turn the model's samples into those of each other reading.
	Readings []Reading
}

// Reading gives a sample as another reading of the datasheet has it.
type Reading func(channel string, sample int) int

// Times returns each length multiplied by a count.
func Times(count int64, lengths ...int64) []int64 {
	products := make([]int64, len(lengths))
	for i, length := range lengths {
		products[i] = count * length
	}
	return products
}

// Hold returns how long the host must wait for a whole frame that surely has these settings, if the frames before
// them took up to some cycles. One of those may just have begun. The next may be skipped, or begin before the
// model's and so see the old light. An eighth of a frame is for a vertical sync that comes late in its frame.
func (c *Claim) Hold(before int64) int64 {
	if c.Longest == 0 {
		return 0
	}
	return before + 2*c.Longest + c.Longest/8
}
