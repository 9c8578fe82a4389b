// The mean of one colour's valid black samples, or 0 if it has none. Latency: 21 cycles from divide_i.
module hv7151sp_black_level (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       clear_i,
  input  logic       add_i,
  input  logic [7:0] sample_i,
  input  logic       divide_i,
  output logic [7:0] level_o
);
  logic [19:0] sum_q, mean;
  logic [11:0] count_q, unused_remainder;
  logic done;

  serial_divider #(.Width(20), .DivisorWidth(12)) u_divider (
    .clk_i,
    .rst_ni,
    .start_i    (divide_i),
    .dividend_i (sum_q + 20'(count_q[11:1])),
    .divisor_i  (count_q),
    .done_o     (done),
    .quotient_o (mean),
    .remainder_o(unused_remainder)
  );

  always_ff @(posedge clk_i) begin
    if (clear_i) begin
      sum_q   <= 20'd0;
      count_q <= 12'd0;
    end else if (add_i) begin
      sum_q   <= sum_q + 20'(sample_i);
      count_q <= count_q + 12'd1;
    end
    // Only a division by 0 gives more than a byte.
    if (done) level_o <= |mean[19:8] ? 8'd0 : mean[7:0];
  end
endmodule
