package h1a424m167_test

import (
	. "github.com/onsi/ginkgo/v2"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/suites/internal/bench"
)

var _ = DescribeTable("the pad wrapper, on a board with real two-way lines, passes", func(bus string) {
	s := small("noise", "OP_MODE=0x04").With(scenario.Read("CMA11").Expecting(0x5A))
	s.Bus = bus
	bench.PassWith(s, cosim.Options{RTL: bench.Replaced("h1a424m167/h1a424m167_board.sv", "testdata/board.sv")})
}, Entry(nil, scenario.Serial), Entry(nil, scenario.Parallel))
