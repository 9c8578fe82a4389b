// Converts RGB to YUV (datasheet §4.6). Latency: one step.
module hi708_convert (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [23:0] rgb_i,
  input  logic        ispctl2_convert_i,
  output logic [23:0] yuv_o
);
  function automatic logic [23:0] convert(input logic [15:0] r, input logic [15:0] g, input logic [15:0] b);
    convert = {8'((16'd77 * r + 16'd150 * g + 16'd29 * b) >> 8),
               8'((16'h8000 - 16'd43 * r - 16'd85 * g + 16'd128 * b) >> 8),
               8'((16'h8000 + 16'd128 * r - 16'd107 * g - 16'd21 * b) >> 8)};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      if (ispctl2_convert_i) yuv_o <= convert(16'(rgb_i[23:16]), 16'(rgb_i[15:8]), 16'(rgb_i[7:0]));
      else yuv_o <= {rgb_i[15:0], rgb_i[23:16]};
    end
  end
endmodule
