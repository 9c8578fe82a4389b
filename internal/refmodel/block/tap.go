package block

// Tap is shown a frame's rows from the top, as each leaves a stage of a model.
// A row has a sample for each channel of each pixel, and may overrun its bits.
type Tap func(stage string, channels []string, bits int, row []int32)
