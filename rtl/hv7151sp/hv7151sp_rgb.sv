// Goes back to RGB for the formats that send it (datasheet Reverse Conversion). Latency: two steps.
//
// G, B and R then take the places of Y, Cb and Cr, as they do on the pins.
module hv7151sp_rgb (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [23:0] ycbcr_i,
  input  logic        on_i,
  input  logic        converted_i,
  input  logic        limited_i,
  output logic [23:0] pixel_o
);
  logic [23:0] rgb, ycbcr_q;

  ycbcr_to_rgb u_convert (.clk_i, .en_i(en_i && valid_i && on_i), .ycbcr_i, .rgb_o(rgb));

  function automatic logic [7:0] limit(input logic [7:0] v);
    limit = v < 8'd16 ? 8'd16 : v > 8'd235 ? 8'd235 : v;
  endfunction

  function automatic logic [23:0] limit_all(input logic [23:0] gbr);
    limit_all = limited_i ? {limit(gbr[23:16]), limit(gbr[15:8]), limit(gbr[7:0])} : gbr;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      ycbcr_q <= ycbcr_i;
      pixel_o <= on_i ? limit_all(converted_i ? {rgb[15:0], rgb[23:16]} : ycbcr_q) : ycbcr_q;
    end
  end
endmodule
