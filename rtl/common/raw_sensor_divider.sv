// Divides MCLK into clocks of P = 2^TMCD cycles. Latency: the first clock begins at the last edge that
// samples clear_i.
module raw_sensor_divider (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       clear_i,
  input  logic [3:0] tmcd_i,
  output logic       tick_o,  // the next edge ends a clock
  output logic       half_o   // the next edge ends its first half; with P = 1, the same as tick_o
);
  logic [10:0] phase_q, last;

  assign last   = ~(11'h7FF << tmcd_i);  // codes above 11 act as 11
  assign tick_o = phase_q == last;
  assign half_o = phase_q == last >> 1;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) phase_q <= 11'd0;
    else phase_q <= clear_i || tick_o ? 11'd0 : phase_q + 11'd1;
  end
endmodule
