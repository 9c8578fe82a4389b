// The colour matrix. Latency: two enabled clocks. Its rows share three multipliers, so en_i is high
// for at most one clock in three, and the inputs change only just after it.
module h1a424m167_matrix (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        matrix_i,
  input  logic [71:0] weights_i,  // {CMA11, CMA12, ..., CMA33}
  input  logic [23:0] offsets_i,  // {OFSR, OFSG, OFSB}
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  localparam logic [7:0] One = 8'd64;
  localparam logic [71:0] Identity = {One, 24'd0, One, 24'd0, One};

  logic step, red, green;
  logic [71:0] weights;
  logic [23:0] offsets;
  logic [7:0] result;

  assign weights = matrix_i ? weights_i : Identity;
  assign offsets = matrix_i ? offsets_i : 24'd0;

  h1a424m167_colour_turns u_turns (
    .clk_i,
    .rst_ni,
    .en_i,
    .valid_i,
    .step_o  (step),
    .red_o   (red),
    .green_o (green),
    .result_i(result),
    .valid_o,
    .rgb_o
  );

  colour_matrix_row #(.Width(8), .WeightWidth(8), .OffsetWidth(8), .Fraction(6)) u_row (
    .clk_i,
    .en_i     (step),
    .weights_i(red ? weights[71:48] : green ? weights[47:24] : weights[23:0]),
    .offset_i (red ? offsets[23:16] : green ? offsets[15:8] : offsets[7:0]),
    .rgb_i,
    .colour_o (result)
  );
endmodule
