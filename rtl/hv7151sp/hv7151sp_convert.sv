// Converts RGB to YCbCr (datasheet Color Space Conversion). Off, Y, Cb and Cr are G, B and R. Latency: one step.
module hv7151sp_convert (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  input  logic        on_i,
  input  logic        limited_i,
  output logic        valid_o,
  output logic [23:0] ycbcr_o
);
  delay_line u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  // clamp(offset + ((sum + 128) >> 8)). No weights here can take it below 0.
  function automatic logic [7:0] component(input logic [7:0] offset, input logic [16:0] sum);
    logic [8:0] v;
    v         = 9'((sum + {1'b0, offset, 8'd128}) >> 8);
    component = v[8] ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [23:0] convert(input logic [16:0] r, input logic [16:0] g, input logic [16:0] b);
    if (limited_i) begin
      convert = {component(8'd16, 17'd66 * r + 17'd129 * g + 17'd25 * b),
                 component(8'd128, 17'd112 * b - 17'd38 * r - 17'd74 * g),
                 component(8'd128, 17'd112 * r - 17'd94 * g - 17'd18 * b)};
    end else begin
      convert = {component(8'd0, 17'd77 * r + 17'd150 * g + 17'd29 * b),
                 component(8'd128, 17'd128 * b - 17'd43 * r - 17'd85 * g),
                 component(8'd128, 17'd128 * r - 17'd107 * g - 17'd21 * b)};
    end
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      if (on_i) ycbcr_o <= convert(17'(rgb_i[23:16]), 17'(rgb_i[15:8]), 17'(rgb_i[7:0]));
      else ycbcr_o <= {rgb_i[15:0], rgb_i[23:16]};
    end
  end
endmodule
