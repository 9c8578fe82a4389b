// Measures the period of the bands by the rows at which their sign turns. With q turns, the first and
// last z rows apart, it is 50 Hz if 4 * z * L >= (q - 1) * (INTEGT50 + INTEGT60). Both sides are built
// up by addition. Latency: two clocks from a row's change.
module hv7151sp_control_period (
  input  logic               clk_i,
  input  logic               start_i,
  input  logic               valid_i,
  input  logic signed [15:0] change_i,
  input  logic [16:0]        line_i,
  input  logic [23:0]        step50_i,
  input  logic [23:0]        step60_i,
  input  logic [7:0]         chthval_i,
  output logic               found_o,  // q >= 3
  output logic               hz60_o
);
  logic [34:0] steps_q;  // (q - 1) * (INTEGT50 + INTEGT60)
  logic [26:0] span_q;   // clocks since the first turn
  logic [1:0]  turns_q;  // stops at 3
  logic        plus_q, minus_q, turned_q;

  assign found_o = turns_q == 2'd3;

  function automatic logic over(input logic signed [15:0] change);
    over = change > $signed({8'd0, chthval_i});
  endfunction

  always_ff @(posedge clk_i) begin
    turned_q <= 1'b0;
    if (start_i) begin
      {steps_q, span_q, turns_q, plus_q, minus_q, hz60_o} <= '0;
    end else if (valid_i) begin
      if (turns_q != 0) span_q <= span_q + 27'(line_i);
      if (over(change_i)) {plus_q, minus_q} <= 2'b10;
      if (over(-change_i)) {plus_q, minus_q} <= 2'b01;
      if ((minus_q && over(change_i)) || (plus_q && over(-change_i))) begin
        turned_q <= 1'b1;
        if (!found_o) turns_q <= turns_q + 1'b1;
        if (turns_q != 0) steps_q <= steps_q + 35'(step50_i) + 35'(step60_i);
      end
    end else if (turned_q) begin
      hz60_o <= {6'd0, span_q, 2'd0} < steps_q;
    end
  end
endmodule
