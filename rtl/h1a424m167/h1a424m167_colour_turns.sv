// Lets R, G and B take turns in one arithmetic unit of three steps, and gathers the results.
// Latency: two enabled clocks. en_i is high for at most one clock in three.
//
// The unit steps at an enabled clock and at the two clocks after it, however long a tick is. It takes
// red and green in those two, and blue at the next enabled clock, so the pixel must hold from one
// enabled clock to the next.
module h1a424m167_colour_turns (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  output logic        step_o,   // the unit's enable
  output logic        red_o,    // whose turn it is; blue's if neither
  output logic        green_o,
  input  logic [7:0]  result_i,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  logic [7:0] red_q, green_q;

  assign step_o = en_i || red_o || green_o;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {red_o, green_o} <= 2'b00;
    else {red_o, green_o} <= {en_i, red_o};
  end

  always_ff @(posedge clk_i) begin
    if (red_o) red_q <= result_i;
    if (green_o) green_q <= result_i;
    if (en_i) rgb_o <= {red_q, green_q, result_i};
  end

  delay_line #(.Depth(2)) u_valid (
    .clk_i,
    .rst_ni,
    .en_i,
    .data_i(valid_i),
    .data_o(valid_o)
  );
endmodule
