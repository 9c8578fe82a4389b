// Adds its colour's offset to a code: limit(code + offset, 0, 2047). Latency: one step.
module hv7151sp_offset (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic        odd_row_i,
  input  logic        odd_column_i,
  input  logic [10:0] code_i,
  input  logic        analog_sleep_i,
  input  logic [7:0]  red_i,  // each a sign and a size
  input  logic [7:0]  green_i,
  input  logic [7:0]  blue_i,
  output logic [10:0] sample_o
);
  function automatic logic [10:0] moved(input logic [10:0] code, input logic [7:0] offset);
    logic [11:0] sum;
    sum   = offset[7] ? 12'(code) - 12'(offset[6:0]) : 12'(code) + 12'(offset[6:0]);
    moved = sum[11] ? {11{!offset[7]}} : sum[10:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      sample_o <= moved(analog_sleep_i ? 11'd0 : code_i,
                        odd_row_i != odd_column_i ? green_i : odd_row_i ? red_i : blue_i);
    end
  end
endmodule
