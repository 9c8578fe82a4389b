// Converts full-range YCbCr to RGB. Latency: one enabled clock. With u = Cb - 128 and v = Cr - 128:
//
//   R = clamp(Y + ((359v + 128) >> 8))
//   G = clamp(Y + ((128 - 88u - 183v) >> 8))
//   B = clamp(Y + ((454u + 128) >> 8))
module ycbcr_to_rgb (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [23:0] ycbcr_i,
  output logic [23:0] rgb_o
);
  // The sums are two's complement, in 256ths.
  function automatic logic [7:0] clamp(input logic [17:0] sum);
    clamp = sum[17] ? 8'd0 : sum[16] ? 8'd255 : 8'(sum >> 8);
  endfunction

  function automatic logic [23:0] convert(input logic [17:0] y, input logic [17:0] u, input logic [17:0] v);
    convert = {clamp(y + 18'd359 * v), clamp(y - 18'd88 * u - 18'd183 * v), clamp(y + 18'd454 * u)};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      rgb_o <= convert({2'd0, ycbcr_i[23:16], 8'd128}, 18'(ycbcr_i[15:8]) - 18'd128, 18'(ycbcr_i[7:0]) - 18'd128);
    end
  end
endmodule
