package report

// Evidence is what the HTML report shows of a run beyond its verdict.
type Evidence struct {
	// Frame is the one shown: the frame that failed, or else the last that came.
	Frame int `json:"frame"`
	// Expected, Actual and Difference are PNG files. Actual is nil if nothing came.
	// Difference is there only for wrong pixels: it is black where the frames
	// agree, and brighter the more they differ.
	Expected   []byte `json:"expected,omitempty"`
	Actual     []byte `json:"actual,omitempty"`
	Difference []byte `json:"difference,omitempty"`
	// Registers lists those that differed from their reset values as that frame began.
	Registers []Setting `json:"registers,omitempty"`
	// Series has a value for each frame.
	Series []Series `json:"series,omitempty"`
}

// Setting is a register's value beside its reset value.
type Setting struct {
	Name    string `json:"name"`
	Address string `json:"address"`
	Reset   uint8  `json:"reset"`
	Value   uint8  `json:"value"`
}

// Series is one line of a plot. Those of one Plot share its axes.
type Series struct {
	Plot   string    `json:"plot"`
	Name   string    `json:"name"`
	Values []float64 `json:"values"`
}
