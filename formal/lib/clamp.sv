// The reference's clamp, with a cover for each end. An end that is not clamped (Under or Over is 0) passes the exact
// value on, so the proof fails if that ever leaves the range; the cover then asks only that it gets to the end.
module clamp #(
  parameter int Low   = 0,
  parameter int High  = 255,
  parameter bit Under = 1,
  parameter bit Over  = 1
) (
  input  logic               when_i,
  input  logic signed [31:0] exact_i,
  output logic signed [31:0] value_o
);
  localparam int Width = $clog2(High + 1);

  // With both ends clamped the upper bits are plainly 0, which keeps later products narrow.
  logic signed [31:0] value;

  assign value   = Under && exact_i < Low ? Low : Over && exact_i > High ? High : exact_i;
  assign value_o = Under && Over ? 32'(value[Width-1:0]) : value;

  always_comb begin
    low: cover (when_i && (Under ? exact_i < Low : exact_i == Low));
    high: cover (when_i && (Over ? exact_i > High : exact_i == High));
    between: cover (when_i && exact_i > Low && exact_i < High);
  end
endmodule

// Asserts that an output is the clamp of an exact value.
module clamp_check #(
  parameter int Low   = 0,
  parameter int High  = 255,
  parameter bit Under = 1,
  parameter bit Over  = 1
) (
  input logic               when_i,
  input logic signed [31:0] exact_i,
  input logic signed [31:0] got_i
);
  logic signed [31:0] want;

  clamp #(.Low(Low), .High(High), .Under(Under), .Over(Over)) u_ends (.when_i, .exact_i, .value_o(want));

  always_comb equal: assert (!when_i || got_i == want);
endmodule
