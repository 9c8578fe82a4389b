// One channel's weighted mean, averaged with those of earlier frames. Latency: done_o pulses 31 clocks
// after divide_i, with mean_o. The frame joins the history, and shown_o takes mean_o, at keep_i.
module hv7151sp_control_mean (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        start_i,
  input  logic        valid_i,
  input  logic [7:0]  value_i,
  input  logic [1:0]  log_weight_i,
  input  logic        divide_i,
  input  logic [20:0] weights_i,
  input  logic [1:0]  frames_i,  // 0 to 3 for 1, 1, 2 or 4 frames
  input  logic        keep_i,
  output logic        done_o,
  output logic [7:0]  mean_o,
  output logic [7:0]  shown_o
);
  logic [28:0] sum_q;
  logic [20:0] unused_quotient, unused_remainder;
  logic [7:0]  latest, back1_q, back2_q, back3_q;  // the fourth of the last four is always this frame's
  logic        divided, filled_q;

  always_ff @(posedge clk_i) begin
    if (start_i) sum_q <= '0;
    else if (valid_i) sum_q <= sum_q + (29'(value_i) << log_weight_i);
  end

  serial_divider #(.Width(29), .DivisorWidth(21)) u_divider (
    .clk_i, .rst_ni, .start_i(divide_i), .dividend_i(sum_q), .divisor_i(weights_i),
    .done_o(divided), .quotient_o({unused_quotient, latest}), .remainder_o(unused_remainder)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {done_o, mean_o, shown_o, filled_q, back1_q, back2_q, back3_q} <= '0;
    end else begin
      done_o <= divided;
      if (divided) begin
        if (!filled_q || !frames_i[1]) mean_o <= latest;
        else if (!frames_i[0]) mean_o <= 8'((9'(latest) + 9'(back1_q)) >> 1);
        else mean_o <= 8'((10'(latest) + 10'(back1_q) + 10'(back2_q) + 10'(back3_q)) >> 2);
      end
      if (keep_i) begin
        shown_o  <= mean_o;
        filled_q <= 1'b1;
        back1_q  <= latest;
        back2_q  <= filled_q ? back1_q : latest;
        back3_q  <= filled_q ? back2_q : latest;
      end
    end
  end
endmodule
