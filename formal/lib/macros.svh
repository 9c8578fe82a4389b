// The references work in signed 32-bit integers, far wider than any of their values.

// Steps in a line of the stand-in line_history.
`define LINE 5

// Unsigned bits, and two's complement ones, as an integer.
`define U(bits) $signed(32'(bits))
`define S(bits) 32'($signed(bits))

`define MIN(a, b) ((a) < (b) ? (a) : (b))
`define MAX(a, b) ((a) > (b) ? (a) : (b))
`define ABS(a) ((a) < 0 ? -(a) : (a))

// d if |d| <= t, and else 0.
`define NEAR(d, t) (`ABS(d) <= (t) ? (d) : 0)

// A sign and a size, as an integer.
`define SIGNED(minus, size) ((minus) ? -`U(size) : `U(size))

// Declares a wrapper's driver, and the signals that most stages take. No reset comes: the state is arbitrary anyway.
`define DRIVE(width, depth, period) \
  localparam int Width = width; \
  logic prepare_i, en_i, when_i; \
  logic rst_ni; \
  logic [((depth)+1)*Width-1:0] words; \
  assign rst_ni = 1'b1; \
  stage_driver #(.Width(Width), .Depth(depth), .Period(period)) u_driver ( \
    .clk_i, .first_o(prepare_i), .en_o(en_i), .check_o(when_i), .words_o(words) \
  );

// The word of n enabled clocks ago, and its byte i as an integer.
`define WORD(n) words[(n)*Width+:Width]
`define BYTE(n, i) `U(words[(n)*Width+8*(i)+:8])
