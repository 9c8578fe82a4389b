// Makes one period of a plain clock for each word. Outside rows, words go on as if a pixel lasted one clock.
// Latency: none. word_ends_o is high before the edge that begins a word.
module hv7151sp_vclk (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       running_i,
  input  logic [2:0] divider_i,
  input  logic       two_words_i,
  input  logic [2:0] span_i,
  output logic       word_ends_o,
  output logic       vclk_o
);
  logic [10:0] period, cycle_q;

  assign period      = (11'(span_i) << divider_i) << !two_words_i;
  assign word_ends_o = cycle_q + 11'd1 == period;

  // A word of one cycle lets VCLK fall with the clock. The gate moves only while the clock is high.
  assign vclk_o = {cycle_q, 1'b0} < 12'(period) && (clk_i || period != 11'd1);

  // A frame is a whole number of words, so only sleep needs to restart the count.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) cycle_q <= 11'd0;
    else cycle_q <= !running_i || word_ends_o ? 11'd0 : cycle_q + 11'd1;
  end
endmodule
